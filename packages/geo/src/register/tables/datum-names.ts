// Made by tools/scripts/epsg-register.js from the EPSG Geodetic Parameter Dataset v13.102, © IOGP.

/** code | name | Esri's names, where they differ */
export const DATUM_NAMES = `
1024|Hungarian Datum 1909
1025|Taiwan Datum 1967|D_TWD_1967
1026|Taiwan Datum 1997|D_TWD_1997
1029|Iraqi Geospatial Reference System
1031|MGI 1901
1032|MOLDREF99
1033|Reseau Geodesique de la RDC 2005
1034|Serbian Reference Network 1998
1035|Red Geodesica de Canarias 1995
1036|Reseau Geodesique de Mayotte 2004
1037|Cadastre 1997
1038|Reseau Geodesique de Saint Pierre et Miquelon 2006|D_Reseau_Geodesique_de_St_Pierre_et_Miquelon_2006
1041|Autonomous Regions of Portugal 2008|D_PTRA08
1042|Mexico ITRF92|D_Mexican_Datum_of_1993
1043|China 2000
1044|Sao Tome
1045|New Beijing
1046|Principe
1047|Reseau de Reference des Antilles Francaises 1991|D_RRAF_1991
1048|Tokyo 1892
1052|System of the Unified Trigonometrical Cadastral Network/05|D_S_JTSK_05
1053|Sri Lanka Datum 1999
1055|System of the Unified Trigonometrical Cadastral Network/05 (Ferro)|D_S_JTSK_05_Ferro
1056|Geocentric Datum Brunei Darussalam 2009|D_GDBD2009
1057|Turkish National Reference Frame
1058|Bhutan National Geodetic Datum
1060|Islands Net 2004|D_Islands_Network_2004
1061|International Terrestrial Reference Frame 2008|D_ITRF_2008
1062|Posiciones Geodesicas Argentinas 2007|D_POSGAR_2007
1063|Marco Geodesico Nacional de Bolivia|D_Marco_Geodesico_Nacional
1064|SIRGAS-Chile 2002|SIRGAS-Chile_realization_1_epoch_2002
1065|Costa Rica 2005
1066|Sistema Geodesico Nacional de Panama MACARIO SOLIS|D_SGNP_MARCARIO_SOLIS
1067|Peru96
1068|SIRGAS-ROU98
1069|SIRGAS_ES2007.8
1070|Ocotepeque 1935
1071|Sibun Gorge 1922
1072|Panama-Colon 1911
1073|Reseau Geodesique des Antilles Francaises 2009
1074|Corrego Alegre 1961
1075|South American Datum 1969(96)
1076|Papua New Guinea Geodetic Datum 1994
1077|Ukraine 2000
1078|Fehmarnbelt Datum 2010
1081|Deutsche Bahn Reference System
1095|Tonga Geodetic Datum 2005
1100|Cayman Islands Geodetic Datum 2011
1111|Nepal 1981|D_Nepal_Nagarkot
1112|Cyprus Geodetic Reference System 1993
1113|Reseau Geodesique des Terres Australes et Antarctiques Francaises 2007
1114|Israeli Geodetic Datum 2005|Israel_Geodetic_Datum_2005
1115|Israeli Geodetic Datum 2005(2012)
1116|NAD83 (National Spatial Reference System 2011)|D_NAD_1983_2011
1117|NAD83 (National Spatial Reference System PA11)|D_NAD_1983_PA11
1118|NAD83 (National Spatial Reference System MA11)|D_NAD_1983_MA11
1120|Mexico ITRF2008
1128|Japanese Geodetic Datum 2024|D_JGD_2011
1132|Rete Dinamica Nazionale 2008
1133|NAD83 (Continuously Operating Reference Station 1996)|D_NAD_1983_CORS96
1135|Aden 1925
1136|Bioko
1137|Bekaa Valley 1920
1138|South East Island 1943
1139|Gambia
1141|IGS08
1142|IG05 Intermediate Datum
1143|Israeli Geodetic Datum 2005|Israel_Geodetic_Datum_2005
1144|IG05/12 Intermediate Datum|IG05(2012)_Intermediate_Datum
1145|Israeli Geodetic Datum 2005(2012)
1147|Oman National Geodetic Datum 2014
1152|World Geodetic System 1984 (G730)
1153|World Geodetic System 1984 (G873)
1154|World Geodetic System 1984 (G1150)
1155|World Geodetic System 1984 (G1674)
1156|World Geodetic System 1984 (G1762)
1157|Parametry Zemli 1990.02
1158|Parametry Zemli 1990.11
1159|Geodezicheskaya Sistema Koordinat 2011
1160|Kyrgyzstan Geodetic Datum 2006|D_Kyrgyz_Republic_2006
1165|International Terrestrial Reference Frame 2014
1166|World Geodetic System 1984 (Transit)
1167|Bulgaria Geodetic System 2005
1168|Geocentric Datum of Australia 2020|GDA2020
1173|St. Helena Tritan
1174|St. Helena Geodetic Datum 2015
1178|European Terrestrial Reference Frame 1989|D_ETRF_1989
1179|European Terrestrial Reference Frame 1990
1180|European Terrestrial Reference Frame 1991
1181|European Terrestrial Reference Frame 1992
1182|European Terrestrial Reference Frame 1993
1183|European Terrestrial Reference Frame 1994
1184|European Terrestrial Reference Frame 1996
1185|European Terrestrial Reference Frame 1997
1186|European Terrestrial Reference Frame 2000
1187|Islands Net 2016
1188|Gusterberg (Ferro)
1189|St. Stephen (Ferro)
1191|IGS14
1192|North American Datum of 1983 (CSRS96)
1193|North American Datum of 1983 (CSRS) version 2
1194|North American Datum of 1983 (CSRS) version 3
1195|North American Datum of 1983 (CSRS) version 4
1196|North American Datum of 1983 (CSRS) version 5
1197|North American Datum of 1983 (CSRS) version 6
1198|North American Datum of 1983 (CSRS) version 7
1201|System of the Unified Trigonometrical Cadastral Network [JTSK03]|S-JTSK_[JTSK03]|S_JTSK_JTSK03
1204|European Terrestrial Reference Frame 2005
1206|European Terrestrial Reference Frame 2014
1207|Macao 1920
1208|Macao Geodetic Datum 2008|D_MACAO_2008
1209|Hong Kong Geodetic
1211|NAD83 (Federal Base Network)|NAD_1983_(Federal_Base_Network)
1212|NAD83 (High Accuracy Reference Network - Corrected)|NAD_1983_(High_Accuracy_Reference_Network-Corrected)
1214|Serbian Spatial Reference System 2000
1217|Camacupa 2015
1218|MOMRA Terrestrial Reference Frame 2000
1220|Reference System de Angola 2013
1221|North American Datum of 1983 (MARP00)|D_NAD_1983_MARP00
1223|Reseau Geodesique de Wallis et Futuna 1996
1225|CR-SIRGAS epoch 2014.59|CR-SIRGAS
1227|SIRGAS Continuously Operating Network DGF00P01
1228|SIRGAS Continuously Operating Network DGF01P01
1229|SIRGAS Continuously Operating Network DGF01P02
1230|SIRGAS Continuously Operating Network DGF02P01
1231|SIRGAS Continuously Operating Network DGF04P01
1232|SIRGAS Continuously Operating Network DGF05P01
1233|SIRGAS Continuously Operating Network DGF06P01
1234|SIRGAS Continuously Operating Network DGF07P01
1235|SIRGAS Continuously Operating Network DGF08P01
1236|SIRGAS Continuously Operating Network SIR09P01
1237|SIRGAS Continuously Operating Network SIR10P01
1238|SIRGAS Continuously Operating Network SIR11P01
1239|SIRGAS Continuously Operating Network SIR13P01
1240|SIRGAS Continuously Operating Network SIR14P01
1241|SIRGAS Continuously Operating Network SIR15P01
1242|SIRGAS Continuously Operating Network SIR17P01
1243|SIRGAS-Chile realization 2 epoch 2010
1244|IGS97
1245|IGS00
1246|IGb00
1247|IGS05
1248|IGb08
1249|North American Datum of 1983 (PACP00)|D_NAD_1983_PACP00
1251|Kosovo Reference System 2001
1252|SIRGAS-Chile 2013|SIRGAS-Chile_realization_3_epoch_2013
1253|SIRGAS-Chile 2016|SIRGAS-Chile_realization_4_epoch_2016
1254|SIRGAS-Chile|SIRGAS-Chile_realization_1_epoch_2002
1257|Tapi Aike
1258|Ministerio de Marina Norte
1259|Ministerio de Marina Sur
1263|Oman National Geodetic Datum 2017
1264|HS2 Intermediate Reference Frame
1266|TPEN11 Intermediate Reference Frame
1268|Kingdom of Saudi Arabia Geodetic Reference Frame 2017
1271|MML07 Intermediate Reference Frame
1272|IGb14
1273|AbInvA96_2020 Intermediate Reference Frame
1286|Pico de las Nieves 1968
1289|GBK19 Intermediate Reference Frame
1291|Australian Terrestrial Reference Frame 2014
1293|Sistem Referensi Geospasial Indonesia 2013
1295|Lyon Turin Ferroviaire 2004
1304|Red Geodesica Para Mineria en Chile
1305|ETRF2000 Poland
1308|EOS21 Intermediate Reference Frame
1309|World Geodetic System 1984 (G2139)|WGS_1984_(G2139)
1310|ECML14_NB Intermediate Reference Frame
1311|EWR2 Intermediate Reference Frame
1312|Reseau Geodesique Francais 1993 v2
1313|Reseau Geodesique Francais 1993 v2b
1314|MRH21 Intermediate Reference Frame
1315|MOLDOR11 Intermediate Reference Frame
1317|HULLEE13 Intermediate Reference Frame
1319|EBBWV14 Intermediate Reference Frame
1320|SCM22 Intermediate Reference Frame
1321|FNL22 Intermediate Reference Frame
1322|International Terrestrial Reference Frame 2020
1324|MWC18 Intermediate Reference Frame
1327|SIRGAS-Chile 2021|SIRGAS-Chile_realization_5_epoch_2021
1329|Marco Geocentrico Nacional de Referencia 2018
1332|System 34 Jylland Intermediate Datum
1333|IGS20
1334|DoPw22 Intermediate Reference Frame
1335|ShAb07 Intermediate Reference Frame
1336|CNH22 Intermediate Reference Frame
1337|System 34 Sjaelland Intermediate Datum
1338|CWS13 Intermediate Reference Frame
1339|DIBA15 Intermediate Reference Frame
1340|GWPBS22 Intermediate Reference Frame
1341|GWWAB22 Intermediate Reference Frame
1342|GWWWA22 Intermediate Reference Frame
1343|MALS09 Intermediate Reference Frame
1344|OxWo08 Intermediate Reference Frame
1345|SYC20 Intermediate Reference Frame
1346|System 45 Bornholm Intermediate Datum
1347|Generalstabens System Intermediate Datum
1348|Generalstabens System Bornholm Intermediate Datum
1349|Copenhagen Commune Intermediate Datum
1350|Ostenfeld  Intermediate Datum
1351|SMITB20 Intermediate Reference Frame
1352|RBEPP12 Intermediate Reference Frame
1353|ETRS89/DREF91 Realization 2016
1355|Sonatrach Reference Frame 2020
1356|Latvian coordinate system 2020
1357|Reseau Geodesique de Nouvelle Caledonie 2015
1358|BH_ETRS89
1359|Hughes 1980
1360|NSIDC International 1924 Authalic Sphere
1365|North American Datum of 1983 (CSRS) version 8
1366|COV23 Intermediate Reference Frame
1367|Brenner Base Tunnel 2000
1379|Saba
1380|BES2020 Saba
1382|European Terrestrial Reference Frame 2020
1383|World Geodetic System 1984 (G2296)
1385|ECML14 Intermediate Reference Frame
1386|WC05 Intermediate Reference Frame
1389|Mayotte Geodetic Reference Frame 2023
1391|EUREF-FIN
1392|Uzbekistan Geodetic Datum 2024
1393|Sint Eustatius
1394|BES2020 Sint Eustatius
1396|Bonaire
1397|Bonaire 2004
1399|International Terrestrial Reference Frame 2020-u2023
1400|IGb20
1401|Uganda Geodetic Reference Frame
1402|Liberia Reference Frame 2021
1403|Nordic Geodetic Commission ETRF14
1404|Georgia Geodetic Datum
1405|EWR3 Intermediate Reference Frame
1406|WSPG Intermediate Reference Frame
1407|EUREF89
1408|Xrail84
1412|ETRS89-DNK
1413|Asse geodetic datum 2025
1414|California Spatial Reference Network epoch 2025.0 (NAD83 2011)
1417|Kazakhstan Terrestrial Reference Frame 2023
1418|California Spatial Reference Network epoch 2025.0 (ITRF2020) 
1419|Greenland Reference 1996 (2021)
1420|Greenland Reference 1996 (1996)
1421|Greenland Reference 1996|Greenland_Reference_1996_ensemble
1422|North American Terrestrial Reference Frame of 2022 epoch 2020.00
1425|OSNet v2009
1426|Sistem Referensi Geospasial Indonesia 2013 epoch 2021.0
1427|AGRS2010 (ETRF2000)
1428|CR-SIRGAS epoch 2019.24
1429|Albanian Geodetic Reference Frame 2008
1430|Albanian Geodetic Reference Frame 2014
1431|ETRS89-AUT [2002]
1432|Belgian Reference Frame 2002
1433|ETRS89-CZE [2007]
1434|ETRS89-SVK [SKTRF09]
1435|ETRS89-SVK [SKTRF2022]
1436|ETRS89-FRO [2008]
1437|Hellenic Terrestrial Reference System of 2007
1438|ETRS89-MKD [EUREF-MAK2010]
1439|ETRS89-PRT [1995]
1440|ETRS89-ROU [ETRF2000]
1441|ETRS89-ESP [REGENTE]
1442|ETRS89-ESP [ERGNSS]
1444|ETRS89-HUN [ETRF2000]
1445|CROPOS
1446|ETRS89/DREF91 Realization 2025
1447|Belgian Reference Frame 2011
1448|National Reference Frame of Bhutan 2023
1449|Swiss Terrestrial Reference Frame 1995
1453|ETRS89-LUX [2020]
1460|Dart+26 Intermediate Reference Frame
1461|SZCTW Intermediate Reference Frame
1462|SIRGAS-Chile 2025
1463|ETRS89-LUX [2025]
6001|Not specified (based on Airy 1830 ellipsoid)|D_Airy_1830
6002|Not specified (based on Airy Modified 1849 ellipsoid)|D_Airy_Modified
6003|Not specified (based on Australian National Spheroid)|D_Australian
6004|Not specified (based on Bessel 1841 ellipsoid)|D_Bessel_1841
6005|Not specified (based on Bessel Modified ellipsoid)|D_Bessel_Modified
6006|Not specified (based on Bessel Namibia ellipsoid)|D_Bessel_Namibia
6007|Not specified (based on Clarke 1858 ellipsoid)|D_Clarke_1858
6008|Not specified (based on Clarke 1866 ellipsoid)|D_Clarke_1866
6009|Not specified (based on Clarke 1866 Michigan ellipsoid)|D_Clarke_1866_Michigan
6010|Not specified (based on Clarke 1880 (Benoit) ellipsoid)|D_Clarke_1880_Benoit
6011|Not specified (based on Clarke 1880 (IGN) ellipsoid)|D_Clarke_1880_IGN
6012|Not specified (based on Clarke 1880 (RGS) ellipsoid)|D_Clarke_1880_RGS
6013|Not specified (based on Clarke 1880 (Arc) ellipsoid)|D_Clarke_1880_Arc
6014|Not specified (based on Clarke 1880 (SGA 1922) ellipsoid)|D_Clarke_1880_SGA
6015|Not specified (based on Everest 1830 (1937 Adjustment) ellipsoid)|D_Everest_Adj_1937
6016|Not specified (based on Everest 1830 (1967 Definition) ellipsoid)|D_Everest_Def_1967
6018|Not specified (based on Everest 1830 Modified ellipsoid)|D_Everest_Modified
6019|Not specified (based on GRS 1980 ellipsoid)|D_GRS_1980
6020|Not specified (based on Helmert 1906 ellipsoid)|D_Helmert_1906
6021|Not specified (based on Indonesian National Spheroid)|D_Indonesian
6022|Not specified (based on International 1924 ellipsoid)|D_International_1924
6024|Not specified (based on Krassowsky 1940 ellipsoid)|D_Krasovsky_1940
6025|Not specified (based on NWL 9D ellipsoid)|D_NWL_9D
6027|Not specified (based on Plessis 1817 ellipsoid)|D_Plessis_1817
6028|Not specified (based on Struve 1860 ellipsoid)|D_Struve_1860
6029|Not specified (based on War Office ellipsoid)|D_War_Office
6030|Not specified (based on WGS 84 ellipsoid)
6031|Not specified (based on GEM 10C ellipsoid)|D_GEM_10C
6032|Not specified (based on OSU86F ellipsoid)|D_OSU_86F
6033|Not specified (based on OSU91A ellipsoid)|D_OSU_91A
6034|Not specified (based on Clarke 1880 ellipsoid)|D_Clarke_1880
6035|Not specified (based on Authalic Sphere)|D_Sphere
6036|Not specified (based on GRS 1967 ellipsoid)|D_GRS_1967
6041|Not specified (based on Average Terrestrial System 1977 ellipsoid)
6042|Not specified (based on Everest (1830 Definition) ellipsoid)|D_Everest_1830
6043|Not specified (based on WGS 72 ellipsoid)
6044|Not specified (based on Everest 1830 (1962 Definition) ellipsoid)|D_Everest_Def_1962
6045|Not specified (based on Everest 1830 (1975 Definition) ellipsoid)|D_Everest_Def_1975
6047|Not specified (based on GRS 1980 Authalic Sphere)|D_Sphere_GRS_1980_Authalic
6052|Not specified (based on Clarke 1866 Authalic Sphere)|D_Sphere_Clarke_1866_Authalic
6053|Not specified (based on International 1924 Authalic Sphere)|D_Sphere_International_1924_Authalic
6054|Not specified (based on Hughes 1980 ellipsoid)|D_Hughes_1980
6055|Popular Visualisation Datum|D_WGS_1984_Major_Auxiliary_Sphere
6120|Greek
6121|Greek Geodetic Reference System 1987|D_GGRS_1987
6122|Average Terrestrial System 1977|D_ATS_1977
6123|Kartastokoordinaattijarjestelma (1966)|D_KKJ
6124|Rikets koordinatsystem 1990|D_RT_1990
6125|Samboja
6126|Lithuania 1994 (ETRS89)|D_Lithuania_1994
6127|Tete
6128|Madzansua
6129|Observatario
6130|Moznet (ITRF94)|D_Moznet
6131|Indian 1960
6132|Final Datum 1958|D_FD_1958
6133|Estonia 1992
6134|PDO Survey Datum 1993|D_PDO_1993
6135|Old Hawaiian
6136|St. Lawrence Island
6137|St. Paul Island
6138|St. George Island
6139|Puerto Rico
6140|NAD83 Canadian Spatial Reference System|D_North_American_1983_CSRS
6141|Israel 1993|D_Israel
6142|Locodjo 1965
6143|Abidjan 1987
6144|Kalianpur 1937
6145|Kalianpur 1962
6146|Kalianpur 1975
6147|Hanoi 1972
6148|Hartebeesthoek94|D_Hartebeesthoek_1994
6149|CH1903
6150|CH1903+
6151|Swiss Terrestrial Reference System 1995|D_Swiss_TRF_1995
6152|NAD83 (High Accuracy Reference Network)|D_North_American_1983_HARN
6153|Rassadiran
6154|European Datum 1950(1977)|D_European_1950_ED77
6155|Dabola 1981
6156|System of the Unified Trigonometrical Cadastral Network|D_S_JTSK
6157|Mount Dillon
6158|Naparima 1955
6159|European Libyan Datum 1979|D_European_Libyan_1979
6160|Chos Malal 1914
6161|Pampa del Castillo
6162|Korean Datum 1985
6163|Yemen National Geodetic Network 1996|D_Yemen_NGN_1996
6164|South Yemen
6165|Bissau
6166|Korean Datum 1995
6167|New Zealand Geodetic Datum 2000|D_NZGD_2000
6168|Accra
6169|American Samoa 1962
6170|Sistema de Referencia Geocentrico para America del Sur 1995|D_SIRGAS
6171|Reseau Geodesique Francais 1993 v1|D_RGF_1993
6172|Posiciones Geodesicas Argentinas|D_POSGAR
6173|ETRS89-IRE [ETRF2000]|D_IRENET95
6174|Sierra Leone Colony 1924|D_Sierra_Leone_1924
6175|Sierra Leone 1968
6176|Australian Antarctic Datum 1998|D_Australian_Antarctic_1998
6178|Pulkovo 1942(83)|D_Pulkovo_1942_Adj_1983
6179|Pulkovo 1942(58)|D_Pulkovo_1942_Adj_1958
6180|Estonia 1997
6181|Luxembourg Reference Frame
6182|Azores Occidental Islands 1939
6183|Azores Central Islands 1948
6184|Azores Oriental Islands 1940
6185|Madeira 1936
6188|OSNI 1952
6189|Red Geodesica Venezolana|D_REGVEN
6190|Posiciones Geodesicas Argentinas 1998|D_POSGAR_1998
6191|Albanian 1987
6192|Douala 1948
6193|Manoca 1962
6194|Qoornoq 1927|D_Qornoq_1927
6195|Scoresbysund 1952
6196|Ammassalik 1958
6197|Garoua
6198|Kousseri
6199|Egypt 1930
6200|Pulkovo 1995
6201|Adindan
6202|Australian Geodetic Datum 1966|D_Australian_1966
6203|Australian Geodetic Datum 1984|D_Australian_1984
6204|Ain el Abd 1970
6205|Afgooye
6206|Agadez
6207|Lisbon 1937|D_Lisbon
6208|Aratu
6209|Arc 1950
6210|Arc 1960
6211|Batavia
6212|Barbados 1938
6213|Beduaram
6214|Beijing 1954
6215|Reseau National Belge 1950|D_Belge_1950
6216|Bermuda 1957
6218|Bogota 1975|D_Bogota
6219|Bukit Rimpah
6220|Camacupa 1948|D_Camacupa
6221|Campo Inchauspe
6222|Cape
6223|Carthage
6224|Chua
6225|Corrego Alegre 1970-72|D_Corrego_Alegre
6226|Cote d'Ivoire
6227|Deir ez Zor
6228|Douala
6229|Egypt 1907
6230|European Datum 1950|D_European_1950
6231|European Datum 1987|D_European_1987
6232|Fahud
6233|Gandajika 1970
6234|Garoua
6235|Guyane Francaise
6236|Hu Tzu Shan 1950|D_Hu_Tzu_Shan
6237|Hungarian Datum 1972|D_Hungarian_1972
6238|Indonesian Datum 1974|D_Indonesian_1974
6239|Indian 1954
6240|Indian 1975
6241|Jamaica 1875
6242|Jamaica 1969
6243|Kalianpur 1880
6244|Kandawala
6245|Kertau 1968|D_Kertau
6246|Kuwait Oil Company
6247|La Canoa
6248|Provisional South American Datum 1956|D_Provisional_S_American_1956
6249|Lake
6250|Leigon
6251|Liberia 1964
6252|Lome
6253|Luzon 1911
6254|Hito XVIII 1963
6255|Herat North
6256|Mahe 1971
6257|Makassar
6258|European Terrestrial Reference System 1989|D_ETRS_1989
6259|Malongo 1987
6260|Manoca
6261|Merchich
6262|Massawa
6263|Minna
6264|Mhast
6265|Monte Mario
6266|M'poraloko
6267|North American Datum 1927|D_North_American_1927
6268|NAD27 Michigan|D_North_American_Michigan
6269|North American Datum 1983|D_North_American_1983
6270|Nahrwan 1967
6271|Naparima 1972
6272|New Zealand Geodetic Datum 1949|D_New_Zealand_1949
6273|NGO 1948
6274|Datum 73
6275|Nouvelle Triangulation Francaise|D_NTF
6276|NSWC 9Z-2
6277|Ordnance Survey of Great Britain 1936|D_OSGB_1936
6278|OSGB 1970 (SN)
6279|OS (SN) 1980
6280|Padang 1884
6281|Palestine 1923
6282|Congo 1960 Pointe Noire|D_Pointe_Noire
6283|Geocentric Datum of Australia 1994|D_GDA_1994
6284|Pulkovo 1942
6285|Qatar 1974|D_Qatar
6286|Qatar 1948
6287|Qornoq
6288|Loma Quintana
6289|Amersfoort
6291|South American Datum 1969|D_South_American_1969
6292|Sapper Hill 1943
6293|Schwarzeck
6294|Segora
6295|Serindung
6296|Sudan
6297|Tananarive 1925
6298|Timbalai 1948
6299|TM65
6300|Geodetic Datum of 1965|D_TM75
6301|Tokyo
6302|Trinidad 1903
6303|Trucial Coast 1948
6304|Voirol 1875
6306|Bern 1938
6307|Nord Sahara 1959
6308|Stockholm 1938
6309|Yacare
6310|Yoff
6311|Zanderij
6312|Militar-Geographische Institut|D_MGI
6313|Reseau National Belge 1972|D_Belge_1972
6314|Deutsches Hauptdreiecksnetz
6315|Conakry 1905
6316|Dealul Piscului 1930|D_Dealul_Piscului_1933
6317|Dealul Piscului 1970
6318|National Geodetic Network|D_NGN
6319|Kuwait Utility
6322|World Geodetic System 1972|D_WGS_1972
6324|WGS 72 Transit Broadcast Ephemeris|D_WGS_1972_BE
6326|World Geodetic System 1984|D_WGS_1984
6600|Anguilla 1957
6601|Antigua 1943
6602|Dominica 1945
6603|Grenada 1953
6604|Montserrat 1958
6605|St. Kitts 1955
6606|St. Lucia 1955
6607|St. Vincent 1945
6608|North American Datum 1927 (1976)|D_NAD_1927_Definition_1976
6609|North American Datum 1927 (CGQ77)|D_NAD_1927_CGQ77
6610|Xian 1980
6611|Hong Kong 1980
6612|Japanese Geodetic Datum 2000|D_JGD_2000
6613|Gunung Segara
6614|Qatar National Datum 1995|D_QND_1995
6615|Porto Santo 1936
6616|Selvagem Grande|D_Selvagem_Grande_1938
6618|South American Datum 1969|D_South_American_1969
6619|SWEREF 99
6620|Point 58
6621|Fort Marigot
6622|Guadeloupe 1948|D_Sainte_Anne
6623|Centre Spatial Guyanais 1967|D_CSG_1967
6624|Reseau Geodesique Francais Guyane 1995|D_RGFG_1995
6625|Martinique 1938|D_Fort_Desaix
6626|Reunion 1947
6627|Reseau Geodesique de la Reunion 1992|D_RGR_1992
6628|Tahiti 52|D_Tahiti_1952
6629|Tahaa 54|D_Tahaa_1954
6630|IGN72 Nuku Hiva
6631|K0 1949|D_Kerguelen_Island_1949
6632|Combani 1950
6633|IGN56 Lifou
6634|IGN72 Grande Terre
6635|ST87 Ouvea
6636|Petrels 1972
6637|Pointe Geologie Perroud 1950
6638|Saint Pierre et Miquelon 1950
6639|MOP78
6640|Reseau de Reference des Antilles Francaises 1991
6641|IGN53 Mare
6642|ST84 Ile des Pins
6643|ST71 Belep
6644|NEA74 Noumea
6645|Reseau Geodesique Nouvelle Caledonie 1991|D_RGNC_1991
6646|Grand Comoros
6647|International Terrestrial Reference Frame 1988|D_ITRF_1988
6648|International Terrestrial Reference Frame 1989|D_ITRF_1989
6649|International Terrestrial Reference Frame 1990|D_ITRF_1990
6650|International Terrestrial Reference Frame 1991|D_ITRF_1991
6651|International Terrestrial Reference Frame 1992|D_ITRF_1992
6652|International Terrestrial Reference Frame 1993|D_ITRF_1993
6653|International Terrestrial Reference Frame 1994|D_ITRF_1994
6654|International Terrestrial Reference Frame 1996|D_ITRF_1996
6655|International Terrestrial Reference Frame 1997|D_ITRF_1997
6656|International Terrestrial Reference Frame 2000|D_ITRF_2000
6657|Reykjavik 1900
6658|Hjorsey 1955
6659|Islands Net 1993|D_Islands_Network_1993
6660|Helle 1954
6661|Latvian geodetic coordinate system 1992|D_Latvia_1992
6663|Porto Santo 1995
6664|Azores Oriental Islands 1995
6665|Azores Central Islands 1995
6666|Lisbon 1890
6667|Iraq-Kuwait Boundary Datum 1992|D_Iraq_Kuwait_Boundary_1992
6668|European Datum 1979|D_European_1979
6670|Istituto Geografico Militare 1995|D_IGM_1995
6671|Voirol 1879
6672|Chatham Islands Datum 1971|D_Chatham_Island_1971
6673|Chatham Islands Datum 1979|D_Chatham_Islands_1979
6674|Sistema de Referencia Geocentrico para las AmericaS 2000|D_SIRGAS_2000
6675|Guam 1963
6676|Vientiane 1982
6677|Lao 1993
6678|Lao National Datum 1997
6679|Jouik 1961
6680|Nouakchott 1965
6681|Mauritania 1999
6682|Gulshan 303
6683|Philippine Reference System 1992
6684|Gan 1970
6685|Gandajika
6686|Marco Geocentrico Nacional de Referencia|D_MAGNA
6687|Reseau Geodesique de la Polynesie Francaise
6688|Fatu Iva 72|D_Fatu_Iva_1972
6689|IGN63 Hiva Oa
6690|Tahiti 79|D_Tahiti_1979
6691|Moorea 87|D_Moorea_1987
6692|Maupiti 83|D_Maupiti_1983
6693|Nakhl-e Ghanem
6694|Posiciones Geodesicas Argentinas 1994|D_POSGAR_1994
6695|Katanga 1955
6696|Kasai 1953
6697|IGC 1962 Arc of the 6th Parallel South
6698|IGN 1962 Kerguelen|D_Kerguelen_Island_1949
6699|Le Pouce 1934
6700|IGN Astro 1960
6701|Institut Geographique du Congo Belge 1955
6702|Mauritania 1999
6703|Missao Hidrografico Angola y Sao Tome 1951|D_Mhast_1951
6704|Mhast (onshore)
6705|Mhast (offshore)
6706|Egypt Gulf of Suez S-650 TL
6707|Tern Island 1961
6708|Cocos Islands 1965|D_Anna_1_1965
6709|Iwo Jima 1945|D_Beacon_E_1945
6710|Astro DOS 71|D_DOS_71_4
6711|Marcus Island 1952|D_Astro_1952
6712|Ascension Island 1958
6713|Ayabelle Lighthouse|D_Ayabelle
6714|Bellevue|D_Bellevue_IGN
6715|Camp Area Astro|D_Camp_Area
6716|Phoenix Islands 1966|D_Canton_1966
6717|Cape Canaveral
6718|Solomon 1968
6719|Easter Island 1967
6720|Fiji Geodetic Datum 1986|D_Fiji_1986
6721|Fiji 1956
6722|South Georgia 1968|D_ISTS_061_1968
6723|Grand Cayman Geodetic Datum 1959|D_Grand_Cayman_1959
6724|Diego Garcia 1969|D_ISTS_073_1969
6725|Johnston Island 1961
6726|Sister Islands Geodetic Datum 1961|D_Little_Cayman_1961
6727|Midway 1961
6728|Pico de las Nieves 1984|D_Pico_de_Las_Nieves
6729|Pitcairn 1967
6730|Santo 1965|D_Santo_DOS_1965
6731|Viti Levu 1916
6732|Marshall Islands 1960|D_Wake_Eniwetok_1960
6733|Wake Island 1952
6734|Tristan 1968
6735|Kusaie 1951
6736|Deception Island
6737|Korean Geodetic Datum 2002|D_Korea_Geodetic_Datum_2002
6738|Hong Kong 1963
6739|Hong Kong 1963(67)
6740|Parametry Zemli 1990|D_Parametrop_Zemp_1990
6741|Faroe Datum 1954
6742|Geodetic Datum of Malaysia 2000|D_GDM_2000
6743|Karbala 1979|D_Karbala_1979_Polservice
6744|Nahrwan 1934
6745|Rauenberg Datum/83|D_Rauenberg_1983
6746|Potsdam Datum/83|D_Potsdam_1983
6748|Vanua Levu 1915
6749|Reseau Geodesique de Nouvelle Caledonie 91-93|D_Reseau_Geodesique_de_Nouvelle_Caledonie_1991-93
6750|ST87 Ouvea
6751|Kertau (RSO)
6752|Viti Levu 1912
6753|fk89
6754|Libyan Geodetic Datum 2006
6755|Datum Geodesi Nasional 1995
6756|Vietnam 2000
6757|SVY21
6758|Jamaica 2001
6759|NAD83 (National Spatial Reference System 2007)|D_NAD_1983_NSRS2007
6760|World Geodetic System 1966|D_WGS_1966
6761|Croatian Terrestrial Reference System 1996|D_Croatian_Terrestrial_Reference_System
6762|Bermuda 2000
6763|Pitcairn 2006
6764|Ross Sea Region Geodetic Datum 2000
6765|Slovenia Geodetic Datum 1996
6801|CH1903 (Bern)
6802|Bogota 1975 (Bogota)
6803|Lisbon 1937 (Lisbon)
6804|Makassar (Jakarta)
6805|Militar-Geographische Institut (Ferro)
6806|Monte Mario (Rome)
6807|Nouvelle Triangulation Francaise (Paris)
6808|Padang 1884 (Jakarta)
6809|Reseau National Belge 1950 (Brussels)
6810|Tananarive 1925 (Paris)
6811|Voirol 1875 (Paris)
6813|Batavia (Jakarta)
6814|Stockholm 1938 (Stockholm)
6815|Greek (Athens)
6816|Carthage (Paris)
6817|NGO 1948 (Oslo)
6818|System of the Unified Trigonometrical Cadastral Network (Ferro)
6819|Nord Sahara 1959 (Paris)
6820|Gunung Segara (Jakarta)
6821|Voirol 1879 (Paris)
6896|International Terrestrial Reference Frame 2005|D_ITRF_2005
6901|Ancienne Triangulation Francaise (Paris)|D_ATF
6902|Nord de Guerre (Paris)|D_Nord_de_Guerre
6903|Madrid 1870 (Madrid)|D_Madrid_1870
6904|Lisbon 1890 (Lisbon)
`;

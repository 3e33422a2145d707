import * as azimuthal from "./azimuthal.js";
import * as conic from "./conic.js";
import * as cylindrical from "./cylindrical.js";
import * as oblique from "./oblique.js";
import type { ProjectionMaker } from "./projection.js";
import { cassini, hyperbolicCassini, transverseMercator } from "./transverse.js";
import * as world from "./world.js";

/** A kind of projection, and what each standard calls it. */
export interface Method {
  readonly make: ProjectionMaker;
  readonly epsg: readonly number[];
  readonly geoTiff?: number;
  /** In well-known text: OGC's, Esri's and the register's. The first is written. */
  readonly names: readonly string[];
  /** Its false easting and northing count towards the west and south. */
  readonly countsBackwards?: boolean;
  /** Unless the CRS says otherwise. */
  readonly axes?: "ws";
  /** Programs put its maps more than 25 m apart: all of them, or those of an ellipsoid. */
  readonly disputed?: "always" | "ellipsoid";
}

const METHODS: readonly Method[] = [
  {
    make: transverseMercator,
    epsg: [9807, 1111],
    geoTiff: 1,
    names: ["Transverse_Mercator", "Gauss_Kruger", "Transverse_Mercator_Complex", "Transverse Mercator 3D"],
  },
  {
    make: transverseMercator,
    epsg: [9808],
    geoTiff: 27,
    names: ["Transverse_Mercator_South_Orientated"],
    axes: "ws",
    countsBackwards: true,
  },
  {
    make: cassini,
    epsg: [9806],
    geoTiff: 18,
    names: ["Cassini_Soldner", "Cassini"],
  },
  {
    make: conic.lambertConic,
    epsg: [9801, 9802, 1051, 1102],
    geoTiff: 8,
    names: [
      "Lambert_Conformal_Conic",
      "Lambert_Conformal_Conic_2SP",
      "Lambert Conic Conformal (2SP)",
      "Lambert Conic Conformal (2SP Michigan)",
      "Lambert Conic Conformal (1SP variant B)",
    ],
  },
  {
    make: conic.lambertConic,
    epsg: [],
    geoTiff: 9,
    names: ["Lambert_Conformal_Conic_1SP", "Lambert Conic Conformal (1SP)"],
  },
  {
    make: conic.lambertBelgium,
    epsg: [9803],
    names: ["Lambert_Conformal_Conic_2SP_Belgium", "Lambert Conic Conformal (2SP Belgium)"],
    disputed: "always",
  },
  { make: conic.nearConformal, epsg: [9817], names: ["Lambert_Conic_Near_Conformal"] },
  { make: conic.albers, epsg: [9822], geoTiff: 11, names: ["Albers_Conic_Equal_Area", "Albers", "Albers Equal Area"] },
  { make: conic.equidistantConic, epsg: [1119], geoTiff: 13, names: ["Equidistant_Conic"] },
  {
    make: conic.krovak,
    // The modified forms differ by less than a metre.
    epsg: [9819, 1041, 1042, 1043],
    names: ["Krovak", "Krovak (North Orientated)", "Krovak Modified", "Krovak Modified (North Orientated)"],
    countsBackwards: true,
  },
  { make: hyperbolicCassini, epsg: [9833], names: ["Hyperbolic_Cassini_Soldner"] },
  { make: conic.polyconic, epsg: [9818], geoTiff: 22, names: ["Polyconic", "American Polyconic"] },
  { make: conic.bonne, epsg: [9827], names: ["Bonne"] },
  { make: (spheroid) => conic.bonne(spheroid, {}), epsg: [], geoTiff: 24, names: ["Sinusoidal"] },
  {
    make: cylindrical.mercator,
    epsg: [9804, 9805],
    geoTiff: 7,
    names: ["Mercator", "Mercator_1SP", "Mercator_2SP", "Mercator (variant A)", "Mercator (variant B)"],
  },
  {
    make: cylindrical.webMercator,
    epsg: [1024, 9841],
    names: ["Mercator_Auxiliary_Sphere", "Popular Visualisation Pseudo Mercator", "Mercator (1SP) (Spherical)"],
  },
  {
    make: cylindrical.equirectangular,
    epsg: [1028, 1029, 9823, 9842],
    geoTiff: 17,
    names: [
      "Equirectangular",
      "Plate_Carree",
      "Equidistant_Cylindrical",
      "Equidistant_Cylindrical_Ellipsoidal",
      "Equidistant Cylindrical (Spherical)",
    ],
    disputed: "ellipsoid",
  },
  {
    make: cylindrical.cylindricalEqualArea,
    epsg: [9834, 9835],
    geoTiff: 28,
    names: ["Cylindrical_Equal_Area", "Lambert Cylindrical Equal Area", "Lambert Cylindrical Equal Area (Spherical)"],
  },
  { make: (spheroid) => cylindrical.cylindricalEqualArea(spheroid, { parallel1: 30 }), epsg: [], names: ["Behrmann"] },
  { make: cylindrical.miller, epsg: [], geoTiff: 20, names: ["Miller_Cylindrical"], disputed: "ellipsoid" },
  {
    make: azimuthal.polarStereographic,
    epsg: [9810, 9829],
    geoTiff: 15,
    names: [
      "Polar_Stereographic",
      "Stereographic_North_Pole",
      "Stereographic_South_Pole",
      "Polar Stereographic (variant A)",
      "Polar Stereographic (variant B)",
    ],
  },
  { make: azimuthal.stereographic, epsg: [], geoTiff: 14, names: ["Stereographic"] },
  {
    make: azimuthal.doubleStereographic,
    epsg: [9809],
    geoTiff: 16,
    names: ["Oblique_Stereographic", "Double_Stereographic"],
  },
  { make: azimuthal.lambertAzimuthal, epsg: [9820], geoTiff: 10, names: ["Lambert_Azimuthal_Equal_Area"] },
  {
    make: azimuthal.sphericalLambertAzimuthal,
    epsg: [1027],
    names: ["Lambert_Azimuthal_Equal_Area_Spherical"],
    disputed: "ellipsoid",
  },
  {
    make: azimuthal.azimuthalEquidistant,
    epsg: [1125, 9831, 9832],
    geoTiff: 12,
    names: ["Azimuthal_Equidistant", "Modified Azimuthal Equidistant", "Guam Projection"],
  },
  { make: azimuthal.gnomonic, epsg: [], geoTiff: 19, names: ["Gnomonic"], disputed: "ellipsoid" },
  { make: azimuthal.orthographic, epsg: [9840], geoTiff: 21, names: ["Orthographic"], disputed: "ellipsoid" },
  { make: azimuthal.orthographic, epsg: [1130], names: ["Local", "Local Orthographic"] },
  {
    make: oblique.hotineFromEquator,
    epsg: [9812],
    geoTiff: 3,
    names: [
      "Hotine_Oblique_Mercator",
      "Hotine Oblique Mercator (variant A)",
      "Hotine_Oblique_Mercator_Azimuth_Natural_Origin",
      "Rectified_Skew_Orthomorphic_Natural_Origin",
    ],
  },
  {
    make: oblique.hotineFromCentre,
    epsg: [9815],
    geoTiff: 9815,
    names: [
      "Hotine_Oblique_Mercator_Azimuth_Center",
      "Hotine Oblique Mercator (variant B)",
      "Rectified_Skew_Orthomorphic_Center",
    ],
  },
  { make: oblique.laborde, epsg: [9813], geoTiff: 4, names: ["Laborde_Oblique_Mercator"] },
  { make: oblique.newZealand, epsg: [9811], geoTiff: 26, names: ["New_Zealand_Map_Grid"] },
  { make: oblique.colombiaUrban, epsg: [1052], names: ["IGAC_Plano_Cartesiano", "Colombia Urban"] },
  { make: world.mollweide, epsg: [], names: ["Mollweide"] },
  { make: world.eckert4, epsg: [], names: ["Eckert_IV"] },
  { make: world.eckert6, epsg: [], names: ["Eckert_VI"] },
  { make: world.equalEarth, epsg: [1078], names: ["Equal_Earth"] },
  { make: world.robinson, epsg: [], geoTiff: 23, names: ["Robinson"], disputed: "always" },
  {
    make: world.vanDerGrinten,
    epsg: [],
    geoTiff: 25,
    names: ["VanDerGrinten", "Van_der_Grinten_I"],
    disputed: "ellipsoid",
  },
];

export const methodWhere = (test: (method: Method) => boolean): Method | undefined => METHODS.find(test);

"""Answers the tests' questions with GDAL's Python bindings, in one process: JSON in, JSON out."""

import json
import re
import sys

from osgeo import gdal, osr

osr.UseExceptions()
gdal.PushErrorHandler("CPLQuietErrorHandler")


def crs_of(text):
    crs = osr.SpatialReference()
    crs.SetFromUserInput(text)
    crs.SetAxisMappingStrategy(osr.OAMS_TRADITIONAL_GIS_ORDER)
    return crs


WGS84 = crs_of("EPSG:4326")


def convert(source, target, points):
    return [point[:2] for point in osr.CoordinateTransformation(source, target).TransformPoints(points)]


def codes():
    horizontal = (osr.OSR_CRS_TYPE_GEOGRAPHIC_2D, osr.OSR_CRS_TYPE_GEOGRAPHIC_3D, osr.OSR_CRS_TYPE_PROJECTED)
    return sorted(int(info.code) for info in osr.GetCRSInfoListFromDatabase("EPSG") if info.type in horizontal)


def places_in(crs):
    area = crs.GetAreaOfUse()
    west, south, north = area.west_lon_degree, area.south_lat_degree, area.north_lat_degree
    width = (area.east_lon_degree - west) % 360 or 360
    shares = (0.5, 0.27, 0.71)
    return [((west + share * width + 180) % 360 - 180, south + share * (north - south)) for share in shares]


def without_codes(wkt):
    return re.sub(r',(AUTHORITY|ID)\["EPSG",[^\]]*\]', "", wkt)


def sample(text, with_texts, places=None):
    """Positions in a CRS, where GDAL puts them on its own datum and on WGS 84, and its descriptions."""
    crs = crs_of(text)
    geographic = crs.CloneGeogCS()
    geographic.SetAxisMappingStrategy(osr.OAMS_TRADITIONAL_GIS_ORDER)
    unit = geographic.GetAngularUnits() / 0.017453292519943295
    meridian = float(geographic.GetAttrValue("PRIMEM", 1))
    own = [((x - meridian) / unit, y / unit) for x, y in places or places_in(crs)]
    positions = convert(geographic, crs, own)
    texts = {}
    for dialect in ("WKT1", "WKT1_ESRI", "WKT2_2019") if with_texts else ():
        try:
            texts[dialect] = without_codes(crs.ExportToWkt([f"FORMAT={dialect}"]))
        except RuntimeError:
            pass
    return {
        "positions": positions,
        "own": [(x * unit + meridian, y * unit) for x, y in own],
        "wgs84": convert(crs, WGS84, positions),
        "texts": texts,
    }


def locate(text, positions):
    return convert(crs_of(text), WGS84, positions)


def answer(name, *arguments):
    try:
        result = globals()[name](*arguments)
        return json.loads(json.dumps(result, allow_nan=False))
    except (RuntimeError, ValueError, TypeError, AttributeError):
        return None


json.dump([answer(*question) for question in json.load(sys.stdin)], sys.stdout)

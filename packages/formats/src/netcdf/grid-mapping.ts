import { type GeoKeys, keysForName, keysFromWkt, keysOfCrs, standardWkt } from "@orogen/geo/keys";
import { numbersOf, textOf, type Variable } from "./dataset.js";

// The CRS of a NetCDF grid, by appendix F of the CF conventions.

const METHODS: Record<string, string | undefined> = {
  albers_conical_equal_area: "Albers_Conic_Equal_Area",
  azimuthal_equidistant: "Azimuthal_Equidistant",
  lambert_azimuthal_equal_area: "Lambert_Azimuthal_Equal_Area",
  lambert_conformal_conic: "Lambert_Conformal_Conic",
  lambert_cylindrical_equal_area: "Cylindrical_Equal_Area",
  mercator: "Mercator",
  orthographic: "Orthographic",
  polar_stereographic: "Polar_Stereographic",
  sinusoidal: "Sinusoidal",
  stereographic: "Stereographic",
  transverse_mercator: "Transverse_Mercator",
};

/** By their names in well-known text. */
const PARAMETERS = {
  latitude_of_origin: ["latitude_of_projection_origin"],
  central_meridian: [
    "longitude_of_central_meridian",
    "straight_vertical_longitude_from_pole",
    "longitude_of_projection_origin",
  ],
  scale_factor: ["scale_factor_at_central_meridian", "scale_factor_at_projection_origin"],
  false_easting: ["false_easting"],
  false_northing: ["false_northing"],
};

const METRES = 9001;

function geographicWkt(mapping: Variable): string {
  const first = (name: string): number | undefined => numbersOf(mapping, name)[0];
  const major = first("semi_major_axis") ?? first("earth_radius");
  const minor = first("semi_minor_axis") ?? major;
  const inverse = first("inverse_flattening") ?? (major === minor ? 0 : major! / (major! - minor!));
  const spheroid = major === undefined ? "6378137,298.257223563" : `${major},${inverse}`;
  const shift = numbersOf(mapping, "towgs84");
  const name = textOf(mapping, "horizontal_datum_name")?.replaceAll('"', "") ?? "Unknown";
  const datum = `DATUM["${name}",SPHEROID["Unknown",${spheroid}]${shift.length > 0 ? `,TOWGS84[${shift.join()}]` : ""}]`;
  const meridian = `PRIMEM["Unknown",${first("longitude_of_prime_meridian") ?? 0}]`;
  return `GEOGCS["Unknown",${datum},${meridian},UNIT["Degree",0.0174532925199433]]`;
}

function wktOf(mapping: Variable, kind: string, metres: number): string | undefined {
  if (kind === "latitude_longitude") return geographicWkt(mapping);
  const method = Object.hasOwn(METHODS, kind) && METHODS[kind];
  if (!method) return undefined;
  const parameters = [
    ...Object.entries(PARAMETERS).map(([name, own]) => [name, own.flatMap((each) => numbersOf(mapping, each))[0]]),
    ...numbersOf(mapping, "standard_parallel").map((value, index) => [`standard_parallel_${index + 1}`, value]),
  ].flatMap(([name, value]) => (value === undefined ? [] : `PARAMETER["${name!}",${value}]`));
  const unit = `UNIT["${metres === 1 ? "Meter" : "Unit"}",${metres}]`;
  return `PROJCS[${[`"${method}"`, geographicWkt(mapping), `PROJECTION["${method}"]`, ...parameters, unit].join()}]`;
}

/** `metres` is the length of the unit of the coordinates. */
export function keysOfMapping(mapping: Variable | undefined, metres: number): GeoKeys | undefined {
  if (!mapping) return undefined;
  const cited = ["crs_wkt", "spatial_ref", "esri_pe_string"].map((name) => keysFromWkt(textOf(mapping, name) ?? ""));
  const code = ["epsg_code", "epsg", "EPSG"].map((name) => /\d+$/.exec(String(mapping.attributes.get(name)))?.[0]);
  const epsg = code.find(Boolean);
  const kind = textOf(mapping, "grid_mapping_name");
  const described =
    kind && (keysFromWkt(standardWkt(wktOf(mapping, kind, metres) ?? "") ?? "") ?? keysForName(kind, METRES));
  return cited.find(Boolean) ?? (epsg ? keysOfCrs({ epsg: Number(epsg) }) : described === "" ? undefined : described);
}

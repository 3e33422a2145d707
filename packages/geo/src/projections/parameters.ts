interface ParameterNames {
  readonly kind: "angle" | "length" | "ratio";
  readonly epsg: readonly number[];
  /** Writers of GeoTIFF differ in which key they use, so any counts. */
  readonly geoKeys: readonly number[];
  /** As well-known text is written here. */
  readonly wkt: string;
  /** All its names in well-known text, in lower-case letters and digits. */
  readonly spellings: RegExp;
}

export const PARAMETERS = {
  latitude: {
    kind: "angle",
    epsg: [8801, 8811, 8821],
    geoKeys: [3081, 3085, 3089],
    wkt: "latitude_of_origin",
    spellings: /^(latitudeof.*(origin|center|centre)|centralparallel)$/,
  },
  longitude: {
    kind: "angle",
    epsg: [8802, 8812, 8822, 8833],
    geoKeys: [3080, 3084, 3088, 3095],
    wkt: "central_meridian",
    spellings: /^(longitudeof.*(origin|center|centre)|centralmeridian)$/,
  },
  parallel1: {
    kind: "angle",
    epsg: [8823, 8832, 8818],
    geoKeys: [3078],
    wkt: "standard_parallel_1",
    spellings: /^((pseudo)?standardparallel1|latitudeof(1st|pseudo)?standardparallel)$/,
  },
  parallel2: {
    kind: "angle",
    epsg: [8824],
    geoKeys: [3079],
    wkt: "standard_parallel_2",
    spellings: /^(standardparallel2|latitudeof2ndstandardparallel)$/,
  },
  azimuth: {
    kind: "angle",
    epsg: [8813, 1036],
    geoKeys: [3094],
    wkt: "azimuth",
    spellings: /^(azimuth|colatitudeofconeaxis)/,
  },
  gridAngle: {
    kind: "angle",
    epsg: [8814],
    geoKeys: [3096],
    wkt: "rectified_grid_angle",
    spellings: /^(rectifiedgridangle|anglefromrectifiedtoskewgrid|xyplanerotation)$/,
  },
  scale: {
    kind: "ratio",
    epsg: [8805, 8815, 8819, 1038],
    geoKeys: [3092, 3093],
    wkt: "scale_factor",
    spellings: /^(scalefactor|ellipsoidscalingfactor)/,
  },
  easting: {
    kind: "length",
    epsg: [8806, 8816, 8826],
    geoKeys: [3082, 3086, 3090],
    wkt: "false_easting",
    spellings: /^(falseeasting|eastingat.*)$/,
  },
  northing: {
    kind: "length",
    epsg: [8807, 8817, 8827],
    geoKeys: [3083, 3087, 3091],
    wkt: "false_northing",
    spellings: /^(falsenorthing|northingat.*)$/,
  },
  height: {
    kind: "length",
    epsg: [1039],
    geoKeys: [],
    wkt: "height",
    spellings: /^(projectionplaneorigin)?height$/,
  },
} as const satisfies Record<string, ParameterNames>;

export type ParameterName = keyof typeof PARAMETERS;

/** In degrees and metres. */
export type ProjectionParameters = Partial<Readonly<Record<ParameterName, number>>>;

export const PARAMETER_NAMES = Object.keys(PARAMETERS) as ParameterName[];

export function parameterWhere(test: (names: ParameterNames) => boolean): ParameterName | undefined {
  return PARAMETER_NAMES.find((name) => test(PARAMETERS[name]));
}

/** It is `undefined` if one is not understood, as the map would then be misplaced. */
export function parametersFrom(
  entries: readonly (readonly [ParameterName | undefined, number])[],
): ProjectionParameters | undefined {
  const parameters: Partial<Record<ParameterName, number>> = {};
  for (const [name, value] of entries) {
    if (name === undefined || !Number.isFinite(value)) return undefined;
    // Of a natural origin and a false one, the first is where the cone touches.
    if (name === "latitude" && name in parameters) parameters.parallel1 ??= parameters.latitude;
    parameters[name] = value;
  }
  return parameters;
}

/** GeoTIFF's keys for the parameters of a projection. Writers differ in which they use for an origin, so any counts. */
export const PARAMETER_KEYS = {
  Standard_Parallel_1: [3078],
  Standard_Parallel_2: [3079],
  Central_Meridian: [3080, 3084, 3088, 3095],
  Latitude_Of_Origin: [3081, 3085, 3089],
  False_Easting: [3082, 3086, 3090],
  False_Northing: [3083, 3087, 3091],
  Scale_Factor: [3092, 3093],
} as const;

export type ProjectionParameter = keyof typeof PARAMETER_KEYS;

/** Names in well-known text, by GeoTIFF's number for the method. */
export const METHODS: Record<number, string | undefined> = {
  1: "Transverse_Mercator",
  7: "Mercator_1SP",
  8: "Lambert_Conformal_Conic_2SP",
  9: "Lambert_Conformal_Conic_1SP",
  10: "Lambert_Azimuthal_Equal_Area",
  11: "Albers",
  12: "Azimuthal_Equidistant",
  14: "Stereographic",
  15: "Polar_Stereographic",
  16: "Oblique_Stereographic",
  17: "Equirectangular",
  22: "Polyconic",
  24: "Sinusoidal",
};

/** How the scale of a map changes from row to row, where its rows are parallels. */
export interface GroundScale {
  /** How they are spaced. */
  readonly parallels: "even" | "mercator" | "web-mercator";
  readonly semiMajorAxis: number;
  readonly flattening: number;
  /** Its y on the map. */
  readonly equator: number;
  /** Of longitude and of latitude, at the equator. */
  readonly degreesPerUnit: { readonly x: number; readonly y: number };
  /** The metres in a unit, and the share within which the scale must be true for them to be taken at their word. */
  readonly nominal?: { readonly unit: number; readonly tolerance: number };
}

/** A coordinate reference system, kept as its source described it so that it can be written back unchanged. */
export interface Crs {
  readonly epsg?: number;
  readonly name?: string;
  /** The GeoTIFF keys that define it, by key number. */
  readonly geoKeys?: Readonly<Record<number, number | string | readonly number[]>>;
  /** Worked out from the keys by `@orogen/geo`. By it, land that is cropped, moved or joined gets its own latitude's spacing. */
  readonly groundScale?: GroundScale;
}

/** Where a north-up grid lies, in the units of its CRS. Each post is the centre of a cell. */
export interface Georeference {
  /** The outer edge of the first column of cells. */
  readonly west: number;
  /** The outer edge of the first row of cells. */
  readonly north: number;
  readonly cellWidth: number;
  readonly cellHeight: number;
  readonly crs?: Crs;
}

/** The outer edges of a grid's cells, in the units of its CRS. */
export interface Bounds {
  readonly west: number;
  readonly south: number;
  readonly east: number;
  readonly north: number;
}

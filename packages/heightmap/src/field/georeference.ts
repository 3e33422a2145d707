/** A coordinate reference system, kept as its source described it so that it can be written back unchanged. */
export interface Crs {
  readonly epsg?: number;
  readonly name?: string;
  /** The GeoTIFF keys that define it, by key number. */
  readonly geoKeys?: Readonly<Record<number, number | string | readonly number[]>>;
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

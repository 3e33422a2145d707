// The structs of the GenesisII SDK, under their own field names. An ID is an index, counted from 0.

/** The height of a post that has none. It is the least float32. */
export const G2_NULLHEIGHT = -3.4028234663852886e38;
/** The largest 32-bit integer, as the SDK names it. */
export const MAXINT = 2147483647;

/** Red, green, blue and alpha, from 0 to 1. */
export type G2_COLOR = number[];

/** The struct that describes the landscape's grid and scale. */
export interface G2_PARAMETERS {
  /** In posts, as is `GridHeight`. */
  readonly GridWidth: number;
  readonly GridHeight: number;
  /** Metres between posts, as is `GridSpacingY`. */
  GridSpacingX: number;
  GridSpacingY: number;
  /** In metres, as is `MinHeight`. */
  readonly MaxHeight: number;
  readonly MinHeight: number;
  VerticalScale: number;
  /** Top, left, bottom and right: the outer edges of the cells on the map. */
  GeoRef: number[];
  readonly TerrainLayersCount: number;
  readonly PlantCount: number;
  readonly PolygonCount: number;
  readonly LineCount: number;
  readonly ModelCount: number;
  /** Both are empty, as a project holds its own files. */
  readonly PlantDir: string;
  readonly ModelDir: string;
}

/** The struct that describes the camera and the sun. */
export interface G2_VIEWPARAMETERS {
  /** East on the map, height, and north on the map. */
  CameraPosition: number[];
  TargetPosition: number[];
  /** In degrees. */
  Perspective: number;
  /** Degrees above the horizon. */
  LightAltitude: number;
  /** Degrees clockwise from north. */
  LightAzimuth: number;
}

/** One whose colours are both clear is unused. */
export interface G2_SDEF {
  PrimaryColor: G2_COLOR;
  SecondaryColor: G2_COLOR;
  Roughness: number;
  Specularity: number;
  Shininess: number;
  Emission: number;
}

/** One with an ID of −1, or a size of 0, is unused, and those after it move up. */
export interface G2_PLANT {
  ID: number;
  /** In metres. */
  Size: number;
  /** Plants a hectare. */
  Density: number;
}

/** The struct that describes a terrain layer. */
export interface G2_TERRAINLAYER {
  ID: number;
  OverrideDefaultColor: boolean;
  OverrideDefaultSurface: boolean;
  DrawPlants: boolean;
  Name: string;
  DrawLayer: boolean;
  readonly SurfaceCount: number;
  /** Four, from level ground to steep. */
  Surface: G2_SDEF[];
  readonly PlantCount: number;
  Plants: G2_PLANT[];
  ModelSource: string;
  /** In metres. */
  LineWidth: number;
  /** With 0, a model has its own size. */
  ModelSize: number;
  /** Degrees clockwise, seen from above. */
  ModelRotation: number;
  LandscapeColor: G2_COLOR;
  PolygonLineOnly: boolean;
  DrawModel: boolean;
  DrawUrban: boolean;
  /** Or −1. */
  UrbanID: number;
}

/** The struct that describes a kind of plant. */
export interface G2_PLANTPARAMETERS {
  ID: number;
  Name: string;
  FarFileName: string;
  MidFileName: string;
  NearFileName: string;
}

/** The struct that describes an urban plan. */
export interface G2_URBANPLAN {
  ID: number;
  Name: string;
  /** Metres along a side of the block that repeats, as is `SizeY`. */
  SizeX: number;
  SizeY: number;
  /** Of the highest walls, in metres. */
  Height: number;
  HeightPlan: string;
  WallColorPlan: string;
  RoofColorPlan: string;
  /** 0 to 4: village, town, city, industry or footprints. */
  Zone: number;
}

/** The struct that describes a polygon of a layer. */
export interface G2_POLYGONINFO {
  ID: number;
  /** Always false: what is deleted is gone at once. */
  readonly Deleted: boolean;
  TerrainLayerID: number;
  /** Without a closing point. */
  CoordinateCount: number;
  /** x and y by turns, on the map. */
  Coordinates?: ArrayLike<number>;
}

/** The struct that describes a line of a layer. */
export type G2_LINEINFO = G2_POLYGONINFO;

/** The struct that describes a placed model. */
export interface G2_MODELINFO {
  ID: number;
  readonly Deleted: boolean;
  TerrainLayerID: number;
  /** On the map, as is `y`. */
  x: number;
  y: number;
  /** With 0, it has its layer's. */
  Size: number;
  /** Degrees clockwise, seen from above. */
  Rotation: number;
}

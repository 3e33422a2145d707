import type { Heightfield, MaterialMap, Picture, Stand } from "@orogen/heightmap";
import type { Figure } from "../figures/figure.js";

/** East and north, in the land's CRS. Land with no position has its south-west corner at the origin, and is in metres. */
export type Position = readonly [x: number, y: number];

/** What a GIS file says of a feature. Any JSON. */
export type Properties = Readonly<Record<string, unknown>>;

/** The first ring is the outline, and any others are holes. A ring need not repeat its first position. */
export interface Polygon {
  readonly rings: readonly (readonly Position[])[];
  readonly properties?: Properties;
}

/** A path on the land, in the coordinates of the field's CRS. */
export interface Line {
  readonly points: readonly Position[];
  readonly properties?: Properties;
}

/** A place where the layer's model stands. `size` and `rotation` override the layer's. */
export interface Model {
  readonly position: Position;
  /** Height in metres. */
  readonly size?: number;
  /** Degrees clockwise, seen from above. */
  readonly rotation?: number;
  readonly properties?: Properties;
}

/** Polygons, lines and points, as a vector file holds them. */
export interface Shapes {
  readonly polygons: readonly Polygon[];
  readonly lines: readonly Line[];
  readonly models: readonly Model[];
}

/** A colour for the ground. Colours are sRGB, as `#rrggbb` or `#rrggbbaa`. */
export interface Surface {
  readonly color: string;
  /** It is mixed with `color` in a fractal pattern. */
  readonly secondaryColor?: string;
  /** In degrees. It lies over the surfaces before it where the ground is this steep. */
  readonly minSlope: number;
  /** How bumpy it is, from 0 to 1. */
  readonly roughness: number;
  /** How much of the sun it mirrors, from 0 to 1. */
  readonly specularity: number;
  /** How much it glows, from 0 to 1. */
  readonly emission: number;
  /** The exponent of its highlight. */
  readonly shininess: number;
}

/** How a layer scatters one kind of plant. */
export interface Planting {
  /** The id of a plant. */
  readonly plant: string;
  /** Mean height, in metres. */
  readonly size: number;
  /** Plants a hectare. Along a line they are as far apart as they would be in an area. */
  readonly density: number;
}

interface Named {
  /** Unique among its kind. */
  readonly id: string;
  /** For people to read. */
  readonly name: string;
}

/** Shapes on the map, and what becomes of the land there. Later layers lie over earlier ones, and lines over polygons. */
export interface Layer extends Named, Shapes {
  /** A layer that is not has no effect. */
  readonly visible: boolean;
  /** That of its outlines in an editor. */
  readonly outlineColor: string;
  /** In metres. */
  readonly lineWidth: number;
  readonly isWater: boolean;
  readonly surfaces: readonly Surface[];
  readonly plants: readonly Planting[];
  /** Plants stand only along the rims of its polygons, and beside its lines. */
  readonly edgesOnly: boolean;
  /** In degrees. Neither plants nor buildings stand on steeper ground. */
  readonly maxSlope: number;
  /** The id of the plan that fills its polygons. */
  readonly urbanPlan?: string;
  /** The name of the asset that stands at its models' places. With none, they get its first plant, or a marker. */
  readonly model?: string;
  /** Height in metres. By default, a model has the size that it was made in. */
  readonly modelSize?: number;
  /** Degrees clockwise, seen from above. */
  readonly modelRotation: number;
  /** Each switches one effect on or off, and keeps its settings. */
  readonly drawSurfaces: boolean;
  /** The surfaces' roughness, highlight and glow. */
  readonly drawFinish: boolean;
  readonly drawPlants: boolean;
  readonly drawBuildings: boolean;
  readonly drawModels: boolean;
}

/** The shape that a plant is drawn with. */
export type PlantForm = "conifer" | "broadleaf" | "poplar" | "bush";

/** A kind of plant, which layers name by its id. */
export interface Plant extends Named {
  readonly form: PlantForm;
  /** Of its leaves. */
  readonly color: string;
  /** The name of an asset to draw in place of the form: a model, or a picture, which stands as two crossed cards. */
  readonly source?: string;
  /** Names of assets for a renderer to show from further away. */
  readonly midSource?: string;
  readonly farSource?: string;
}

/** With `footprints`, each polygon is one building. */
export type Zone = "village" | "town" | "city" | "industry" | "footprints";

/** How a layer's polygons are filled with buildings. Lengths are in metres. */
export interface UrbanPlan extends Named {
  readonly zone: Zone;
  /** Metres along the sides of the block that repeats, with its streets. */
  readonly size: readonly [x: number, y: number];
  /** Of the highest walls, in metres. */
  readonly height: number;
  readonly wallColors: readonly string[];
  readonly roofColors: readonly string[];
  /** The name of a picture of one block, to build in place of the zone's lots. Black is open ground, and white is `height`. */
  readonly heightPlan?: string;
  /** Names of pictures of the block that give the colours. */
  readonly wallPlan?: string;
  readonly roofPlan?: string;
}

/** What is left out is chosen to suit the land. */
export interface Viewpoint {
  /** A position on the map, and a height in metres. */
  readonly camera?: readonly [x: number, y: number, height: number];
  readonly target?: readonly [x: number, y: number, height: number];
  /** Degrees from left to right. */
  readonly fieldOfView?: number;
  /** Degrees clockwise from north. */
  readonly sunAzimuth?: number;
  /** Degrees above the horizon. */
  readonly sunAltitude?: number;
}

/** A file that the landscape refers to, and what it holds. `readAsset` of @orogen/formats makes one. */
export interface Asset {
  readonly bytes: Uint8Array;
  readonly picture?: Picture;
  readonly figure?: Figure;
}

/** A picture on the ground, such as an orthophoto. */
export interface Drape {
  /** The name of an asset. */
  readonly picture: string;
  /** Of the picture's outer edges, in map coordinates. */
  readonly bounds: readonly [west: number, south: number, east: number, north: number];
}

/** Land and what is on it. It is never changed: an edit gives a new one, which shares all else with it. */
export interface Landscape {
  readonly field: Heightfield;
  /** A mask of the field's size. Posts of 0.5 or more are water. */
  readonly water?: Heightfield;
  /** The height of lakes and rivers at each post, with no-data where the land is dry. */
  readonly waterSurface?: Heightfield;
  /** What covers the ground, under the layers. Its textures are named among the assets. It is dropped if the field gets another grid. */
  readonly materials?: MaterialMap;
  /** A picture that lies on the ground, over the materials and under the layers. */
  readonly drape?: Drape;
  /** Plants and rocks from `scatter`. They give way to the layers' roads and buildings, and are dropped if the field moves. */
  readonly stands?: readonly Stand[];
  /** In metres. All below it is water too. */
  readonly seaLevel?: number;
  /** Multiplies the ground's heights when it is drawn. */
  readonly verticalScale: number;
  /** Decides where plants and buildings stand. */
  readonly seed: number;
  /** Colours from the lowest post to the highest, evenly spaced, for the colour map and glTF's texture. */
  readonly palette?: readonly string[];
  readonly layers: readonly Layer[];
  readonly plants: readonly Plant[];
  readonly urbanPlans: readonly UrbanPlan[];
  readonly view: Viewpoint;
  readonly assets: ReadonlyMap<string, Asset>;
  /** The recipe that made the field, whether the field has been replaced since, and any of the files that it reads, by path. */
  readonly recipe?: {
    readonly text: string;
    readonly isOutdated: boolean;
    /** The `file` of the output that the field is, where the recipe has several. */
    readonly output?: string;
    readonly files?: ReadonlyMap<string, Uint8Array>;
  };
}

type With<Whole, Key extends keyof Whole> = Partial<Whole> & Pick<Whole, Key>;

/** A plant as it is given: what is left out gets its default. */
export type PlantSettings = With<Plant, "id">;
/** An urban plan as it is given: what is left out gets its default. */
export type UrbanPlanSettings = With<UrbanPlan, "id">;

/** A layer as it is given: what is left out gets its default. */
export interface LayerSettings extends With<Omit<Layer, "surfaces" | "plants">, "id"> {
  /** One of `layerStyles`, which gives the settings that are left out. */
  readonly style?: string;
  readonly surfaces?: readonly With<Surface, "color">[];
  readonly plants?: readonly With<Planting, "plant">[];
}

/** The parts of a landscape, with whatever has a default left out. */
export interface LandscapeSettings extends Partial<Omit<Landscape, "layers" | "plants" | "urbanPlans">> {
  readonly layers?: readonly LayerSettings[];
  readonly plants?: readonly PlantSettings[];
  readonly urbanPlans?: readonly UrbanPlanSettings[];
}

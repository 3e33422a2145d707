import type { Picture } from "../definition/view.js";

/** A height in metres, or a share of the relief above the sea or the lowest post, such as `"60%"`. */
export type Level = number | `${number}%`;

/** Holds between two values, and gives way over `fade` around each. Either may be left out. */
export interface Limits<Value = number> {
  readonly min?: Value;
  readonly max?: Value;
  readonly fade?: Value;
}

/** A rule on a field that is given by name. With no limits, the field's value is the share, from 0 to 1. */
export interface FieldRule extends Limits {
  readonly field: string;
}

/** Where something lies. All of its rules must hold. */
export interface Rules {
  readonly height?: Limits<Level>;
  /** In degrees. */
  readonly slope?: Limits;
  /** From −1 in a hollow to 1 on a ridge. */
  readonly curvature?: Limits;
  /** The way that the ground faces, in degrees clockwise from north. From 300 to 60 is the north side. */
  readonly aspect?: Limits;
  readonly where?: FieldRule | readonly FieldRule[];
}

/** How one kind of ground looks. Colours are sRGB, as `#rrggbb`. */
export interface Finish {
  /** Of letters, digits and hyphens. It is part of the names of files. */
  readonly name: string;
  /** Several are a gradient. Default white with a texture, and otherwise grey. */
  readonly color?: string | readonly string[];
  /** What the gradient follows: cloudy patches, the height from the lowest ground to the highest, or level beds. Default `patches`. */
  readonly gradient?: "patches" | "height" | "beds";
  /** The name of a picture, which repeats and multiplies the colour. */
  readonly texture?: string;
  /** Metres that the texture covers. Default 10. */
  readonly textureSize?: number;
  /** How mottled and bumpy it is, from 0 to 1. Default 0.4. */
  readonly roughness?: number;
}

/** One kind of ground, which covers the layers before it where its rules hold. */
export interface MaterialLayer extends Finish, Rules {
  /** The same material also lies where any of these hold. */
  readonly also?: readonly Rules[];
  /** Below 1, it lies in patches that cover about this share. */
  readonly cover?: number;
  /** How far its rim wanders, from 0 to 1. Default 0.5. */
  readonly raggedness?: number;
}

/** The names of the sets of layers to start from. */
export type MaterialPreset = "temperate" | "alpine" | "desert" | "volcanic" | "barren";

/** What covers some land, as plain data. */
export interface Materials {
  readonly preset?: MaterialPreset;
  /** One with the name of a layer of the preset changes that layer. The others lie on top. */
  readonly layers?: readonly (MaterialLayer & { readonly disabled?: boolean })[];
  /** In metres. With one, a preset has a beach. */
  readonly seaLevel?: number;
  /** Where a preset's snow begins. */
  readonly snowLine?: Level;
  /** In metres: the width of patches. By default a ninth of the map, up to 2 km. */
  readonly patchSize?: number;
  readonly seed?: number;
}

/** Materials as they lie on one piece of land. Every view and file is made from this. */
export interface MaterialMap {
  readonly width: number;
  readonly height: number;
  readonly layers: readonly Finish[];
  /** For each layer, its weight at each post. They add up to exactly 255. */
  readonly weights: readonly Uint8Array[];
  /** What gradients go by: the land's range, the patches' size and seed, and the metres east and south of the whole land's first post at which this piece starts. */
  readonly shading: {
    readonly lowest: number;
    readonly relief: number;
    readonly patchSize: number;
    readonly seed: number;
    readonly origin: readonly [east: number, south: number];
  };
  /** The pictures that the layers name. */
  readonly textures?: ReadonlyMap<string, Picture>;
}

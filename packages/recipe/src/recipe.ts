import type { FieldKind, Size } from "@orogen/heightmap";

/** The name of a step, for its main output, or that name and one of its outputs. */
export type Reference = string | { readonly step: string; readonly output?: string };

/** A recipe as it is written. With `string | readonly string[]` for `Files`, a step may read a list of them. */
export interface Recipe<Files = string> {
  readonly $schema?: string;
  readonly version: 1;
  readonly description?: string;
  /** In posts, for every generator. */
  readonly size?: Size;
  /** In a tiled bake, the posts along a side at which steps that need the whole map run. */
  readonly baseSize?: number;
  /** Metres between posts, for every generator. */
  readonly spacing?: number;
  /** For every step that makes random choices. */
  readonly seed?: number;
  /** Values by name. With it, `"$name"` stands for one anywhere else in the recipe. */
  readonly variables?: Readonly<Record<string, unknown>>;
  readonly steps: readonly (UseStep | ReadStep<Files>)[];
  /** What lies and stands on the land. See @orogen/landscape. */
  readonly landscape?: Readonly<Record<string, unknown>>;
  /** The name of a preset, or `Materials` of @orogen/heightmap whose `where` names steps. */
  readonly materials?: string | Readonly<Record<string, unknown>>;
  /** `Species` of @orogen/heightmap whose `where` names steps. */
  readonly scatter?: readonly Readonly<Record<string, unknown>>[];
  readonly outputs: readonly Output[];
}

export interface UseStep {
  readonly use: string;
  readonly with?: Readonly<Record<string, unknown>>;
  readonly input?: Reference;
  readonly mask?: Reference;
  /** The same as `shapes` in `with`. */
  readonly shapes?: Reference;
  /** Is added to its seed, so that two like steps differ. */
  readonly seedOffset?: number;
  readonly disabled?: boolean;
  readonly as?: string;
}

export interface ReadStep<Files = string> {
  /** A file, or several that are joined by their positions. */
  readonly read: Files;
  readonly with?: ReadSettings;
  /** What the values of the file mean. By default heights, or for vectors a mask. */
  readonly kind?: FieldKind;
  readonly disabled?: boolean;
  readonly as?: string;
}

/** What a `read` step may say about its file. These are options of `readHeightfield` in @orogen/formats. */
export interface ReadSettings {
  readonly format?: string;
  readonly range?: readonly [min: number, max: number];
  readonly spacing?: number;
  readonly noData?: number;
  readonly size?: Size;
  readonly depth?: 8 | 16 | 32;
  readonly endian?: "little" | "big";
  readonly entry?: string;
  readonly channel?: string | number;
  readonly lineWidth?: number;
  /** In metres: how far a vector file's mask fades out, or the pieces of a mosaic into each other. */
  readonly feather?: number;
  readonly overview?: number;
  readonly northUp?: boolean;
  /** The rest of a list of files. Planning sets it. */
  readonly moreFiles?: readonly string[];
}

export interface Output {
  readonly file: string;
  readonly input?: Reference;
  readonly format?: string;
  readonly engine?: string;
  readonly view?: string;
  /** Makes `file` a folder with a whole level for `unreal`, `unity`, `godot` or `web`. */
  readonly level?: string;
  /** The surface of lakes and rivers, if not the latest that was carved into its land. */
  readonly water?: Reference;
  /** In place of the kind that its step gives. */
  readonly kind?: FieldKind;
  /** The values of black and of white. */
  readonly range?: readonly [min: number, max: number];
  readonly with?: Readonly<Record<string, unknown>>;
}

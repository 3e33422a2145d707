import type { FieldShape, FieldSource, PortKind, RunOptions } from "@orogen/heightmap";
import type { Caching } from "../graph/cached-results.js";
import type { RecipeHost } from "../host.js";
import type { PlannedOutput } from "../plan.js";
import type { ReadSettings } from "../recipe.js";
import type { Reports } from "../reports.js";

/** Keeps what the passes before the tiles find. A `Map` will do; a folder lets a bake resume, and workers share it. */
export interface WorldStore {
  has(name: string): boolean;
  get(name: string): Uint8Array | undefined;
  /** All or nothing. */
  set(name: string, bytes: Uint8Array): unknown;
  delete(name: string): unknown;
}

type ReadOptions = ReadSettings & Pick<RunOptions, "onNotice">;

/** What a world needs from the program that bakes it. Its `cache` keeps the steps that run once. */
export interface WorldHost
  extends
    Reports,
    Caching,
    Pick<RecipeHost, "draw" | "read" | "readThrough" | "readShapes" | "readPicture" | "inspect"> {
  /** By default, memory. */
  readonly store?: WorldStore;
  /** Opens the file of a `read` step to read by windows, or gives `undefined` to leave it to `read`. Vectors give a mask on the grid of `onto`. */
  readonly open?: (
    file: string,
    options: ReadOptions & { readonly onto?: FieldShape },
  ) => FieldSource | undefined | Promise<FieldSource | undefined>;
  /** In posts: the margin that the tiles of a level are to come with. */
  readonly reachOf?: (output: PlannedOutput, land: FieldShape) => number;
  /** Says if an output is `scaled` to the range of all its tiles, or can only be written `whole`. */
  readonly treatmentOf?: (output: PlannedOutput, kind?: PortKind) => "scaled" | "whole" | undefined;
}

/** What planning had to read or try a step for. */
export interface StepSurvey {
  readonly shape: FieldShape;
  readonly reading?: "windows" | "whole";
  readonly holdsShapes?: boolean;
}

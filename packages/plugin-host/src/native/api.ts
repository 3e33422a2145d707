import type { Format } from "@orogen/formats";
import * as heightmap from "@orogen/heightmap";
import * as landscape from "@orogen/landscape";
import { type Command, defineCommand } from "./command.js";

/** The newest version of the native API. A plugin exports the one that it was written for as `apiVersion`. */
export const API_VERSION = 1;

/** What a plugin's default export is called with, so that it needs no imports: all of the two packages, and `defineCommand`. */
export type PluginApi = typeof heightmap & typeof landscape & { readonly defineCommand: typeof defineCommand };

export const createApi = (): PluginApi => ({ ...heightmap, ...landscape, defineCommand });

/** What a plugin's default export is, or returns. */
export interface NativePlugin {
  readonly generators?: readonly heightmap.Generator[];
  readonly operators?: readonly heightmap.Operator[];
  readonly formats?: readonly Format[];
  readonly commands?: readonly Command[];
}

import { Threads } from "@orogen/bake/node";
import type { PluginFile } from "./current.js";

/** Each thread loads the plugins for itself. The bundle is flat, so the entry lies beside every module. */
export function threadsWith(plugins: readonly PluginFile[], count: number): Threads {
  const entry = new URL("./bake-thread.js", import.meta.url);
  return new Threads({ count, entry, data: plugins.length > 0 ? plugins : undefined });
}

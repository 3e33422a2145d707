// The entry of a thread in the pool of `orogen bake` and `orogen worker`.
import { serveThread } from "@orogen/bake/node";
import type { PluginFile } from "./plugins/current.js";

export default serveThread(async (data) => {
  const plugins = data as PluginFile[] | undefined;
  if (!plugins) return {};
  const wanted = { names: plugins.map(({ path }) => path), patience: plugins[0]!.patience, notice: console.error };
  await (await import("./plugins/load.js")).loadPlugins(wanted);
  return (await import("./plugins/offered.js")).setup();
});

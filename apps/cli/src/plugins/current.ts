import type { PluginHost } from "@orogen/plugin-host";

/** The plugins of this call. With none there is no host, and its code is never loaded. */
export const current: {
  host?: PluginHost;
  /** The plugin that `orogen run` was given by its file or package, and the ids of its commands. */
  named?: { readonly name: string; readonly ids: readonly string[] };
} = {};

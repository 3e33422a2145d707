import type { PluginHost } from "@orogen/plugin-host";

/** A loaded plugin, as another thread or machine needs to know it. */
export interface PluginFile {
  readonly path: string;
  /** Of its generators, operators and formats. */
  readonly ids: readonly string[];
  /** Changes with its code. */
  readonly version: string;
  readonly patience: number | undefined;
}

/** The plugins of this call. With none there is no host, and its code is never loaded. */
export const current: {
  host?: PluginHost;
  readonly files: PluginFile[];
  /** The plugin that `orogen run` was given by its file or package, and the ids of its commands. */
  named?: { readonly name: string; readonly ids: readonly string[] };
} = { files: [] };

export { PluginError } from "./host/error.js";
export {
  type CommandOptions,
  type HostOptions,
  type LoadedPlugin,
  type PluginCommand,
  PluginHost,
} from "./host/plugin-host.js";
export type { WorkOptions } from "./host/plugin-process.js";
export { API_VERSION, type NativePlugin, type PluginApi } from "./native/api.js";
export { type Command, type CommandContext, defineCommand } from "./native/command.js";
export type { InputFile, MenuEntry, PluginSource } from "./protocol.js";

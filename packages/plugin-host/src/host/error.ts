import { OrogenError, type OrogenErrorOptions } from "@orogen/heightmap";

/** A plugin could not be loaded, or its work failed. Nothing has been changed. */
export class PluginError extends OrogenError {
  override readonly name = "PluginError";

  constructor(
    readonly plugin: string,
    problem: string,
    options?: OrogenErrorOptions,
  ) {
    super(`plugin ${plugin}: ${problem}`, options, "plugin-failed");
  }
}

/** Throws for a compiled plugin of the classic programs. */
export function refuseBinary(name: string, start = ""): void {
  if (!/\.(glg|dll)$/i.test(name) && !/^MZ[^ -~]/.test(start)) return;
  throw new PluginError(
    name,
    'this is a Windows library, which cannot run here. Plugins must be ported to JavaScript: see "Porting" in Orogen\'s docs/plugins.md.',
  );
}

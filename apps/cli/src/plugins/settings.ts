import { existsSync, readFileSync } from "node:fs";
import { homedir } from "node:os";
import { dirname, join, resolve } from "node:path";

function settingsFile(): string {
  const { OROGEN_SETTINGS, XDG_CONFIG_HOME, APPDATA } = process.env;
  const folder = [XDG_CONFIG_HOME, process.platform === "win32" && APPDATA].find(Boolean) || join(homedir(), ".config");
  return OROGEN_SETTINGS || join(folder, "orogen", "settings.json");
}

/** The folder of plugins that the user's settings name, if they do. */
export async function pluginFolder(): Promise<string | undefined> {
  const file = settingsFile();
  if (!existsSync(file)) return undefined;
  const { parse } = await import("jsonc-parser");
  const bytes = readFileSync(file);
  const errors = [] as { offset: number }[];
  const encoding =
    bytes[0] === 0xff || bytes[1] === 0 ? "utf-16le" : bytes[0] === 0xfe || bytes[0] === 0 ? "utf-16be" : "utf-8";
  const text = new TextDecoder(encoding).decode(bytes);
  const settings: unknown = parse(text, errors as never, { allowTrailingComma: true, allowEmptyContent: true }) ?? {};
  if (errors[0])
    throw new Error(
      `${file}: line ${text.slice(0, errors[0].offset).split("\n").length} is not valid JSON. In a path, write / or \\\\.`,
    );
  const { plugins, ...others } = Object(settings) as Record<string, unknown>;
  const [unknown] = Object.keys(others);
  if (unknown !== undefined || !["string", "undefined"].includes(typeof plugins))
    throw new Error(
      `${file}: ${unknown === undefined ? "" : `"${unknown}" is no setting. `}It must be like { "plugins": "~/orogen-plugins" }.`,
    );
  return typeof plugins === "string" ? resolve(dirname(file), plugins.replace(/^~(?=$|[/\\])/, homedir)) : undefined;
}

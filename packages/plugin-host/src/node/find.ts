import { existsSync, readdirSync, readFileSync, realpathSync, statSync } from "node:fs";
import { join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { resolve as resolveImport } from "import-meta-resolve";
import { PluginError, refuseBinary } from "../host/error.js";
import type { PluginSource } from "../protocol.js";

const PLUGIN_FILE = /\.(m?js|glg|dll)$/i;

/** The entry of the package in a folder. */
function entryOf(folder: string): string {
  const manifest = join(folder, "package.json");
  const {
    name,
    exports,
    main = "index.js",
  } = (existsSync(manifest) ? JSON.parse(readFileSync(manifest, "utf8").trim()) : {}) as Record<
    string,
    string | undefined
  >;
  return resolveImport(exports && name ? name : `./${main}`, pathToFileURL(manifest).href);
}

/** A module's file, a package's folder, or the name of a package that is installed for the folder `from`. */
export function findPlugin(name: string, from = process.cwd()): PluginSource & { readonly url: string } {
  refuseBinary(name);
  const path = resolve(from, name);
  try {
    if (existsSync(path))
      return { name, url: statSync(path).isDirectory() ? entryOf(path) : pathToFileURL(realpathSync(path)).href };
    if (!/^[./\\]|\.[cm]?[jt]s$|:/.test(name))
      return { name, url: resolveImport(name, pathToFileURL(join(from, "x")).href) };
  } catch (cause) {
    if (existsSync(path) || (cause as NodeJS.ErrnoException).code !== "ERR_MODULE_NOT_FOUND")
      throw new PluginError(name, (cause as Error).message, { cause });
  }
  throw new PluginError(name, "there is no such file, folder or installed package");
}

/** The paths of the modules and packages in a folder, in the order of their names. */
export function pluginsIn(folder: string): string[] {
  const isPackage = (name: string): boolean =>
    ["package.json", "index.js"].some((file) => existsSync(join(folder, name, file)));
  const names = readdirSync(folder).filter(
    (name) => !/^[._]/.test(name) && (PLUGIN_FILE.test(name) || isPackage(name)),
  );
  return names.sort().map((name) => join(folder, name));
}

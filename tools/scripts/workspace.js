import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

export const root = fileURLToPath(new URL("../..", import.meta.url));

/** @typedef {{ name: string, version: string, exports?: Record<string, string | { types: string }> }} Manifest */

/** @type {(path: string) => { folder: string, manifest: Manifest }} */
function packageAt(path) {
  const folder = join(root, path);
  return { folder, manifest: JSON.parse(readFileSync(join(folder, "package.json"), "utf8")) };
}

const libraries = readdirSync(join(root, "packages"), { withFileTypes: true })
  .filter((entry) => entry.isDirectory())
  .map(({ name }) => packageAt(`packages/${name}`));

export const published = [...libraries, packageAt("apps/cli")];

/** Every module that users can import, such as `@orogen/plugin-host/node`. */
export const entries = libraries.flatMap(({ folder, manifest }) =>
  Object.entries(manifest.exports ?? {}).flatMap(([path, target]) =>
    typeof target === "string" || path.endsWith(".css")
      ? []
      : { folder, name: manifest.name + path.slice(1), types: join(folder, target.types) },
  ),
);

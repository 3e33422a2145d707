import { createHash } from "node:crypto";
import { existsSync, readFileSync, statSync } from "node:fs";
import { dirname, resolve } from "node:path";

/** Any quoted path that starts with a dot, which covers `import`, `import()`, `require()` and `new URL()`. */
const RELATIVE_PATH = /["'`](\.\.?\/[^"'`\n]+)["'`]/g;

/**
 * For the `version` of a plugin's source: a digest of its file, and of all that it names by a relative path. The packages
 * that it imports do not count.
 */
export function versionOfModule(path: string): string {
  const hash = createHash("sha256");
  const files = new Set([resolve(path)]);
  for (const file of files) {
    if (!existsSync(file) || !statSync(file).isFile()) continue;
    const bytes = readFileSync(file);
    hash.update(`${bytes.length} `).update(bytes);
    if (!/\.[cm]?js$/.test(file)) continue;
    for (const [, named] of String(bytes).matchAll(RELATIVE_PATH)) {
      const other = resolve(dirname(file), named!);
      files.add(existsSync(other) ? other : `${other}.js`);
    }
  }
  return hash.digest("hex").slice(0, 32);
}

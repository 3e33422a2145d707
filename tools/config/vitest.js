import { readFileSync } from "node:fs";
import { resolve } from "node:path";

/**
 * The tests of the package in the current folder. They import it by its public name and get its source.
 * @returns {import("vitest/config").ViteUserConfig}
 */
export function packageTests() {
  const { name } = JSON.parse(readFileSync("package.json", "utf8"));
  return {
    resolve: { alias: [{ find: new RegExp(`^${name}$`), replacement: resolve("src/index.ts") }] },
    test: { include: ["src/**/*.test.ts"], testTimeout: 120_000, hookTimeout: 120_000, isolate: false },
  };
}

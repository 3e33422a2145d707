import { readFileSync } from "node:fs";
import { resolve } from "node:path";

/**
 * The tests of the package in the current folder. They import it by its public name and get its source.
 * The scenarios that drive a whole app take minutes, and run apart, with `npm run test:e2e`.
 * @returns {import("vitest/config").ViteUserConfig}
 */
export function packageTests() {
  const { name } = JSON.parse(readFileSync("package.json", "utf8"));
  const scenarios = "src/**/*.e2e.test.ts";
  const files = process.env.OROGEN_E2E
    ? { include: [scenarios] }
    : { include: ["src/**/*.test.ts"], exclude: [scenarios] };
  return {
    resolve: {
      alias: [{ find: new RegExp(`^${name}(/simulation|/keys)?$`), replacement: `${resolve("src")}$1/index.ts` }],
    },
    test: { ...files, testTimeout: 120_000, hookTimeout: 120_000, isolate: false },
  };
}

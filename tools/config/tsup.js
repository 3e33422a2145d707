/**
 * The build of a library. It emits one module per source file, so that with `sideEffects: false` a user's bundler
 * leaves out every definition and kernel that they do not import.
 * @param {string[]} [entries] The public entry points.
 * @returns {import("tsup").Options}
 */
export function libraryBuild(entries = ["src/index.ts"]) {
  return {
    entry: ["src/**/*.ts", "!src/**/*.test.ts", "!src/testing/**"],
    bundle: false,
    format: "esm",
    platform: "neutral",
    clean: true,
    // tsup 8 sets `baseUrl`, which TypeScript 6 deprecates.
    dts: { entry: entries, compilerOptions: { ignoreDeprecations: "6.0" } },
  };
}

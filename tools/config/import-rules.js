/**
 * What each library may import from the workspace. Apps, benchmarks and examples may import any package.
 * @type {Record<string, string[]>}
 */
const MAY_IMPORT = {
  math: [],
  bounding: ["math"],
  scenegraph: ["math", "bounding"],
  renderer: ["math", "scenegraph"],
  heightmap: [],
  terrain: ["math", "bounding", "scenegraph", "heightmap"],
  three: ["terrain/core", "math", "bounding", "heightmap"],
  landscape: ["heightmap"],
  landforms: ["heightmap", "heightmap/simulation"],
  geo: ["heightmap", "heightmap/simulation"],
  formats: ["heightmap", "heightmap/simulation", "landscape", "geo", "geo/keys"],
  recipe: ["heightmap"],
  bake: ["recipe", "formats", "landscape", "landforms", "geo", "heightmap", "heightmap/simulation"],
  "gtk-compat-ui": [],
  "plugin-host": ["heightmap", "landscape", "gtk-compat-ui/model"],
};

/** @type {Record<string, string[]>} */
const MAY_IMPORT_TYPES = { "plugin-host": ["formats"] };

export const TEST_FILES = ["**/*.test.{js,ts}", "**/src/testing/**"];

const privatePaths = { regex: "^@orogen/[^/]+/(src|dist)(/|$)", message: "Import a package by its public entry." };
const sceneGraph = { regex: "^(@orogen/scenegraph$|\\.\\./)", message: "The core needs no scene graph." };
const nodeModules = { regex: "^node:", message: "Main entries also run in browsers: move this under src/node/." };

/** @type {(names: string[]) => string} */
const otherThan = (names) => `^@orogen/(?!(${names.join("|")})$)`;

/** @type {(files: string[], ignores: string[], patterns: object[]) => import("eslint").Linter.Config} */
const restrict = (files, ignores, patterns) => ({
  files,
  ignores,
  rules: { "no-restricted-imports": ["error", { patterns: [privatePaths, ...patterns] }] },
});

/** @type {(entry: [string, string[]]) => import("eslint").Linter.Config[]} */
function libraryRules([name, allowed]) {
  const typesOnly = MAY_IMPORT_TYPES[name] ?? [];
  const message = `@orogen/${name} may import ${allowed.join(", ") || "no other package"}.`;
  const layers = [
    { regex: otherThan([...allowed, ...typesOnly]), message },
    ...typesOnly.map((other) => ({ regex: `^@orogen/${other}$`, allowTypeImports: true, message })),
  ];
  const source = `packages/${name}/src`;
  return [
    restrict([`${source}/**`], TEST_FILES, [...layers, nodeModules]),
    restrict([`${source}/node/**`], TEST_FILES, layers),
    restrict([`${source}/core/**`], TEST_FILES, [...layers, nodeModules, sceneGraph]),
  ];
}

/** @type {import("eslint").Linter.Config[]} */
export const importRules = [restrict(["**/*.{js,ts}"], [], []), ...Object.entries(MAY_IMPORT).flatMap(libraryRules)];

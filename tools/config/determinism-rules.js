import { TEST_FILES } from "./import-rules.js";

// ECMAScript lets each engine round these its own way.
const APPROXIMATED =
  "acos acosh asin asinh atan atan2 atanh cbrt cos cosh exp expm1 hypot log log10 log1p log2 pow sin sinh tan tanh";
const portable = "Engines round this differently: use the portable functions of @orogen/heightmap.";

/**
 * Keeps the packages that compute heights to operations that give the same bits everywhere.
 * @type {import("eslint").Linter.Config}
 */
export const determinismRules = {
  files: ["packages/{heightmap,geo,landscape,formats,recipe}/src/**"],
  ignores: TEST_FILES,
  rules: {
    "no-restricted-properties": [
      "error",
      ...APPROXIMATED.split(" ").map((property) => ({ object: "Math", property, message: portable })),
      { object: "Math", property: "random", message: "Use the seeded Random." },
    ],
    "no-restricted-syntax": ["error", { selector: "[operator=/^\\*\\*=?$/]", message: portable }],
    "no-restricted-globals": ["error", "Date", "performance"],
  },
};

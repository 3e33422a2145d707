import { fileURLToPath } from "node:url";
import js from "@eslint/js";
import { defineConfig, globalIgnores } from "eslint/config";
import { createNodeResolver, importX } from "eslint-plugin-import-x";
import globals from "globals";
import typescript from "typescript-eslint";
import { determinismRules } from "./determinism-rules.js";
import { importRules, TEST_FILES } from "./import-rules.js";
import { libraryMessages } from "./message-rules.js";
import { packedDeclarations } from "./packed-declarations.js";

const root = fileURLToPath(new URL("../..", import.meta.url));

export default defineConfig(
  globalIgnores(["**/dist", "out", "bundle", "docs/api", "released/stored", "**/kernels/compiled"]),
  js.configs.recommended,
  typescript.configs.strict,
  {
    languageOptions: { parserOptions: { tsconfigRootDir: root } },
    plugins: {
      "import-x": importX,
      orogen: { rules: { "packed-declarations": packedDeclarations, "library-messages": libraryMessages } },
    },
    settings: {
      "import-x/extensions": [".ts", ".js"],
      "import-x/parsers": { "@typescript-eslint/parser": [".ts"] },
      "import-x/resolver-next": [createNodeResolver({ extensionAlias: { ".js": [".ts", ".js"] } })],
    },
    rules: {
      eqeqeq: "error",
      "import-x/no-cycle": ["error", { ignoreExternal: true }],
      "import-x/no-relative-packages": "error",
      "orogen/packed-declarations": "error",
    },
  },
  { files: ["**/*.js"], languageOptions: { globals: globals.node } },
  { files: ["eslint.config.js"], rules: { "import-x/no-relative-packages": "off" } },
  {
    files: ["{packages,apps,examples}/*/src/**/*.ts", "{benchmarks,docs}/src/**/*.ts"],
    ignores: TEST_FILES,
    extends: [typescript.configs.strictTypeCheckedOnly],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }],
      "@typescript-eslint/no-confusing-void-expression": ["error", { ignoreArrowShorthand: true }],
      "@typescript-eslint/restrict-template-expressions": ["error", { allowNumber: true }],
      // Loops over typed arrays index within bounds by construction, which the compiler cannot see.
      "@typescript-eslint/no-non-null-assertion": "off",
    },
  },
  {
    files: ["packages/{heightmap,geo,landscape,formats,recipe,bake,plugin-host}/src/**"],
    // The second passes a flag to Node itself.
    ignores: [...TEST_FILES, "packages/plugin-host/src/node/workers.ts"],
    rules: { "orogen/library-messages": "error" },
  },
  importRules,
  determinismRules,
);

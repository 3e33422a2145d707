import { cpSync } from "node:fs";
import { URL } from "node:url";
import { bundledLicences } from "@orogen/tools/licences";

// Bundled, because loading a hundred small modules would take longer than many jobs do.
// Each command is still a chunk of its own, loaded only when it is called.
export default {
  entry: ["src/cli.ts", "src/plugin-worker.ts", "src/bake-thread.ts"],
  format: "esm",
  target: "node20",
  clean: true,
  noExternal: [/^@orogen\//],
  // Commander is CommonJS, and requires Node's own modules.
  banner: {
    js: 'import { createRequire as requireAt } from "node:module"; const require = requireAt(import.meta.url);',
  },
  removeNodeProtocol: false,
  onSuccess: async () => cpSync(new URL("../studio/dist", import.meta.url), "dist/studio", { recursive: true }),
  esbuildPlugins: [bundledLicences],
  esbuildOptions(options) {
    // The `main` of jsonc-parser is a UMD file that cannot be bundled.
    options.mainFields = ["module", "main"];
    // Less to parse at each start. Names stay, for the stack that --verbose prints.
    Object.assign(options, { minifyWhitespace: true, minifySyntax: true, lineLimit: 200 });
  },
};

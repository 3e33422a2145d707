import { rmSync } from "node:fs";
import ts from "typescript";

/**
 * Writes the declarations of the entries and of all that they import. It leaves the checking to `npm run typecheck`,
 * and so takes a third of the time of tsup's own.
 * @param {string[]} entries
 */
function writeDeclarations(entries) {
  const { config } = ts.readConfigFile("tsconfig.json", ts.sys.readFile);
  const { options, fileNames } = ts.parseJsonConfigFileContent(config, ts.sys, process.cwd());
  const emitting = { noEmit: false, noCheck: true, declaration: true, emitDeclarationOnly: true, stripInternal: true };
  const roots = [...entries, ...fileNames.filter((file) => file.endsWith(".d.ts"))];
  const { diagnostics } = ts.createProgram(roots, { ...options, ...emitting, rootDir: "src", outDir: "dist" }).emit();
  if (diagnostics.length > 0) throw new Error(ts.formatDiagnostics(diagnostics, ts.createCompilerHost(options)));
}

/**
 * The build of a library. It emits one module per source file, so that with `sideEffects: false` a user's bundler
 * leaves out every definition and kernel that they do not import.
 * @param {string[]} [entries] The public entry points.
 * @returns {import("tsup").Options}
 */
export function libraryBuild(entries = ["src/index.ts"]) {
  return {
    entry: ["src/**/*.ts", "!src/**/*.test.ts", "!src/**/*.d.ts", "!src/testing/**"],
    bundle: false,
    format: "esm",
    platform: "neutral",
    clean: true,
    // tsup cleans only the kinds of file that it writes itself.
    esbuildOptions: () => rmSync("dist", { recursive: true, force: true }),
    onSuccess: async () => writeDeclarations(entries),
  };
}

import { createHash } from "node:crypto";
import { existsSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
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
 * A digest of a package's source, and of the workspace packages that it depends on. Versions would not do: they stay the
 * same from one commit to the next.
 * @param {string} folder
 * @returns {string}
 */
function sourceDigest(folder) {
  const hash = createHash("sha256");
  for (const root of ["src", "assembly"].map((name) => join(folder, name)).filter(existsSync)) {
    const paths = readdirSync(root, { recursive: true, encoding: "utf8" }).map((path) => path.replaceAll("\\", "/"));
    const sources = paths.filter((path) => path.endsWith(".ts") && !/\.test\.ts$|^testing\/|compiled\//.test(path));
    for (const path of sources.sort()) hash.update(path).update(readFileSync(join(root, path)));
  }
  const { dependencies = {} } = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
  for (const name of Object.keys(dependencies).filter((name) => name.startsWith("@orogen/")))
    hash.update(sourceDigest(join(folder, "..", name.replace("@orogen/", ""))));
  return hash.digest("hex").slice(0, 16);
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
    define: { SOURCE_DIGEST: JSON.stringify(sourceDigest(process.cwd())) },
    clean: true,
    // tsup cleans only the kinds of file that it writes itself.
    esbuildOptions: () => rmSync("dist", { recursive: true, force: true }),
    onSuccess: async () => writeDeclarations(entries),
  };
}

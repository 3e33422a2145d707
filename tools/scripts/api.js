// Writes the API report of every entry point, or with --check fails if one is out of date. Either way it fails if an
// export has no TSDoc, or a report has lost something that was released.
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { basename, dirname, join, relative } from "node:path";
import { Extractor, ExtractorConfig, ExtractorLogLevel } from "@microsoft/api-extractor";
import { lostLines, narrowedExports } from "./released-api.js";
import { entries, root } from "./workspace.js";

const isCheck = process.argv.includes("--check");
const scratch = join(root, "node_modules/.cache/api");
const silent = { default: { logLevel: ExtractorLogLevel.None } };

/** @param {(typeof entries)[number]} entry */
function reportOf({ folder, types }) {
  rmSync(scratch, { recursive: true, force: true });
  mkdirSync(scratch, { recursive: true });
  const compilerOptions = { module: "NodeNext", lib: ["ES2023", "DOM"], strict: true, skipLibCheck: true };
  const configObject = {
    projectFolder: folder,
    mainEntryPointFilePath: types,
    newlineKind: /** @type {const} */ ("lf"),
    compiler: { overrideTsconfig: { compilerOptions, files: [types] } },
    // A type that an export names is part of the promise, whether it can be imported or not.
    apiReport: {
      enabled: true,
      includeForgottenExports: true,
      reportFileName: "report",
      reportFolder: scratch,
      reportTempFolder: join(scratch, "new"),
    },
    messages: { extractorMessageReporting: silent, tsdocMessageReporting: silent },
  };
  const config = ExtractorConfig.prepare({
    configObject,
    configObjectFullPath: undefined,
    packageJsonFullPath: join(folder, "package.json"),
  });
  const { errorCount } = Extractor.invoke(config, {
    localBuild: true,
    messageCallback: (message) => (message.handled = message.logLevel !== ExtractorLogLevel.Error),
  });
  if (errorCount > 0) throw new Error(`Cannot read ${types}`);
  return readFileSync(join(scratch, "report.api.md"), "utf8");
}

const problems = [];
const reports = new Map();
for (const entry of entries) {
  const report = reportOf(entry);
  const file = join(entry.folder, "api", `${basename(entry.name)}.api.md`);
  for (const [, declared] of report.matchAll(/^\/\/ @public \(undocumented\)\nexport (.*)/gm))
    problems.push(`${entry.name}: no TSDoc for ${declared?.slice(0, 70)}`);
  // The marks on members would only be noise in a review.
  const text = report.replace(/^ *\/\/ (\(undocumented\)|@public.*)\n/gm, "");
  reports.set(entry.name, text);
  if (!isCheck) {
    mkdirSync(join(entry.folder, "api"), { recursive: true });
    writeFileSync(file, text);
  } else if (!existsSync(file) || text !== readFileSync(file, "utf8")) {
    problems.push(`${relative(root, file)} is out of date. Run \`npm run api\`.`);
  }
}

const frozen = join(root, "released/api");
const widenings = JSON.parse(readFileSync(join(frozen, "widened.json"), "utf8"));
const pairs = readdirSync(frozen, { recursive: true, encoding: "utf8" })
  .filter((path) => path.endsWith(".api.md"))
  .map((path) => {
    const name = dirname(path);
    const subpath = basename(path, ".api.md");
    const entry = subpath === name ? `@orogen/${name}` : `@orogen/${name}/${subpath}`;
    return { entry, released: readFileSync(join(frozen, path), "utf8"), current: reports.get(entry) ?? "" };
  });
problems.push(...pairs.flatMap((pair) => lostLines(pair, widenings)));
problems.push(...narrowedExports(pairs, join(root, "packages/heightmap"), widenings));

if (problems.length > 0) console.error(problems.join("\n"));
process.exitCode = problems.length > 0 ? 1 : 0;

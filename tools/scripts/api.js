// Writes the API report of every entry point. With --check, it fails if one is out of date, or an export has no TSDoc.
import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { basename, join, relative } from "node:path";
import { Extractor, ExtractorConfig, ExtractorLogLevel } from "@microsoft/api-extractor";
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
for (const entry of entries) {
  const [report, file] = [reportOf(entry), join(entry.folder, "api", `${basename(entry.name)}.api.md`)];
  for (const [, declared] of report.matchAll(/^\/\/ @public \(undocumented\)\nexport (.*)/gm))
    problems.push(`${entry.name}: no TSDoc for ${declared?.slice(0, 70)}`);
  // The marks on members would only be noise in a review.
  const text = report.replace(/^ *\/\/ (\(undocumented\)|@public.*)\n/gm, "");
  if (!isCheck) {
    mkdirSync(join(entry.folder, "api"), { recursive: true });
    writeFileSync(file, text);
  } else if (!existsSync(file) || text !== readFileSync(file, "utf8")) {
    problems.push(
      `${relative(root, file)} is out of date. Run \`npm run api\`, and check that nothing was removed or changed.`,
    );
  }
}
if (problems.length > 0) console.error(problems.join("\n"));
process.exitCode = problems.length > 0 ? 1 : 0;

// Holds the API reports against those of the release.
import { join } from "node:path";
import ts from "typescript";

/** @typedef {{ entry: string, released: string, current: string }} ReportPair */
/** @typedef {{ entry: string, in: string, lines: string[], why: string, corrected?: boolean, moreChoices?: boolean }} Widening */

/** @type {(report: string) => string} */
const codeOf = (report) => /^```ts\n([^]*)^```/m.exec(report)?.[1] ?? "";

const DECLARATION = /^(?:export )?(?:abstract )?(?:class|const|enum|function|interface|namespace|type) (\w+)/;
const CLASS = /^(?:export )?(?:abstract )?class (\w+)[^]*?^}$/gm;

const HELPER = /^function (\w+)(\(.*\)): (.*);$/gm;

/**
 * A report names an object's method by a function that is not exported. Users see only its signature.
 * @param {string} code
 */
function withHelpersInlined(code) {
  const types = new Map([...code.matchAll(HELPER)].map(([, name, inputs, output]) => [name, `${inputs} => ${output}`]));
  return code.replace(HELPER, "").replace(/typeof (\w+)/g, (whole, name) => types.get(name) ?? whole);
}

/**
 * The lines of a report, each with the name of the declaration that it stands in.
 * @param {string} report
 */
function linesOf(report) {
  let name = "";
  // A name gets a suffix when another one like it enters the report.
  const lines = withHelpersInlined(codeOf(report))
    .replace(/(?<=\w)_\d+\b/g, "")
    // An input such as `Vector3Like` takes all that a `ReadonlyVector3` did.
    .replace(/(?<!\): )\b(Vector\d|Quaternion|Matrix\d|Ray3|Triangle)Like\b/g, "Readonly$1")
    // The order of a union follows from where the compiler first met each member.
    .replace(/"[\w-]+"(?: \| "[\w-]+")+/g, (union) => union.split(" | ").sort().join(" | "))
    .split("\n");
  return lines.flatMap((line) => {
    name = DECLARATION.exec(line)?.[1] ?? name;
    return /^(import |\/\/|$)/.test(line.trim()) ? [] : { name, text: line.trim().replace(/\s+/g, " ") };
  });
}

/**
 * A sentence for each released line that is gone, unless it is listed as widened.
 * @param {ReportPair} pair
 * @param {Widening[]} widenings
 */
export function lostLines({ entry, released, current }, widenings) {
  const kept = linesOf(current).map(({ name, text }) => `${name}: ${text}`);
  for (const { entry: listed, in: name, lines } of widenings)
    if (listed === entry) kept.push(...lines.map((text) => `${name}: ${text}`));
  return linesOf(released).flatMap(({ name, text }) => {
    const at = kept.indexOf(`${name}: ${text}`);
    if (at < 0) return `${entry} has lost a released line of ${name}: ${text}`;
    kept.splice(at, 1);
    return [];
  });
}

/**
 * A sentence for each entry whose functions and constants no longer fit their released types.
 * @param {ReportPair[]} pairs
 * @param {string} folder A folder from which the packages that the reports import can be found.
 * @param {Widening[]} [widenings] One that is `corrected` had a wrong default, and one with `moreChoices` lists further values
 * of a parameter. Those are not held to their types.
 */
export function narrowedExports(pairs, folder, widenings = []) {
  /** @type {(side: string, entry: string) => string} */
  const pathOf = (side, entry) => join(folder, `${side}-${entry.replace(/\W/g, "-")}`).replaceAll("\\", "/");
  const files = new Map();
  for (const pair of pairs) {
    const sideOf = (/** @type {"released" | "current"} */ side) =>
      `${codeOf(pair[side]).replace(/'(@orogen\/.*?)'/g, (_, entry) => `'${pathOf(side, entry)}'`)}\nexport {};`;
    const current = pathOf("current", pair.entry);
    files.set(`${current}.d.ts`, sideOf("current").replace(/^(?=(abstract )?class )/gm, "export "));
    // Instances come from today's classes, so both sides share those.
    files.set(
      `${pathOf("released", pair.entry)}.d.ts`,
      sideOf("released").replace(CLASS, `import { $1 } from "${current}";\nexport { $1 };`),
    );
    const typeOf = (/** @type {string} */ side) => `typeof import("${pathOf(side, pair.entry)}")`;
    const corrected = widenings
      .filter((each) => (each.corrected ?? each.moreChoices) && each.entry === pair.entry)
      .map((each) => `"${each.in}"`);
    const wanted = `Omit<${typeOf("released")}, ${corrected.join(" | ") || "never"}>`;
    files.set(
      `${pathOf("check", pair.entry)}.ts`,
      `declare const current: ${typeOf("current")};\nexport const released: ${wanted} = current;`,
    );
  }
  const options = { strict: true, skipLibCheck: true, noEmit: true, types: [] };
  const disk = ts.createCompilerHost(options);
  const host = ts.createCompilerHost(options);
  host.fileExists = (path) => files.has(path) || disk.fileExists(path);
  host.readFile = (path) => files.get(path) ?? disk.readFile(path);
  const program = ts.createProgram([...files.keys()], options, host);
  return pairs.flatMap(({ entry }) =>
    program
      .getSemanticDiagnostics(program.getSourceFile(`${pathOf("check", entry)}.ts`))
      .map(
        ({ messageText }) => `${entry} breaks a released type: ${ts.flattenDiagnosticMessageText(messageText, "\n")}`,
      ),
  );
}

import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { runIn } from "./programs.js";
import { entries, root } from "./workspace.js";

const NEEDS_BROWSER = /\b(document|location|requestAnimationFrame)\b|"@orogen\/(renderer|gtk-compat-ui)"/;

/** Every block of TypeScript in the manual, named for its page and line. */
function examplesOf() {
  const pages = runIn(root, "git", "ls-files", "*.md")
    .trim()
    .split("\n")
    .filter((page) => !page.endsWith(".api.md"));
  return pages.flatMap((page) => {
    const text = readFileSync(join(root, page), "utf8");
    return [...text.matchAll(/^```ts\n([^]*?)^```/gm)].map(({ 1: code = "", index }) => ({
      name: `${page.replace(/\W/g, "-")}-${text.slice(0, index).split("\n").length}`,
      code,
    }));
  });
}

/**
 * Compiles the manual's examples, and the declarations of every entry, as a strict project of a user's would. Then it
 * runs those that need no browser.
 * @param {string} project A folder in which the packages are installed, with the files that the examples read.
 */
export function checkExamples(project) {
  const examples = examplesOf();
  mkdirSync(join(project, "src"));
  for (const { name, code } of examples) writeFileSync(join(project, "src", `${name}.ts`), code);
  writeFileSync(
    join(project, "src/entries.ts"),
    entries.map(({ name }, index) => `export * as entry${index} from "${name}";\n`).join(""),
  );
  const compilerOptions = {
    module: "NodeNext",
    target: "ES2022",
    strict: true,
    declaration: true,
    types: ["node"],
    rootDir: "src",
    outDir: "built",
  };
  writeFileSync(join(project, "tsconfig.json"), JSON.stringify({ compilerOptions }));
  runIn(project, "npx", "tsc");
  const runnable = examples.filter(({ code }) => !NEEDS_BROWSER.test(code));
  for (const { name } of [{ name: "entries" }, ...runnable]) runIn(project, process.execPath, `built/${name}.js`);
  console.log(`${entries.length} entries import, ${examples.length} examples compile, and ${runnable.length} run.`);
}

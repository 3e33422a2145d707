// Builds the API reference into docs/api, and fails on a broken link in a TSDoc comment.
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { Application } from "typedoc";
import { entries, root } from "./workspace.js";

const files = entries.map(({ types }) => types);
const tsconfig = join(root, "node_modules/.typedoc.json");
const compilerOptions = {
  module: "NodeNext",
  target: "ES2022",
  lib: ["ES2023", "DOM"],
  strict: true,
  skipLibCheck: true,
};
writeFileSync(tsconfig, JSON.stringify({ compilerOptions, files }));

const app = await Application.bootstrap({
  name: "Orogen",
  entryPoints: files,
  tsconfig,
  readme: "none",
  disableSources: true,
  excludeExternals: true,
  excludePrivate: true,
  validation: { notExported: false, invalidLink: true },
});
const project = await app.convert();
if (!project) process.exit(1);
// By default a module is named for its file.
for (const module of project.children ?? []) {
  const path = module.name.replace(/\/dist|\/index$/g, "");
  module.name = entries.find(({ name }) => name === `@orogen/${path}`)?.name ?? module.name;
}
app.validate(project);
await app.generateDocs(project, join(root, "docs/api"));
process.exitCode = app.logger.hasErrors() || app.logger.hasWarnings() ? 1 : 0;

import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";

/** @param {string} folder */
function noticeOf(folder) {
  const { name, version, license } = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
  const file = readdirSync(folder).find((entry) => /^licen[cs]e/i.test(entry));
  return `## ${name} ${version} (${license})\n\n${file ? readFileSync(join(folder, file), "utf8").trim() : ""}\n`;
}

/**
 * Puts the licences of the packages in a bundle beside it, as they ask.
 * @type {import("esbuild").Plugin}
 */
export const bundledLicences = {
  name: "bundled-licences",
  setup(build) {
    build.initialOptions.metafile = true;
    build.onEnd(({ metafile, outputFiles }) => {
      const folders = Object.keys(metafile?.inputs ?? {}).flatMap(
        (path) => /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(path)?.[0] ?? [],
      );
      const text = `# Packages in this bundle\n\n${[...new Set(folders)].sort().map(noticeOf).join("\n")}`;
      const path = join(process.cwd(), "dist/licences.md");
      outputFiles?.push({ path, text, contents: Buffer.from(text), hash: "" });
    });
  },
};

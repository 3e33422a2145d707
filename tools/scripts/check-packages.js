// Tries the tarballs, and the last commit by its git URL, as a user gets them: with plain npm, outside the checkout.
import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { cpSync, existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { pathToFileURL } from "node:url";
import { checkExamples } from "./examples.js";
import { runIn } from "./programs.js";
import { published, root } from "./workspace.js";

const scratch = mkdtempSync(join(tmpdir(), "orogen-install-"));
const tarballOf = (/** @type {import("./workspace.js").Manifest} */ { name, version }) =>
  join(root, "tarballs", `${name.replace("@orogen/", "orogen-")}-${version}.tgz`);

/** @type {(name: string, ...packages: string[]) => string} */
function projectWith(name, ...packages) {
  const project = join(scratch, name);
  mkdirSync(project);
  writeFileSync(join(project, "package.json"), JSON.stringify({ private: true, type: "module" }));
  runIn(project, "npm", "install", "--no-audit", "--no-fund", ...packages);
  return project;
}

/**
 * Threads, plugins, the queue and Studio each need files or packages of their own. Gives the bytes of a tile.
 * @param {string} project
 */
async function checkCommand(project) {
  const command = join(project, "node_modules/.bin/orogen");
  const steps = [{ use: "mountains" }, { use: "sharpen" }, { use: "roughen" }];
  writeFileSync(
    join(project, "recipe.json"),
    JSON.stringify({ version: 1, size: 65, steps, outputs: [{ file: "height.tif" }] }),
  );
  cpSync(join(root, "examples/plugins/sharpen.js"), join(project, "sharpen.js"));
  runIn(project, command, ..."bake recipe.json --out out --tile 33 --threads 2 --plugin sharpen.js".split(" "));
  assert.throws(() => runIn(project, command, "worker", "--queue", "redis://127.0.0.1:1"), /cannot reach Redis/);

  const studio = spawn(command, ["studio", "--port", "0", "--quiet"], {
    cwd: project,
    stdio: ["ignore", "pipe", "inherit"],
  });
  try {
    const [line] = await once(createInterface(studio.stdout), "line", { signal: AbortSignal.timeout(60_000) });
    const address = line.split(" ").at(-1);
    const [, script = ""] = /<script[^>]* src="([^"]+)"/.exec(await (await fetch(address)).text()) ?? [];
    assert.match((await fetch(new URL(script, address))).headers.get("content-type") ?? "", /javascript/);
  } finally {
    studio.kill();
  }
  return readFileSync(join(project, "out/height_x1_y1.tif"));
}

try {
  for (const { manifest } of published) {
    runIn(root, "publint", "run", tarballOf(manifest), "--strict");
    const assets = Object.keys(manifest.exports ?? {}).filter((path) => path.endsWith(".css"));
    if (manifest.exports)
      runIn(
        root,
        "attw",
        tarballOf(manifest),
        "--profile",
        "esm-only",
        ...assets.flatMap((path) => ["--exclude-entrypoints", path]),
      );
  }
  console.log(`${published.length} tarballs pass publint and arethetypeswrong.`);

  const project = projectWith(
    "tarballs",
    ...published.map(({ manifest }) => tarballOf(manifest)),
    "typescript@6.0",
    "@types/node@20",
    "@types/three",
  );
  const tile = await checkCommand(project);
  cpSync(join(project, "out/height_x0_y0.tif"), join(project, "dem.tif"));
  for (const folder of ["village", "plugins"]) cpSync(join(root, "examples", folder), project, { recursive: true });
  checkExamples(project);

  if (!process.argv.includes("--no-git")) {
    const fromGit = projectWith("git", `git+${pathToFileURL(root).href}`);
    assert(!existsSync(join(fromGit, "node_modules/orogen/packages")), "only the bundle is installed");
    assert.deepEqual(await checkCommand(fromGit), tile);
    console.log("The command works from its tarball and from a git URL.");
  }
} finally {
  rmSync(scratch, { recursive: true, force: true });
}

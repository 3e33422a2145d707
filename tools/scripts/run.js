// Every root script goes through here, so that a machine with only Node and npm needs no set-up.
import { spawnSync } from "node:child_process";
import { cpSync, readFileSync, rmSync } from "node:fs";
import { delimiter, dirname, join, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { quoteForWindows } from "./quote.js";

const root = fileURLToPath(new URL("../..", import.meta.url));
const { packageManager } = JSON.parse(readFileSync(join(root, "package.json"), "utf8"));
const cli = join(root, "apps/cli/dist/cli.js");
const env = {
  ...process.env,
  PATH: `${join(root, "tools/node_modules/.bin")}${delimiter}${process.env.PATH}`,
  TURBO_TELEMETRY_DISABLED: "1",
  // `npm install --global` would pass this on to the installs below.
  npm_config_global: undefined,
  // `npm run -s` would silence their errors.
  npm_config_loglevel: undefined,
};

/**
 * Runs a command, and ends this process if it fails.
 * @param {string} command
 * @param {string[]} args
 * @param {{ cwd?: string, quiet?: boolean }} [options] A quiet command shows its output only when it fails.
 */
function run(command, args, { cwd = root, quiet = false } = {}) {
  // On Windows, npx and the tools are batch files, which only a shell can start.
  const shell = process.platform === "win32" && command !== process.execPath;
  const words = shell ? args.map(quoteForWindows) : args;
  const result = spawnSync(command, words, { cwd, env, shell, encoding: "utf8", stdio: quiet ? "pipe" : "inherit" });
  if (result.status === 0) return;
  if (result.error) console.error(`Cannot run ${command}: ${result.error.message}`);
  else if (quiet) console.error(result.stdout, result.stderr);
  process.exit(result.status ?? 1);
}

/** @type {(args: string[], options?: { quiet?: boolean }) => void} */
const pnpm = (args, options) => run("npx", ["-y", packageManager, ...args], options);

/** @param {string} filter The packages to build, with those they depend on. */
function buildQuietly(filter) {
  console.error("Building…");
  pnpm(["exec", "turbo", "run", "build", `--filter=${filter}`], { quiet: true });
}

/** @type {(script: string, filter: string, args?: string[]) => void} */
function runBuilt(script, filter, args = []) {
  buildQuietly(filter);
  run(process.execPath, [join("tools/scripts", script), ...args]);
}

/** @type {(app: string, args: string[]) => void} */
function serve(app, args) {
  buildQuietly(`${app}^...`);
  pnpm(["--filter", app, "start", ...args]);
}

/** @type {Record<string, (args: string[]) => void>} */
const tasks = {
  start(args) {
    buildQuietly("@orogen/cli");
    run(process.execPath, [cli, "bake", "examples/recipes/fjord-coast.json", "--out", "out", ...args]);
  },
  orogen(args) {
    buildQuietly("@orogen/cli");
    run(process.execPath, [cli, ...args], { cwd: process.env.INIT_CWD });
  },
  bench(args) {
    buildQuietly("@orogen/benchmarks");
    run(process.execPath, ["--expose-gc", "benchmarks/dist/main.js", ...args]);
  },
  flyover(args) {
    const at = args.indexOf("--world");
    if (at >= 0) {
      const [, folder = "."] = args.splice(at, 2, "--open", "/?world=manifest.json");
      Object.assign(env, { OROGEN_WORLD: resolve(process.env.INIT_CWD ?? ".", folder) });
      console.error("The baked world will be at /?world=manifest.json");
    }
    serve("@orogen/flyover", args);
  },
  studio: (args) => serve("@orogen/studio", args),
  widgets: (args) => serve("@orogen/gtk-compat-ui", args),
  "example:three": (args) => serve("@orogen/example-three", args),
  gallery() {
    buildQuietly("@orogen/docs");
    run(process.execPath, ["docs/dist/gallery.js"]);
    run("prettier", ["--write", "docs/gallery.md"]);
  },
  lint(args) {
    // The type-aware rules read the declarations of the packages that a file imports.
    buildQuietly("./packages/*");
    run("eslint", ["--max-warnings=0", ...args]);
  },
  api: () => runBuilt("api.js", "./packages/*"),
  "api:check": () => runBuilt("api.js", "./packages/*", ["--check"]),
  docs: () => runBuilt("reference.js", "./packages/*"),
  knip() {
    buildQuietly("./packages/*");
    run("knip", []);
  },
  pack() {
    buildQuietly("@orogen/cli");
    rmSync(join(root, "tarballs"), { recursive: true, force: true });
    const published = ["--filter=./packages/*", "--filter=@orogen/cli"];
    pnpm([...published, "pack", "--pack-destination", join(root, "tarballs")], { quiet: true });
    console.log("The packages are in tarballs/.");
  },
  "pack:check"(args) {
    tasks.pack?.([]);
    run(process.execPath, ["tools/scripts/check-packages.js", ...args]);
  },
  release() {
    buildQuietly("@orogen/cli");
    pnpm(["exec", "changeset", "publish"]);
  },
  // npm runs this when it installs the repository from a git URL, and then packs `bundle`.
  prepare() {
    buildQuietly("@orogen/cli");
    rmSync(join(root, "bundle"), { recursive: true, force: true });
    cpSync(dirname(cli), join(root, "bundle"), { recursive: true });
  },
  build: (args) => pnpm(["exec", "turbo", "run", "build", ...args]),
  test(args) {
    // These have no tests, and would only be built.
    const untested = ["benchmarks", "docs", "example-three"].map((name) => `--filter=!@orogen/${name}`);
    pnpm(["exec", "turbo", "run", "test", "--concurrency=2", "--log-order=grouped", ...untested, ...args]);
  },
  "test:e2e"(args) {
    Object.assign(env, { OROGEN_E2E: "1" });
    const names = ["cli", "flyover", "released", "formats", "geo"];
    tasks.test?.([...names.map((name) => `--filter=@orogen/${name}`), ...args]);
  },
  typecheck: (args) => pnpm(["exec", "turbo", "run", "typecheck", ...args]),
  format: () => run("prettier", ["--write", "--log-level=warn", "."]),
  "format:check": () => run("prettier", ["--check", "."]),
  changeset: (args) => run("changeset", args),
};

const [name = "", ...args] = process.argv.slice(2);
const task = tasks[name];
if (!task) throw new Error(`No task "${name}". The tasks are ${Object.keys(tasks).join(", ")}.`);
// The install below runs `prepare` too.
if (name === "prepare" && process.env.npm_config_user_agent?.startsWith("pnpm/")) process.exit();
console.error("Installing…");
pnpm(["install", "--frozen-lockfile", "--config.confirmModulesPurge=false"], { quiet: true });
task(args);

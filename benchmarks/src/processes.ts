import { execFileSync, spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";

export const cli = fileURLToPath(import.meta.resolve("@orogen/cli/dist/cli.js"));

// With this set, Node spends 70 ms or more loading certificates before it starts.
const env = { ...process.env, NODE_EXTRA_CA_CERTS: undefined };

export function run(program: string, ...args: string[]): void {
  execFileSync(program, args, { env, stdio: ["ignore", "ignore", "inherit"] });
}

export function orogen(...args: string[]): void {
  run(process.execPath, cli, ...args);
}

/** The peak resident memory of one call of the CLI, in bytes. */
export function peakMemoryOf(...args: string[]): number {
  const probe = 'data:text/javascript,process.on("exit",()=>console.log(process.resourceUsage().maxRSS))';
  return (
    1024 *
    Number(execFileSync(process.execPath, ["--import", probe, cli, "--quiet", ...args], { env, encoding: "utf8" }))
  );
}

export function isInstalled(program: string): boolean {
  return spawnSync(program, ["--version"]).error === undefined;
}

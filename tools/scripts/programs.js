import { spawnSync } from "node:child_process";

/** A user's shell has none of the settings that npm and pnpm give their scripts. */
const env = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) => !/^(npm_(package|lifecycle|execpath|command|config_(user_agent|local_prefix))|INIT_CWD)/.test(name),
  ),
);

/**
 * Gives what a program printed, and throws with it if the program fails.
 * @param {string} cwd
 * @param {string} program
 * @param {string[]} args
 */
export function runIn(cwd, program, ...args) {
  const { status, stdout, stderr, error } = spawnSync(program, args, { cwd, env, encoding: "utf8", timeout: 900_000 });
  if (status === 0) return stdout;
  throw new Error(`${program} ${args.join(" ")} failed in ${cwd}:\n${error?.message ?? ""}${stdout}${stderr}`);
}

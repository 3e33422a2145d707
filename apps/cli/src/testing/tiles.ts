import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout } from "node:timers/promises";
import { onTestFinished } from "vitest";
import { CLI } from "./workspace.js";

/** The files of an output folder by name, without the work folder. */
export const contentsOf = (folder) =>
  Object.fromEntries(
    readdirSync(folder)
      .filter((name) => name !== ".orogen-bake")
      .map((name) => [name, readFileSync(join(folder, name), "base64")]),
  );

async function until(isSo) {
  while (!isSo()) await setTimeout(10);
}

/** Runs a program until it ends or the test does. `text` is all that it has printed. */
export function start(program, args, options) {
  const child = spawn(program, args, options);
  const running = { text: "", kill: (signal = "SIGKILL") => (child.kill(signal), running.ended) };
  for (const stream of [child.stdout, child.stderr]) stream.on("data", (chunk) => (running.text += chunk));
  running.ended = once(child, "close").then(([status]) => status);
  running.says = (words) => until(() => running.text.includes(words));
  onTestFinished(() => running.kill());
  return running;
}

export const startOrogen = ({ path }, call) =>
  start(process.execPath, [CLI, ...call.split(" ")], {
    cwd: path("."),
    env: { ...process.env, OROGEN_SETTINGS: path("settings.json") },
  });

/** An operator that adds 1. While a file `hold` exists, it says `held` and waits in the second row of tiles. */
export const HOLDING_PLUGIN = `
import { existsSync, writeFileSync } from "node:fs";
export const apiVersion = 1;
export default ({ defineOperator }) => ({
  operators: [defineOperator({ id: "hold", reach: 0, run(field, _, { part }) {
    if (part.y > 0 && existsSync("hold") && !existsSync("held")) {
      writeFileSync("held", String(process.pid));
      while (existsSync("hold")) Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 20);
    }
    return field.with({ data: field.data.map((height) => height + 1) });
  } })],
});`;

/** The process that is held in mid-tile. */
export async function heldProcess({ path }) {
  await until(() => existsSync(path("held")) && readFileSync(path("held")).length > 0);
  return Number(readFileSync(path("held"), "utf8"));
}

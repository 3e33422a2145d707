import { createHash } from "node:crypto";
import { existsSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import type { Row } from "../measure.js";
import { orogen, peakMemoryOf } from "../processes.js";

function writeRecipe(folder: string, size: number): string {
  const steps = [
    { use: "noise", with: { fractal: "ridged", wavelength: 12_000, amplitude: 900, octaves: 10 } },
    { use: "roughen" },
    { use: "erode-thermal", with: { steps: 8 } },
  ];
  const file = join(folder, "recipe.json");
  writeFileSync(file, JSON.stringify({ version: 1, size, spacing: 10, steps, outputs: [{ file: "height.tif" }] }));
  return file;
}

function threadsRow(
  id: string,
  workload: string,
  target: number,
  size: number,
  flags: readonly string[],
  sample: string,
): Row {
  return {
    id,
    workload,
    target,
    rounds: 3,
    prepare(folder) {
      const recipe = writeRecipe(folder, size);
      const out = join(folder, "out");
      const samples = new Set<string>();
      const bakeOn = (threads: string) => (): void =>
        orogen("bake", recipe, "--out", out, "--threads", threads, ...flags);
      /** Or else the next run would resume. */
      function tidy(): void {
        if (existsSync(out))
          samples.add(
            createHash("sha256")
              .update(readFileSync(join(out, sample)))
              .digest("hex"),
          );
        rmSync(out, { recursive: true, force: true });
      }
      function check(): void {
        if (samples.size !== 1) throw new Error("The bytes depend on the threads.");
      }
      return { ours: bakeOn("2"), peers: { "1 thread": bakeOn("1") }, tidy, check };
    },
  };
}

export const tileRows: readonly Row[] = [
  threadsRow("threads-tiled", "Tiled bake of 16385² on 2 threads", 1.7, 16_385, ["--tile", "1025"], "height_x3_y4.tif"),
  threadsRow("threads-whole", "Untiled bake of 8193² on 2 threads", 1, 8193, [], "height.tif"),
];

/** It writes 4.3 GB. */
export function worldReport(folder: string): string {
  const start = performance.now();
  const peak = peakMemoryOf("bake", writeRecipe(folder, 32_769), "--out", folder, "--tile", "1025");
  return `32,769² in 1,024 tiles: ${((performance.now() - start) / 1000).toFixed(0)} s, and ${(peak / 1e6).toFixed(0)} MB at the peak${peak > 1e9 ? ", **over** 1 GB" : ""}`;
}

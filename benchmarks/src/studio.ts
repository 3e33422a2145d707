import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { chromium, type Page } from "playwright-core";
import { cli, orogen } from "./processes.js";

/** The local operators that have a slider, by submenu and title. */
const OPERATORS = [
  ["Heights", "Scale"],
  ["Heights", "Terrace"],
  ["Smoothing", "Smooth"],
  ["Erosion", "Thermal erosion"],
  ["Masks", "Hillshade"],
  ["Masks", "Ambient occlusion"],
];

const MOVES = 21;

async function idle(page: Page): Promise<void> {
  for (let check = 0; check < 3; check++) {
    await page.waitForFunction(() => document.title.includes("–") && !document.querySelector("[aria-busy=true]"));
    await page.waitForTimeout(200);
  }
}

/** In the page: the milliseconds from each move of the first slider to the frame that has the new preview. */
async function followSlider(moves: number): Promise<number[]> {
  const slider = document.querySelector<HTMLInputElement>("dialog [type=range]")!;
  const canvas = document.querySelector(".preview canvas")!;
  const times = [] as number[];
  for (let move = 0; move < moves; move++) {
    slider.valueAsNumber = +slider.min + (+slider.max - +slider.min) * (0.15 + 0.07 * (move % 5));
    const start = performance.now();
    slider.dispatchEvent(new Event("input"));
    do await new Promise(requestAnimationFrame);
    while (canvas.ariaBusy === "true");
    times.push(performance.now() - start);
  }
  return times.sort((a, b) => a - b);
}

/** In the page: keeps the longest wait between two timers, which is as long as anything has held it up. */
function watchPage(): void {
  const watch = Object.assign(globalThis, { longest: 0 });
  let last = performance.now();
  setInterval(() => {
    watch.longest = Math.max(watch.longest, performance.now() - last);
    last = performance.now();
  }, 4);
}

async function* rowsOf(page: Page): AsyncGenerator<string> {
  await idle(page);
  await page.evaluate(watchPage);
  yield "| Operator | Preview: median, most | Longest hold while it runs |\n| --- | --- | --- |";
  for (const path of [...OPERATORS, ["Erosion", "River erosion"]]) {
    for (const name of ["Filter", path[0]!, `${path[1]!}…`]) await page.getByRole("menuitem", { name }).last().click();
    await idle(page);
    const times = OPERATORS.includes(path) ? await page.evaluate(followSlider, MOVES) : undefined;
    await page.evaluate("longest = 0");
    await page.getByRole("button", { name: "Apply" }).click();
    await idle(page);
    const longest = await page.evaluate<number>("longest");
    yield `| ${path[1]!} | ${times ? `${times[MOVES >> 1]!.toFixed(0)} ms, ${times.at(-1)!.toFixed(0)} ms` : "not local"} | ${longest.toFixed(0)} ms |`;
    await page.keyboard.press("Control+z");
    await idle(page);
  }
}

export async function* studioReport(): AsyncGenerator<string> {
  const folder = mkdtempSync(join(tmpdir(), "orogen-bench-"));
  orogen("generate", "mountains", join(folder, "land.tif"), "--size", "1025", "--spacing", "15");
  const server = spawn(process.execPath, [cli, "studio", join(folder, "land.tif"), "--port", "0"]);
  const [line] = (await once(createInterface(server.stdout), "line")) as [string];
  const executablePath =
    process.env.OROGEN_CHROMIUM ?? execFileSync("which", ["chromium"], { encoding: "utf8" }).trim();
  const browser = await chromium.launch({
    executablePath,
    args: ["--disable-background-networking", "--disable-component-update"],
  });
  try {
    const page = await browser.newPage({ viewport: { width: 1280, height: 720 } });
    // With no GPU, the 3D view would take the processors that are being measured.
    await page.addInitScript(() => localStorage.setItem("orogen-studio-settings", '{"view":"shaded"}'));
    await page.goto(line.split(" ").at(-1)!);
    yield* rowsOf(page);
  } finally {
    await browser.close();
    server.kill();
    rmSync(folder, { recursive: true });
  }
}

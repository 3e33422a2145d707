import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { geotiff, tileName, writeTileManifest } from "@orogen/formats";
import { Heightfield } from "@orogen/heightmap";
import { blankPage } from "@orogen/tools/browser";
import { describeWith } from "@orogen/tools/programs";
import { scratchFolder } from "@orogen/tools/scratch";
import { createServer } from "vite";
import { expect, it, onTestFinished } from "vitest";

/** The game in a small window, and what its status line says. */
async function openGame(query, publicDir = false) {
  const server = await (await createServer({ publicDir, server: { port: 0 }, logLevel: "silent" })).listen();
  onTestFinished(() => server.close());
  const page = await blankPage();
  const errors = [];
  onTestFinished(() => expect(errors).toEqual([]));
  page.on("pageerror", (error) => errors.push(error));
  page.on("console", (message) => message.type() === "error" && errors.push(message.text()));
  await page.setViewportSize({ width: 200, height: 300 });
  await page.goto(`${server.resolvedUrls.local[0]}?${query}`);
  const status = () => page.locator("output").textContent();
  const triangles = async () => Number(/([\d,]+) triangles/.exec(await status())?.[1].replaceAll(",", ""));
  return { page, status, triangles };
}

const patiently = (ask) => expect.poll(ask, { timeout: 100_000, interval: 200 });

describeWith("chromium", "The game in Chromium", () => {
  it("loads endless land from its worker", async () => {
    await patiently((await openGame("at=3800,2600,3800,0,-70")).triangles).toBeGreaterThan(2000);
  });

  it("pages the tiles of a bake from their manifest, and answers to keys and clicks", async () => {
    const publicDir = scratchFolder();
    const shape = { width: 65, height: 33, spacing: { x: 20, y: 20 }, edge: "clamp" };
    const outputs = [{ file: "h.tif", format: "geotiff", columns: 2, rows: 1, ...shape, sideCars: [] }];
    writeFileSync(join(publicDir, "manifest.json"), writeTileManifest({ tileSize: 33, outputs }));
    const plateau = geotiff.write(new Heightfield({ width: 33, height: 33, data: Array(33 * 33).fill(740) }));
    for (const column of [0, 1]) writeFileSync(join(publicDir, tileName("h.tif", column, 0)), plateau);
    const { page, status, triangles } = await openGame("world=manifest.json&at=900,1000,400,0,-70", publicDir);
    await patiently(status).toMatch(/^flying · 1000 m/);
    const bare = await triangles();
    await page.mouse.click(100, 150);
    await patiently(triangles).toBe(bare + 14 * 33);
    await page.keyboard.press("f");
    await patiently(status).toMatch(/^walking · 742 m/);
  });
});

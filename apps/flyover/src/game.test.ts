import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { geotiff, tileName, writeTileManifest } from "@orogen/formats";
import { Heightfield, noise } from "@orogen/heightmap";
import { Vector3 } from "@orogen/math";
import { TerrainQuad } from "@orogen/terrain";
import { blankPage } from "@orogen/tools/browser";
import { describeWith } from "@orogen/tools/programs";
import { scratchFolder } from "@orogen/tools/scratch";
import { createServer } from "vite";
import { expect, it, onTestFinished } from "vitest";
import { digCrater } from "./crater.js";
import { heightsOf } from "./endless-land.js";
import { Player } from "./player.js";
import { Trees } from "./trees.js";
import { SPACING, TILE_SIZE } from "./world.js";

const hills = () =>
  new TerrainQuad(noise({ size: 129, spacing: SPACING, wavelength: 700, amplitude: 200 })).setLocalTranslation(
    0,
    400,
    0,
  );

it("makes tiles whose edges match, across the borders of its ranges too", () => {
  const [west, east, south] = [
    [1, 1],
    [2, 1],
    [2, 2],
  ].map(([column, row]) => heightsOf({ seed: 1, column, row }));
  const column = (tile, x) => tile.filter((_, post) => post % TILE_SIZE === x);
  expect(column(west, TILE_SIZE - 1)).toEqual(column(east, 0));
  expect(east.slice(-TILE_SIZE)).toEqual(south.slice(0, TILE_SIZE));
  expect(Math.max(...column(east, 0))).toBeGreaterThan(100);
});

it.each(["walking", "flying"])("keeps a player who is %s into the ground at eye height", (mode) => {
  const player = Object.assign(new Player(hills()), { mode });
  player.camera.setLocalTranslation(1000, 0, 100);
  player.turn(0, 1.2);
  for (let frame = 0; frame < 200; frame++) {
    player.move(new Set(["KeyW"]), 1 / 60);
    const { x, y, z } = player.camera.localTranslation;
    expect(y - player.ground.getHeight(x, z)).toBeCloseTo(1.8);
  }
  expect(player.camera.localTranslation.z).toBeGreaterThan(130);
});

it("lets trees sink with a crater that is dug under them", () => {
  const [ground, center] = [hills(), new Vector3(1000, 0, 1000)];
  const trees = new Trees(ground);
  trees.plantGrove(center);
  const before = ground.getHeight(center.x, center.z);
  digCrater(ground, center);
  trees.settle();
  expect(trees.node.children[0].localTranslation.y).toBeCloseTo(before - 55, 3);
});

/** The game in a small window, and what its status line says. */
async function openGame(query, publicDir = false) {
  const server = await (await createServer({ publicDir, server: { port: 0 }, logLevel: "silent" })).listen();
  onTestFinished(() => server.close());
  const [page, errors] = [await blankPage(), []];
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
    const [publicDir, shape] = [scratchFolder(), { width: 65, height: 33, spacing: { x: 20, y: 20 }, edge: "clamp" }];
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

import { setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";
import { HeightfieldRaycaster } from "@orogen/heightmap";
import { Ray3, Vector3 } from "@orogen/math";
import { Camera } from "@orogen/scenegraph";
import { TerrainQuad } from "@orogen/terrain";
import { expectClose, forSeededNumbers } from "@orogen/tools/property";
import { afterEach, expect, it, vi } from "vitest";
import { flat, hills, hillsGrid } from "../testing/land.js";

const MIDDLE = new Vector3(200, 0, 200);
const camera = new Camera().setLocalTranslation(200, 900, 100).lookAt(MIDDLE);
const nameOf = ({ column, row }) => `${column},${row}`;

async function visit(grid, x, z = 200) {
  grid.update(new Vector3(x, 0, z));
  await grid.settled();
  return grid;
}

afterEach(() => vi.useRealTimers());

it("answers as one piece of the same land does, on the borders of tiles too", async () => {
  const grid = await visit(hillsGrid(), 200);
  const whole = new TerrainQuad(hills(121, { offsetX: -40, offsetY: -40 })).setLocalTranslation(-400, 0, -400);
  forSeededNumbers((number) => {
    const [x, z] = [0, 1].map(() => (number() > 0 ? 200 + number(700) : 400 * Math.round(number(2.4))));
    const ray = new Ray3(new Vector3(x, 400, z), new Vector3(number(), -0.6, number()));
    const answers = (land) =>
      [land.getHeight(x, z), land.getHeightmapHeight(x, z), land.raycastFirst(ray)?.distance].map(
        (value) => value ?? 1e9,
      );
    expectClose(answers(grid), answers(whole), 1e-7);
  }, 1000);
});

it.each([[[-0.85, 0.2, 0.3]], [[0.2, 0.15, -0.9]], [[0.5, 0.2, 0.5]], [[1, 0.2, 0]]])(
  "is lit from %j with no seam, whatever the order in which tiles come, and after an edit",
  async (sun) => {
    const grid = hillsGrid();
    const whole = new TerrainQuad(hills(121, { offsetX: -40, offsetY: -40 })).setLocalTranslation(-400, 0, -400);
    for (const { material } of [grid, whole]) material.atmosphere.sun.set(...sun);
    for (const [x, z] of [
      [330, 330],
      [70, 330],
      [70, 70],
      [330, 70],
      [200, 200],
    ])
      (await visit(grid, x, z)).beforeDraw(camera);
    for (const land of [grid, whole])
      land.setHeights([
        [390, 0, 400],
        [0, 400, 300],
      ]);
    grid.beforeDraw(camera);
    whole.partsToDraw(camera);
    const [middle, all] = [grid.getChild("0,0"), whole].map(({ tile }) => tile.surface.texture.data);
    expectClose(
      middle,
      middle.map((_, at) => all[4 * (40 + Math.floor(at / 164)) * 121 + 160 + (at % 164)]),
      0,
    );

    const rays = new HeightfieldRaycaster(whole.heightMap);
    const agrees = Array.from(whole.heightMap.data, (y, post) => {
      const origin = { x: 10 * (post % 121), y: y + 0.5, z: 10 * Math.floor(post / 121) };
      return all[4 * post + 3] < 115 === !!rays.raycastFirst({ origin, direction: new Vector3(...sun) });
    });
    expect(agrees.filter(Boolean).length / agrees.length).toBeGreaterThan(0.95);
  },
);

it("asks for the nearest first and a few at a time, cancels what is left behind, and reports each coming and going", async () => {
  const asked = [];
  const events = [];
  const source = (address, signal) =>
    new Promise((resolve) => asked.push({ name: nameOf(address), signal, answer: () => resolve(flat(41)) }));
  const grid = hillsGrid({
    source,
    concurrency: 2,
    onAttach: (tile) => events.push(`+${tile.name}`),
    onDetach: (_, address) => events.push(`-${nameOf(address)}`),
  });
  grid.update(new Vector3(390, 0, 200));
  expect(asked.map(({ name }) => name)).toEqual(["0,0", "1,0"]);
  asked[0].answer();
  await vi.waitFor(() => expect(asked).toHaveLength(3));
  grid.update(new Vector3(9000, 0, 200));
  asked[1].answer();
  await new Promise(setImmediate);
  expect([asked.map(({ signal }) => signal.aborted), events, grid.tiles]).toEqual([
    [false, true, true, false, false],
    ["+0,0", "-0,0"],
    [],
  ]);
});

it("reports a tile that fails, goes on without it, and tries again ever later", async () => {
  vi.useFakeTimers();
  const errors = [];
  const answers = [() => Promise.reject(new Error("offline")), () => flat(9), () => flat(41, 3)];
  const source = ({ column, row }) =>
    column === 0 && row === 0 ? answers.shift()() : column === 1 ? undefined : flat(41, 3);
  const grid = await visit(
    hillsGrid({ source, onError: ({ message }, address) => errors.push(`${nameOf(address)} ${message}`) }),
    200,
  );
  grid.beforeDraw(camera);
  expect([errors, grid.tiles.length, grid.getHeight(200, 200)]).toEqual([["0,0 offline"], 5, undefined]);
  await vi.advanceTimersByTimeAsync(2900);
  expect([errors[1], grid.getHeight(200, 200)]).toEqual(["0,0 the tile has 9×9 posts, and not 41×41", undefined]);
  await vi.advanceTimersByTimeAsync(200);
  expect([grid.getHeight(200, 200), grid.getHeight(600, 200), vi.getTimerCount()]).toEqual([3, undefined, 0]);
});

it("keeps some tiles that are out of reach, and every edit, also on the edge of one that has not come", async () => {
  const asked = [];
  const shared = flat(41);
  const grid = await visit(
    hillsGrid({ source: (address) => asked.push(address.column) && shared, radius: 0, cacheSize: 1 }),
    200,
  );
  grid.setHeights([
    [100, 100, 7],
    [400, 100, 9],
  ]);
  for (const x of [1000, 200, 1400, 1800]) await visit(grid, x);
  expect([
    (await visit(grid, 600)).getHeight(400, 100),
    (await visit(grid, 200)).getHeight(100, 100),
    shared.range().max,
  ]).toEqual([9, 7, 0]);
  expect(asked).toEqual([0, 2, 3, 4, 1, 0]);
});

it("holds no more tiles after a flight across 1,000 than its reach and its cache", async () => {
  setFlagsFromString("--expose-gc");
  const seen = [];
  const grid = hillsGrid({
    // Every copy of a field shares its georeference, so that lives as long as any of them.
    source: () => flat(41).with({ georeference: { west: 0, north: 0, cellWidth: 1, cellHeight: 1 } }),
    cacheSize: 5,
    onAttach: (tile) => seen.push([new WeakRef(tile), new WeakRef(tile.heightMap.georeference)]),
  });
  for (let x = 0; seen.length < 1000; x += 350) {
    (await visit(grid, x)).beforeDraw(camera.setLocalTranslation(x, 900, 100));
    for (const tile of grid.tiles) tile.partsToDraw(camera);
  }
  await new Promise(setImmediate);
  runInNewContext("gc")();
  const alive = [0, 1].map((kind) => seen.filter((references) => references[kind].deref()).length);
  expect(alive).toEqual([grid.tiles.length, grid.tiles.length + 5]);
});

it.each(["onAttach", "onDetach"])("stays whole when %s throws, or calls back into it", async (event) => {
  const home = new Vector3(200, 0, 200);
  const away = new Vector3(9000, 0, 0);
  for (const mischief of [() => JSON.parse("fail"), (grid) => grid.update(home), (grid) => grid.unload()]) {
    let calls = 0;
    const grid = hillsGrid({ [event]: () => ++calls % 5 === 2 && mischief(grid), onError() {} });
    for (const place of [home, away, home, away, home]) {
      await Promise.allSettled([(async () => grid.update(place))()]);
      await grid.settled();
      expect(grid.children).toEqual(grid.tiles);
      expect(grid.tiles.length).toBeLessThanOrEqual(9);
    }
    calls = NaN;
    grid.unload();
    expect(grid.children).toEqual([]);
  }
});

it("refuses an edit to a tile alone, and to be copied", async () => {
  const grid = hillsGrid();
  grid.update(new Vector3());
  await grid.settled();
  expect(() => grid.tiles[0].setHeight(0, 0, 1)).toThrow("edit the grid");
  for (const copy of [() => grid.clone(), () => JSON.stringify(grid)])
    expect(copy).toThrow("cannot be cloned or saved");
});

import { crop, fillBasins, Random } from "@orogen/heightmap";
import { endless, endlessChunks } from "@orogen/landforms";
import { expect, it, vi } from "vitest";

it.each([
  [4, -1000],
  [30, 0],
  [0.3, 9e8],
  [700, -4e6],
  [20_000, 50],
])("overlapping windows agree bit for bit at %s m, near the post %s", (spacing, near) => {
  const random = new Random(5, `${spacing}`);
  const whole = (least, most) => Math.floor(random.between(least, most));
  const outer = endless.all({ size: 150, spacing, offsetX: near - 75, offsetY: -near });
  for (let round = 0; round < 4; round++) {
    const x = whole(0, 100);
    const y = whole(0, 100);
    const size = [whole(1, 50), whole(1, 50)];
    const inner = endless.all({ size, spacing, offsetX: near - 75 + x, offsetY: y - near });
    for (const name of ["height", "flow", "rock"])
      expect(inner[name].data).toEqual(crop(outer[name], { x, y, size }).data);
    expect(endless({ size, spacing, offsetX: near - 75 + x, offsetY: y - near }).data).toEqual(inner.height.data);
  }
});

it("does not depend on what was asked for before", async () => {
  const window = { size: 40, spacing: 16, offsetX: 100, offsetY: 110 };
  endless({ size: 300, spacing: 16 });
  vi.resetModules();
  const fresh = await import("@orogen/landforms");
  expect(fresh.endless).not.toBe(endless);
  expect(fresh.endless(window).data).toEqual(endless(window).data);
});

it("shows the same land at a coarser spacing, and at a smaller scale", () => {
  const fine = endless({ size: 257, spacing: 32 });
  const { min, max } = fine.range();
  for (const stride of [2, 8]) {
    const coarse = endless({ size: 256 / stride + 1, spacing: 32 * stride });
    const squares = coarse.data.map(
      (height, post) =>
        (height - fine.get(stride * (post % coarse.width), stride * Math.floor(post / coarse.width))) ** 2,
    );
    expect(Math.sqrt(squares.reduce((sum, square) => sum + square) / squares.length) / (max - min)).toBeLessThan(
      0.006 * stride,
    );
  }
  expect(endless({ size: 257, spacing: 8, scale: 0.25 }).data).toEqual(fine.data.map((height) => height / 4));
});

it("drains at 30 m", () => {
  const land = endless({ size: 385 });
  const filled = fillBasins(land, { gradient: 0 });
  expect(land.data.filter((height, post) => filled.data[post] > height).length / land.data.length).toBeLessThan(0.02);
});

it("leads a river from the mountains to the sea, across tiles that are made one by one", () => {
  const tiles = new Map();
  function postAt(x, y) {
    const [offsetX, offsetY] = [x & -32, y & -32];
    const key = `${offsetX} ${offsetY}`;
    if (!tiles.has(key)) tiles.set(key, endless.all({ size: 32, spacing: 64, offsetX, offsetY }, ["flow"]));
    const { height, flow } = tiles.get(key);
    return { x, y, height: height.get(x & 31, y & 31), flow: flow.get(x & 31, y & 31) };
  }
  // Water goes on from the lowest post that it has reached, and so fills any hollow.
  const shore = [postAt(200, 60)];
  const seen = new Set();
  let level = Infinity;
  let deepest = 0;
  let flow = 0;
  while (level > 0) {
    const post = shore.sort((a, b) => b.height - a.height).pop();
    level = Math.min(level, post.height);
    deepest = Math.max(deepest, post.height - level);
    flow = Math.max(flow, post.flow);
    for (let at = 0; at < 9; at++) {
      const [x, y] = [post.x - 1 + (at % 3), post.y - 1 + Math.floor(at / 3)];
      if (!seen.has(`${x} ${y}`) && seen.add(`${x} ${y}`)) shore.push(postAt(x, y));
    }
  }
  expect(tiles.size).toBeGreaterThan(15);
  expect(deepest).toBeLessThan(2);
  expect(flow).toBeGreaterThan(2e8);
});

it("has more land and more mountains when asked", () => {
  const shareAbove = (height, options) =>
    endless({ size: 101, spacing: 20_000, ...options }).data.filter((own) => own > height).length / 101 ** 2;
  expect(shareAbove(0, { sea: 0 })).toBeGreaterThan(2 * shareAbove(0, { sea: 0.8 }));
  expect(shareAbove(1000, { mountains: 1 })).toBeGreaterThan(10 * shareAbove(1000, { mountains: 0.1 }));
});

it("gives chunks of the same land, whose rules may name its outputs", () => {
  const materials = { layers: [{ name: "soil" }, { name: "crag", where: { field: "rock" }, raggedness: 0 }] };
  const chunk = endlessChunks({ size: 17, spacing: 16, materials }).chunkAt({ column: 24, row: 7, level: 1 });
  const { height, rock } = endless.all({ size: 17, spacing: 32, offsetX: 384, offsetY: 112 });
  expect([chunk.heights, [...chunk.weights.crag]]).toEqual([
    height.data,
    Array.from(rock.data, (share) => Math.round(255 * share)),
  ]);
  expect(() => endlessChunks({ sea: 2 })).toThrow(/sea must be/);
});

import { noise } from "@orogen/heightmap";
import { expect, it } from "vitest";
import { placesOf, TilePyramid } from "../index.js";
import { errorsOf, landIn } from "../testing/lands.js";

const alps = landIn(4326, 7.3, 46.9, 0.002, 400, 300);

/** The formula of OpenStreetMap's tiles. */
function tileAt(zoom, longitude, latitude) {
  const down = (1 - Math.asinh(Math.tan((latitude * Math.PI) / 180)) / Math.PI) / 2;
  return [zoom, Math.floor(((longitude + 180) / 360) * 2 ** zoom), Math.floor(down * 2 ** zoom)];
}

it("stops at the level that has all of the detail, and has the true heights there", () => {
  const pyramid = new TilePyramid(alps);
  expect(pyramid.zoom).toEqual([0, 9]);
  expect(errorsOf(new TilePyramid(alps, { zoom: [11, 11] }).heightsOf(...tileAt(11, 7.7, 46.6))).at(-1)).toBeLessThan(
    0.2,
  );
});

it("makes no pit or spike at voids and borders", () => {
  const isVoid = (post) => Math.hypot((post % 400) - 200, Math.floor(post / 400) - 150) < 30 || post % 997 === 0;
  const level = alps.with({ data: alps.data.map((_, post) => (isVoid(post) ? NaN : 1000)) });
  const pyramid = new TilePyramid(level, { zoom: [0, 11] });
  const inside = pyramid.heightsOf(...tileAt(11, 7.7, 46.6)).range();
  expect([inside.min, inside.max].map(Math.round)).toEqual([1000, 1000]);
  const { data } = pyramid.heightsOf(...tileAt(10, 7.3, 46.6));
  const steps = data.map((z, post) => (post % 256 > 0 ? Math.abs(z - data[post - 1]) : 0));
  expect(steps.sort().at(-1)).toBeLessThan(50);
  for (let zoom = 0; zoom < 10; zoom++) {
    const { min, max } = pyramid.heightsOf(...tileAt(zoom, 7.7, 46.6)).range();
    expect(min).toBeGreaterThan(-5);
    expect(max).toBeLessThan(1005);
  }
});

it("gives the same tiles with a store", () => {
  const store = new Map();
  const first = new TilePyramid(alps, { store });
  for (let share = 0; share < first.shares; share++) first.prepare(share);
  const tile = tileAt(6, 7.7, 46.6);
  const unread = { shape: alps, read: () => expect.unreachable() };
  expect(store.size).toBeGreaterThan(2);
  expect(new TilePyramid(unread, { store }).heightsOf(...tile)).toEqual(new TilePyramid(alps).heightsOf(...tile));
});

it("has tiles on both sides of the antimeridian", () => {
  const pyramid = new TilePyramid(landIn(4326, 179.5, -16, 0.004, 250), { zoom: [11, 11] });
  expect(pyramid.ranges.map(({ left, right }) => [left, right])).toEqual([
    [0, 2],
    [2045, 2047],
  ]);
  for (const longitude of [179.99, -179.99])
    expect(errorsOf(pyramid.heightsOf(...tileAt(11, longitude, -16.5))).at(-1)).toBeLessThan(1);
});

it("puts generated land at a place", () => {
  const land = noise({ size: 129, spacing: 100, wavelength: 5000, octaves: 1 });
  const tile = new TilePyramid(land, { at: [-120, 40], zoom: [0, 13] }).heightsOf(...tileAt(13, -120, 40));
  expect(Math.abs(tile.sample(...placesOf(tile).fromDegrees([-120, 40])) - land.get(64, 64))).toBeLessThan(0.2);
});

it("refuses before it reads", () => {
  const unread = { shape: alps, read: () => expect.unreachable() };
  expect(() => new TilePyramid(unread, { zoom: [0, 22] })).toThrow("Level 9 has all of the land's detail");
  expect(() => new TilePyramid(unread, { zoom: [5, 3] })).toThrow("with the lower first");
  expect(() => new TilePyramid(noise({ size: 9 }))).toThrow("no position");
  expect(() => new TilePyramid(landIn(3031, -5000, 5000, 500, 20))).toThrow("beyond 85°");
});

import { describe, expect, it } from "vitest";
import { cutFill, Heightfield, mountains, profile, streams, viewshed, volumesBetween, watersheds } from "../index.js";

function landOf(width, height, heightAt, spacing = 10) {
  const data = new Float32Array(width * height).map((_, post) => heightAt(post % width, Math.floor(post / width)));
  return new Heightfield({ width, height, spacing, data });
}

const feature = (type, coordinates, properties = {}) => ({
  type: "Feature",
  properties,
  geometry: { type, coordinates },
});

describe("viewshed", () => {
  it("ends a wall's shadow where the line of sight meets the ground", () => {
    // From 20 m, over a wall of 10 m at 300 m, the ground comes back at 600 m.
    const seen = viewshed(
      landOf(101, 5, (x) => (x === 30 ? 10 : 0)),
      { x: 0, y: 20, eyeHeight: 20 },
    );
    expect([30, 31, 59, 61].map((x) => seen.get(x, 2))).toEqual([1, 0, 0, 1]);
  });

  it("has the horizon of a globe", () => {
    const seen = viewshed(
      landOf(201, 1, () => 0, 100),
      { x: 0, y: 0, eyeHeight: 10, curvature: 1 },
    );
    expect(Math.abs(100 * seen.data.indexOf(0) - Math.sqrt(2 * 6_378_137 * 10))).toBeLessThan(200);
  });

  it("refuses a place off the land", () => {
    expect(() =>
      viewshed(
        landOf(9, 9, () => 0),
        { x: 500, y: 0 },
      ),
    ).toThrow("outside the land. That reaches from 0, 0 to 80, 80");
  });
});

it("profile follows a plane, and adds up its climb", () => {
  const line = feature("LineString", [
    [0, 0],
    [300, 400],
    [0, 400],
  ]);
  const [{ properties, geometry }] = profile(
    landOf(41, 41, (x) => 2 * x),
    { shapes: [line] },
  );
  expect(properties).toMatchObject({ length: 800, climb: 60, descent: 60 });
  for (const [x, , z] of geometry.coordinates) expect(z).toBeCloseTo(x / 5, 3);
});

describe("cut and fill", () => {
  const cone = landOf(201, 201, (x, y) => Math.max(50 - Math.hypot(x - 100, y - 100) * 0.625, 0));

  it("gives the volume of a cone", () => {
    const { cut, fill, cutArea } = volumesBetween(
      cone,
      landOf(201, 201, () => 0),
    );
    expect(cut / ((Math.PI * 800 ** 2 * 50) / 3)).toBeCloseTo(1, 3);
    expect(cutArea / (Math.PI * 800 ** 2)).toBeCloseTo(1, 2);
    expect(fill).toBe(0);
  });

  it("levels where the two balance", () => {
    const [{ properties }] = cutFill.all(cone).totals;
    expect(properties.cut / properties.fill).toBeCloseTo(1, 4);
  });
});

describe("on two valleys that run south", () => {
  const valleys = landOf(41, 60, (x, y) => 3 * Math.min(Math.abs(x - 10), Math.abs(x - 30)) + (60 - y) / 10);
  const dammed = valleys.with({
    data: valleys.data.map((z, post) => (post % 41 === 0 || post % 41 === 40 || post < 41 ? z + 50 : z)),
  });

  it("a pour point snaps to the stream, and its basin is the valley above it", () => {
    const shapes = [feature("Point", [110, 290], { name: "mill" })];
    const { basin, outlets, outlines } = watersheds.all(dammed, { shapes, snap: 15 });
    expect(outlets[0].geometry.coordinates).toEqual([100, 280]);
    expect([basin.get(5, 10), basin.get(15, 25), basin.get(25, 10), basin.get(10, 40)]).toEqual([1, 1, 0, 0]);
    const [ring] =
      outlines[0].geometry.type === "Polygon" ? outlines[0].geometry.coordinates : outlines[0].geometry.coordinates[0];
    const area = Math.abs(ring.slice(1).reduce((sum, [x, y], at) => sum + ring[at][0] * y - x * ring[at][1], 0)) / 2;
    expect(area).toBe(100 * basin.data.filter((label) => label === 1).length);
    expect(outlines[0].properties).toMatchObject({ name: "mill", area: area / 1e6 });
  });
});

it("streams follow Strahler's rule at every junction", () => {
  const lines = streams(mountains({ size: 129, spacing: 100, seed: 3 }), { minArea: 0.3 });
  const endOf = ({ geometry }, at) => geometry.coordinates.at(at).slice(0, 2).join();
  for (const line of lines) {
    const above = lines
      .filter((other) => endOf(other, -1) === endOf(line, 0))
      .map(({ properties }) => properties.order);
    const highest = Math.max(0, ...above);
    const rises = above.filter((order) => order === highest).length !== 1;
    expect(line.properties.order).toBe(highest + +rises);
  }
  expect(Math.max(...lines.map(({ properties }) => properties.order))).toBeGreaterThan(2);
});

import {
  applyMaterials,
  crop,
  Heightfield,
  HeightfieldRaycaster,
  materialReach,
  noise,
  scatter,
  scatterReach,
  slope,
} from "@orogen/heightmap";
import { expect, it } from "vitest";

const hills = noise({ size: 129, spacing: 4, wavelength: 300, amplitude: 50, octaves: 3 });
const HECTARES = (512 * 512) / 1e4;
const rowsOf = ({ instances }) =>
  Array.from({ length: instances.length / 5 }, (_, at) => [...instances.subarray(5 * at, 5 * at + 5)]);
const placed = (species, options) => rowsOf(scatter(hills, [{ name: "a", ...species }], options)[0]);
const fieldOf = (valueAt) =>
  hills.with({ data: hills.data.map((_, post) => valueAt(4 * (post % 129), 4 * Math.floor(post / 129))) });
const leastApart = (some, others) =>
  some.reduce(
    (least, a) =>
      others.reduce((own, b) => (a === b ? own : Math.min(own, Math.hypot(a[0] - b[0], a[2] - b[2]))), least),
    Infinity,
  );

it.each([
  [20, undefined],
  [60, 3],
  [45, 8],
])("%s a hectare keep their density and a spacing of %s", (density, spacing) => {
  const rows = placed({ density, spacing });
  expect(Math.abs(rows.length / HECTARES / density - 1)).toBeLessThan(0.06);
  expect(leastApart(rows, rows)).toBeGreaterThan((spacing ?? 3) - 1e-3);
});

it("species keep the smaller of their spacings from each other", () => {
  const [firs, rocks] = scatter(hills, [
    { name: "fir", density: 30, spacing: 8 },
    { name: "rock", density: 60, spacing: 4 },
  ]).map(rowsOf);
  expect(leastApart(firs, rocks)).toBeGreaterThan(3.999);
  expect(leastApart(firs, rocks)).toBeLessThan(5);
});

it("each stands on the ground, within its limits", () => {
  const rows = placed({ slope: { max: 15, fade: 0 }, height: { min: 0, fade: 0 }, size: [3, 5], turn: [10, 20] });
  const caster = new HeightfieldRaycaster(hills);
  const slopes = slope(hills);
  expect(rows.length).toBeGreaterThan(50);
  for (const [x, y, z, turn, size] of rows) {
    expect(caster.raycastFirst({ origin: { x, y: 999, z }, direction: { x: 0, y: -1, z: 0 } }).point.y).toBeCloseTo(
      y,
      3,
    );
    expect([
      slopes.get(Math.round(x / 4), Math.round(z / 4)) <= 15,
      y > -1,
      turn >= 10 && turn <= 20,
      size >= 3 && size <= 5,
    ]).not.toContain(false);
  }
});

it("density follows a field or a material", () => {
  const fields = { east: fieldOf((x) => x / 512) };
  const materials = applyMaterials(
    hills,
    { layers: [{ name: "bare" }, { name: "woods", where: { field: "east" }, raggedness: 0 }] },
    { fields },
  );
  for (const rule of [{ where: { field: "east" } }, { material: "woods" }]) {
    const rows = placed({ density: 200, ...rule }, { fields, materials });
    expect(rows.length / HECTARES / 200).toBeCloseTo(0.5, 1);
    expect(rows.filter(([x]) => x < 256).length / rows.length).toBeCloseTo(0.25, 1);
  }
});

it("clumps leave bare ground", () => {
  const bareSquares = (clumping) =>
    1024 - new Set(placed({ density: 200, clumping }).map(([x, , z]) => (x >> 4) + 32 * (z >> 4))).size;
  expect([bareSquares(0) < 5, bareSquares(1) > 100]).toEqual([true, true]);
});

it("keeps off roads, water, the sea and voids", () => {
  const land = hills.with({ data: hills.data.map((height, post) => (post < 129 * 10 ? NaN : height)) });
  const options = { avoid: [fieldOf((x) => +(x === 100))], water: fieldOf((x) => (x > 400 ? 999 : NaN)), seaLevel: -5 };
  const rows = rowsOf(scatter(land, [{ name: "a", density: 400 }], options)[0]);
  expect(rows.length).toBeGreaterThan(1000);
  expect(rows.filter(([x, y, z]) => Math.abs(x - 100) < 4 || x > 400 || !(y >= -5) || z < 40)).toEqual([]);
});

it("a piece with its margin has the plants of the whole", () => {
  const species = [
    { name: "fir", density: 40, spacing: 8, slope: { max: 25 }, clumping: 0.6 },
    { name: "rock", density: 150, height: { min: "40%" } },
  ];
  const whole = { width: 129, height: 129, range: hills.range() };
  const margin = 4 * (materialReach(whole) + scatterReach(species, hills.spacing));
  const inner = (stand, east, south) =>
    rowsOf(stand)
      .filter(([x, , z]) =>
        [x + east - 120, z + south - 200].every((metres) => metres > margin && metres < 236 - margin),
      )
      .map(([x, y, z, ...rest]) => [(x + east).toFixed(1), y, (z + south).toFixed(1), ...rest]);
  const own = scatter(crop(hills, { x: 30, y: 50, size: 60 }), species, {
    part: { x: 30, y: 50, width: 60, height: 60, whole },
  });
  expect(own.map((stand) => inner(stand, 120, 200))).toEqual(
    scatter(hills, species).map((stand) => inner(stand, 0, 0)),
  );
  expect(inner(own[1], 120, 200).length).toBeGreaterThan(50);
});

it("refuses more than it can try", () => {
  const vast = new Heightfield({ width: 3, height: 3, spacing: 1e5 });
  expect(() => scatter(vast, [{ name: "a" }])).toThrow(/past the limit of 30000000/);
});

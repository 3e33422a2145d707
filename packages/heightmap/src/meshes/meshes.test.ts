import { adaptiveMesh, gridMesh, Heightfield, noise } from "@orogen/heightmap";
import { describe, expect, it } from "vitest";
import { fieldOf, neighboursOf, roughField, sum } from "../testing/fields.js";
import { cross, dot, minus, nearestHit, trianglesOf } from "../testing/triangles.js";

const faceOf = ([a, b, c]) => cross(minus(b, a), minus(c, a));
const wave = (x, y) => 40 + 30 * Math.sin(x / 5) * Math.cos(y / 3);
const FIELDS = {
  "one cell": roughField(2, 2, 1),
  "a strip": roughField(2, 40, 2),
  "white noise": roughField(19, 12, 3, { spacing: { x: 10, y: 4 } }),
  waves: fieldOf(31, 18, wave),
  "waves with a lake and a missing corner": fieldOf(31, 18, (x, y) =>
    Math.hypot(x - 18, y - 9) < 5 || x + y < 5 ? NaN : wave(x, y),
  ),
  "scattered voids": roughField(17, 16, 4, { holes: 0.05 }),
};

describe.each(Object.entries(FIELDS))("%s", (_name, field) => {
  it.each([0, 2, 25])("is meshed within %f m of every post, and not over no-data", (maxError) => {
    const triangles = trianglesOf(adaptiveMesh(field, { maxError }));
    expect(triangles.every((triangle) => faceOf(triangle)[1] > 0)).toBe(true);
    field.data.forEach((height, post) => {
      const above = [(post % field.width) * field.spacing.x, 200, Math.floor(post / field.width) * field.spacing.y];
      const meshed = 200 - nearestHit(triangles, above, [0, -1, 0]);
      const besideVoid = neighboursOf(field, post).some(({ index, height }) => index >= 0 && Number.isNaN(height));
      if (Number.isNaN(height)) expect(meshed).toBe(-Infinity);
      else if (meshed > -Infinity || !besideVoid) expect(Math.abs(meshed - height)).toBeLessThan(maxError + 1e-6);
    });
  });

  it.each([gridMesh, adaptiveMesh])("becomes a closed solid of the right volume (%#)", (mesher) => {
    const floor = field.range().min - 5;
    const prisms = trianglesOf(mesher(field)).map(
      (corners) => (faceOf(corners)[1] / 2) * (sum(corners.map(([, y]) => y)) / 3 - floor),
    );
    const solid = mesher(field, { base: 5 });
    const triangles = trianglesOf(solid);
    const edges = (step) =>
      triangles.flatMap((corners) => corners.map((start, i) => [start, corners[(i + step) % 3]].join())).sort();
    expect(edges(1)).toEqual(edges(2));
    expect(new Set(edges(1)).size).toBe(edges(1).length);
    expect(sum(triangles.map(([a, b, c]) => dot(a, cross(b, c)) / 6)) / sum(prisms)).toBeCloseTo(
      1,
      field.range().noDataCount ? 2 : 6,
    );
    for (let i = prisms.length; i < triangles.length; i++) {
      const face = faceOf(triangles[i]);
      const at = 3 * solid.indices[3 * i];
      expect(dot(face, solid.normals.subarray(at, at + 3)) / Math.hypot(...face)).toBeCloseTo(1, 5);
    }
  });
});

it("covers a larger field exactly once, with fewer triangles as the error grows", () => {
  const field = noise({ size: [200, 131], spacing: 30 });
  const meshes = [1, 10].map((maxError) => trianglesOf(adaptiveMesh(field, { maxError })));
  for (const triangles of meshes) expect(sum(triangles.map((corners) => faceOf(corners)[1] / 2))).toBe(199 * 130 * 900);
  expect(meshes[1].length).toBeLessThan(meshes[0].length / 2);
});

it("gives a plane two triangles, with its normal and the corners' UVs", () => {
  const mesh = adaptiveMesh(
    fieldOf(40, 23, (x, y) => 20 * x - 20 * y),
    { maxError: 0 },
  );
  expect(mesh.indices).toHaveLength(6);
  expect([...mesh.uvs]).toEqual([0, 0, 1, 0, 0, 1, 1, 1]);
  mesh.normals.forEach((value, i) => expect(value).toBeCloseTo([-2 / 3, 1 / 3, 2 / 3][i % 3], 6));
});

it("hangs an outward skirt all round", () => {
  const skirt = trianglesOf(gridMesh(roughField(5, 4, 1), { skirt: 8 })).slice(24);
  expect(sum(skirt.map((corners) => Math.hypot(...faceOf(corners)) / 2))).toBeCloseTo(8 * 2 * (40 + 30), 2);
  expect(skirt.every((corners) => dot(faceOf(corners), minus(corners[0], [20, 0, 15])) > 0)).toBe(true);
});

it.each([gridMesh, adaptiveMesh])("is empty without data, and refuses what cannot be meshed (%#)", (mesher) => {
  expect(
    mesher(
      fieldOf(4, 4, () => NaN),
      { base: 1 },
    ).indices,
  ).toHaveLength(0);
  expect(() => mesher(new Heightfield({ width: 1, height: 5 }))).toThrow("at least 2×2");
  expect(() => mesher(FIELDS.waves, { skirt: 1, base: 1 })).toThrow("not both");
  expect(() => mesher(FIELDS.waves, { skirts: 1 })).toThrow("skirt");
});

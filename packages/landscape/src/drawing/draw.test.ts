import { colorMap, perspective, shadedRelief } from "@orogen/heightmap";
import { createLandscape, drawLandscape, placementsOf, sceneryOf } from "@orogen/landscape";
import { expectClose, forSeededNumbers } from "@orogen/tools/property";
import { expect, it } from "vitest";
import { box, hills, plain } from "../testing/land.js";

const pixelAt = ({ width, data }, x, y) => [...data.subarray(4 * (y * width + x)).subarray(0, 3)];
const painted = (id, color, shapes) => ({ id, surfaces: [{ color, roughness: 0 }], ...shapes });

it("draws bare land as the view alone does", () => {
  for (const [view, options] of [[shadedRelief], [colorMap], [perspective, { size: 40 }]])
    expect(drawLandscape(createLandscape(hills), view, options)).toEqual(view(hills, options));
});

it("paints lines over polygons over water, by the share of a pixel that they cover", () => {
  const layers = [
    painted("way", "#ffffff", {
      lineWidth: 2.5,
      lines: [
        {
          points: [
            [0, 200],
            [500, 200],
          ],
        },
      ],
    }),
    painted("a", "#ff0000", { polygons: [{ rings: [box(0, 0, 300, 400)] }] }),
    painted("b", "#0000ff80", { polygons: [{ rings: [box(200, 0, 300, 400)] }] }),
    { id: "pond", isWater: true, polygons: [{ rings: [box(0, 0, 50, 50)] }] },
  ];
  const picture = drawLandscape(createLandscape(plain, { layers }), colorMap);
  expect(
    [
      [20, 9],
      [50, 9],
      [20, 40],
      [90, 9],
    ].map(([x, y]) => pixelAt(picture, x, y)),
  ).toEqual([[255, 0, 0], [127, 0, 128], [255, 128, 128], pixelAt(colorMap(plain), 90, 9)]);
  expect(pixelAt(picture, 5, 75)).toSatisfy(([red, green, blue]) => blue > green && green > red);
});

it("chooses a surface by the true slope", () => {
  const surfaces = [
    { color: "#00ff00", roughness: 0 },
    { color: "#ff0000", minSlope: 45, roughness: 0 },
  ];
  const { coverAt } = sceneryOf(
    createLandscape(plain, {
      verticalScale: 2,
      layers: [{ id: "a", surfaces, polygons: [{ rings: [box(0, 0, 500, 400)] }] }],
    }),
  );
  expect([1.8, 2.2].map((steepness) => coverAt(9, 9, steepness, 1).color)).toEqual([
    [0, 255, 0],
    [255, 0, 0],
  ]);
});

it("meets what stands on the land where a search of every triangle does", () => {
  const landscape = createLandscape(hills, {
    layers: [{ id: "a", style: "village", maxSlope: 90, polygons: [{ rings: [box(150, 150, 260, 250)] }] }],
  });
  const triangles = placementsOf(landscape).flatMap(({ figure, count, positions, scales, rotations }) =>
    Array.from({ length: count }, (_, at) => {
      const [cos, sin] = [Math.cos, Math.sin].map((of) => of((rotations[at] * Math.PI) / 180));
      return figure.parts.flatMap((part) => {
        const corners = Array.from(part.indices, (vertex) => {
          const [x, y, z] = [0, 1, 2].map((axis) => part.positions[3 * vertex + axis] * scales[3 * at + axis]);
          return [x * cos - z * sin, y, x * sin + z * cos].map((value, axis) => value + positions[3 * at + axis]);
        });
        return Array.from({ length: corners.length / 3 }, (_, index) => corners.slice(3 * index, 3 * index + 3));
      });
    }).flat(),
  );
  const volume = (a, b, c) =>
    a[0] * (b[1] * c[2] - b[2] * c[1]) - a[1] * (b[0] * c[2] - b[2] * c[0]) + a[2] * (b[0] * c[1] - b[1] * c[0]);
  const scenery = sceneryOf(landscape);
  const xyz = ([x, y, z]) => ({ x, y, z });
  let hits = 0;
  forSeededNumbers((number) => {
    const origin = [205 + number(60), 90, 200 + number(60)];
    const way = [number(0.4), -1, number(0.4)];
    const direction = way.map((value) => value / Math.hypot(...way));
    const nearest = triangles.reduce((least, corners) => {
      const [a, b, c] = corners.map((corner) => corner.map((value, axis) => value - origin[axis]));
      const sides = [volume(a, b, direction), volume(b, c, direction), volume(c, a, direction)];
      const distance = volume(a, b, c) / (sides[0] + sides[1] + sides[2]);
      return sides.every((side) => side * sides[0] > 0) && distance > 0 ? Math.min(least, distance) : least;
    }, 1e4);
    hits += +(nearest < 1e4);
    expectClose(
      scenery.raycastFirst({ origin: xyz(origin), direction: xyz(direction) }, 1e4)?.distance ?? 1e4,
      nearest,
      1e-3,
    );
    expect(scenery.raycastAny({ origin: xyz(origin), direction: xyz(direction) })).toBe(nearest < 1e4);
  }, 200);
  expect(hits).toBeGreaterThan(20);
});

it("looks from the view's camera at its target, and shows a model there with its shadow", () => {
  const layers = [
    painted("a", "#ffffff", { polygons: [{ rings: [box(0, 0, 500, 400)] }] }),
    { id: "b", outlineColor: "#ff0000", models: [{ position: [300, 120], size: 20 }] },
  ];
  const shot = (target, options) => {
    const view = { camera: [220, 60, 70], target, fieldOfView: 5, sunAzimuth: 270, sunAltitude: 45 };
    return pixelAt(drawLandscape(createLandscape(plain, { layers, view }), perspective, { size: 9, ...options }), 4, 4);
  };
  const model = shot([300, 120, 16]);
  const shadow = shot([316, 120, 0]);
  const sunlit = shot([316, 120, 0], { azimuth: 90 });
  expect([model[0] > 3 * model[2], shadow[0] < 0.7 * sunlit[0]]).toEqual([true, true]);
});

it("draws the sea in the colour map", () => {
  const { min, max } = hills.range();
  const seaLevel = (min + max) / 2;
  const { data } = drawLandscape(createLandscape(hills, { seaLevel }), colorMap);
  const dry = colorMap(hills).data;
  hills.data.forEach((height, post) => {
    const [red, green, blue] = data.subarray(4 * post);
    expect(height < seaLevel ? blue > green && green > red : red === dry[4 * post]).toBe(true);
  });
});

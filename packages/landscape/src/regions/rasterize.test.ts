import { createLandscape, layerMask, rasterize } from "@orogen/landscape";
import { expectClose, forSeededNumbers } from "@orogen/tools/property";
import { expect, it } from "vitest";
import { box, distanceToPath, isInRing, plain } from "../testing/land.js";

const overPosts = (valueAt) =>
  Array.from(plain.data, (_, post) => +valueAt(5 * (post % 101), 400 - 5 * Math.floor(post / 101)));
const scatter = (number, length) => Array.from({ length }, () => [250 + number(330), 200 + number(260)]);

it("fills overlapping and tangled polygons, but not their holes", () => {
  forSeededNumbers((number) => {
    const polygons = [{ rings: [scatter(number, 9), scatter(number, 3)] }, { rings: [scatter(number, 4)] }];
    const holds = (x, y) => polygons.some(({ rings }) => rings.filter((ring) => isInRing(ring, x, y)).length % 2 === 1);
    expect([...rasterize({ polygons }, plain).data]).toEqual(overPosts(holds));
  }, 10);
});

it("gives lines their width and feather in metres", () => {
  forSeededNumbers((number) => {
    const points = scatter(number, 4);
    const fade = (x, y) => {
      const share = Math.min(Math.max(1 - (distanceToPath(points, x, y) - 8) / 30, 0), 1);
      return 3 * share ** 2 - 2 * share ** 3;
    };
    expectClose(rasterize({ lines: [{ points }] }, plain, { lineWidth: 16, feather: 30 }).data, overPosts(fade), 1e-6);
  }, 10);
});

it("leaves no gap in a thin line, however far its ends are", () => {
  const { data } = rasterize(
    {
      lines: [
        {
          points: [
            [-1e9, 200 - 1e8],
            [1e9, 200 + 1e8],
          ],
        },
      ],
    },
    plain,
    { lineWidth: 0.1 },
  );
  const columns = new Set([...data.keys()].filter((post) => data[post] === 1).map((post) => post % 101));
  expect(columns.size).toBe(101);
});

it("puts land with no position north-east of the origin, and masks a layer at its own width", () => {
  const layers = [
    {
      id: "a",
      lineWidth: 11,
      polygons: [{ rings: [box(0, 0, 10, 5)] }],
      lines: [
        {
          points: [
            [0, 202.5],
            [505, 202.5],
          ],
        },
      ],
    },
  ];
  const mask = layerMask(createLandscape(plain.with({ georeference: undefined }), { layers }), "a");
  expect([mask.get(1, 80), mask.get(2, 80), mask.data.reduce((sum, share) => sum + share)]).toEqual([
    1,
    0,
    2 + 3 * 101,
  ]);
});

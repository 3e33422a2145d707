import { crop, makeTileable, mirror, move, rotate } from "@orogen/heightmap";
import { expect, it } from "vitest";
import { fieldOf, largestDifference, roughField } from "../testing/fields.js";

const georeference = { west: 100, north: 900, cellWidth: 10, cellHeight: 20 };
const field = fieldOf(3, 2, (x, y) => 1 + x + 3 * y, { georeference, spacing: { x: 10, y: 20 } });

it.each([
  ["mirror", mirror, { flip: "horizontal" }, 3, [3, 2, 1, 6, 5, 4]],
  ["mirror", mirror, { flip: "vertical" }, 3, [4, 5, 6, 1, 2, 3]],
  ["mirror", mirror, { flip: "diagonal" }, 2, [1, 4, 2, 5, 3, 6]],
  ["rotate", rotate, { angle: 90 }, 2, [4, 1, 5, 2, 6, 3]],
  ["rotate", rotate, { angle: 180 }, 3, [6, 5, 4, 3, 2, 1]],
  ["rotate", rotate, { angle: -90 }, 2, [3, 6, 2, 5, 1, 4]],
  ["move", move, { x: 1, wrap: true }, 3, [3, 1, 2, 6, 4, 5]],
])("%s rearranges exactly, and says that it drops the position (%#)", (_, operator, options, width, heights) => {
  const notices = [];
  const result = operator(field, { ...options, onNotice: (notice) => notices.push(notice) });
  expect([result.width, result.spacing.x, [...result.data]]).toEqual([width, width === 3 ? 10 : 20, heights]);
  expect([result.georeference, notices]).toEqual([undefined, [expect.stringContaining("position is dropped")]]);
});

it("turns a slope that rises to the east by any angle, on the ground", () => {
  const turned = rotate(
    fieldOf(41, 41, (x) => 10 * x, { spacing: { x: 10, y: 20 } }),
    { angle: 30 },
  );
  expect((turned.get(21, 20) - turned.get(20, 20)) / 10).toBeCloseTo(Math.sqrt(3) / 2, 4);
  expect((turned.get(20, 21) - turned.get(20, 20)) / 20).toBeCloseTo(0.5, 4);
});

it("keeps moved and cropped land where it was on the map", () => {
  const moved = move(field, { x: 1 });
  const cropped = crop(field, { x: 1, y: 1 });
  expect([[...moved.data], moved.bounds.west]).toEqual([[1, 1, 2, 4, 4, 5], 90]);
  expect([[...cropped.data], cropped.bounds]).toEqual([[5, 6], { west: 110, east: 130, north: 880, south: 860 }]);
  expect(() => crop(field, { x: 1, size: 3 })).toThrow("3×3 from (1, 0) does not fit the 3×2 field");
});

it("make-tileable matches opposite borders, and leaves the middle", () => {
  const rough = roughField(40, 31, 1);
  const tile = makeTileable(rough);
  expect(crop(tile, { size: [1, 31] }).data).toEqual(crop(tile, { x: 39 }).data);
  expect(crop(tile, { size: [40, 1] }).data).toEqual(crop(tile, { y: 30 }).data);
  const middle = { x: 6, y: 5, size: [28, 21] };
  expect([tile.edge, largestDifference(crop(tile, middle).data, crop(rough, middle).data)]).toEqual(["wrap", 0]);
});

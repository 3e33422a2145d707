import { applyBrush, Heightfield, noise, sculpt, selectArea } from "@orogen/heightmap";
import { expect, it } from "vitest";

const flat = new Heightfield({ width: 201, height: 101 });
const total = ({ data }) => data.reduce((sum, share) => sum + share);

it("selects the area of its shape, and fades inwards but not at the land's border", () => {
  const box = { west: 0.1, east: 0.6, north: 0.2, south: 0.9 };
  expect(total(selectArea(flat, { ...box, shape: "ellipse" })) / (Math.PI * 50 * 35)).toBeCloseTo(1, 2);
  expect(total(selectArea(flat, { west: 0.101, east: 0.601, north: 0.201, south: 0.901 }))).toBe(100 * 70);
  const soft = selectArea(flat, { ...box, west: 0, feather: 0.5 });
  expect([0, 105, 121].map((x) => +soft.get(x, 55).toFixed(5))).toEqual([1, 0.5, 0]);
});

it("sculpts as the brush does, at places that are shares of the land", () => {
  const land = noise({ size: [41, 21] });
  const brush = { kind: "smooth", radius: 200 };
  const dabbed = land.clone();
  for (const [x, y] of [
    [10, 10],
    [20, 5],
  ])
    applyBrush(dabbed, { ...brush, x, y });
  expect(
    sculpt(land, {
      ...brush,
      dabs: [
        [0.25, 0.5],
        [0.5, 0.25],
      ],
    }),
  ).toEqual(dabbed);
});

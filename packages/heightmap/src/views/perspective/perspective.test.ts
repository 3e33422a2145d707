import { perspective } from "@orogen/heightmap";
import { expect, it } from "vitest";
import { fieldOf } from "../../testing/fields.js";

const pixel = ({ width, data }, x, y) => [...data.subarray(4 * (y * width + x), 4 * (y * width + x) + 3)];
// From high above a field of 1000 m, a pixel is 10 m and north is up.
const MAP = { size: 100, heading: 0, distance: 0, tilt: 90, cameraHeight: 5e4, fieldOfView: 1.146, haze: 0 };
const fromAbove = (field, options) => perspective(field, { ...MAP, ...options });

it.each([
  [270, 45],
  [90, 30],
])("casts a wall's shadow as far as a sun at %i°, %i° up, should", (azimuth, altitude) => {
  const wall = fieldOf(101, 101, (x) => (x === 50 ? 200 : 0));
  const picture = fromAbove(wall, { azimuth, altitude, climate: "barren", snowLine: -1000 });
  const away = azimuth === 270 ? 1 : -1;
  const reach = Math.round(20 / Math.tan((altitude * Math.PI) / 180));
  const red = (posts) => pixel(picture, 50 + away * posts, 50)[0];
  expect(red(reach - 2)).toBeLessThan(red(reach + 2) - 50);
  expect(red(-5)).toBeGreaterThan(red(5) + 50);
});

it("has sea, grass and snow by height, with north ahead", () => {
  const steps = fieldOf(101, 101, (_, y) => (y < 30 ? 1000 : y < 70 ? 60 : -100));
  const picture = fromAbove(steps, { seaLevel: 0, snowLine: 600, altitude: 80 });
  const [snow, grass, sea] = [15, 50, 85].map((y) => pixel(picture, 50, y));
  expect(Math.min(...snow)).toBeGreaterThan(200);
  expect(grass[1]).toBeGreaterThan(Math.max(grass[0], grass[2]));
  expect(sea[2]).toBeGreaterThan(sea[0] + 30);
});

it("turns with the heading, and sees sky above the land", () => {
  const cliffInTheEast = fieldOf(101, 101, (x) => (x > 80 ? 400 : 0));
  const isSky = (heading) => {
    const options = { size: 21, distance: 0, cameraHeight: 100, tilt: 0, climate: "desert", heading };
    const [red, , blue] = pixel(perspective(cliffInTheEast, options), 10, 7);
    return blue > red;
  };
  expect([0, 90, 180, 270].map(isSky)).toEqual([true, false, true, true]);
});

it("stands at eye height above the ground", () => {
  const risingEast = fieldOf(21, 21, (x) => 4 * x);
  const place = { size: 16, cameraX: 55, cameraZ: 100 };
  expect(perspective(risingEast, { ...place, eyeHeight: 2 })).toEqual(
    perspective(risingEast, { ...place, cameraHeight: 24 }),
  );
});

it("looks uphill by default", () => {
  const risingEast = fieldOf(21, 21, (x) => 4 * x);
  expect(perspective(risingEast, { size: 16 })).toEqual(perspective(risingEast, { size: 16, heading: 90 }));
});

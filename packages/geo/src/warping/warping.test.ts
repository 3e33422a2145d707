import { fieldOf, Heightfield, noise, sourceOf } from "@orogen/heightmap";
import { describe, expect, it } from "vitest";
import { combine, crop, drapeOver, mosaic, place, placesOf, reproject, warped } from "../index.js";
import { errorsOf, heightAt, landIn } from "../testing/lands.js";

const alps = landIn(4326, 7.5, 46.8, 0.002, 200, 150);
const most = (errors, share = 0.9) => errors[Math.floor(share * errors.length)];

describe("reproject", () => {
  it.each([
    ["degrees to its zone", alps, "utm", 32632],
    ["the south", landIn(4326, -70.4, -32.5, 0.002, 120), "utm", 32719],
    ["across the antimeridian", landIn(4326, 179.9, -16.5, 0.002, 120), "utm", 32701],
    ["into degrees across it", landIn(32760, 800_000, 8_170_000, 250, 160), "EPSG:4326", 4326],
    ["land around a pole", landIn(3031, -15_000, 15_000, 250, 120), "utm", 5042],
    ["to Web Mercator at its origin", landIn(4326, -0.1, 0.1, 0.002, 100), "EPSG:3857", 3857],
    ["to another datum", landIn(4326, -3.2, 54.6, 0.002, 120), "EPSG:27700", 27700],
  ])("keeps each height at its place: %s", (_, land, crs, epsg) => {
    const result = reproject(land, { crs });
    const errors = errorsOf(result);
    expect(result.georeference.crs.epsg).toBe(epsg);
    expect(errors.length / land.data.length).toBeGreaterThan(0.7);
    expect(most(errors)).toBeLessThan(0.2);
  });

  it("keeps voids out of the heights around them", () => {
    const holed = alps.with({ data: alps.data.map((_, post) => (post % 200 > 90 && post % 200 < 110 ? NaN : 500)) });
    const { min, max, noDataCount } = reproject(holed).range();
    expect([min, max].map(Math.round)).toEqual([500, 500]);
    expect(noDataCount).toBeGreaterThan(reproject(alps).range().noDataCount + 2000);
  });

  it.each([600, 5000])("leaves no trace of a checkerboard at a spacing of %s m", (spacing) => {
    const board = alps.with({ data: alps.data.map((_, post) => ((post + Math.floor(post / 200)) % 2) * 100) });
    const { data, width, height } = reproject(board, { spacing });
    expect(Math.abs(data[(height >> 1) * width + (width >> 1)] - 50)).toBeLessThan(2);
  });

  it.each([undefined, 90, 2000])("gives the same bytes by windows, at a spacing of %s", (spacing) => {
    const whole = reproject(alps, { spacing });
    const regridding = reproject.regrid(alps, reproject.parse({ spacing }));
    const wanted = { x: whole.width >> 2, y: whole.height >> 1, width: whole.width >> 1, height: whole.height >> 2 };
    const from = regridding.sourceOf(wanted);
    expect(regridding.fill(wanted, sourceOf(alps).read(from), from)).toEqual(sourceOf(whole).read(wanted));
  });

  it("takes the grid of other land", () => {
    const like = landIn(32632, 390_000, 5_180_000, 100, 90);
    const result = reproject(alps, { like });
    expect(result.georeference).toEqual(like.georeference);
    expect(errorsOf(result).at(-1)).toBeLessThan(0.2);
  });

  it("says what is wrong", () => {
    expect(() => reproject(noise({ size: 9 }))).toThrow("has no position on the globe");
    expect(() => reproject(alps, { crs: "EPSG:1" })).toThrow("must be utm or a CRS");
    expect(() => reproject(alps, { spacing: 0.01 })).toThrow("is too fine");
    expect(() => reproject(alps, { like: landIn(4326, 20, 20, 0.01, 9) })).toThrow("do not meet");
    expect(() => reproject(landIn(4326, -60, 30, 2, 60, 20))).toThrow("120° wide");
  });
});

describe("mosaic", () => {
  const west = crop(alps, { size: [101, 150] });
  const east = crop(alps, { x: 100, size: [100, 150] });

  it("repeats no shared column, in any order", () => {
    for (const pieces of [
      [west, east],
      [east, west],
    ])
      expect(fieldOf(mosaic(pieces)).data).toEqual(alps.data);
  });

  it("fills a void from a coarser piece in another CRS, and otherwise keeps the finer", () => {
    const holed = alps.with({ data: alps.data.map((z, post) => (post % 7 === 0 ? NaN : z)) });
    const joined = fieldOf(mosaic([holed, landIn(32632, 380_000, 5_190_000, 400, 110)]));
    const back = fieldOf(warped(joined, alps));
    expect(back.range().noDataCount).toBe(0);
    expect(back.data.filter((_, post) => post % 7 > 0)).toEqual(alps.data.filter((_, post) => post % 7 > 0));
    expect(errorsOf(back).at(-1)).toBeLessThan(1);
  });

  it("joins the two sides of the antimeridian", () => {
    const joined = fieldOf(mosaic([landIn(4326, -180, 60, 0.01, 50), landIn(4326, 179.5, 60, 0.01, 50)]));
    expect([joined.width, joined.georeference.west, joined.range().noDataCount]).toEqual([100, 179.5, 0]);
    expect(errorsOf(joined).at(-1)).toBeLessThan(0.001);
  });

  it("feathers a step into a slope", () => {
    const level = (x, z) =>
      landIn(32632, 400_000 + x, 5_000_000, 10, 100).with({ data: new Float32Array(10_000).fill(z) });
    const row = mosaic([level(0, 0), level(600, 100)], { feather: 300 }).read({ x: 0, y: 50, width: 160, height: 1 });
    const rises = row.slice(1).map((z, x) => z - row[x]);
    expect([row[55], row[105]]).toEqual([0, 100]);
    expect(Math.min(...rises)).toBeGreaterThanOrEqual(0);
    expect(Math.max(...rises)).toBeLessThan(5);
  });

  it("names a piece with no position, and refuses pieces that lie far apart", () => {
    expect(() => mosaic([alps, noise({ size: 9 })], { names: ["a", "b.png"] })).toThrow("b.png has no position");
    expect(() => mosaic([alps, landIn(4326, 100, -30, 0.002, 9)])).toThrow("lie far apart");
  });
});

describe("crop", () => {
  it("cuts a square around a place", () => {
    const square = crop(reproject(alps, { spacing: 100 }), { latitude: 46.65, longitude: 7.7, extent: 10_000 });
    const [column, row] = placesOf(square).fromDegrees([7.7, 46.65]);
    expect([square.width, square.height]).toEqual([101, 101]);
    expect(Math.max(Math.abs(column - 50), Math.abs(row - 50))).toBeLessThanOrEqual(0.5);
  });

  it("takes bounds across the antimeridian", () => {
    const { width, georeference } = crop(landIn(4326, 179, 1, 0.1, 20), { bounds: [179.5, -0.5, -179.5, 0.5] });
    expect([width, georeference.west]).toEqual([10, 179.5]);
  });

  it("tells where the land is, if the area is not on it", () => {
    expect(() => crop(alps, { latitude: 7.7, longitude: 46.65, extent: 1000 })).toThrow("from 46.5010° N, 7.5010° E");
    expect(() => crop(alps, { latitude: 46.65, longitude: 7.52, extent: 10_000 })).toThrow("has only 2");
    expect(() => crop(alps, { bounds: [0, 0, 1, 1] })).toThrow("hold no post");
    expect(() => crop(alps, { latitude: 46 })).toThrow("longitude is missing");
  });
});

it("combine aligns its second field by position", () => {
  const other = landIn(32632, 390_000, 5_180_000, 100, 90);
  const { min, max, noDataCount } = combine(alps, { other, align: true, mode: "subtract" }).range();
  expect(Math.max(-min, max)).toBeLessThan(10);
  expect(noDataCount).toBeGreaterThan(20_000);
});

it("place puts the middle at a place, and keeps the metres", () => {
  const placed = place(noise({ size: 101, spacing: 50 }), { latitude: -44, longitude: 170 });
  const [longitude, latitude] = placesOf(placed).toDegrees(50, 50);
  expect([longitude, latitude, placed.spacing.x]).toEqual([expect.closeTo(170, 7), expect.closeTo(-44, 7), 50]);
});

it("drapeOver places a picture by its position, and leaves the rest clear", () => {
  const { width, height, georeference, data: heights } = landIn(32632, 390_000, 5_180_000, 50, 200);
  const data = new Uint8ClampedArray(4 * heights.length).map((_, at) => (at % 4 === 0 ? heights[at / 4] / 8 : 255));
  const draped = drapeOver({ width, height, georeference, data }, alps);
  const places = placesOf(new Heightfield({ ...draped, data: undefined }));
  const [column, row] = places.fromDegrees([7.62, 46.72]).map(Math.round);
  const at = 4 * (row * draped.width + column);
  expect(Math.abs(draped.data[at] - heightAt(places.toDegrees(column, row)) / 8)).toBeLessThan(1.5);
  expect([draped.data[at + 3], draped.data.at(-1)]).toEqual([255, 0]);
  expect(draped.width).toBeGreaterThan(2 * alps.width);
});

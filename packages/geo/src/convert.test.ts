import { crsConverter, CrsError, crsToWkt, groundSpacing, isConvertible, parseCrs } from "@orogen/geo";
import { describeWith } from "@orogen/tools/programs";
import { expect, it } from "vitest";
import { askGdal, metresApart } from "./testing/gdal.js";
import { sweep } from "./testing/sweep.js";

const MARS =
  'GEOGCS["Mars",DATUM["Mars",SPHEROID["Mars",3396190,0]],PRIMEM["Airy",0],UNIT["Degree",0.0174532925199433]]';
const onMars = (projection) => `PROJCS["Map",${MARS},PROJECTION["${projection}"],UNIT["Meter",1]]`;

function noticesOf(crs, position) {
  const codes = [];
  crsConverter(crs, "EPSG:4326", { onNotice: (_, { code }) => codes.push(code) }).forward(position);
  return codes;
}

// The worked examples of IOGP's Guidance Note 7-2.
it.each([
  ["transverse Mercator", 4277, 27700, [0.5, 50.5], [577274.99, 69740.5]],
  ["Lambert's cone, in feet", 4267, 32040, [-96, 28.5], [2963503.91, 254759.8]],
  ["Lambert's cone in Belgium", 4313, 31300, [5.807370278, 50.6795725], [251763.2, 153034.13]],
  ["Lambert's near-conformal cone", 4227, 22700, [34.136469722, 37.5215625], [15707.96, 623165.96]],
  ["the oblique stereographic", 4289, 28992, [6, 53], [196105.283, 557057.739]],
  ["Hotine's Mercator", 4298, 29873, [115.805505444, 5.387253583], [679245.73, 596562.78]],
  ["Lambert's azimuthal", 4258, 3035, [5, 50], [3962799.45, 2999718.85]],
  ["the polar stereographic", 4326, 3032, [120, -75], [7255380.79, 7053389.56]],
])("gives the published example of %s, both ways", (_, from, to, place, position) => {
  const { forward, inverse } = crsConverter({ epsg: from }, { epsg: to });
  forward(place).forEach((value, axis) => expect(value).toBeCloseTo(position[axis], 1));
  expect(metresApart(inverse(position), place)).toBeLessThan(0.02);
});

it("says when positions are in doubt, and not otherwise", () => {
  expect(noticesOf("EPSG:27700", [216_000, 771_000])).toEqual([]);
  expect(noticesOf("EPSG:26711", [400_000, 4_100_000])).toEqual([]);
  expect(noticesOf("EPSG:2056", [2_617_000, 1_091_000])).toEqual([]);
  expect(noticesOf("EPSG:4277", [30, 10])).toEqual(["datum-unknown"]);
  expect(noticesOf("EPSG:4610", [110, 35])).toEqual(["datum-unknown"]);
  expect(noticesOf("EPSG:4087", [0, 6e6])).toEqual(["crs-disputed"]);
});

it("keeps one shift for all positions, so that land is not torn", () => {
  const { forward } = crsConverter("EPSG:4267", "EPSG:4326");
  const moves = Array.from({ length: 400 }, (_, step) => forward([-100, 20 + step / 10])[0] + 100);
  expect(Math.max(...moves.slice(1).map((move, index) => Math.abs(move - moves[index])))).toBeLessThan(1e-5);
});

it("converts on another planet, and not between two", () => {
  expect(crsConverter(MARS, onMars("Sinusoidal")).forward([90, 60])[0]).toBeCloseTo((3396190 * Math.PI) / 4, 3);
  expect(() => crsConverter(MARS, "EPSG:4326")).toThrow(/"Mars", is of another planet/);
});

it("has no answer where the map has none", () => {
  expect(crsConverter("EPSG:4326", "EPSG:3857").forward([0, 90])).toEqual([NaN, NaN]);
  expect(crsConverter("EPSG:4326", "EPSG:32631").forward([93, 0])).toEqual([NaN, NaN]);
  expect(crsConverter("EPSG:3035", "EPSG:4326").forward([1e8, 1e8])).toEqual([NaN, NaN]);
  expect(crsConverter(onMars("Mollweide"), MARS).forward([9e6, 4e6])).toEqual([NaN, NaN]);
});

it("refuses what it does not understand in full", () => {
  for (const text of ["EPSG:1", "EPSG:5703", "+proj=utm", "", "PROJCS[".repeat(1e4)])
    expect(() => parseCrs(text)).toThrow(CrsError);
  const tilted = onMars("Sinusoidal").replace('UNIT["Meter"', 'PARAMETER["Tilt",3],$&');
  for (const text of [onMars("Fuller"), tilted, "EPSG:3052"]) {
    expect(isConvertible(parseCrs(text))).toBe(false);
    expect(() => crsConverter(text, MARS)).toThrow(/cannot be converted/);
  }
  expect(crsToWkt(tilted)).toBe(tilted);
});

describeWith("gdal-python", "beside GDAL", () => {
  it("places a code of every method, unit, order of axes and prime meridian", async () => {
    const codes = [
      ...[2048, 2056, 2066, 2263, 2314, 3002, 3031, 3035, 3078, 3139, 3375, 3395, 3413, 3857, 3994, 4267, 4807],
      ...[5041, 5070, 5513, 5514, 5880, 6201, 6247, 6933, 8441, 8857, 20790, 24370, 27200, 27572, 27700],
      ...[28992, 29873, 31251, 31467, 32661],
    ];
    const { good, noticed, wrong } = await sweep(codes);
    expect(wrong).toEqual([]);
    expect([...good, ...noticed].sort()).toEqual(codes.sort());
    expect(noticed.length).toBeLessThan(12);
  });

  it("places the projections that have no EPSG code", async () => {
    const places = [
      [10, 45],
      [-50, 20],
      [35, 70],
    ];
    const projections = [
      ...["sinu", "moll", "eck4", "eck6", "mill", "vandg", "bonne +lat_1=40", "eqdc +lat_1=20 +lat_2=60"],
      ...["stere", "aeqd", "ortho", "laea"].flatMap((name) => [`${name} +lat_0=50 +lon_0=5`, `${name} +lat_0=90`]),
      ...["merc +lat_ts=41", "cea +lat_ts=30", "eqc +lat_ts=35 +lat_0=10", "lcc +lat_1=-20 +lat_2=-40", "robin"],
    ];
    const texts = projections.map((each) => `+proj=${each} ${/mill|vandg/.test(each) ? "+R=6371000" : "+datum=WGS84"}`);
    const samples = await askGdal(texts.map((text) => ["sample", text, true, places]));
    for (const [index, { positions, texts: described }] of samples.entries()) {
      const { forward, inverse } = crsConverter(described.WKT2_2019, "EPSG:4326");
      const misses = positions.flatMap((position, at) =>
        [position, inverse(places[at])].map((each) => metresApart(forward(each), places[at])),
      );
      expect(Math.max(...misses), projections[index]).toBeLessThan(projections[index] === "robin" ? 3000 : 0.05);
    }
  });

  it.each([
    ["EPSG:4087", [0, 6.68e6]],
    ["EPSG:3832", [0, 8.36e6]],
    ["EPSG:3857", [0, -9e6]],
    ["EPSG:3413", [2e6, -3e6]],
    ["EPSG:6933", [1e6, 6e6]],
    ["EPSG:3978", [0, 1.8e6]],
    ["EPSG:32633", [3e6, 5e6]],
    ["EPSG:4807", [2, 52]],
  ])("measures a cell of %s on the ground", async (text, [x, y]) => {
    const cell = text === "EPSG:4807" ? 0.001 : 100;
    const corners = [0, 1, 2].map((which) => [x + (which === 1 ? cell : 0), y - (which === 2 ? cell : 0)]);
    const [places] = await askGdal([["locate", text, corners]]);
    const [origin, ...others] = corners.map((_, index) => places[index]);
    const georeference = { west: x, north: y, cellWidth: cell, cellHeight: cell, crs: parseCrs(text) };
    const spacing = groundSpacing({ width: 1, height: 1, georeference });
    // Distances about a nearby centre are true on this map.
    const flat = `+proj=aeqd +lon_0=${origin[0]} +lat_0=${origin[1]} +datum=WGS84`;
    const [{ positions }] = await askGdal([["sample", flat, false, others]]);
    [spacing.x, spacing.y].forEach((metres, axis) => expect(metres / Math.hypot(...positions[axis])).toBeCloseTo(1, 3));
  });
});

it("takes a map that is nearly true at its word, and measures one of Mars", () => {
  const spacingOf = (text, west, north) =>
    groundSpacing({
      width: 2,
      height: 2,
      georeference: { west, north, cellWidth: 2, cellHeight: 2, crs: parseCrs(text) },
    });
  expect(spacingOf("EPSG:32633", 300_000, 5e6)).toEqual({ x: 2, y: 2 });
  expect(spacingOf("EPSG:2263", 1e6, 2e5)).toEqual({ x: 2400 / 3937, y: 2400 / 3937 });
  expect(spacingOf("EPSG:2314", 4e5, 3e5).x).toBeCloseTo(2 * 0.3047972654, 9);
  expect(spacingOf(onMars("Equirectangular"), 0, 1e5)).toEqual({ x: 2, y: 2 });
  const { x, y } = spacingOf(onMars("Equirectangular"), 0, (3396190 * Math.PI) / 3);
  expect([x, y]).toEqual([expect.closeTo(1, 5), expect.closeTo(2, 9)]);
});

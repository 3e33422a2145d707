import { crc32, deflateSync } from "node:zlib";
import { pictureToPng, png } from "@orogen/formats";
import { Random } from "@orogen/heightmap";
import { PNG } from "pngjs";
import { describe, expect, it } from "vitest";
import { expectHeights, sampleField, withNotices } from "../testing/fields.js";

const ADAM7 = ["16462646", "77777777", "56565656", "77777777", "36463646", "77777777", "56565656", "77777777"];
const CHANNELS = { 0: 1, 2: 3, 3: 1, 4: 2, 6: 4 };
const uint32 = (value) => [24, 16, 8, 0].map((shift) => (value >>> shift) & 255);
const count = (length) => [...Array(length).keys()];

function chunk(type, data) {
  const body = Buffer.concat([Buffer.from(type), Buffer.from(data)]);
  return [...uint32(data.length), ...body, ...uint32(crc32(body))];
}

/** A PNG of random bytes under every filter in turn, for another decoder to give its meaning. */
function randomPng({ width = 13, height = 11, colorType = 0, depth = 8, interlace = 0, extra = [], claimed = width }) {
  const random = new Random(depth + colorType);
  const bytes = (length) => count(length).map(() => random.uint32() & 255);
  const columnsIn = (pass, y) => count(width).filter((x) => !interlace || +ADAM7[y % 8][x % 8] === pass + 1).length;
  const rows = count(interlace ? 7 : 1).flatMap((pass) => count(height).map((y) => columnsIn(pass, y)));
  const image = rows
    .filter(Boolean)
    .flatMap((columns, row) => [row % 5, ...bytes(Math.ceil((columns * CHANNELS[colorType] * depth) / 8))]);
  const stream = deflateSync(Buffer.from(image));
  return Buffer.from([
    ...[0x89, 0x50, 0x4e, 0x47, 0x0d, 0x0a, 0x1a, 0x0a],
    ...chunk("IHDR", [...uint32(claimed), ...uint32(height), depth, colorType, 0, 0, interlace]),
    ...extra,
    ...(colorType === 3 ? chunk("PLTE", bytes(3 << depth)) : []),
    ...chunk("IDAT", stream.subarray(0, 5)),
    ...chunk("IDAT", stream.subarray(5)),
    ...chunk("IEND", []),
  ]);
}

function greysByPngjs(file) {
  const { data } = PNG.sync.read(Buffer.from(file), { skipRescale: true });
  return count(data.length / 4).map(
    (post) => 0.299 * data[4 * post] + 0.587 * data[4 * post + 1] + 0.114 * data[4 * post + 2],
  );
}

describe("reading", () => {
  const depths = { 0: [1, 2, 4, 8, 16], 2: [8, 16], 3: [1, 2, 4, 8], 4: [8, 16], 6: [8, 16] };
  const kinds = Object.entries(depths).flatMap(([type, list]) => list.map((depth) => ({ colorType: +type, depth })));
  it.each(kinds)("agrees with pngjs on colour type $colorType at $depth bits", (kind) => {
    for (const layout of [{}, { interlace: 1 }, { interlace: 1, width: 3, height: 2 }]) {
      const file = randomPng({ ...kind, ...layout });
      expectHeights(png.read(file).data, greysByPngjs(file), 0.005);
    }
  });

  it("says that a plain image has no scale, and takes one", () => {
    const file = randomPng({ depth: 4 });
    const [, notices] = withNotices((onNotice) => png.read(file, { onNotice }));
    expect(notices).toMatch(/0–15[^]*no cell size/);
    const field = png.read(file, { range: [-100, 200], spacing: 4 });
    expectHeights(
      field.data,
      greysByPngjs(file).map((grey) => grey * 20 - 100),
      1e-4,
    );
    expect(field.spacing).toEqual({ x: 4, y: 4 });
  });

  it("prefers range to the file's own scale, and that to imageRange", () => {
    const file = png.write(sampleField());
    expect(png.read(file, { range: [0, 1] }).range().max).toBe(1);
    expect(png.read(file, { imageRange: [0, 1] }).range().max).toBe(sampleField().range().max);
  });

  const text = (json) => ({ extra: chunk("tEXt", Buffer.from(`orogen\0${json}`)) });
  it.each([
    [{ claimed: 1e8 }, /past the limit/],
    [{ claimed: 1e6 }, /claims more than the file holds/],
    [{ claimed: 14 }, /has 154 of 165 bytes/],
    [text("{"), /not a height scale/],
    [text('{"version":2}'), /needs a newer Orogen/],
  ])("refuses a false header or scale (%#)", (options, message) => {
    expect(() => png.read(randomPng(options))).toThrow(message);
  });

  it("finds a scale that an editor compressed, and trusts its spacing only at the same size", () => {
    const scale = deflateSync(JSON.stringify({ version: 1, range: [0, 510], size: [13, 11], spacing: { x: 4, y: 4 } }));
    const extra = chunk("zTXt", [...Buffer.from("orogen\0\0"), ...scale]);
    const file = randomPng({ extra });
    expectHeights(
      png.read(file).data,
      greysByPngjs(file).map((grey) => 2 * grey),
      1e-4,
    );
    const [resized, notices] = withNotices((onNotice) => png.read(randomPng({ extra, width: 6 }), { onNotice }));
    expect([png.read(file).spacing.x, resized.spacing.x, notices]).toEqual([
      4,
      1,
      expect.stringContaining("was 13×11"),
    ]);
  });

  it("notices a flipped bit", () => {
    const file = randomPng({});
    file[file.length - 30] ^= 1;
    expect(() => png.read(file)).toThrow(/checksum of its IDAT chunk/);
  });
});

describe("writing", () => {
  it("spreads the heights over all 16 bits", () => {
    const field = sampleField();
    field.set(3, 1, 0);
    const { min, max } = field.range();
    const levels = Array.from(field.data, (height) => Math.round(((height - min) / (max - min)) * 65535));
    expectHeights(greysByPngjs(png.write(field)), levels, 1e-6);
  });

  it("makes no-data transparent, and says what engines will do", () => {
    const [file, notices] = withNotices((onNotice) => png.write(sampleField(), { onNotice }));
    const { data } = PNG.sync.read(Buffer.from(file));
    expect(count(data.length / 4).filter((post) => data[4 * post + 3] === 0)).toEqual([37 + 3]);
    expect(notices).toMatch(/lowest ground/);
  });

  it("keeps a CRS name in any script", () => {
    const field = sampleField();
    const georeference = { ...field.georeference, crs: { name: "Réseau 平面 🌍" } };
    expect(png.read(png.write(field.with({ georeference }))).georeference).toEqual(georeference);
  });

  it.each([255, 128])("writes a picture with alpha %i", (alpha) => {
    const data = Uint8ClampedArray.from(count(7 * 5 * 4), (at) => (at % 4 === 3 ? alpha : (at * 37) % 256));
    const decoded = PNG.sync.read(Buffer.from(pictureToPng({ width: 7, height: 5, data })));
    expect([[...decoded.data], decoded.alpha]).toEqual([[...data], alpha < 255]);
  });
});

import { geotiff } from "@orogen/formats";
import { Heightfield } from "@orogen/heightmap";
import { fromArrayBuffer } from "geotiff";
import { describe, expect, it } from "vitest";
import { expectHeights, sampleField, withNotices } from "../testing/fields.js";
import { tiffOf } from "../testing/tiff.js";

const matrix = (a, b, x, c, d, y) => ({
  ModelTransformation: { doubles: [a, b, 0, x, c, d, 0, y, 0, 0, 0, 0, 0, 0, 0, 1] },
});

describe("writing", () => {
  it("is read alike by geotiff.js", async () => {
    const field = sampleField([700, 400]);
    const image = await (await fromArrayBuffer(geotiff.write(field).buffer)).getImage();
    expectHeights((await image.readRasters())[0], field.data);
    expect(image.getBoundingBox()).toEqual([500_010, 5_192_020, 521_010, 5_200_020]);
    expect(image.getGeoKeys().ProjectedCSTypeGeoKey).toBe(32632);
  });

  it("gives every NaN the same bits", () => {
    const withBits = (bits) =>
      new Heightfield({ width: 1, height: 1, data: new Float32Array(Uint32Array.of(bits).buffer) });
    expect(geotiff.write(withBits(0xffc00001))).toEqual(geotiff.write(withBits(0x7fc00000)));
  });

  it("says when the spacing cannot be kept", () => {
    const [, notices] = withNotices((onNotice) => geotiff.write(sampleField().with({ spacing: 5 }), { onNotice }));
    expect(notices).toMatch(/spacing is not kept/);
  });
});

describe("reading", () => {
  it.each([
    ["south-up", matrix(10, 0, 100, 0, 20, 500), [4, 5, 6, 1, 2, 3]],
    ["east-left", matrix(-10, 0, 130, 0, -20, 540), [3, 2, 1, 6, 5, 4]],
    ["upside-down", matrix(-10, 0, 130, 0, 20, 500), [6, 5, 4, 3, 2, 1]],
  ])("turns a %s image north-up", (_, tags, heights) => {
    const field = geotiff.read(tiffOf(3, [1, 2, 3, 4, 5, 6], tags));
    expect([[...field.data], field.bounds]).toEqual([heights, { west: 100, east: 130, south: 500, north: 540 }]);
  });

  it("keeps the spacing of a rotated grid, and says that its position is dropped", () => {
    const [field, notices] = withNotices((onNotice) =>
      geotiff.read(tiffOf(1, [1], matrix(3, 8, 0, 4, -6, 0)), { onNotice }),
    );
    expect([field.spacing, field.georeference, notices]).toEqual([
      { x: 5, y: 10 },
      undefined,
      expect.stringMatching(/rotated/),
    ]);
  });

  it("takes values near the float limit as no-data, however the tag rounds them", () => {
    const file = tiffOf(3, [-3.4028234e38, 5, 1.70141e38], { GdalNoData: { ascii: "-3.40282e+38" } });
    expect([...geotiff.read(file).data]).toEqual([NaN, 5, NaN]);
  });

  it("reads undeclared voids as stored, and suggests the option", () => {
    const file = tiffOf(2, [-32767, 5]);
    const [field, notices] = withNotices((onNotice) => geotiff.read(file, { onNotice }));
    expect([[...field.data], notices]).toEqual([
      [-32767, 5],
      expect.stringContaining("-32767, which often marks voids"),
    ]);
    expect([...geotiff.read(file, { noData: -32767 }).data]).toEqual([NaN, 5]);
  });

  it("puts a range on values from 0 to 1, but not on heights", () => {
    expect([...geotiff.read(tiffOf(2, [0.25, 1]), { range: [100, 500] }).data]).toEqual([200, 500]);
    expect(() => geotiff.read(tiffOf(2, [0, 900]), { range: [100, 500] })).toThrow(/holds 0 to 900/);
  });

  it("reads a plain image as it looks, and a map as it is stored", () => {
    const twoBits = { BitsPerSample: { shorts: [2] }, SampleFormat: { shorts: [1] }, ImageWidth: { longs: [4] } };
    const greys = [40, 30, 20, 255].map((grey) => grey * 257);
    const palette = { Photometric: { shorts: [3] }, ColorMap: { shorts: [...greys, ...greys, ...greys] } };
    const read = (tags) => [
      ...geotiff.read(tiffOf(1, new Float32Array(Uint32Array.of(0b00011011).buffer), { ...twoBits, ...tags })).data,
    ];
    expect(read({ Photometric: { shorts: [0] } })).toEqual([3, 2, 1, 0]);
    expect(read(palette)).toEqual([40, 30, 20, 255]);
    expect(read({ ...palette, ...matrix(1, 0, 0, 0, -1, 0) })).toEqual([0, 1, 2, 3]);
  });

  it("takes tiny cells with no CRS as degrees, and says so", () => {
    const [, notices] = withNotices((onNotice) =>
      geotiff.read(tiffOf(1, [1], matrix(3e-4, 0, 11, 0, -3e-4, 47)), { onNotice }),
    );
    expect(notices).toMatch(/taken as WGS 84 degrees/);
  });

  it("reads half floats", () => {
    const halves = new Float32Array(Uint16Array.of(0x3c00, 0xc248, 0x0001, 0x7bff).buffer);
    const file = tiffOf(2, halves, { ImageWidth: { longs: [4] }, BitsPerSample: { shorts: [16] } });
    expect([...geotiff.read(file).data]).toEqual([1, -3.140625, 2 ** -24, 65504]);
  });

  const sized = (side) => ({ ImageWidth: { longs: [side] }, ImageLength: { longs: [side] } });
  it.each([
    [sized(20_000), /past the limit/],
    [sized(16_000), /claims more than the file holds/],
    [{ ...sized(16_000), Compression: { shorts: [8] } }, /claims more than the file holds/],
    [{ Compression: { shorts: [8] } }, /strip 0 is damaged/],
    [{ Compression: { shorts: [34925] } }, /LZMA compression cannot be read.*gdal_translate/],
    [{ SampleFormat: { shorts: [6] } }, /cannot be read as heights/],
  ])("refuses the tags %j", (tags, message) => {
    expect(() => geotiff.read(tiffOf(2, [1, 2], tags))).toThrow(message);
  });
});

it.each([
  ["-1.#IND", -1],
  ["1.#QNAN", 1],
  ["-1.#INF", -1],
  ["-nan(ind)", 0],
])("the no-data value %s leaves the height %d alone", (spelling, height) => {
  const tiff = tiffOf(2, [height, /INF/.test(spelling) ? -Infinity : NaN], { GdalNoData: { ascii: spelling } });
  const [{ data }, notices] = withNotices((onNotice) => geotiff.read(tiff, { onNotice, spacing: 1 }));
  expect([[...data], notices]).toEqual([[height, NaN], ""]);
});

it.each([
  ["signed", 2, [0x00, 0x00, 0x6b, 0xff, 0xff, 0xfe], [107, -2]],
  ["float", 3, [0x00, 0xac, 0x45, 0x00, 0x80, 0xbe], [107, -0.75]],
])("reads %s samples of 24 bits", (_, format, bytes, heights) => {
  const tiff = tiffOf(2, [0, 0], { BitsPerSample: { shorts: [24] }, SampleFormat: { shorts: [format] } });
  tiff.set(bytes, tiff.length - 8);
  expect([...geotiff.read(tiff).data]).toEqual(heights);
});

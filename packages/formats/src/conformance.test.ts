import {
  builtInFormats,
  FormatError,
  formatToRead,
  formatToWrite,
  readHeightfield,
  writeHeightfield,
} from "@orogen/formats";
import { Heightfield, Random } from "@orogen/heightmap";
import { describe, expect, it } from "vitest";
import { expectHeights, sampleField } from "./testing/fields.js";

describe.each(builtInFormats)("$id", ({ id, extensions }) => {
  const write = (field) => writeHeightfield(field, { name: `LAND${extensions[0].toUpperCase()}` });

  it("keeps heights, no-data, spacing, edge and position", async () => {
    const field = sampleField().with({ edge: "wrap" });
    const { min, max } = field.range();
    const back = await readHeightfield(await write(field));
    expectHeights(back.data, field.data, (0.51 * (max - min)) / 65534);
    expect(back).toMatchObject({ width: 37, spacing: field.spacing, edge: "wrap", georeference: field.georeference });
  });

  it.each([[[-12.5]], [[3, 3, 3]], [[NaN, 7]], [[NaN, NaN]]])("keeps the row %j", async (data) => {
    const back = await readHeightfield(await write(new Heightfield({ width: data.length, height: 1, data })));
    expect([...back.data]).toEqual(data);
  });

  it("is chosen by content before extension", async () => {
    const bytes = await write(sampleField());
    for (const name of ["a.tif", "a.png", "a.dem", undefined]) expect(formatToRead(bytes, { name }).id).toBe(id);
  });

  it.each([0, 1, 2, 3, 4])("reads from byte %i of a buffer, and changes it only if it is given up", async (offset) => {
    const file = await write(sampleField());
    const buffer = new Uint8Array([...new Array(offset).fill(9), ...file, 9]);
    const bytes = buffer.subarray(offset, -1);
    const field = await readHeightfield(bytes);
    expect(field.data.buffer).not.toBe(buffer.buffer);
    expect(bytes).toEqual(file);
    expect(await readHeightfield(bytes, { consume: true })).toEqual(field);
    expect([...buffer.subarray(0, offset), buffer.at(-1)].every((byte) => byte === 9)).toBe(true);
  });

  it("refuses every truncated prefix", async () => {
    const bytes = await write(sampleField([7, 5]));
    for (let length = 0; length < bytes.length; length++) {
      await expect(readHeightfield(bytes.slice(0, length), { format: id })).rejects.toMatchObject({
        name: "FormatError",
        message: expect.stringMatching(length ? /truncated/ : /empty/),
      });
    }
  });

  it("answers damaged bytes with a field or a FormatError", async () => {
    const bytes = await write(sampleField([7, 5]));
    const random = new Random(1);
    for (let trial = 0; trial < 3000; trial++) {
      const damaged = bytes.slice();
      for (let hit = 0; hit < 3; hit++) damaged[random.uint32() % bytes.length] = random.uint32();
      const outcome = await readHeightfield(damaged).catch((error) => error);
      expect(outcome instanceof Heightfield || outcome instanceof FormatError, String(outcome)).toBe(true);
    }
  });
});

it("names a wrong argument", async () => {
  await expect(readHeightfield("dem.tif")).rejects.toThrow("takes the bytes of a file");
  await expect(readHeightfield(new Uint8Array(9), { nodata: 0 })).rejects.toThrow('Did you mean "noData"?');
  await expect(writeHeightfield({ width: 1, height: 1 }, { name: "a.png" })).rejects.toThrow("use pictureToPng");
});

describe("choosing a format", () => {
  const page = new TextEncoder().encode("<!DOCTYPE html><p>Not found");

  it("says what it wanted and what came", () => {
    expect(() => formatToRead(page, { name: "dem.tif" })).toThrow(
      'not a GeoTIFF file: it starts with the text "<!DOCTYPE',
    );
    expect(() => formatToRead(Uint8Array.of(0, 255))).toThrow(/not a known format .*bytes 00 ff/);
  });

  it("suggests an id, or lists the extensions", () => {
    expect(() => formatToRead(page, { format: "geotif" })).toThrow('Did you mean "geotiff"?');
    expect(() => formatToWrite({ name: "land.txt" })).toThrow(/\.tif/);
  });

  it("goes by extension for a format with no signature", () => {
    const plain = { id: "plain", title: "Plain", extensions: [".txt"], read: () => sampleField() };
    expect(formatToRead(page, { name: "a.txt", formats: [...builtInFormats, plain] })).toBe(plain);
  });
});

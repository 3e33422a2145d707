import { readHeightfield, writeHeightfield } from "@orogen/formats";
import { Heightfield } from "@orogen/heightmap";
import { expectClose } from "@orogen/tools/property";
import { PNG } from "pngjs";
import { expect, it } from "vitest";

const rowOf = (...data) => new Heightfield({ width: data.length, height: 1, data });

async function levelsOf(field, options) {
  const codes = [];
  const bytes = await writeHeightfield(field, {
    name: "a.png",
    onNotice: (_, { code }) => codes.push(code),
    ...options,
  });
  const { data } = PNG.sync.read(Buffer.from(bytes), { skipRescale: true });
  return [Array.from(data).filter((_, at) => at % 4 === 0), codes];
}

it("writes a mask from 0 as black to 1 as white, whatever it holds", async () => {
  expect(await levelsOf(rowOf(1, 1), { kind: "mask" })).toEqual([[65535, 65535], []]);
  expect(await levelsOf(rowOf(0.2, 0.4), { kind: "mask", bits: 8 })).toEqual([[51, 102], []]);
  expect(await levelsOf(rowOf(-0.5, NaN, 1.5), { kind: "mask", bits: 8 })).toEqual([
    [0, 0, 255],
    ["cut-off", "no-data-changed"],
  ]);
});

it("puts black and white at a fixed range", async () => {
  expect((await levelsOf(rowOf(-100, 0, 100), { range: [-100, 410], bits: 8 }))[0]).toEqual([0, 50, 100]);
});

it.each(["png", "pgm", "bmp", "tga", "r8", "r16", "r32", "exr"])("reads a fixed range back from %s", async (ending) => {
  const options = { name: `a.${ending}`, sideCars: new Map() };
  const bytes = await writeHeightfield(rowOf(-300, 0, 100, 900), { ...options, range: [-100, 410] });
  expectClose((await readHeightfield(bytes, options)).data, [-100, 0, 100, 410], 0.01);
  expectClose((await readHeightfield(bytes, { ...options, range: [0, 510] })).data, [0, 100, 200, 510], 0.01);
});

it("refuses a range that is backwards, or for a format that holds metres", async () => {
  await expect(levelsOf(rowOf(1), { range: [5, 5] })).rejects.toMatchObject({ option: "range" });
  await expect(levelsOf(rowOf(1), { name: "a.tif", range: [0, 5] })).rejects.toThrow("range is for images");
});

import { readFileSync } from "node:fs";
import {
  builtInFormats,
  FormatError,
  formatToWrite,
  openFile,
  readHeightfield,
  readShapes,
  writeHeightfield,
} from "@orogen/formats";
import { Heightfield, Random } from "@orogen/heightmap";
import { gzipSync, zipSync } from "fflate";
import { describe, expect, it } from "vitest";
import { expectHeights, sampleField } from "./testing/fields.js";
import { READ_ONLY_SAMPLES } from "./testing/samples.js";

/** The ways to write each format that has more than one. */
const VARIANTS = {
  pgm: [{ ascii: true }],
  raw: [{ bits: 8 }, { bits: 16, byteOrder: "big" }, { bits: 32 }, { bits: 32, byteOrder: "big" }],
  surfer: [{ variant: "text" }, { variant: "surfer-6" }],
};

const writers = builtInFormats
  .filter((format) => format.write)
  .flatMap((format) => [{}, ...(VARIANTS[format.id] ?? [])].map((parameters) => ({ ...format, parameters })));

async function written({ id, extensions, parameters }, field) {
  const name = `LAND${(extensions[0] ?? ".png").toUpperCase()}`;
  const sideCars = new Map();
  const notices = [];
  const onNotice = (notice) => notices.push(notice);
  const bytes = await writeHeightfield(field, { name, format: id, sideCars, onNotice, ...parameters });
  return { bytes, options: { name, sideCars }, notices: notices.join("\n") };
}

describe.each(writers)("writing $id $parameters", (format) => {
  it("gives the same bytes each time, and leaves the field alone", async () => {
    const field = sampleField();
    expect(await written(format, field)).toEqual(await written(format, sampleField()));
    expect(field).toEqual(sampleField());
  });

  it.each([
    [[-12.5]],
    [[3, 3, 3]],
    [[NaN, 7]],
    [[NaN, NaN]],
    [[1, Infinity]],
    [[-3e4, 1e-20, 3e4, 0]],
    [[NaN, NaN, NaN, NaN]],
  ])("keeps %j, or says why not", async (data) => {
    const width = data.length === 4 ? 2 : data.length;
    const outcome = await written(format, new Heightfield({ width, height: data.length / width, data })).catch(
      (error) => error,
    );
    if (outcome instanceof Error) return expect(outcome).toBeInstanceOf(FormatError);
    expect(outcome.bytes.length).toBeGreaterThan(0);
    if (!format.read || /rounded|left out|lowest ground\.$/.test(outcome.notices)) return;
    expect([...(await readHeightfield(outcome.bytes, outcome.options)).data]).toEqual(
      data.map((z) => (z === Infinity && format.id !== "orogen" ? NaN : Math.fround(z))),
    );
  });
});

/** Noise, which no format packs into less than a byte a post. */
function large() {
  const random = new Random(2);
  const data = Float32Array.from({ length: 1100 * 1000 }, () => (random.uint32() % 40_000) / 16);
  return sampleField([4, 4]).with({ width: 1100, height: 1000, data });
}

const roundTrips = writers.filter((format) => format.read);

describe.each(roundTrips)("a round trip through $id $parameters", (format) => {
  it("keeps heights, no-data, spacing, edge and position, or says what it loses", async () => {
    const field = sampleField().with({ edge: "wrap" });
    const { bytes, options, notices } = await written(format, field);
    const back = await readHeightfield(bytes, options);
    const step = Number(/steps of ([\d.e-]+) m/.exec(notices)?.[1] ?? 0);
    const heights = /stored as the lowest ground/.test(notices)
      ? field.data.map((z) => (Number.isNaN(z) ? field.range().min : z))
      : field.data;
    expect(step).toBeLessThan(10);
    expectHeights(back.data, heights, 0.52 * step);
    expect(back).toMatchObject({
      width: 37,
      spacing: field.spacing,
      edge: /edge mode/.test(notices) ? "clamp" : "wrap",
    });
    if (/position on the map is not kept/.test(notices)) expect(back.georeference).toBeUndefined();
    else expect(back.georeference).toMatchObject(field.georeference);
  });

  it("keeps a file of over 1 MB", async () => {
    const field = large();
    const { bytes, options, notices } = await written(format, field);
    const step = Number(/steps of ([\d.e-]+) m/.exec(notices)?.[1] ?? 0);
    expect(bytes.length).toBeGreaterThan(1 << 20);
    expectHeights((await readHeightfield(bytes, options)).data, field.data, 0.52 * step + 1e-4);
  });

  it.each([0, 1, 2, 3])("reads from byte %i of a buffer, and changes it only if it is given up", async (offset) => {
    const { bytes: file, options } = await written(format, sampleField());
    const buffer = new Uint8Array([...new Array(offset).fill(9), ...file, 9]);
    const bytes = buffer.subarray(offset, -1);
    const field = await readHeightfield(bytes, options);
    expect(field.data.buffer).not.toBe(buffer.buffer);
    expect(bytes).toEqual(file);
    expect(await readHeightfield(bytes, { ...options, consume: true })).toEqual(field);
    expect([...buffer.subarray(0, offset), buffer.at(-1)].every((byte) => byte === 9)).toBe(true);
  });

  it("reads the same inside .gz and .zip", async () => {
    const { bytes, options } = await written(format, sampleField());
    const field = await readHeightfield(bytes, options);
    expect(await readHeightfield(gzipSync(bytes), { ...options, name: `${options.name}.gz` })).toEqual(field);
    const zip = zipSync({
      data: { [options.name]: bytes, ...Object.fromEntries(options.sideCars) },
      "readme.txt": bytes,
    });
    expect(await readHeightfield(zip, { name: "download.zip" })).toEqual(field);
  });

  it.runIf(format.matches)("is chosen by content before extension", async () => {
    const { bytes } = await written(format, sampleField());
    expect(builtInFormats.filter(({ matches }) => matches?.(bytes)).map(({ id }) => id)).toEqual([format.id]);
    for (const name of ["a.tif", "a.raw", "a.dem", undefined])
      expect((await openFile(bytes, { name })).format.id).toBe(format.id);
  });
});

const small = () =>
  written(
    roundTrips.find(({ id }) => id === "asc"),
    sampleField([7, 5]),
  );
const files = [
  ...roundTrips.map((format) => ({ ...format, make: () => written(format, sampleField([7, 5])) })),
  ...Object.entries(READ_ONLY_SAMPLES).map(([id, make]) => ({
    id,
    parameters: {},
    make: () => ({ bytes: make(), options: {} }),
  })),
  {
    id: "hgts",
    parameters: {},
    async make() {
      const raw = roundTrips.find(
        ({ id, parameters }) => id === "raw" && parameters.bits === 32 && parameters.byteOrder,
      );
      const { bytes, options } = await written(raw, sampleField([7, 5]));
      return { bytes, options: { name: "a.hgts", sideCars: new Map([["a.hgts.json", ...options.sideCars.values()]]) } };
    },
  },
  ...[
    "bmp-runs.bmp",
    "tga-runs.tga",
    "gif-interlaced.gif",
    "jpeg-progressive.jpg",
    "exr-piz.exr",
    "exr-rle.exr",
    "exr-pxr24.exr",
    "exr-dwa.exr",
    "geotiff-lerc.tif",
    "netcdf-4.nc",
    "webp-lossless.webp",
    "webp-lossy.webp",
  ].map((name) => ({
    id: name.split("-")[0],
    parameters: name,
    make: () => ({
      bytes: new Uint8Array(readFileSync(new URL(`testing/samples/${name}`, import.meta.url))),
      options: { name },
    }),
  })),
  { id: "asc", parameters: ".gz", make: async () => ({ bytes: gzipSync((await small()).bytes), options: {} }) },
  {
    id: "asc",
    parameters: ".zip",
    make: async () => ({ bytes: zipSync({ "a.asc": (await small()).bytes }), options: {} }),
  },
];

it("has a sample of every format that can be read", () => {
  expect(builtInFormats.filter(({ id, read }) => read && !files.some((file) => file.id === id))).toEqual([]);
});

it.each(builtInFormats.filter(({ read, readVectors }) => read ?? readVectors))(
  "refuses an empty $id file",
  async (format) => {
    const options = { name: `a${format.extensions[0] ?? ""}`, format: format.id };
    const empty = new Uint8Array(0);
    const reading = format.read ? readHeightfield(empty, options) : readShapes(empty, sampleField(), options);
    await expect(reading).rejects.toThrow(/empty|truncated/);
  },
);

describe.each(files)("a bad $id file $parameters", ({ id, make }) => {
  it("is never read short without a word", async () => {
    const { bytes, options } = await make();
    const whole = await readHeightfield(bytes, options);
    for (let length = 0; length < bytes.length; length++) {
      let notices = "";
      const onNotice = (notice) => (notices += notice);
      const outcome = await readHeightfield(bytes.slice(0, length), { ...options, format: id, onNotice }).catch(
        (error) => error,
      );
      if (outcome instanceof Error) expect(outcome).toBeInstanceOf(FormatError);
      // Text has no length, and points may be missing.
      else if (!/cut short|make a \d+×/.test(notices)) expect(outcome, `at ${length} bytes`).toEqual(whole);
    }
  });

  it("gives a modest field or a FormatError", async () => {
    const { bytes, options } = await make();
    const random = new Random(1);
    const mutated = (original) => {
      const damaged = original.slice();
      for (let hits = 1 + (random.uint32() % 3); hits > 0; hits--) {
        const choices = [random.uint32(), 48 + (random.uint32() % 10), 0, 255];
        damaged[random.uint32() % original.length] = choices[random.uint32() % choices.length];
      }
      return damaged;
    };
    for (let trial = 0; trial < 400; trial++) {
      const sideCars = new Map(
        [...(options.sideCars ?? [])].map(([name, file]) => [name, trial % 2 ? mutated(file) : file]),
      );
      const outcome = await readHeightfield(mutated(bytes), { ...options, sideCars }).catch((error) => error);
      if (outcome instanceof Error) expect(outcome.name, outcome.stack).toBe("FormatError");
      else expect(outcome.data.length).toBeLessThan(3000 * bytes.length);
    }
  });
});

it("names a wrong argument", async () => {
  await expect(readHeightfield("dem.tif")).rejects.toThrow("takes the bytes of a file");
  await expect(readHeightfield(new Uint8Array(9), { nodata: 0 })).rejects.toThrow('Did you mean "noData"?');
  await expect(writeHeightfield({ width: 1, height: 1 }, { name: "a.png" })).rejects.toThrow("use pictureToPng");
  await expect(writeHeightfield(sampleField(), { name: "a.glb", maxEror: 1 })).rejects.toThrow(
    'Did you mean "maxError"?',
  );
  await expect(readHeightfield((await small()).bytes, { depth: 8 })).rejects.toThrow("describes a RAW input");
});

describe("choosing a format", () => {
  const page = new TextEncoder().encode("<!DOCTYPE html><p>Not found");

  it("says what it wanted and what came", async () => {
    await expect(openFile(page, { name: "dem.tif" })).rejects.toThrow(
      'not in the GeoTIFF format: it starts with the text "<!DOCTYPE',
    );
    await expect(openFile(Uint8Array.of(0, 255))).rejects.toThrow(/not a known format.*bytes 00 ff/);
    await expect(openFile(page, { name: "a.stl" })).rejects.toThrow("STL can be written, but not read");
    expect(() => formatToWrite({ name: "a.jpg" })).toThrow("JPEG can be read, but not written");
  });

  it("suggests an id, or some extensions", async () => {
    await expect(openFile(page, { format: "geotif" })).rejects.toThrow('Did you mean "geotiff"?');
    expect(() => formatToWrite({ name: "land.txt" })).toThrow(/\.tif/);
  });

  it("goes by extension for a format with no signature", async () => {
    const plain = { id: "plain", title: "Plain", extensions: [".txt"], read: () => sampleField() };
    expect((await openFile(page, { name: "a.txt", formats: [...builtInFormats, plain] })).format).toBe(plain);
  });
});

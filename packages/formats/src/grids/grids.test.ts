import { diagnose } from "@orogen/formats";
import { normalize } from "@orogen/heightmap";
import { describe, expect, it } from "vitest";
import { pack } from "../binary/pack.js";
import { sampleField } from "../testing/fields.js";
import { readText } from "../testing/files.js";
import { dtedOf, usgsDemOf } from "../testing/samples.js";

it("reads DTED's sign and magnitude, voids, and two's complement", async () => {
  const field = await readText(
    "a",
    dtedOf([
      [7, 0x8005],
      [0xffff, 0xfffe],
    ]),
  );
  expect([...field.data]).toEqual([-5, -2, 7, NaN]);
  expect(field.bounds.west).toBeCloseTo(-12.5 - 1 / 120, 9);
  expect(field.bounds.south).toBeCloseTo(-5 - 1 / 120, 9);
});

describe("USGS DEM", () => {
  const profiles = [
    [1, 5, -32767],
    [0, 1, 99999, 100000, -3],
  ];

  it.each([
    ["records of 1024 bytes", undefined],
    ["lines", (text) => `${text}\r\n`],
    ["rubbish after each profile", (text) => (text.startsWith("SAMPLE") ? text : `${text}   77 8`).padEnd(1024)],
  ])("places ragged profiles whose numbers run together, in %s", async (_, record) => {
    const field = await readText("no-extension", usgsDemOf(profiles, { record }));
    expect([...field.data]).toEqual([NaN, -3, NaN, 100000, 5, 99999, NaN, 1]);
    expect(field.georeference).toMatchObject({ west: 599985, north: 5100105, crs: { epsg: 26910 } });
  });

  it("converts tenths of feet", async () => {
    const field = await readText("a.dem", usgsDemOf(profiles, { heightUnit: 1, stepZ: 0.1 }));
    expect(field.get(1, 1)).toBeCloseTo(3048.006, 2);
  });
});

describe("BIL", () => {
  const read = (samples, header, files) =>
    readText("A.BIL", samples, { files: { "A.HDR": `NROWS 2\nNCOLS 2\n${header}`, ...files } });

  it.each([
    ["int16", [-3, 2, -1, 5]],
    ["uint16", [32000, 33000, 32500, 34000]],
    ["int32", [100, 70000, -3, 5]],
    ["float32", [100.5, 99, 98, -1]],
  ])("finds %s with no PIXELTYPE", async (type, values) => {
    expect([...(await read(pack([type, ...values]), `NBITS ${type.slice(-2)}`)).data]).toEqual(values);
  });

  it("finds the byte order, and is found by its header under any extension", async () => {
    const samples = Buffer.from(pack(["int16", 1300, 1310, 1290, 1305])).swap16();
    const field = await readText("W140N90.DEM", samples, { files: { "W140N90.HDR": "NROWS 2\nNCOLS 2\nNBITS 16" } });
    expect([...field.data]).toEqual([1300, 1310, 1290, 1305]);
  });

  it("heeds the gain and the feet of an ENVI header, and of an ArcInfo .prj", async () => {
    const header =
      "ENVI\nsamples = 1\nlines = 1\ndata type = 1\ndefault bands = {1}\ndata gain values = {0.5}\nmap info = {State Plane, 1, 1, 6e6, 2e6, 10, 10, 403, units=Feet}";
    const envi = await readText("e", Uint8Array.of(8), { files: { "e.hdr": header } });
    const arc = await read(Uint8Array.of(100, 0, 0, 0), "xdim 10", {
      "A.prj": "Projection STATEPLANE\nZunits FEET\nUnits FEET",
    });
    expect([envi.data[0], envi.spacing.x, arc.data[0], arc.spacing.x].map((value) => +value.toFixed(3))).toEqual([
      4, 3.048, 30.48, 3.048,
    ]);
    expect(arc.notices).toContain("only its units are used");
  });

  it("skips a header, padding and other bands", async () => {
    const field = await read(Uint8Array.of(9, 1, 2, 9, 9, 9, 3, 4, 9, 9, 9), "skipbytes 1\nnbands 2\ntotalrowbytes 5");
    expect([...field.data]).toEqual([1, 2, 3, 4]);
  });

  it("converts the feet of a vertical CRS, and says when it cannot use a .prj", async () => {
    const geographic = 'GEOGCS["GCS_WGS_1984",DATUM["D",SPHEROID["S",6378137,298.257223563]],UNIT["Degree",0.01745]]';
    const inFeet = await read(Uint8Array.of(100, 0, 0, 0), "xdim 0.01", {
      "A.prj": `${geographic},VERTCS["H",UNIT["Foot",0.3048]]`,
    });
    expect([inFeet.data[0], inFeet.georeference.crs.epsg]).toEqual([Math.fround(30.48), 4326]);
    expect((await read(new Uint8Array(4), "xdim 5", { "A.prj": "what?" })).notices).toContain("A.prj is not a CRS");
  });

  it("names the header that it lacks", () =>
    expect(readText("dem/a.bil", "1234")).rejects.toThrow("its header, a.hdr, must be beside it"));
});

it("reads Terragen with only its SIZE, and a big-endian MAT file", async () => {
  const terragen = await readText(
    "a",
    pack("TERRAGENTERRAIN SIZE", ["uint32", 1], "ALTW", ["int16", 4096, 10, 0, 16, 32, -16]),
  );
  expect([...terragen.data, terragen.spacing.x]).toEqual([360, 270, 300, 330, 30]);
  const header = Buffer.from(pack(["uint32", 1030, 2, 3, 0, 2])).swap32();
  const mat = await readText("a.mat", pack(header, "h\0", Buffer.from(pack(["int16", 1, 4, 2, 5, 3, -6])).swap16()));
  expect([...mat.data]).toEqual([1, 2, 3, 4, 5, -6]);
});

it("diagnoses 8-bit terraces and undeclared voids, and nothing in sound land", () => {
  const land = normalize(sampleField([60, 50]), { max: 255 });
  expect(diagnose(land)).toEqual([]);
  expect(diagnose(land.with({ data: land.data.map((z) => 4 * Math.round(z)) }))).toEqual([
    expect.stringContaining("4 m apart"),
  ]);
  land.data.fill(32767, 100, 103);
  expect(diagnose(land)).toEqual([expect.stringMatching(/^3 posts are at 32767/)]);
});

import { writeFileSync } from "node:fs";
import { glb } from "@orogen/formats";
import { describe, expect, it } from "vitest";
import { dem, LAZY_SAMPLES, sample, TRACK, workspace } from "../testing/workspace.js";

describe("side-cars", () => {
  it("are written beside the file, and read from there", async () => {
    const { orogen, files, field } = workspace();
    expect(orogen("convert dem.tif gis/a.bil").stdout).toMatch(/gis\/a.hdr +side-car/);
    expect(files()).toEqual(["dem.tif", "gis", "gis/a.bil", "gis/a.hdr", "gis/a.prj"]);
    expect(orogen("convert gis/a.bil back.tif")).toMatchObject({ status: 0, stderr: "" });
    expect(await field("back.tif")).toMatchObject({ data: dem.data, georeference: dem.georeference });
  });

  it("are not taken from another file", () => {
    const { orogen, bytes, files, path } = workspace({ "roads.shp": Uint8Array.of(1), "roads.prj": Uint8Array.of(2) });
    orogen("convert dem.tif a.bil");
    const before = files();
    expect(orogen("convert a.bil a.flt")).toMatchObject({
      status: 1,
      stderr: expect.stringContaining("a.hdr, which a.bil needs"),
    });
    expect(files()).toEqual(before);
    expect(orogen("convert dem.tif roads.asc").stderr).toContain("roads.prj belongs to roads.shp");
    expect(bytes("roads.prj")).toEqual(Uint8Array.of(2));
    writeFileSync(path("old.prj"), "x");
    expect(orogen("generate noise old.asc --size 8").stderr).toContain("old.prj is not its own");
  });
});

it("removes the side-car of a file that it replaces, and spares that of any other", () => {
  const { orogen, files, bytes } = workspace({ "pic.png": Uint8Array.of(1), "pic.prj": Uint8Array.of(2) });
  orogen("convert dem.tif a.asc");
  expect(orogen("generate noise a.asc --size 8").stdout).toContain("Removed a.prj");
  orogen("convert dem.tif pic.asc");
  expect([files(), bytes("pic.prj")]).toEqual([
    ["a.asc", "dem.tif", "pic.asc", "pic.png", "pic.prj"],
    Uint8Array.of(2),
  ]);
});

describe("the flags of formats", () => {
  it("reach the writer, by another name where an operator has taken theirs", async () => {
    const { orogen, bytes } = workspace();
    orogen("convert dem.tif a.glb --max-error 20 --texture none");
    expect(bytes("a.glb")).toEqual(await glb.write(dem, { maxError: 20, texture: "none" }));
    expect(orogen("apply rivers --help").stdout).toMatch(/--input-depth/);
  });

  it.each([
    ["convert dem.tif a.png --max-error 2", /--max-error is for dxf, glb.*not for png/],
    ["convert dem.tif a.glb --max-error -1", /--max-error must be/],
    ["convert dem.tif a.raw --bits 12", /--bits must be 8, 16 or 32/],
    ["convert dem.tif a.svg --interval 0.001", /--interval is too fine/],
    ["convert dem.tif a.png --engine unity", /must end in .raw or .r16/],
    ["convert dem.tif a.raw --engine unty", /Did you mean "unity"/],
  ])("refuse %s as a wrong call", (call, message) => {
    const { orogen, files } = workspace();
    expect(orogen(call)).toMatchObject({ status: 2, stderr: expect.stringMatching(message) });
    expect(files()).toEqual(["dem.tif"]);
  });
});

it("prints an engine's values even when quiet", () => {
  const { stdout } = workspace().orogen("convert dem.tif a.raw --engine unity --quiet");
  expect(stdout).toMatch(/Resolution +65\n[^]*Terrain Size +X 1410, Y [\d.]+, Z 930\n[^]*Quantisation error/);
});

it("bakes for engines and with a format's parameters, which are checked first", () => {
  const recipe = (...outputs) => ({ version: 1, steps: [{ read: "dem.tif" }], outputs });
  const { orogen, bytes } = workspace({
    "good.json": recipe({ file: "a.r16", engine: "unreal" }, { file: "b.raw", with: { bits: 8 } }),
    "typo.json": recipe({ file: "a.glb", with: { maxEror: 1 } }),
    "clash.json": recipe({ file: "a.bil" }, { file: "a.flt" }),
  });
  expect(orogen("bake good.json --out out").stdout).toContain("Location Z");
  expect([bytes("out/a.r16").length, bytes("out/b.raw").length]).toEqual([2 * 127 * 127, 48 * 32]);
  expect(orogen("bake typo.json --out out").stderr).toMatch(/output 1.*maxEror is not a parameter/);
  expect(orogen("bake clash.json --out out").stderr).toContain("two outputs need different files");
});

it("info warns of terraces in a file that went through 8 bits", () => {
  const { orogen } = workspace();
  orogen("convert dem.tif a.bmp");
  expect(orogen("info a.bmp").stdout).toMatch(/Warning .*terraced/);
  expect(JSON.parse(orogen("info dem.tif --json").stdout).warnings).toEqual([]);
});

it("loads the readers that only some files need", async () => {
  const { orogen, field } = workspace({
    ...Object.fromEntries(LAZY_SAMPLES.map((name) => [name, sample(name)])),
    "a.gpx": TRACK,
  });
  for (const name of LAZY_SAMPLES) expect(orogen(`info ${name}`).stdout).toContain("12×9");
  orogen("apply scale dem.tif a.tif --offset 1 --mask a.gpx");
  expect((await field("a.tif")).data.filter((height, post) => height !== dem.data[post]).length).toBeGreaterThanOrEqual(
    48,
  );
});

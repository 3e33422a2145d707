import { spawnSync } from "node:child_process";
import { existsSync, openSync } from "node:fs";
import { geotiff, png } from "@orogen/formats";
import { expect, it } from "vitest";
import { CLI, dem, sample, workspace } from "./testing/workspace.js";

const recipe = (steps, ...files) => ({ version: 1, size: 9, steps, outputs: files.map((file) => ({ file })) });
const OLD = Uint8Array.of(1, 2, 3);
const FILES = {
  "old.tif": OLD,
  "empty.tif": new Uint8Array(0),
  "short.tif": geotiff.write(dem).subarray(0, 3000),
  "short.png": png.write(dem).subarray(0, 900),
  "range.json": recipe([{ use: "noise" }, { use: "erode", with: { steps: -1 } }], "old.tif"),
  "missing.json": recipe([{ use: "noise" }, { read: "gone.tif" }], "old.tif"),
  "overflow.json": recipe([{ use: "noise" }, ...new Array(7).fill({ use: "scale", with: { factor: 1e6 } })], "old.tif"),
  "damaged.jpg": sample("jpeg-progressive.jpg").fill(0xfe, 180, 370),
  "keys.r16": new Uint8Array(8),
  "keys.r16.json": {
    version: 1,
    size: [2, 2],
    spacing: { x: 1, y: 1 },
    georeference: { ...dem.georeference, crs: { geoKeys: { remarks: "checked" } } },
  },
  "plain.json": { ...recipe([{ use: "noise", with: { octaves: "$n" } }], "old.tif"), variables: { n: 3 } },
  "format.json": recipe([{ use: "noise" }], "old.tif", "b.docx"),
  "late.json": recipe([{ use: "noise" }, { read: "short.tif" }], "old.tif"),
};

it.each([
  ["convert gone.tif old.tif", 1, "gone.tif: no such file"],
  ["convert empty.tif old.tif", 1, "empty.tif: the file is empty"],
  ["apply erode short.tif old.tif", 1, "short.tif: the file is truncated"],
  ["render short.png a.png", 1, "short.png: the file is truncated"],
  ["convert keys.r16 old.tif", 1, "keys.r16.json is damaged: its georeference.crs.geoKeys.remarks is missing or wrong"],
  ["info damaged.jpg", 1, "damaged.jpg: the file is "],
  ["bake overflow.json --out .", 1, "step 8 (scale): scale gives values that are too large"],
  ["generate particle-deposition old.tif --jumps 100000", 2, "--jumps must be at most 8510"],
  ["info .", 1, "this is a folder"],
  ["convert dem.tif old.tif/a.tif", 1, "old.tif/a.tif: cannot write: a part of this path is a file"],
  ["bake range.json --out .", 1, 'range.json: line 11: step 2 (erode): "with.steps" must be'],
  ["bake missing.json --out new", 1, "step 2 (gone.tif): no such file"],
  ["bake format.json --out .", 1, "output 2 (b.docx): the name does not say which format"],
  ["bake late.json --out new", 1, "step 2 (short.tif): the file is truncated"],
  ["bake range.json", 2, "--out"],
  ["bake late.json --out . --size 99999", 2, "--size 99999×99999 is past the limit"],
  ["bake plain.json --out . --set m=4", 2, '--set names no variable: "m". Did you mean "n"?'],
  ["bake plain.json --out . --set n=0,5", 2, '--set n must be a value like 3, not "0,5"'],
  ["bake plain.json --out . --set n=99", 1, '"with.octaves" must be a whole number from 1 to 20, not 99'],
  ["bake plain.json --out . --seeds 8-1", 2, "rising ranges"],
  ["bake plain.json --out . --seeds 1-2 --tile 5", 2, "--seeds cannot be baked in tiles"],
  ["apply erode dem.tif old.tif --also waer=w.tif", 2, 'Did you mean "wear"?'],
  ["convert dem.tif old.tif --output-range 0,9", 2, "--output-range is for images, and GeoTIFF is none"],
  ["render dem.tif a.png --view perspective --engine unity", 2, "--engine is for views with one pixel for each post"],
  ["generate mountain old.tif", 2, 'there is no generator "mountain". Did you mean "mountains"?'],
  ["generate erode old.tif", 2, '"erode" is for orogen apply'],
  ["generate noise old.tif --octaves 99", 2, "--octaves must be a whole number from 1 to 20, not 99"],
  ["generate noise old.tif --octave 3", 2, "Did you mean --octaves?"],
  ["generate noise old.tif --gain 0,5", 2, "It must be a number"],
  ["generate noise old.tif --size 16386", 2, "--size 16386×16386 is past the limit of 16385×16385 posts"],
  ["generate noise a.docx", 2, "a.docx: the name does not say which format"],
  ["apply resample dem.tif old.tif --spacing 0.01", 2, "past the limit"],
  ["apply erod dem.tif old.tif --steps 3", 2, 'Did you mean "erode"?'],
  ["convert dem.tif old.tif --to pnng", 2, 'Did you mean "png"?'],
  ["render dem.tif a.png --view height --azimuth 3", 2, "--azimuth is not a parameter"],
  ["covnert dem.tif old.tif", 2, "Did you mean convert?"],
])("orogen %s exits with %i, briefly, and leaves the folder as it was", (call, status, message) => {
  const { orogen, files, bytes } = workspace(FILES);
  const before = files();
  const run = orogen(call);
  expect(run).toMatchObject({ status, stdout: "", stderr: expect.stringContaining(message) });
  expect(run.stderr).toMatch(/^orogen: (.*\n){1,2}$/);
  expect([files(), bytes("old.tif")]).toEqual([before, OLD]);
});

it("shows a stack only when asked", () => {
  expect(workspace().orogen("info gone.tif --verbose").stderr).toMatch(/\n +at /);
});

it.runIf(existsSync("/dev/full"))("says in one line that its output could not be written", () => {
  const stdio = ["ignore", openSync("/dev/full", "w"), "pipe"];
  const run = spawnSync(process.execPath, [CLI, "info", workspace().path("dem.tif")], { stdio, encoding: "utf8" });
  expect(run).toMatchObject({ status: 1, stderr: expect.stringMatching(/^orogen: .*(space|full).*\n$/) });
});

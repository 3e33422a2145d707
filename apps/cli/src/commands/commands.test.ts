import { fileURLToPath } from "node:url";
import { builtInFormats, geotiff, pictureToPng, png } from "@orogen/formats";
import { builtIns, erode, heightPicture, noise, resample, shadedRelief, slope } from "@orogen/heightmap";
import { describe, expect, it } from "vitest";
import { dem, workspace } from "../testing/workspace.js";

describe("generate", () => {
  it("turns flags into parameters, and says what it wrote", () => {
    const { orogen, bytes } = workspace();
    const run = orogen("generate noise --tileable new/a.tif --size 40x20 --seed -3 --basis cellular --offset-x 5");
    expect(run).toMatchObject({
      status: 0,
      stderr: "",
      stdout: expect.stringMatching(/^Wrote new\/a.tif +40×20 GeoTIFF/),
    });
    const expected = noise({ size: [40, 20], seed: -3, basis: "cellular", offsetX: 5, tileable: true });
    expect(bytes("new/a.tif")).toEqual(geotiff.write(expected));
  });

  it("builds its help from the schema", () => {
    const { stdout } = workspace().orogen("generate noise --help");
    expect(stdout).toMatch(/--octaves <n> +Layers of detail \(1 to 20; default 8\)/);
    expect(stdout).toMatch(/--size <N\|WxH>/);
  });
});

describe("apply", () => {
  it("keeps the position, also when it overwrites its input", () => {
    const { orogen, bytes } = workspace();
    expect(orogen("apply erode dem.tif dem.tif --steps 4 --sea-level -50 --quiet")).toMatchObject({
      status: 0,
      stdout: "",
    });
    expect(bytes("dem.tif")).toEqual(geotiff.write(erode(dem, { steps: 4, seaLevel: -50 })));
  });

  it("reads a painted mask from black to white", async () => {
    const grey = new Uint8ClampedArray(48 * 32 * 4).map((_, at) => (at % 4 === 3 ? 255 : 51));
    const { orogen, field } = workspace({ "mask.png": pictureToPng({ width: 48, height: 32, data: grey }) });
    expect(orogen("apply slope dem.tif a.tif --mask mask.png").stderr).toBe("");
    expect((await field("a.tif")).get(9, 9)).toBeCloseTo(0.2 * slope(dem).get(9, 9), 4);
  });

  it("takes a second field from a file, and rows of numbers as JSON", async () => {
    const { orogen, field } = workspace();
    orogen("apply combine dem.tif a.tif --other dem.tif --other-factor 2");
    orogen("apply convolve dem.tif b.tif --kernel [[3]] --no-normalize");
    const tripled = dem.data.map((height) => 3 * height);
    expect([(await field("a.tif")).data, (await field("b.tif")).data]).toEqual([tripled, tripled]);
    expect(orogen("apply combine dem.tif a.tif")).toMatchObject({
      status: 2,
      stderr: expect.stringContaining("--other"),
    });
  });

  it("tells the input's spacing from an operator's", async () => {
    const plain = dem.with({ georeference: undefined });
    const { orogen, field } = workspace({ "plain.tif": geotiff.write(plain) });
    orogen("apply resample plain.tif a.tif --input-spacing 10 --spacing 5");
    const result = await field("a.tif");
    expect([result.spacing.x, result.data]).toEqual([5, resample(plain, { size: [95, 63] }).data]);
  });
});

describe("convert", () => {
  it("writes the format that is asked for", () => {
    const { orogen, bytes } = workspace();
    orogen("convert dem.tif a.bin --to png");
    expect(bytes("a.bin")).toEqual(png.write(geotiff.read(geotiff.write(dem))));
  });

  it("notes what it assumed of a plain image, and takes a range", async () => {
    const { orogen, field } = workspace({ "plain.png": pictureToPng(heightPicture(dem)) });
    expect(orogen("convert plain.png a.tif").stderr).toMatch(/^note: plain.png: .*--range/);
    expect(orogen("convert plain.png a.tif --range -5,250 --spacing 2").stderr).toBe("");
    expect((await field("a.tif")).range()).toMatchObject({ min: -5, max: 250 });
  });

  it("reads a file of several megabytes", () => {
    const large = geotiff.write(noise({ size: 800 }));
    const { orogen, bytes } = workspace({ "large.tif": large });
    orogen("convert large.tif a.tif");
    expect(Buffer.compare(bytes("a.tif"), large)).toBe(0);
  });
});

it("render draws the view with its flags", () => {
  const { orogen, bytes } = workspace();
  orogen("render dem.tif a.png --azimuth 90");
  orogen("render dem.tif b.png --view height");
  expect([bytes("a.png"), bytes("b.png")]).toEqual(
    [shadedRelief(dem, { azimuth: 90 }), heightPicture(dem)].map(pictureToPng),
  );
});

describe("bake", () => {
  it("reads beside the recipe and writes into the output folder", () => {
    const recipe = { version: 1, steps: [{ read: "../dem.tif" }, { use: "erode" }], outputs: [{ file: "deep/a.tif" }] };
    const { orogen, bytes } = workspace({ "recipes/r.json": recipe });
    orogen("bake recipes/r.json --out out --seed 9");
    expect(bytes("out/deep/a.tif")).toEqual(geotiff.write(erode(dem, { seed: 9 })));
  });

  it("bakes the example of `npm start`", async () => {
    const { orogen, field } = workspace();
    const example = fileURLToPath(new URL("../../../../examples/recipes/mountains.json", import.meta.url));
    const { stdout } = orogen("bake --out out --size 65 --spacing 240", example);
    expect(stdout.match(/\w+\.\w{3}\b/g)).toEqual(["height.png", "height.tif", "preview.png", "view.png"]);
    expect((await field("out/height.png")).get(20, 30)).toBeCloseTo((await field("out/height.tif")).get(20, 30), 1);
  });
});

it("info describes a file", () => {
  const { orogen } = workspace();
  const expected = {
    format: "geotiff",
    width: 48,
    height: 32,
    ...dem.range(),
    crs: { epsg: 32632 },
    bounds: dem.bounds,
  };
  expect(JSON.parse(orogen("info dem.tif --json").stdout)).toMatchObject(expected);
  expect(orogen("info dem.tif").stdout).toMatch(/Size +48×32 posts[^]*Spacing +30 m[^]*CRS +EPSG:32632/);
});

it("list names every definition and format", () => {
  const { orogen } = workspace();
  const listed = JSON.parse(orogen("list --json").stdout);
  const text = orogen("list").stdout;
  for (const [kind, entries] of Object.entries({ ...builtIns, formats: builtInFormats })) {
    expect(listed[kind]).toMatchObject(entries.map(({ id }) => ({ id })));
    for (const { id } of entries) expect(text).toContain(`\n  ${id} `);
  }
});

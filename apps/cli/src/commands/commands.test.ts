import { fileURLToPath } from "node:url";
import { builtInFormats, geotiff, pictureToPng, png, readHeightfield } from "@orogen/formats";
import { fullCatalog as builtIns } from "@orogen/bake";
import { erode, heightPicture, noise, resample, shadedRelief, slope } from "@orogen/heightmap";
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

describe("ports", () => {
  it("apply writes further outputs, and fits a mask of another size", async () => {
    const { orogen, field } = workspace({
      "ones.tif": geotiff.write(noise({ size: 5 }).with({ data: Array(25).fill(1) })),
    });
    const { stderr } = orogen(
      "apply erode dem.tif a.tif --steps 3 --mask ones.tif --also wear=w.tif --also flow=f.tif",
    );
    const { height, wear, flow } = erode.all(dem, { steps: 3 });
    expect(stderr).toContain("Its mask has 5×5 posts, and is stretched over the land's 48×32.");
    for (const [file, { data }] of [
      ["a.tif", height],
      ["w.tif", wear],
      ["f.tif", flow],
    ])
      expect((await field(file)).data).toEqual(data);
  });

  it("a mask of all ones is white, and one that is converted stays as it is if it is called one", async () => {
    const { orogen, bytes } = workspace();
    const levels = async (file) => (await readHeightfield(bytes(file), { range: [0, 255] })).range();
    orogen("apply select dem.tif all.png --min -9999 --bits 8");
    orogen("apply select dem.tif half.tif --min 0 --softness 1e6");
    orogen("convert half.tif half.png --kind mask --engine unreal");
    expect(await levels("all.png")).toMatchObject({ min: 255, max: 255 });
    expect(Math.abs((await levels("half.png")).min - 127.5)).toBeLessThan(1);
  });
});

describe("iterating on a recipe", () => {
  const steps = [{ use: "noise" }, { use: "erode", with: { steps: 2 } }, { use: "scale", with: { offset: "$lift" } }];
  const recipe = { version: 1, size: 33, variables: { lift: 0 }, steps, outputs: [{ file: "h${lift}.tif" }] };

  it("runs only a changed last step, with --cache and --set", async () => {
    const { orogen, field } = workspace({ "r.json": recipe });
    expect(orogen("bake r.json --out . --cache c").stdout).toContain(
      "Ran step 1 (noise), step 2 (erode), step 3 (scale), and took 0",
    );
    expect(orogen("bake r.json --out . --cache c --set lift=8").stdout).toContain(
      "Ran step 3 (scale), and took 1 result from",
    );
    expect((await field("h8.tif")).data).toEqual(
      erode(noise({ size: 33 }), { steps: 2 }).data.map((height) => height + 8),
    );
  });

  it("bakes several seeds", async () => {
    const { orogen, field, files } = workspace({ "r.json": recipe });
    orogen("bake r.json --out o --seeds 2-3,7");
    expect(files().filter((name) => /o.se.*\./.test(name))).toHaveLength(4);
    expect((await field("o/seed-7/h0.tif")).data).toEqual(
      erode(noise({ size: 33, seed: 7 }), { steps: 2, seed: 7 }).data,
    );
  });

  it("words advice as a key of the recipe there, and as a flag elsewhere", () => {
    const reading = { version: 1, steps: [{ read: "plain.png" }], outputs: [{ file: "a.tif" }] };
    const { orogen } = workspace({ "r.json": reading, "plain.png": pictureToPng(heightPicture(dem)) });
    expect(orogen("bake r.json --out o").stderr).toContain(`Set that with "spacing" in the step's "with".`);
    expect(orogen("apply resample plain.png a.tif --size 9").stderr).toContain("Set that with --input-spacing M.");
  });
});

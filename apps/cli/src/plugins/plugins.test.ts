import { readFileSync, writeFileSync } from "node:fs";
import { geotiff, readLandscape } from "@orogen/formats";
import { crop, smooth } from "@orogen/heightmap";
import { describeWith } from "@orogen/tools/programs";
import { execFileSync } from "node:child_process";
import { describe, expect, it } from "vitest";
import { dem, workspace } from "../testing/workspace.js";

const fromRoot = (path) => readFileSync(new URL(`../../../../${path}`, import.meta.url), "utf8");
const examples = Object.fromEntries(
  ["sharpen", "ditch", "grass-ascii", "dunes", "atlas-colours", "gpx-tracks"].map((name) => [
    `${name}.js`,
    fromRoot(`examples/plugins/${name}.js`),
  ]),
);

describe("the examples", () => {
  it("sharpen is in the list, the help, apply and recipes", async () => {
    const recipe = {
      version: 1,
      steps: [{ read: "dem.tif" }, { use: "sharpen", with: { amount: 2 } }],
      outputs: [{ file: "b.tif" }],
    };
    const { orogen, field } = workspace({ ...examples, "r.json": recipe });
    expect(JSON.parse(orogen("list --json --plugin sharpen.js").stdout).operators.at(-1)).toMatchObject({
      id: "sharpen",
      parameters: { properties: { amount: { maximum: 5 } } },
    });
    expect(orogen("--plugin sharpen.js apply sharpen --help").stdout).toContain(
      "How much detail to add (0 to 5; default 1)",
    );
    expect(orogen("apply sharpen dem.tif a.tif --amount 2 --plugin=sharpen.js")).toMatchObject({
      stderr: "",
      status: 0,
    });
    orogen("bake r.json --out . --plugin sharpen.js");
    const blurred = smooth(dem, { radius: 4 }).data;
    for (const file of ["a.tif", "b.tif"])
      expect((await field(file)).data).toEqual(dem.data.map((height, post) => height + 2 * (height - blurred[post])));
    expect(orogen("apply sharpen dem.tif a.tif --amount 6 --plugin sharpen.js")).toMatchObject({
      status: 2,
      stderr: "orogen: --amount must be a number from 0 to 5, not 6\n",
    });
  });

  it("ditch takes shapes with their properties, gives a mask, and tiles by its computed reach", async () => {
    const line = {
      type: "LineString",
      coordinates: [
        [500_015, 5_199_685],
        [501_400, 5_199_685],
      ],
    };
    const steps = [
      { read: "dem.tif" },
      { read: "d.geojson", as: "line" },
      { use: "ditch", with: { shapes: "line", width: 90 }, as: "dug" },
    ];
    const outputs = [{ file: "h.tif" }, { file: "m.png", input: { step: "dug", output: "bed" } }];
    const { orogen, field } = workspace({
      ...examples,
      "d.geojson": { type: "Feature", properties: { depth: 7 }, geometry: line },
      "r.json": { version: 1, steps, outputs },
    });
    orogen("apply ditch dem.tif a.tif --shapes d.geojson --width 90 --also bed=m.tif --plugin ditch.js");
    const dug = await field("a.tif");
    expect(dug.get(20, 10)).toBeCloseTo(smooth(dem, { radius: 3, method: "box" }).get(20, 10) - 7, 3);
    expect([dug.get(20, 20), (await field("m.tif")).get(20, 10)]).toEqual([dem.get(20, 20), 1]);
    const { stdout } = orogen("bake r.json --out t --tile 17 --threads 2 --plugin ditch.js");
    expect(stdout).toMatch(/ditch\) +per tile, with a margin of 3 posts/);
    expect((await field("t/h_x1_y0.tif")).data).toEqual(crop(dug, { x: 16, size: 17 }).data);
    expect((await field("t/m_x1_y0.png")).get(4, 10)).toBe(1);
  });

  it("a cache sees a change in a file that a plugin imports", async () => {
    const { orogen, field, path } = workspace({
      "lift.mjs": "export default 1;",
      "p.mjs": `import lift from "./lift.mjs"; export const apiVersion = 1;
        export default ({ defineGenerator }) => ({ generators: [defineGenerator({ id: "level", reach: 0, run: (f) => (f.data.fill(lift), f) })] });`,
      "r.json": { version: 1, size: 3, steps: [{ use: "level" }], outputs: [{ file: "a.tif" }] },
    });
    const bake = () => orogen("bake r.json --out . --cache c --plugin p.mjs").stdout;
    expect([bake(), bake()]).toEqual([expect.stringContaining("Ran step 1"), expect.stringContaining("Ran no step")]);
    writeFileSync(path("lift.mjs"), "export default 2;");
    bake();
    expect((await field("a.tif")).get(0, 0)).toBe(2);
  });

  describeWith("gdal", "beside GDAL", () => {
    it("GRASS files are written as GDAL reads them, and read by their signature", async () => {
      const { orogen, field, path } = workspace(examples);
      orogen("convert dem.tif a.txt --to grass --plugin grass-ascii.js");
      orogen("convert a.txt ours.tif --plugin grass-ascii.js");
      execFileSync("gdal_translate", ["-q", path("a.txt"), path("theirs.tif")]);
      for (const file of ["ours.tif", "theirs.tif"])
        expect(await field(file)).toMatchObject({ data: dem.data, bounds: dem.bounds });
    });
  });

  it("dunes fill the map from 0 to 255, and the atlas colours a project", async () => {
    const { orogen, field, bytes } = workspace(examples);
    expect(orogen("run dunes.js dem.tif a.tif").stderr).toContain("now run from 0 to 255");
    expect((await field("a.tif")).range()).toEqual({ min: 0, max: 255, noDataCount: 0 });
    orogen("run atlas-colours dem.tif a.orogen --item Atlas --plugin atlas-colours.js");
    expect(await readLandscape(bytes("a.orogen"))).toMatchObject({
      field: { data: dem.data },
      palette: { 0: "#4d9a6a", 255: "#f5f2ee" },
    });
    orogen("render a.orogen a.png --view colors");
    const lowest = dem.data.indexOf(dem.range().min);
    expect((await field("a.png")).data[lowest]).toBeCloseTo(0.299 * 0x4d + 0.587 * 0x9a + 0.114 * 0x6a, 3);
  });

  it("GPX tracks become lines", async () => {
    const inDegrees = dem.with({
      georeference: { west: 10, north: 47, cellWidth: 0.001, cellHeight: 0.001, crs: { epsg: 4326 } },
    });
    const gpx = `<gpx><trk><trkseg><trkpt lat="46.99" lon="10.01"/><trkpt lon='10.02' lat='46.98'><ele>9</ele></trkpt></trkseg></trk></gpx>`;
    const { orogen, bytes } = workspace({ ...examples, "d.tif": geotiff.write(inDegrees), "walk.gpx": gpx });
    expect(orogen("run gpx-tracks.js d.tif a.orogen --file walk.gpx")).toMatchObject({ stderr: "", status: 0 });
    expect((await readLandscape(bytes("a.orogen"))).layers).toMatchObject([
      {
        name: "walk.gpx",
        lines: [
          {
            points: [
              [10.01, 46.99],
              [10.02, 46.98],
            ],
          },
        ],
      },
    ]);
  });
});

it("the tutorial's plugin is under 25 lines, and its commands work", () => {
  const tutorial = fromRoot("docs/plugins.md");
  const code = /```js\n(.*?)```/s.exec(tutorial)[1];
  const calls = /```sh\n(orogen generate.*?)```/s.exec(tutorial)[1].trim().split("\n");
  const { orogen } = workspace({ "mesa.js": code });
  expect(code.split("\n").length).toBeLessThan(25);
  for (const call of calls) expect(orogen(call.replace("orogen ", "")), call).toMatchObject({ stderr: "", status: 0 });
});

it("loads packages and the folder in the settings, and leaves out what is broken there", () => {
  const command =
    'export const apiVersion = 1; console.log("hello"); export default { commands: [{ id: "same", run: (landscape) => landscape }] };';
  const { orogen } = workspace({
    "settings.json": '{ "plugins": "mine", } // mine',
    "mine/sharpen.js": examples["sharpen.js"],
    "mine/broken.js": "throw new Error('bad')",
    "mine/folder/package.json": { main: "a.mjs" },
    "mine/folder/a.mjs": examples["dunes.js"],
    "node_modules/@me/tool/package.json": { type: "module", exports: { import: "./b.js" } },
    "node_modules/@me/tool/b.js": command,
  });
  const { stdout, stderr } = orogen("list --json --plugin @me/tool");
  expect([JSON.parse(stdout).operators.at(-1).id, JSON.parse(stdout).commands.map(({ id }) => id)]).toEqual([
    "sharpen",
    ["same", "folder"],
  ]);
  expect(stderr).toMatch(/^hello\nnote: Left out the plugin .*broken.js: line 1: bad\n$/);
  for (const name of ["@me/tool", "folder"]) expect(orogen(`run ${name} dem.tif a.tif`).status).toBe(0);
});

it.each([
  ["run p.js dem.tif dem.tif", "throw new Error('no luck')", 1, "orogen: plugin p.js: line 1: no luck"],
  ["run p.js dem.tif dem.tif", "process.exit(0)", 1, "orogen: plugin p.js: it exited with code 0"],
  ["run p.js dem.tif dem.tif --plugin-timeout 1", "for (;;);", 1, "plugin p.js: it reported no progress for 1 s"],
  ["run old.glg dem.tif dem.tif", "", 1, "must be ported to JavaScript"],
  ["run q.js dem.tif dem.tif", "", 1, "plugin q.js: there is no such file"],
  ["run pp dem.tif dem.tif --plugin p.js", "", 2, 'Did you mean "p"?'],
  ["apply p dem.tif dem.tif --plugin p.js", "", 2, '"p" is for orogen run'],
  ["run", "", 2, "missing required argument"],
])("%s fails clearly with %j, and leaves the file", (call, body, status, message) => {
  const { orogen, bytes } = workspace({
    "p.js": `export default class { Register() {} Run() { this.Host.HMap.set(0, 0, 1); ${body} } }`,
  });
  expect(orogen(call)).toMatchObject({ status, stderr: expect.stringContaining(message) });
  expect(bytes("dem.tif")).toEqual(geotiff.write(dem));
});

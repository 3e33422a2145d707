import { readFileSync } from "node:fs";
import { exportForEngine, readLandscape, writeHeightfield, writeLandscape } from "@orogen/formats";
import { createLandscape } from "@orogen/landscape";
import { describeWith } from "@orogen/tools/programs";
import { strToU8, unzipSync, zipSync } from "fflate";
import { expect, it, vi } from "vitest";
import { openStudio } from "../testing/studio.js";
import { dem, LAZY_SAMPLES, sample, TRACK, workspace } from "../testing/workspace.js";

vi.setConfig({ testTimeout: 240_000 });

const MARKUP = "<img src=x onerror=alert(1)>";
const example = (name) => ({ [name]: readFileSync(new URL(`../../../../examples/plugins/${name}`, import.meta.url)) });
const onDem = () => openStudio({ file: workspace().path("dem.tif") });
const square = JSON.stringify({
  type: "Polygon",
  coordinates: [
    [
      [500_100, 5_199_900],
      [500_700, 5_199_900],
      [500_700, 5_199_400],
      [500_100, 5_199_900],
    ],
  ],
  crs: { type: "name", properties: { name: "EPSG:32632" } },
});

describeWith("chromium", "Files in Studio", () => {
  it("opens a GeoTIFF, tells its statistics, and exports it for Unreal and to every format", async () => {
    const { page, click, role, exportAs, heights, menu } = await onDem();
    expect((await heights()).data).toEqual(dem.data);
    await click("Statistics", "tab");
    await expect.poll(() => role("tabpanel").textContent()).toMatch(/48 × 32.*EPSG:32632/);
    const { name, bytes } = await exportAs("For Unreal");
    const expected = await exportForEngine(await workspace().field("dem.tif"), "unreal");
    expect([name, bytes]).toEqual(["dem.png", expected.bytes]);
    expect(await role("dialog").textContent()).toContain(expected.settings.flat().join(""));
    await click("Close");
    await menu("File", "Export…");
    const labels = await role("combobox", "Format").locator("option").allTextContents();
    await click("Cancel");
    for (const label of labels.filter((text) => !/^For |HGT/.test(text))) {
      expect((await exportAs(label)).bytes.length, label).toBeGreaterThan(100);
      // Chromium drops downloads that come faster than ten a second.
      await page.waitForTimeout(100);
    }
  });

  it("loads the readers that only some files need", async () => {
    const { drop, heights, rows, click } = await onDem();
    await drop({ "walk.gpx": TRACK });
    await click(/^(Import|OK|Add)$/);
    await click("Landscape", "tab");
    expect(await rows("Layers")).toEqual([expect.stringContaining("walk")]);
    for (const name of LAZY_SAMPLES) {
      const studio = await openStudio({ file: workspace({ [name]: sample(name) }).path(name) });
      expect(await studio.page.title()).toContain(name.split(".")[0]);
    }
    expect((await heights()).width).toBe(48);
  });

  it("opens side-cars and RAW, says why a file is bad, and asks before it replaces work", async () => {
    const { drop, heights, click, message, rows, role, menu, page, idle } = await openStudio();
    const sideCars = new Map();
    await drop({ "a.flt": await writeHeightfield(dem, { name: "a.flt", sideCars }), ...Object.fromEntries(sideCars) });
    expect(await heights()).toMatchObject({ data: dem.data, georeference: { west: 500_000, crs: { epsg: 32632 } } });
    await drop({ "cut.tif": (await writeHeightfield(dem, { name: "a.tif" })).slice(0, 300) });
    expect([await message(), await rows()]).toEqual([expect.stringMatching(/cut\.tif.*truncated/), ["1. a.flt"]]);
    await click("Close");
    await menu("Filter", "Heights", "Invert");
    await click("Apply");
    const raw = { "b.r32": new Uint8Array(dem.data.slice().buffer) };
    await drop(raw);
    expect(await message()).toContain("Save “a” first?");
    await click("Cancel");
    expect(await rows()).toHaveLength(2);
    await drop(raw);
    await click("Discard");
    expect([
      await role("spinbutton", "Size (posts)").inputValue(),
      await role("combobox", "Bits").inputValue(),
    ]).toEqual(["48", "32"]);
    const guessed = await page.locator(".preview-side").textContent();
    await role("combobox", "Byte order").selectOption("big").then(idle);
    expect(await page.locator(".preview-side").textContent()).not.toBe(guessed);
    await role("combobox", "Byte order").selectOption("little");
    await click("Open");
    expect((await heights()).data).toEqual(dem.data);
  });

  it("keeps names as text, and layers and steps through a project and a recipe", async () => {
    const { page, drop, click, rows, role, fill, menu, download, heights, press } = await openStudio();
    await drop({ [`${MARKUP}.tif`]: await writeHeightfield(dem, { name: "a.tif" }), [`${MARKUP}.geojson`]: square });
    await click("Add");
    await menu("Filter", "Smoothing", "Smooth…");
    await click("Apply");
    expect([await page.title(), await rows()]).toEqual([
      `• ${MARKUP} – Orogen Studio`,
      [`1. ${MARKUP}.tif`, "2. Smooth"],
    ]);
    await click("Landscape", "tab");
    await click("Urban Plans", "tab");
    await click("Add…");
    await fill({ "Height (m)": 30 });
    await click("Apply");
    await click("Layers", "tab");
    await click("Change…");
    await click("Plants", "tab");
    await fill({ "Density (a hectare)": 5 });
    await click("Buildings and Models", "tab");
    await role("combobox", "Urban plan").selectOption("New plan");
    await click("Apply");
    await press("o");
    await page.mouse.click(490, 400);
    await page.getByText("1 polygon, 1 model").waitFor();
    expect([await rows("Layers"), await page.locator("img").count()]).toEqual([[MARKUP], 0]);

    const project = await download(() => press("Control+s"));
    const smoothed = await heights();
    const { layers, urbanPlans } = await readLandscape(project.bytes);
    expect([layers, urbanPlans]).toMatchObject([
      [{ name: MARKUP, urbanPlan: "plan", plants: [{ density: 190 }, { density: 5 }] }],
      [{ height: 30 }],
    ]);
    const recipe = await download(() => menu("File", "Export Recipe"));
    const folder = workspace(unzipSync(recipe.bytes));
    expect(folder.orogen("bake recipe.json --out out --quiet").stderr).toBe("");
    expect(await readLandscape(folder.bytes("out/land.orogen"))).toMatchObject({
      layers,
      field: { data: smoothed.data },
    });
    for (const file of [{ "p.orogen": project.bytes }, { "r.zip": recipe.bytes }]) {
      await menu("File", "New");
      await drop(file);
      await click("Landscape", "tab");
      expect(await rows("Layers")).toEqual([MARKUP]);
      await click("Steps", "tab");
      expect([await rows(), (await heights()).data]).toEqual([[`1. ${MARKUP}.tif`, "2. Smooth"], smoothed.data]);
    }
  });

  it("keeps a water mask through an autosave, a project and a recipe, and ends rivers at the sea", async () => {
    const { drop, click, download, idle, menu, page, press, role, rows } = await openStudio();
    const water = dem.with({ data: dem.data.map((_, post) => +(post % 7 === 0)) });
    await drop({
      "wet.orogen": await writeLandscape(createLandscape(dem, { water, seaLevel: 12 }), { format: "orogen" }),
    });
    await menu("Filter", "Erosion", "River erosion");
    expect(+(await role("spinbutton", "Sea level (m)").inputValue())).toBe(12);
    await click("Apply");
    await page.waitForTimeout(2000);
    await page.reload().then(idle);
    expect(await rows()).toHaveLength(2);
    const project = await download(() => press("Control+s"));
    const folder = workspace(unzipSync((await download(() => menu("File", "Export Recipe"))).bytes));
    expect(folder.orogen("bake recipe.json --out out --quiet").stderr).toBe("");
    for (const bytes of [project.bytes, folder.bytes("out/land.orogen")])
      expect((await readLandscape(bytes)).water.data).toEqual(water.data);
  });

  it("opens what the command line bakes: a second project, a project under a recipe, and files in archives", async () => {
    const { drop, click, download, menu, message, press, rows } = await openStudio();
    const first = {
      version: 1,
      steps: [{ read: "dem.tif", as: "raw" }, { use: "terrace" }],
      landscape: { seaLevel: 7, layers: [{ id: "wood", style: "forest", from: "gis.zip#wood.geojson" }] },
      outputs: [{ file: "after.orogen" }],
    };
    const chain = { version: 1, steps: [{ read: "after.orogen" }, { use: "smooth" }], outputs: [{ file: "c.orogen" }] };
    const two = {
      version: 1,
      size: 33,
      steps: [{ use: "noise", as: "raw" }, { use: "terrace" }],
      outputs: [{ file: "one.orogen", input: "raw" }, { file: "two.orogen" }],
    };
    const gis = zipSync({ "wood.geojson": strToU8(square), "other.geojson": strToU8(square) });
    const folder = workspace({ "first.json": first, "chain.json": chain, "two.json": two, "gis.zip": gis });
    for (const recipe of ["first", "chain", "two"]) expect(folder.orogen(`bake ${recipe}.json --out .`).status).toBe(0);
    const open = (...names) => drop(Object.fromEntries(names.map((name) => [name, folder.bytes(name)])));

    for (const [names, baked] of [
      [["first.json", "dem.tif", "gis.zip"], "after.orogen"],
      [["chain.json", "after.orogen"], "c.orogen"],
    ]) {
      await open(...names);
      const { layers, field } = await readLandscape(folder.bytes(baked));
      expect(await readLandscape((await download(() => press("Control+s"))).bytes)).toMatchObject({
        layers,
        field,
        seaLevel: 7,
      });
    }
    await open("two.orogen");
    expect(await rows()).toEqual([expect.stringMatching(/noise/i), expect.stringMatching(/Terrace/)]);

    await menu("File", "New");
    const sameName = { ...chain, steps: [{ read: "old/dem.tif" }, { read: "new/dem.tif" }] };
    await drop({ "r.json": JSON.stringify(sameName), "dem.tif": folder.bytes("dem.tif") });
    expect(await message()).toContain("two files named dem.tif");
    await click("Close");
  });

  it("runs a plugin of each dialect, keeps them, and survives one that fails", async () => {
    const { page, drop, click, menu, rows, heights, message, idle, role, exportAs } = await onDem();
    const genesis = `let g2; export const DescribePlugin = () => ({ description: "Spike", version: 2 }), InitPlugin = (given) => (g2 = given), RunPlugin = () => g2.GLGSetPointHeight(1, 1, 999);`;
    const failing = `export default class { Register() {} Run() { this.Host.HMap.set(0, 0, 5); throw new Error("out of sand"); } }`;
    for (const file of [
      example("sharpen.js"),
      example("dunes.js"),
      example("atlas-colours.js"),
      example("grass-ascii.js"),
      { "spike.js": genesis },
      { "failing.js": failing },
    ]) {
      await drop(file);
      await click("Load");
    }
    await drop({ "old.dll": "MZ" });
    await click("Load");
    expect(await message()).toContain("cannot");
    await page.reload();
    await idle();
    for (const path of [
      ["Generate", "Dunes"],
      ["Filter", "Sharpen"],
      ["Plugins", "Spike"],
      ["Filter", "Colours", "Atlas"],
    ]) {
      await menu(...path);
      expect(await page.locator(".preview-side").textContent()).toContain("Preview, from");
      await click("Apply");
    }
    const made = await heights();
    expect([await rows(), made.get(1, 1), await role("combobox", "View").inputValue()]).toEqual([
      ["1. dem.tif", "2. dunes.tif", "3. Sharpen", "4. spike.tif"],
      999,
      "height",
    ]);
    await menu("Plugins", "failing");
    await click("Apply");
    expect(await message()).toMatch(/failing\.js.*out of sand/);
    await click("Close");
    expect((await heights()).data).toEqual(made.data);
    await drop({ "again.grass": (await exportAs("GRASS ASCII")).bytes });
    await click("Discard");
    expect((await heights()).get(1, 1)).toBe(999);
  });
});

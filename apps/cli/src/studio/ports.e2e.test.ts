import { readFileSync } from "node:fs";
import { describeWith } from "@orogen/tools/programs";
import { expect, it, vi } from "vitest";
import { openStudio } from "../testing/studio.js";
import { workspace } from "../testing/workspace.js";

vi.setConfig({ testTimeout: 240_000 });

const ditch = readFileSync(new URL("../../../../examples/plugins/ditch.js", import.meta.url));
const coordinates = [
  [300, 300],
  [3300, 2400],
];
const recipe = JSON.stringify({
  version: 1,
  size: 129,
  variables: { passes: 8 },
  steps: [
    { use: "mountains" },
    { use: "erode", with: { steps: "$passes" }, as: "worn" },
    {
      use: "shapes",
      with: { features: [{ type: "Feature", geometry: { type: "LineString", coordinates } }] },
      as: "way",
    },
    { use: "ditch", shapes: "way", with: { width: 150, depth: 40 }, as: "dug" },
    { use: "smooth", mask: { step: "dug", output: "bed" } },
  ],
  outputs: [{ file: "height.tif" }],
});

describeWith("chromium", "Ports in Studio", () => {
  it("opens a recipe with variables, shapes and a plugin's outputs, wires another output, and bakes alike", async () => {
    const { drop, click, menu, role, rows, heights, download, idle, violations } = await openStudio();
    const baked = async (text) => {
      const folder = workspace({ "recipe.json": text, "ditch.js": ditch });
      expect(folder.orogen("bake recipe.json --plugin ditch.js --out out --quiet").stderr).toBe("");
      return (await folder.field("out/height.tif")).data;
    };
    await drop({ "ditch.js": ditch });
    await click("Load");
    await drop({ "recipe.json": recipe });
    expect(await rows()).toEqual(["1. Mountains", "2. River erosion", "3. Shapes", "4. Ditch", "5. Smooth"]);
    expect(await role("option", /Shapes/).textContent()).toContain("1 shape");
    const opened = (await heights()).data;
    expect(opened).toEqual(await baked(recipe));

    await role("option", /Ditch/).dblclick();
    await idle();
    expect(await violations()).toEqual([]);
    await click("Cancel");
    await menu("Filter", "Heights", "Terrace");
    await role("combobox", "Mask").selectOption({ label: "2. River erosion ▸ Wear" });
    await idle();
    await click("Apply");
    const terraced = (await heights()).data;
    expect(terraced).not.toEqual(opened);
    const exported = await download(() => menu("File", "Export Recipe"));
    expect(await baked(exported.bytes.slice())).toEqual(terraced);
  });
});

import { execFileSync } from "node:child_process";
import { describeWith } from "@orogen/tools/programs";
import { expect, it } from "vitest";
import { workspace } from "./testing/workspace.js";

describeWith("gdal", "Analysis against gdaldem", () => {
  it.each([
    ["slope", (degrees) => degrees, 0.001],
    ["aspect", (degrees) => degrees, 0.05],
    ["hillshade", (light) => 1 + 254 * light, 0.51],
  ])("agrees on %s", async (id, asInGdal, tolerance) => {
    const { orogen, path, field } = workspace();
    orogen(`apply ${id} dem.tif ours.tif`);
    execFileSync("gdaldem", [id, "-q", path("dem.tif"), path("theirs.tif")]);
    const ours = await field("ours.tif");
    const theirs = await field("theirs.tif");
    const errors = theirs.data
      .map((value, post) => Math.abs(value - asInGdal(ours.data[post])))
      .filter((error) => !Number.isNaN(error));
    expect(errors).toHaveLength(46 * 30);
    expect(Math.max(...errors)).toBeLessThan(tolerance);
  });
});

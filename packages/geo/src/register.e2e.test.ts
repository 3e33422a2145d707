import { describeWith } from "@orogen/tools/programs";
import { expect, it } from "vitest";
import { askGdal } from "./testing/gdal.js";
import { sweep } from "./testing/sweep.js";

describeWith("gdal-python", "the whole EPSG register", () => {
  it("is within 25 m of GDAL, or has a notice, or is refused", { timeout: 900_000 }, async () => {
    const [codes] = await askGdal([["codes"]]);
    const { good, noticed, refused, wrong } = await sweep(codes, (code) => code % 11 === 0);
    console.info(`${good.length} good, ${noticed.length} with a notice, ${refused.length} refused`);
    expect(wrong).toEqual([]);
    expect(good.length).toBeGreaterThan(0.84 * codes.length);
    expect(refused.length).toBeLessThan(0.01 * codes.length);
  });
});

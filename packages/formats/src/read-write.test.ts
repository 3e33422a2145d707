import { exportForEngine, png, readHeightfield } from "@orogen/formats";
import { noise } from "@orogen/heightmap";
import { expect, it } from "vitest";

const land = noise({ size: 9 });

it.each([[land.range()], [[0]], ["0,100"], [[0, NaN]]])(
  "refuses the range %j, which would void every post",
  async (range) => {
    await expect(readHeightfield(png.write(land), { range })).rejects.toThrow("range must be two numbers");
  },
);

it("says how to name an engine", async () => {
  await expect(exportForEngine(land, { engine: "unity" })).rejects.toThrow("the engine comes by its name");
});

import { heightPicture } from "@orogen/heightmap";
import { expect, it } from "vitest";
import { fieldOf } from "../testing/fields.js";

it("runs from black to white", () => {
  const { data } = heightPicture(fieldOf(3, 1, (x) => [-50, -30, 50][x]));
  expect([...data]).toEqual([0, 0, 0, 255, 51, 51, 51, 255, 255, 255, 255, 255]);
});

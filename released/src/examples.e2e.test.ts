import { scratchFolder } from "@orogen/tools/scratch";
import { expect, it } from "vitest";
import { digestsOfBake, readJson } from "./digests.js";

it.each(readJson("examples.json"))("$recipe $flags gives its released files", (row) => {
  expect(digestsOfBake(row, scratchFolder())).toEqual(row.files);
});

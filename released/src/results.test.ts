import { expect, it } from "vitest";
import { digestOfCase, readJson } from "./digests.js";

const rows = readJson("results.json");

it.each([...new Set(rows.map(({ use }) => use))])("%s gives its released bytes", (id) => {
  const changed = rows.filter((row) => row.use === id && digestOfCase(row) !== row.digest);
  expect(changed).toEqual([]);
});

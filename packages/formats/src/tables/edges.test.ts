import { expect, it } from "vitest";
import { readText } from "../testing/files.js";

const rowsOf = ({ width, height, data }) =>
  Array.from({ length: height }, (_, y) => data.subarray(y * width, (y + 1) * width).join(" "));
const pointsOf = (lineOf) =>
  Array.from({ length: 30 }, (_, post) => `${lineOf(post % 6, Math.floor(post / 6), post)}\n`).join("");

it.each([
  ["#N/A,12,15,11\n#N/A,22,25,21\n35,32,35,31\n", ["NaN 12 15 11", "NaN 22 25 21", "35 32 35 31"]],
  ["#N/A 12 15 11\n# a remark\n35 32 35 31\n", ["NaN 12 15 11", "35 32 35 31"]],
  [
    "NaN,NaN,NaN,NaN,NaN\nNaN,7,3,9,NaN\nNA,NA,NA,NA,NA\n",
    ["NaN NaN NaN NaN NaN", "NaN 7 3 9 NaN", "NaN NaN NaN NaN NaN"],
  ],
  [";;;\n1;5;2;8\n;;;\n\n7;3;9;4\n;;;\n", ["1 5 2 8", "NaN NaN NaN NaN", "7 3 9 4"]],
])("keeps the rows with no-data of %j", async (text, rows) => {
  expect(rowsOf(await readText("a.csv", text))).toEqual(rows);
});

it("says that it filled an empty row, and refuses another error of a spreadsheet", async () => {
  expect((await readText("a.csv", "1,5,2,8\n,,,\n7,3,9,4\n")).notices).toContain("Rows of empty cells");
  await expect(readText("a.csv", "1,5,2,8\n#DIV/0!,3,9,4\n")).rejects.toThrow("#DIV/0!");
});

it("takes the first column for latitudes where the second cannot be", async () => {
  const line = (x, y) => [(46.5 - y / 1000).toFixed(3), (-121 + x / 1000).toFixed(3), 1000 + x + 10 * y];
  const swapped = await readText(
    "a.xyz",
    pointsOf((x, y) => line(x, y).join(" ")),
  );
  const named = await readText("a.csv", `lat,lon,z\n${pointsOf((x, y) => line(x, y).join())}`);
  expect([rowsOf(swapped), swapped.georeference]).toEqual([rowsOf(named), named.georeference]);
  expect(swapped.spacing.x).toBeCloseTo(76.8, 1);
  expect(swapped.notices).toContain("taken as latitude, longitude and height");
});

it.each([
  ["id,y,x,z", (x, y, post) => [post + 1, 5e6 - 10 * y, 5e5 + 10 * x, 100 + post]],
  ["x,y,z,intensity", (x, y, post) => [10 * x, -10 * y, 100 + post, 7]],
])("asks for a header on points of the form %s, and reads them with it", async (header, cellsOf) => {
  const text = pointsOf((...place) => cellsOf(...place).join());
  await expect(readText("a.csv", text)).rejects.toThrow("seem to be points");
  const field = await readText("a.csv", `${header}\n${text}`);
  expect([field.width, field.spacing.x, field.get(2, 1)]).toEqual([6, 10, 108]);
});

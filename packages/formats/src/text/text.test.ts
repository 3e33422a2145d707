import { Random } from "@orogen/heightmap";
import { describe, expect, it } from "vitest";
import { readText } from "../testing/files.js";
import { Scanner } from "./scanner.js";
import { shortFloat } from "./written-number.js";

const HEIGHTS = [1.5, -2, 30.25, 4, NaN, 600];
const rows = (...lines) => `${lines.join("\n")}\n`;
const points = ["10 25 1.5", "12 25 -2", "14 25 30.25", "10 20 4", "14 20 600"];
const CLEAN = {
  "a.asc": rows(
    "ncols 3",
    "nrows 2",
    "xllcorner 9.5",
    "yllcorner 17.5",
    "cellsize 2.5",
    "NODATA_value -9999",
    "1.5 -2 30.25",
    "4 -9999 600",
  ),
  "a.grd": rows("DSAA", "3 2", "10.5 14.5", "20 25", "-2 600", "4 1.70141e38 600", "1.5 -2 30.25"),
  "a.xyz": rows(...points),
  "a.csv": rows("x y z", ...points),
  "a.oct": rows("# name: h", "# type: matrix", "# rows: 2", "# columns: 3", "1.5 -2 30.25", "4 NaN 600"),
};

const inData = (change) => (text) => text.replace(/^[^#\n].*/gm, change);
const utf16 = (text) => Buffer.from(text, "utf16le");
const HABITS = {
  "a byte-order mark": (text) => `\uFEFF${text}`,
  "UTF-16": (text) => utf16(`\uFEFF${text}`),
  "big-endian UTF-16 with no mark": (text) => utf16(text).swap16(),
  CRLF: (text) => text.replaceAll("\n", "\r\n"),
  CR: (text) => text.replaceAll("\n", "\r"),
  "upper case": (text) => text.toUpperCase(),
  "blank lines": (text) => `\n${text.replaceAll("\n", "\n  \n")}`,
  "no last line break": (text) => text.trimEnd(),
  padding: inData((line) => `  ${line.replaceAll(" ", "    ")} `),
  tabs: inData((line) => line.replaceAll(" ", "\t")),
  commas: inData((line) => line.replaceAll(" ", ",")),
  "commas and spaces": inData((line) => line.replaceAll(" ", ", ")),
  "semicolons, with one at the end": inData((line) => `${line.replaceAll(" ", ";")};`),
  "decimal commas": (text) => text.replaceAll(".", ","),
  "decimal commas and semicolons": inData((line) => line.replaceAll(".", ",").replaceAll(" ", ";")),
  "quoted decimal commas": (text) =>
    text.replace(/^[-\d].*/gm, (line) => `"${line.replaceAll(".", ",").replaceAll(" ", '","')}"`),
};

describe.each(Object.entries(CLEAN))("%s", (name, clean) => {
  it.each(Object.entries(HABITS))("reads the same with %s", async (_, save) => {
    const field = await readText(name, save(clean));
    expect([...field.data]).toEqual(HEIGHTS);
    expect(field.georeference).toEqual((await readText(name, clean)).georeference);
  });
});

describe("grids", () => {
  const grid = (data, header = "") =>
    readText("a.asc", `${header}ncols 2\nnrows 2\nxllcenter 5\nyllcenter 5\ndx 2\ndy 4\n${data}\n`);

  it("take a title, centres, oblong cells and line breaks anywhere", async () => {
    const field = await grid("1\n2 3\n\n4", "Höhen der Alpen, 2024\n");
    expect([[...field.data], field.bounds]).toEqual([[1, 2, 3, 4], { west: 4, south: 3, east: 8, north: 11 }]);
  });

  it("tell two columns from decimal commas by the count", async () => {
    expect([...(await grid("1,5\n2,5")).data]).toEqual([1, 5, 2, 5]);
    expect([...(await grid("1,5\n2,5\n3\n4")).data]).toEqual([1.5, 2.5, 3, 4]);
  });

  it.each([
    ["1 2\n3 4x", 'line 8: "4x" is not a number'],
    ["1 2\n3 4\n5", "line 9: there is more after the 4 values"],
    ["10 20\n30", "truncated: it has 3 of the 4"],
    ["1,5;2\n3.000;4", 'line 8: "3.000" could have decimals or thousands'],
  ])("refuse %j", (data, message) => expect(grid(data)).rejects.toThrow(message));

  it("read Octave's integer matrices by column", async () => {
    const text = rows(
      "# name: n",
      "# type: matrix",
      "# rows: 1",
      "# columns: 1",
      "3",
      "# name: h",
      "# type: int16 matrix",
      "# ndims: 2",
      " 2 3",
      ..."142536",
    );
    expect([...(await readText("h.mat", text)).data]).toEqual([1, 2, 3, 4, 5, 6]);
  });
});

describe("a grid that is read piece by piece", () => {
  const values = Array.from({ length: 40_000 }, (_, i) =>
    i % 97 === 0 ? "nan" : i % 89 === 0 ? "1e2" : String(Math.sin(i) * i),
  );
  const text = `ncols 200\nnrows 200\ncellsize 1\n${values.join(" ")}\n`;
  async function streamed(content) {
    const bytes = Buffer.from(content);
    let longest = 0;
    const read = (into, position) => (longest = Math.max(longest, bytes.copy(into, 0, position)));
    return [(await readText("a", { size: bytes.length, read })).data, longest < bytes.length];
  }

  it("is never held whole", async () => expect(await streamed(text)).toEqual([Float32Array.from(values), true]));

  it("is read whole after all if it is unusual or faulty", async () => {
    expect(await streamed(text.replaceAll(".", ","))).toEqual([Float32Array.from(values), false]);
    await expect(streamed(`${text}5\n`)).rejects.toThrow("line 5: there is more");
    await expect(streamed(text.replace(/\n$/, "x\n"))).rejects.toThrow("line 4:");
  });
});

describe("tables", () => {
  it.each([
    ["any order", rows(...points.toReversed())],
    ["a title and a comment", rows("Survey of 2024", "# by drone", ...points)],
    [
      "names with more words",
      rows("UTM_N;UTM_E;Elev", ...points.map((point) => point.replace(/(\S+) (\S+) /, "$2;$1;"))),
    ],
    ["R's row names", rows('"x" "y" "z"', ...points.map((point, i) => `"${i + 1}" ${point}`))],
    ["a repeated point", rows(...points, points[0])],
    ["an empty height", rows(...points, "12 20 ").replaceAll(" ", ",")],
    ["words for no-data", rows(...points, "12 20 #N/A").replaceAll(" ", "\t")],
    [
      "named columns in another order",
      rows(
        'id,"Elevation (m)",Northing,Easting',
        ...points.map((point, i) => `"Peg, no. ${i}",${point.split(" ").reverse()}`),
      ),
    ],
  ])("place points with %s", async (_, text) => {
    for (const name of ["a.xyz", "a.csv"]) {
      const field = await readText(name, text);
      expect([[...field.data], field.bounds]).toEqual([HEIGHTS, { west: 9, south: 17.5, east: 15, north: 27.5 }]);
    }
  });

  it("find the grid under rounded degrees with whole columns missing", async () => {
    const lines = [];
    for (let y = 0; y < 40; y++)
      for (let x = 0; x < 300; x++)
        if (x % 7 !== 3) lines.push(`${(7 + x / 1200).toFixed(4)} ${(46 + y / 1200).toFixed(4)} ${x + 1000 * y}`);
    const field = await readText("dem.txt", rows(...lines));
    expect([field.width, field.height, field.get(299, 0), field.get(3, 0)]).toEqual([300, 40, 39299, NaN]);
    expect(field.spacing.y).toBeCloseTo(92.6, 0);
  });

  it.each([
    ["1,2,3,4\n5,,7,8\n"],
    ["V1;V2;V3;V4\n1;2;3;4;\n5;NA;7;8;\n"],
    ["   1.0e+00   2.0e+00   3.0e+00   4.0e+00\n   5 NaN 7 8\n"],
    [",0,1,2,3\n0,1,2,3,4\n1,5,,7,8\n"],
  ])("read %j as a matrix", async (text) => {
    expect([...(await readText("a.csv", text)).data]).toEqual([1, 2, 3, 4, 5, NaN, 7, 8]);
  });

  it("convert feet, drop the numbers of rows, and place a pivot table", async () => {
    expect((await readText("a.csv", "x,y,id,Elevation (ft)\n0,0,1,100\n")).data[0]).toBeCloseTo(30.48, 4);
    const numbered = await readText(
      "a.csv",
      rows('"","V1","V2","V3","V4"', ...[9, 3, 7, 1, 8].map((z, i) => `"${i + 1}",${z},0,0,0`)),
    );
    expect([numbered.width, numbered.get(0, 1)]).toEqual([4, 3]);
    const pivot = await readText("a.csv", ",500,530,560\n5000010,1,2,3\n5000040,4,5,6\n");
    expect([[...pivot.data], pivot.bounds.north]).toEqual([[4, 5, 6, 1, 2, 3], 5000055]);
  });

  it("read grouped thousands where they are unmistakable", async () => {
    expect([...(await readText("a.csv", "1.234,5;1 234;1.234.567;2,5\n")).data]).toEqual([1234.5, 1234, 1234567, 2.5]);
  });

  it.each([
    [rows(...points, "12 20"), "line 6: it has 2 values"],
    [rows(...points, "12 20 high"), 'line 6: "high" is not a number'],
    [rows(...points, "10 25 9"), "line 6: (10, 25) has been given before"],
    [rows(...points, "16 20 1", "18 20 1", "20 20 1", "12.9 20 1"), "line 9: (12.9, 20) is off the 2 by 5 grid"],
    ['0,0,"1,234"\n', 'line 1: "\\"1,234\\"" could have decimals or thousands'],
    ["1,2,3,#DIV/0!\n5,6,7,8\n", 'line 1: "#DIV/0!" is not a number'],
    ["x,y,id,foo\n1,2,3,4\n", "which of id, foo is the height"],
    ["x,y\n1,2\n", "line 2: it has 2 values, and needs 3"],
    ["1,2,3,4\n5,6,7\n", "line 2: it has 3 values, but the first row has 4"],
    [rows(...Array.from({ length: 500 }, (_, i) => `${Math.sin(i)} ${Math.sin(i * i)} 1`)), "not on a grid"],
  ])("refuse %#", (text, message) => expect(readText("a.csv", text)).rejects.toThrow(message));
});

it("scans as Number does, and prints floats that read back the same", () => {
  const random = new Random(1);
  const floats = new Float32Array(Uint32Array.from({ length: 5000 }, () => random.uint32()).buffer).filter(
    Number.isFinite,
  );
  floats.set(Array.from({ length: 2000 }, () => random.between(-500, 9000)));
  for (const spell of [
    shortFloat,
    String,
    (value) => value.toPrecision(21),
    (value) => value.toExponential(8).toUpperCase(),
  ]) {
    const values = new Float32Array(floats.length);
    new Scanner(new TextEncoder().encode(Array.from(floats, spell).join(" ")), 0).fill(values);
    expect(values).toEqual(floats);
  }
  expect([0.1, 1234.56, -7].map(Math.fround).map(shortFloat)).toEqual(["0.1", "1234.56", "-7"]);
});

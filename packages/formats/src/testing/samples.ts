import { netcdfOf } from "./netcdf.js";

// The files in samples/ are a 12×9 noise field, as GDAL, ImageMagick and OpenEXR's tools save it.
const bytesOf = (text) => Uint8Array.from(text, (character) => character.charCodeAt(0));
const integers = (...values) => values.map((value) => String(value).padStart(6)).join("");
const reals = (width, ...values) =>
  values
    .map((value) =>
      value
        .toExponential(width - 9)
        .replace(/e([+-])(\d)$/, "D$100$2")
        .padStart(width),
    )
    .join("");

/** Columns of heights from the south, a minute apart, from 12° 30′ W, 5° S. */
export function dtedOf(columns) {
  const count = (value) => String(value).padStart(4, "0");
  const header = `UHL10123000W0050000S06000600`.padEnd(47) + count(columns.length) + count(columns[0].length);
  const records = columns.flatMap((words, x) => {
    const record = [0xaa, 0, 0, x, 0, x, 0, 0, ...words.flatMap((word) => [(word >> 8) & 255, word & 255])];
    const sum = record.reduce((total, byte) => total + byte);
    return [...record, 0, 0, sum >> 8, sum & 255];
  });
  return Uint8Array.from([...bytesOf(header.padEnd(80) + "DSI".padEnd(648) + "ACC".padEnd(2700)), ...records]);
}

/** A quadrangle in UTM zone 10 with 30 m posts. Each profile is its first row, counted from the south, and its samples. */
export function usgsDemOf(profiles, { heightUnit = 2, stepZ = 1, record = (text) => text.padEnd(1024) } = {}) {
  const corners = reals(24, 599995, 5100005, 599995, 5100085, 600065, 5100085, 600065, 5100005);
  const header =
    "SAMPLE".padEnd(144) + integers(1, 1, 1, 10) + reals(24, ...new Array(15).fill(0)) + integers(2, heightUnit, 4);
  const first =
    header + corners + reals(24, 0, 9, 0) + integers(0) + reals(12, 30, 30, stepZ) + integers(1, profiles.length);
  const others = profiles.map(
    ([row, ...samples], x) =>
      integers(1, x + 1, samples.length, 1) +
      reals(24, 600000 + 30 * x, 5100000 + 30 * row, 0, 0, 9) +
      integers(...samples),
  );
  return bytesOf([`${first.padEnd(890)} 4`, ...others].map(record).join(""));
}

export const READ_ONLY_SAMPLES = {
  "grass-ascii": () => bytesOf("north: 20\nsouth: 0\neast: 30\nwest: 0\nrows: 2\ncols: 3\n1 2 3\n4 * 6\n"),
  netcdf: () =>
    netcdfOf({ y: 2, x: 3 }, [
      ["x", "double", ["x"], [10, 20, 30], { units: "m" }],
      ["y", "double", ["y"], [5, 15], { units: "m" }],
      ["z", "float", ["y", "x"], [1, 2, 3, 4, 5, 6], { _FillValue: -9 }],
    ]),
  dted: () =>
    dtedOf([
      [1, 2, 3],
      [4, 5, 6],
    ]),
  "usgs-dem": () =>
    usgsDemOf([
      [1, 5, 6],
      [0, 1, 2, 3, 4],
    ]),
};

import { expect, it } from "vitest";
import { localised, parseNumber } from "./number-text.js";

it.each([
  ["0,3", 0.3, 0.3],
  ["0.3", 0.3, 0.3],
  ["0.300", 0.3, 0.3],
  ["1.500", 1.5, 1500],
  ["1,500", 1500, 1.5],
  ["-1.500", -1.5, -1500],
  ["1234.500", 1234.5, 1234.5],
  ["1.500,25", 1500.25, 1500.25],
  ["1,500.25", 1500.25, 1500.25],
  ["1.500.000", 1.5e6, 1.5e6],
  ["1\u202f500,5", 1500.5, 1500.5],
  ["1’500", 1500, 1500],
  [" −12 ", -12, -12],
  ["１２", 12, 12],
  [",5", 0.5, 0.5],
  ["2,5e3", 2500, 2500],
  ["1.500.25", NaN, NaN],
  ["1,2,3", NaN, NaN],
  ["12 m", NaN, NaN],
  ["0x10", NaN, NaN],
  ["", NaN, NaN],
])("%j is %d in English and %d in German", (typed, english, german) => {
  expect([parseNumber(typed, "en"), parseNumber(typed, "de")]).toEqual([english, german]);
});

it.each(["en", "de", "fr", "de-CH", "ru", "ja", "pt-BR"])("reads what Intl and it itself write in %s", (language) => {
  const format = new Intl.NumberFormat(language, { maximumFractionDigits: 6 });
  for (const value of [0, 0.125, -1.125, 999, 1000, 12_345.678, -123_456, 1_234_567.5]) {
    expect(parseNumber(format.format(value), language)).toBe(value);
    expect(parseNumber(localised(String(value), language), language)).toBe(value);
  }
});

import { expect, it } from "vitest";
import { lostLines, narrowedExports } from "./released-api.js";

const reportOf = (code) => `\`\`\`ts\n${code}\n\`\`\``;
const RELEASED = "export interface A {\n  x: number;\n}\nexport interface B {\n}\nexport function f(a: A): void;";
const pairWith = (from, to) => ({
  entry: "@orogen/a",
  released: reportOf(RELEASED),
  current: reportOf(RELEASED.replace(from, to)),
});

it("lets a report grow, and names a line that is gone or has moved to another declaration", () => {
  expect(lostLines(pairWith("x: number;", "x: number;\n  y?: number;"), [])).toEqual([]);
  expect(
    lostLines(pairWith("  x: number;\n}\nexport interface B {", "}\nexport interface B {\n  x: number;"), []),
  ).toEqual(["@orogen/a has lost a released line of A: x: number;"]);
});

it("takes a listed line as widened, and has the compiler judge whether it is", () => {
  const listed = [{ entry: "@orogen/a", in: "f", lines: ["export function f(a: A): void;"] }];
  const wider = pairWith("a: A", "a: A, b?: B");
  expect([lostLines(wider, []).length, lostLines(wider, listed).length]).toEqual([1, 0]);
  expect(narrowedExports([wider], import.meta.dirname)).toEqual([]);
  expect(narrowedExports([pairWith("a: A", "a: A, b: B")], import.meta.dirname)).toHaveLength(1);
});

it("goes by the signature of a method, whatever the function behind it is called", () => {
  const format = (type, helper = "") => reportOf(`export const a: {\n  read: ${type};\n};\n${helper}`);
  const released = format("typeof read_9", "function read_9(x: number): string;");
  const lost = (current) => lostLines({ entry: "@orogen/a", released, current }, []).length;
  expect(lost(format("typeof read_10", "function read_10(x: number): string;"))).toBe(0);
  expect(lost(format("(x: number) => string"))).toBe(0);
  expect(lost(format("typeof read_9", "function read_9(x: string): string;"))).toBe(1);
});

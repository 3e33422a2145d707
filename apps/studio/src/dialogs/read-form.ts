import type { JsonSchema } from "@orogen/gtk-compat-ui";
import type { Values } from "../document/document.js";

// What a step that reads a file may say about it, as a form has it.

const RAW = {
  size: { format: "size", unit: "posts", description: "Posts along each side, or width and height" },
  depth: { title: "Bits", enum: [8, 16, 32], description: "Bits in a sample. 32 is float" },
  endian: { title: "Byte order", enum: ["little", "big"], description: "Windows and the game engines use little" },
};

const ANY = {
  spacing: { type: "number", unit: "m", minimum: 0.001, maximum: 1e6, description: "Distance between posts" },
  lowest: { type: "number", title: "Height of black", unit: "m", description: "For a file of grey levels" },
  highest: { type: "number", title: "Height of white", unit: "m", description: "For a file of grey levels" },
  noData: { type: "number", title: "No-data value", description: "A stored value that means no-data" },
  channel: { type: "string", description: "The channel or band that holds the heights" },
};

export function readSchema({ format }: Values = {}): JsonSchema {
  return format === "raw" ? { properties: { ...RAW, ...ANY }, required: Object.keys(RAW) } : { properties: ANY };
}

export function readValues({ range, ...settings }: Values = {}): Values {
  const [lowest, highest] = (range ?? []) as number[];
  return { ...settings, lowest, highest };
}

/** What the form does not show stays as it is in `before`. */
export function readSettings({ lowest, highest, ...values }: Values, before: Values = {}): Values {
  const kept = Object.entries(before).filter(([name]) => name !== "range" && !(name in ANY));
  const range = (lowest ?? highest) === undefined ? undefined : [lowest ?? 0, highest ?? Number(lowest) + 1000];
  return { ...Object.fromEntries(kept), ...values, ...(range && { range }) };
}

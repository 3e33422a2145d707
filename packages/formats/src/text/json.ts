import type { NoticeListener } from "@orogen/heightmap";
import { FormatError } from "../format.js";
import { decodeDeclared } from "./code-pages.js";

export const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === "object" && value !== null && !Array.isArray(value);

export function parseJson(bytes: Uint8Array, what = "it", onNotice?: NoticeListener): unknown {
  if (bytes.length === 0) throw new FormatError(`${what} is empty`, { code: "empty" });
  let text = "";
  try {
    text = decodeDeclared(bytes, undefined, onNotice);
    // Python writes these, though JSON has no such words.
    if (/NaN|Infinity/.test(text))
      text = text.replace(/("[^"\\]*(?:\\.[^"\\]*)*")|NaN|-?Infinity/g, (_, quoted?: string) => quoted ?? "null");
    return JSON.parse(text);
  } catch (cause) {
    if (!(cause instanceof SyntaxError))
      throw new FormatError(`${what} is too large to read as JSON`, { code: "too-large", cause });
    const position = Number(/position (\d+)/.exec(cause.message)?.[1]);
    const line = position >= 0 ? ` in line ${text.slice(0, position).split(/\r\n?|\n/).length}` : "";
    const problem = cause.message.replace(/ (in JSON )?at position.*| is not valid JSON/s, "").replace(/\s+/g, " ");
    throw new FormatError(`${what} is not valid JSON${line}, or is truncated: ${problem}`, {
      code: "truncated",
      cause,
    });
  }
}

import { FormatError } from "../format.js";
import { decodeText } from "./encoding.js";

export const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === "object" && value !== null && !Array.isArray(value);

/** Older files are in a Windows code page, which shows as bytes that are no UTF-8. */
export function decodeLeniently(bytes: Uint8Array): string {
  try {
    return new TextDecoder("utf-8", { fatal: true }).decode(bytes);
  } catch {
    return new TextDecoder("windows-1252").decode(bytes);
  }
}

export function parseJson(bytes: Uint8Array, what = "it"): unknown {
  let text = "";
  try {
    text = bytes.subarray(0, 4).includes(0) ? decodeText(bytes) : decodeLeniently(bytes);
    return JSON.parse(text);
  } catch (cause) {
    if (!(cause instanceof SyntaxError)) throw new FormatError(`${what} is too large to read as JSON`, { cause });
    const position = Number(/position (\d+)/.exec(cause.message)?.[1]);
    const line = position >= 0 ? ` in line ${text.slice(0, position).split(/\r\n?|\n/).length}` : "";
    const problem = cause.message.replace(/ (in JSON )?at position.*| is not valid JSON/s, "").replace(/\s+/g, " ");
    throw new FormatError(`${what} is not valid JSON${line}, or is truncated: ${problem}`, { cause });
  }
}

import type { Properties } from "@orogen/landscape";
import { Cursor } from "../binary/cursor.js";
import { requireBytes } from "../format.js";
import { decodeLeniently } from "../text/json.js";

const DELETED = 0x2a;
const END_OF_COLUMNS = 0x0d;
/** Code pages by the header's language byte, where that tells more than "the system's". */
const LANGUAGES: Record<number, string | undefined> = {
  0x13: "932",
  0x26: "866",
  0x4d: "936",
  0x4e: "949",
  0x4f: "950",
  0x65: "866",
  0xc8: "1250",
  0xc9: "1251",
};
const ASIAN: Record<string, string | undefined> = {
  932: "shift_jis",
  936: "gbk",
  949: "euc-kr",
  950: "big5",
  866: "ibm866",
  65001: "utf-8",
};

function decoderFor(codePage = ""): (bytes: Uint8Array) => string {
  const name = codePage.trim().replace(/^(ANSI|OEM|CP)\s*/i, "");
  try {
    const decoder = new TextDecoder(
      ASIAN[name] ?? name.replace(/^(125\d|874)$/, "windows-$1").replace(/^8859-?/, "iso-8859-"),
    );
    return (bytes) => decoder.decode(bytes);
  } catch {
    return decodeLeniently;
  }
}

function valueOf(type: string, text: string): unknown {
  if (text === "") return null;
  if (type === "N" && /^-?\d+$/.test(text) && !Number.isSafeInteger(+text)) return text;
  if (type === "N" || type === "F") return Number.isFinite(+text) ? +text : null;
  if (type === "L") return text === "?" ? null : /^[ty]/i.test(text);
  return type === "D" ? text.replace(/^(\d{4})(\d\d)(\d\d)$/, "$1-$2-$3") : text;
}

/** The rows of a .dbf, in which a deleted one is `null`. `codePage` is the text of its .cpg. */
export function readTable(bytes: Uint8Array, codePage: string | undefined): (Properties | null)[] {
  const cursor = new Cursor(bytes, 4);
  const count = cursor.number("uint32");
  const start = cursor.number("uint16");
  const rowBytes = cursor.number("uint16");
  requireBytes(bytes, start, count * Math.max(rowBytes, 1), "its last row");
  const decode = decoderFor(codePage ?? LANGUAGES[bytes[29]!]);
  const textOf = (field: Uint8Array): string =>
    decode(field.includes(0) ? field.subarray(0, field.indexOf(0)) : field).trim();
  const columns: { name: string; type: string; length: number }[] = [];
  for (let at = 32; at + 32 <= start && bytes[at] !== END_OF_COLUMNS; at += 32)
    columns.push({
      name: textOf(bytes.subarray(at, at + 11)),
      type: String.fromCharCode(bytes[at + 11]!),
      length: bytes[at + 16]!,
    });
  return Array.from({ length: count }, (_, index) => {
    const row = new Cursor(bytes.subarray(start + index * rowBytes, start + (index + 1) * rowBytes));
    if (row.number("uint8") === DELETED) return null;
    return Object.fromEntries(
      columns.map(({ name, type, length }) => [name, valueOf(type, textOf(row.take(length, "a row")))]),
    );
  });
}

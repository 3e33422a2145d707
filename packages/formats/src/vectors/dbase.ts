import type { NoticeListener } from "@orogen/heightmap";
import type { Properties } from "@orogen/landscape";
import { Cursor } from "../binary/cursor.js";
import { requireBytes } from "../format.js";
import { type Decoder, decodeLeniently, decoderFor } from "../text/code-pages.js";

const DELETED = 0x2a;
const END_OF_COLUMNS = 0x0d;
/** The header's language bytes for each code page. Those of Windows-1252 are left out, as writers use them for anything. */
const LANGUAGES = {
  437: [1, 9, 11, 13, 15, 17, 21, 24, 25, 27],
  620: [105],
  737: [106, 134],
  850: [2, 10, 14, 16, 18, 20, 22, 26, 29, 37, 55],
  852: [31, 34, 35, 64, 100, 135],
  857: [107, 136],
  860: [36],
  861: [103],
  863: [28, 108],
  865: [8, 23, 102],
  866: [38, 101],
  874: [80, 124],
  895: [104],
  932: [19, 123],
  936: [77, 122],
  949: [78, 121],
  950: [79, 120],
  1250: [200],
  1251: [201],
  1253: [203],
  1254: [202],
  1255: [125],
  1256: [126],
  1257: [204],
  10000: [4],
  10007: [150],
  10029: [151],
};

function decoderOf(language: number, cpg = "", onNotice?: NoticeListener): Decoder {
  const declared = Number(/^LDID\/(\d+)/i.exec(cpg)?.[1] ?? (cpg.trim() === "" ? language : NaN));
  const page = Number.isNaN(declared) ? cpg : Object.entries(LANGUAGES).find(([, all]) => all.includes(declared))?.[0];
  const decoder = page === undefined ? undefined : decoderFor(page);
  if (page !== undefined && !decoder)
    onNotice?.(`The code page of its attributes, ${page.trim()}, is not known. Names may be garbled.`, {
      code: "encoding-assumed",
    });
  return decoder ?? decodeLeniently;
}

function valueOf(type: string, text: string): unknown {
  if (text === "") return null;
  if (type === "N" && /^-?\d+$/.test(text) && !Number.isSafeInteger(+text)) return text;
  if (type === "N" || type === "F") return Number.isFinite(+text) ? +text : null;
  if (type === "L") return text === "?" ? null : /^[ty]/i.test(text);
  return type === "D" ? text.replace(/^(\d{4})(\d\d)(\d\d)$/, "$1-$2-$3") : text;
}

/** The rows of a .dbf, in which a deleted one is `null`. `codePage` is the text of its .cpg. */
export function readTable(
  bytes: Uint8Array,
  codePage: string | undefined,
  onNotice?: NoticeListener,
): (Properties | null)[] {
  const cursor = new Cursor(bytes, 4);
  const count = cursor.number("uint32");
  const start = cursor.number("uint16");
  const rowBytes = cursor.number("uint16");
  requireBytes(bytes, start, count * Math.max(rowBytes, 1), "its last row");
  const decode = decoderOf(bytes[29]!, codePage, onNotice);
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

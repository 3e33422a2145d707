import { inflateSync } from "fflate";
import { Cursor } from "../binary/cursor.js";
import { type Codec, decompress, uncompressed } from "../compression/codec.js";
import { crc32 } from "../compression/crc32.js";
import { deflate } from "../compression/deflate.js";
import { damaged, FormatError, startsWith } from "../format.js";
import { checkInflated } from "./limit.js";

const Mark = { File: "PK\x03\x04", Entry: "PK\x01\x02", End: "PK\x05\x06", Locator64: "PK\x06\x07" } as const;
const END_BYTES = 22;
const LOCATOR_BYTES = 20;
const LONGEST_COMMENT = 65535;
/** In place of a number that is in the Zip64 record. */
const ELSEWHERE = 0xffffffff;
const CODECS: Record<number, Codec | undefined> = {
  0: uncompressed,
  8: { ...deflate, decode: (data, length) => inflateSync(data, { out: new Uint8Array(length) }) },
};

export interface ArchiveEntry {
  readonly path: string;
  readonly read: () => Uint8Array;
}

export function isZip(bytes: Uint8Array): boolean {
  return startsWith(bytes, Mark.File) || startsWith(bytes, Mark.End);
}

/** fflate's own reader checks no checksums, and trusts the count of entries. */
function directoryStart(bytes: Uint8Array): number {
  let end = bytes.length - END_BYTES;
  const earliest = Math.max(end - LONGEST_COMMENT, 0);
  while (end >= earliest && !startsWith(bytes.subarray(end), Mark.End)) end--;
  if (end < earliest)
    throw new FormatError("the file is truncated: its zip directory is missing", { code: "truncated" });
  const cursor = new Cursor(bytes);
  if (end < LOCATOR_BYTES || cursor.seek(end - LOCATOR_BYTES).text(4) !== Mark.Locator64)
    return cursor.seek(end + 16).number("uint32");
  return cursor.seek(cursor.seek(end - 12).uint64() + 48).uint64();
}

function zip64Numbers(extra: Cursor): Cursor {
  while (extra.number("uint16") !== 1) extra.take(extra.number("uint16"));
  return new Cursor(extra.take(extra.number("uint16")));
}

function readEntry(cursor: Cursor): ArchiveEntry {
  const record = new Cursor(cursor.take(42, "its zip directory"));
  const flags = record.seek(4).number("uint16");
  const method = record.number("uint16");
  const checksum = record.seek(12).number("uint32");
  const [name, extra] = [24, 26, 28].map((at) => cursor.take(record.seek(at).number("uint16"), "its zip directory"));
  const path = new TextDecoder().decode(name).replaceAll("\\", "/");
  let wide: Cursor | undefined;
  const [length = 0, stored = 0, start = 0] = [20, 16, 38].map((at) => {
    const value = record.seek(at).number("uint32");
    return value === ELSEWHERE ? (wide ??= zip64Numbers(new Cursor(extra!))).uint64() : value;
  });
  const read = (): Uint8Array => {
    const codec = CODECS[method];
    if (flags & 1) throw new FormatError(`${path} is encrypted. Unpack it first.`, { code: "unsupported" });
    if (!codec)
      throw new FormatError(`${path} is packed by method ${method}, and only deflate can be read. Unpack it first.`, {
        code: "unsupported",
      });
    const file = new Cursor(cursor.bytes, start + 26);
    file.take(file.number("uint16") + file.number("uint16"));
    const data = file.take(stored, path);
    checkInflated(length, stored);
    const bytes = decompress(codec, data, length, path);
    if (crc32(bytes) !== checksum) throw damaged(`the checksum of ${path} is wrong`);
    return bytes;
  };
  return { path, read };
}

export function listZip(bytes: Uint8Array): ArchiveEntry[] {
  const cursor = new Cursor(bytes, directoryStart(bytes));
  const entries: ArchiveEntry[] = [];
  while (cursor.text(4) === Mark.Entry) entries.push(readEntry(cursor));
  return entries;
}

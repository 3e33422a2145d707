const HEAD_BYTES = 4096;

/** Text starts with ASCII, so in UTF-16 every other byte of its start is zero, even with no byte-order mark. */
function encodingOf([first, second, third, fourth]: Uint8Array): string {
  if ((first === 0xff && second === 0xfe) || (first && third && second === 0 && fourth === 0)) return "utf-16le";
  return (first === 0xfe && second === 0xff) || (second && fourth && first === 0 && third === 0) ? "utf-16be" : "utf-8";
}

/** UTF-8 or UTF-16, with or without a byte-order mark. */
export function decodeText(bytes: Uint8Array): string {
  return new TextDecoder(encodingOf(bytes)).decode(bytes);
}

export function encodeText(text: string): Uint8Array<ArrayBuffer> {
  return new TextEncoder().encode(text);
}

/** The start of a file as text, to recognise it by. */
export function headOf(bytes: Uint8Array): string {
  return decodeText(bytes.subarray(0, HEAD_BYTES));
}

/** The same text in UTF-8 with no byte-order mark. Numbers are read from bytes: a large grid would not fit in a string. */
export function plainText(bytes: Uint8Array): Uint8Array {
  if (encodingOf(bytes) !== "utf-8") return encodeText(decodeText(bytes));
  return bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf ? bytes.subarray(3) : bytes;
}

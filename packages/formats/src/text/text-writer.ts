import { encodeText } from "./encoding.js";

const PART_CHARACTERS = 1 << 16;

/** Collects a text as pieces of UTF-8, since a large file would not fit in one string. */
export class TextWriter {
  readonly #parts: Uint8Array[] = [];
  #pending = "";

  line(text: string): void {
    this.#pending += `${text}\n`;
    if (this.#pending.length < PART_CHARACTERS) return;
    this.#parts.push(encodeText(this.#pending));
    this.#pending = "";
  }

  /** A line for each row of `width` values. */
  rows(values: Float32Array, width: number, spell: (value: number) => string, southFirst = false): void {
    for (let start = 0; start < values.length; start += width) {
      const first = southFirst ? values.length - width - start : start;
      this.line(Array.from(values.subarray(first, first + width), spell).join(" "));
    }
  }

  parts(): Uint8Array[] {
    return [...this.#parts, encodeText(this.#pending)];
  }
}

import { FormatError } from "../format.js";
import { parseWritten } from "./written-number.js";

/** The `keyword value` pairs of a header, in any letter case, order and punctuation. */
export class Keywords {
  /** Where the text goes on after the last pair. */
  readonly end: number = 0;
  readonly #values = new Map<string, string>();

  constructor(
    text: string,
    known: readonly string[],
    /** What messages call the header. */
    readonly title: string,
  ) {
    const pair = new RegExp(
      `\\b(${known.join("|")})\\b"?(?:[ \\t]*[:=;]|,)?\\s*("[^"\\n]*"|,?[^\\s,;]+(?:,\\d[^\\s,;]*)?)`,
      "gi",
    );
    for (const { 0: whole, 1: keyword, 2: value, index } of text.matchAll(pair)) {
      this.#values.set(keyword!.toLowerCase(), value!);
      this.end = index + whole.length;
    }
  }

  /** The value of the first of these keywords that is there, in lower case. */
  word(...keywords: string[]): string | undefined {
    return this.#values.get(keywords.find((keyword) => this.#values.has(keyword)) ?? "")?.toLowerCase();
  }

  number(...keywords: string[]): number | undefined {
    const text = this.word(...keywords);
    const value = text === undefined ? undefined : parseWritten(text);
    if (text !== undefined && value === undefined)
      throw new FormatError(`in ${this.title}, ${keywords[0]!} is "${text}", which is not a number`);
    return value;
  }

  required(...keywords: string[]): number {
    const value = this.number(...keywords);
    if (value === undefined)
      throw new FormatError(`${this.title} has no ${keywords[0]!}: it is truncated or damaged`, { code: "truncated" });
    return value;
  }
}

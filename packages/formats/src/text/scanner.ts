import { FormatError, latin1, viewOf } from "../format.js";
import { plainEnd, POWERS, scanPlain } from "./plain-numbers.js";
import { isAmbiguous, isComment, parseWritten } from "./written-number.js";

const TAB = 9;
const LINE_FEED = 10;
const RETURN = 13;
const SPACE = 32;
const QUOTE = 34;
const HASH = 35;
const PLUS = 43;
const COMMA = 44;
const MINUS = 45;
const DOT = 46;
const ZERO = 48;
const SEMICOLON = 59;
const LOWER_E = 101;
const SAMPLE_BYTES = 4096;

/** Whether the commas from `start` on are decimal marks, and not what separates the numbers. */
export function hasDecimalCommas(bytes: Uint8Array, start: number): boolean {
  const first = bytes.indexOf(COMMA, start);
  if (first < 0) return false;
  const sample = latin1(bytes, Math.max(first - 64, start), SAMPLE_BYTES).replace(/"[^"\n]*"|^#.*/gm, "0");
  if (sample.includes(";")) return /,\d/.test(sample) && !/,\d{3}\./.test(sample);
  return sample.includes(",") && !/,\S*[,.]|\.\S*,|,\s/.test(sample);
}

/** Reads numbers from the bytes of a text. Plain ones never become strings. */
export class Scanner {
  /** Where the last number or cell began. */
  start = 0;
  readonly #mark: number;
  #plainEnd: number | undefined;

  constructor(
    readonly bytes: Uint8Array,
    public at: number,
    readonly decimalComma = false,
  ) {
    this.#mark = decimalComma ? COMMA : DOT;
  }

  /** Reads numbers, however they are separated, until `values` is full or the text ends. Returns how many. */
  fill(values: Float32Array | Float64Array): number {
    const view = viewOf(this.bytes);
    const end = this.decimalComma ? 0 : (this.#plainEnd ??= plainEnd(this.bytes));
    for (let count = 0; ; count++) {
      count = scanPlain(view, this, end, values, count);
      if (count === values.length || !this.skipToWord()) return count;
      const value = this.#read(0);
      if (value === undefined) throw this.notANumber();
      values[count] = value;
    }
  }

  /** Skips separators and comments. False at the end of the text. */
  skipToWord(): boolean {
    const { bytes } = this;
    for (; this.at < bytes.length; this.at++) {
      if (this.isAtComment()) this.skipLine();
      else if (!this.#separates(bytes[this.at]!)) return true;
    }
    return false;
  }

  isAtComment(): boolean {
    return this.bytes[this.at] === HASH && isComment(latin1(this.bytes, this.at, 16));
  }

  /** Moves to the line break. */
  skipLine(): void {
    while (!this.isAtLineEnd()) this.at++;
  }

  isAtLineEnd(): boolean {
    const byte = this.bytes[this.at] ?? LINE_FEED;
    return byte === LINE_FEED || byte === RETURN;
  }

  /** Skips blanks within the line, but never the delimiter. */
  skipBlanks(delimiter: number): void {
    for (let byte; (byte = this.bytes[this.at]) !== delimiter && (byte === SPACE || byte === TAB);) this.at++;
  }

  /** The cell up to the delimiter, or with delimiter 0 the next word. It is `NaN` if empty, and `undefined` if text. */
  cell(delimiter: number): number | undefined {
    const value = this.#read(delimiter);
    this.skipBlanks(delimiter);
    return value;
  }

  /** The last number or cell as it was written. */
  text(): string {
    return new TextDecoder().decode(this.bytes.subarray(this.start, Math.min(this.at, this.start + 60))).trim();
  }

  notANumber(): FormatError {
    const text = this.text();
    const cause = isAmbiguous(text, this.decimalComma ? "," : ".")
      ? "could have decimals or thousands. Save the numbers with no thousands separator"
      : "is not a number";
    return this.error(`${JSON.stringify(text)} ${cause}`);
  }

  error(message: string, at = this.start): FormatError {
    let line = 1;
    for (let i = 0; i < at; i++) {
      if (this.bytes[i] === LINE_FEED || (this.bytes[i] === RETURN && this.bytes[i + 1] !== LINE_FEED)) line++;
    }
    return new FormatError(`line ${line}: ${message}`);
  }

  #separates(byte: number): boolean {
    return byte <= SPACE || byte === SEMICOLON || (byte === COMMA && !this.decimalComma);
  }

  #ends(delimiter: number): boolean {
    const byte = this.bytes[this.at] ?? LINE_FEED;
    return delimiter === 0 ? this.#separates(byte) : byte === delimiter || byte === LINE_FEED || byte === RETURN;
  }

  #read(delimiter: number): number | undefined {
    this.start = this.at;
    const value = this.#plainNumber();
    return value === value && this.#ends(delimiter) ? value : this.#unusual(delimiter);
  }

  #unusual(delimiter: number): number | undefined {
    for (let isQuoted = false; isQuoted ? !this.isAtLineEnd() : !this.#ends(delimiter); this.at++) {
      if (this.bytes[this.at] === QUOTE) isQuoted = !isQuoted;
    }
    const text = this.text();
    return isAmbiguous(text, this.decimalComma ? "," : ".") ? undefined : parseWritten(text);
  }

  /** Within a unit in the last place of a double. `NaN` if this is no plain number. */
  #plainNumber(): number {
    const { bytes } = this;
    let at = this.at;
    const sign = bytes[at] === MINUS ? -1 : 1;
    if (sign < 0) at++;
    const first = at;
    let digits = 0;
    let power = 0;
    let digit: number;
    for (; (digit = (bytes[at] ?? 0) - ZERO) >>> 0 < 10; at++) digits = digits * 10 + digit;
    const whole = at - first;
    if (bytes[at] === this.#mark) {
      for (at++; (digit = (bytes[at] ?? 0) - ZERO) >>> 0 < 10; at++, power--) digits = digits * 10 + digit;
    }
    if (whole === power) return NaN;
    if (((bytes[at] ?? 0) | 32) === LOWER_E) {
      const exponentSign = bytes[++at] === MINUS ? -1 : 1;
      if (exponentSign < 0 || bytes[at] === PLUS) at++;
      const exponentStart = at;
      let exponent = 0;
      for (; (digit = (bytes[at] ?? 0) - ZERO) >>> 0 < 10; at++) exponent = exponent * 10 + digit;
      if (at === exponentStart) return NaN;
      power += exponentSign * exponent;
    }
    if (Math.abs(power) >= POWERS.length) return NaN;
    this.at = at;
    return sign * (power < 0 ? digits / POWERS[-power]! : digits * POWERS[power]!);
  }
}

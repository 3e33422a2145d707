import { type ByteSource, FormatError, latin1, type ReadOptions, readInto } from "../format.js";
import { decodeText, plainText } from "../text/encoding.js";
import { noticeDecimalCommas, noticeOpenEnd } from "../text/read-values.js";
import { hasDecimalCommas, Scanner } from "../text/scanner.js";
import { isComment, parseWritten } from "../text/written-number.js";
import { type Columns, columnsIn } from "./columns.js";

const HEAD_BYTES = 1 << 16;
const PIECE_BYTES = 1 << 20;
const TAB = 9;
const LINE_FEED = 10;
const COMMA = 44;
const SEMICOLON = 59;

/** Mostly numbers, so that a first row with a typo is reported, and not skipped as a title. */
function isData(line: string): boolean {
  const words = line.split(/[\s;,"]+/).filter(Boolean);
  const numbers = words.filter((word) => parseWritten(word) !== undefined).length;
  // A row of words for no-data is a row of the land too.
  if (numbers === words.length && numbers > 1 && /[a-z]/i.test(line)) return true;
  return /\d/.test(line) && (numbers === words.length || (numbers >= 2 && numbers > 0.6 * words.length));
}

/** Whole lines from a place on, or nothing at the end. */
function pieceAt(source: ByteSource, position: number): Uint8Array {
  const bytes = new Uint8Array(Math.min(PIECE_BYTES, source.size - position));
  readInto(source, bytes, position);
  const end = position + bytes.length === source.size ? bytes.length : bytes.lastIndexOf(LINE_FEED) + 1;
  if (end === 0 && bytes.length > 0)
    throw new FormatError("a line is too long to read in pieces", { code: "too-large" });
  return bytes.subarray(0, end);
}

/** Rows of numbers as people and spreadsheets save them, after any title and header. */
export class Table {
  scanner: Scanner;
  readonly columns: Columns | undefined;
  /** The cells of the current row. Text is `undefined`, and an empty cell `NaN`. */
  readonly cells: (number | undefined)[] = [];
  /** Where the current row starts. */
  rowStart = 0;
  /** How many rows of nothing but separators came just before it. */
  emptyRowsBefore = 0;
  readonly #delimiter: number;
  readonly #titles: string[] = [];

  readonly #first: { readonly bytes: Uint8Array; readonly start: number };
  #source: ByteSource | undefined;
  /** Where in the source the scanner's bytes end. */
  #position = 0;
  #refusesCommas = false;

  /** A table that holds only a piece of its file at a time, unless that must be decoded first. */
  static inPieces(source: ByteSource): Table | undefined {
    const piece = pieceAt(source, 0);
    if (plainText(piece) !== piece) return undefined;
    const table = new Table(piece);
    // Whether commas are decimal marks is decided at the first one, which may come later.
    if (!piece.includes(COMMA, table.#first.start)) table.#refusesCommas = true;
    table.#source = source;
    table.#position = piece.length;
    return table;
  }

  constructor(file: Uint8Array) {
    const bytes = plainText(file);
    let start = -1;
    for (const { 0: written, index } of latin1(bytes, 0, HEAD_BYTES).matchAll(/[^\r\n]+/g)) {
      const line = decodeText(bytes.subarray(index, index + written.length));
      if (
        !isComment(line) &&
        (isData(line) || (this.columns && /^[\s;,"]*[-+.]*\d|[\s;,][-+.]*\d[.\d]*[\s;,"]*$/.test(line)))
      ) {
        start = index;
        break;
      }
      const columns = columnsIn(line);
      this.columns = columns ?? this.columns;
      if (!columns && !isComment(line) && /[^\s;,"]/.test(line)) this.#titles.push(line.slice(0, 40));
    }
    if (start < 0)
      throw new FormatError("it has no rows of numbers. If they have labels, name the columns x, y and z in a header.");
    const line = /.*/.exec(latin1(bytes, start, HEAD_BYTES))![0].replace(/"[^"]*"/g, "0");
    const decimalComma = /[^\s][\s;]+[^\s]/.test(line) && hasDecimalCommas(bytes, start);
    this.#delimiter = line.includes(";")
      ? SEMICOLON
      : line.includes(",") && !decimalComma
        ? COMMA
        : /\t\t|\t | \t|^\t/.test(line) || !line.includes("\t")
          ? 0
          : TAB;
    this.scanner = new Scanner(bytes, start, decimalComma);
    this.#first = { bytes, start };
  }

  /** Moves to the first row again. */
  rewind(): void {
    const { bytes, start } = this.#first;
    this.scanner = new Scanner(bytes, start, this.scanner.decimalComma);
    this.#position = bytes.length;
    this.nextRow();
  }

  /** Moves to the next row that is not blank. False at the end. */
  nextRow(): boolean {
    const { scanner, cells } = this;
    this.emptyRowsBefore = 0;
    do {
      while (scanner.isAtLineEnd() && scanner.at < scanner.bytes.length) scanner.at++;
      if (scanner.at >= scanner.bytes.length) return this.#nextPiece() && this.nextRow();
      this.rowStart = scanner.at;
      this.#readRow();
    } while (cells.length === 0);
    return true;
  }

  /** The number in a cell of the current row. */
  at(column: number): number {
    const value = this.cells[column];
    if (value !== undefined) return value;
    if (column >= this.cells.length)
      throw this.error(`it has ${this.cells.length} values, and needs ${column + 1}. The file may be truncated`);
    this.scanner.at = this.rowStart;
    this.#readRow(column + 1);
    throw this.scanner.notANumber();
  }

  error(message: string, rowStart = this.rowStart): FormatError {
    return this.scanner.error(message, rowStart);
  }

  /** Says what was assumed. */
  report(options: ReadOptions): void {
    for (const title of this.#titles.slice(0, 3))
      options.onNotice?.(`The line ${JSON.stringify(title)} is skipped as a title.`, { code: "text-skipped" });
    noticeDecimalCommas(this.scanner, options);
    noticeOpenEnd(this.scanner.bytes, options);
  }

  #nextPiece(): boolean {
    if (!this.#source || this.#position === this.#source.size) return false;
    const piece = pieceAt(this.#source, this.#position);
    if (this.#refusesCommas && piece.includes(COMMA)) throw new FormatError("it has commas only further down");
    this.scanner = new Scanner(piece, 0, this.scanner.decimalComma);
    this.#position = this.#position + piece.length;
    return true;
  }

  #readRow(most = Infinity): void {
    const { scanner, cells } = this;
    const delimiter = this.#delimiter;
    let count = 0;
    let isBlank = true;
    scanner.skipBlanks(delimiter);
    if (scanner.isAtComment()) scanner.skipLine();
    for (let hasMore = !scanner.isAtLineEnd(); hasMore && count < most;) {
      scanner.skipBlanks(delimiter);
      cells[count++] = scanner.cell(delimiter);
      isBlank &&= scanner.at === scanner.start || scanner.bytes[scanner.start]! <= 32;
      hasMore = !scanner.isAtLineEnd();
      // Among words, a stray separator would hold the scanner up.
      if (hasMore && count < most && (delimiter !== 0 || scanner.at === scanner.start)) scanner.at++;
    }
    if (isBlank && count > 1) this.emptyRowsBefore++;
    if (isBlank) count = 0;
    if (cells.length !== count) cells.length = count;
  }
}

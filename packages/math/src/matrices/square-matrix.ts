import { checkIndex, checkRoom, checkSpan, isNear, type NumberArray } from "../components.js";

interface HasElements {
  readonly elements: readonly number[];
}

/** Turns the 0.5 that `elements` starts with into 1. With only whole numbers, V8 would give it a second array type. */
export function asFloats(elements: number[]): number[] {
  elements[0] = 1;
  return elements;
}

/** What matrices of any size share. They act on column vectors, so `a.multiply(b)` applies `b` first. */
export abstract class SquareMatrix {
  /** Column by column, as WebGL, glTF and three.js have them. */
  abstract readonly elements: number[];

  /** The number of rows, and of columns. */
  abstract get size(): number;

  /** Whether it exists and has no NaN or infinite element. */
  static isValid(matrix: HasElements | null | undefined): boolean {
    if (!matrix) return false;
    for (let i = 0; i < matrix.elements.length; i++) if (!Number.isFinite(matrix.elements[i]!)) return false;
    return true;
  }

  /** Rows and columns count from 0. */
  getValue(row: number, column: number): number {
    return this.elements[this.indexOf(row, column)]!;
  }

  /** Writes one element. Rows and columns count from 0. */
  setValue(row: number, column: number, value: number): this {
    this.elements[this.indexOf(row, column)] = value;
    return this;
  }

  /** Ones on the diagonal, and zeros elsewhere. */
  setIdentity(): this {
    const { elements, size } = this;
    for (let i = 0; i < elements.length; i++) elements[i] = i % (size + 1) === 0 ? 1 : 0;
    return this;
  }

  /** Whether each element is within 1e-8 of the identity's. */
  isIdentity(): boolean {
    return this.elements.every((value, i) => isNear(value, i % (this.size + 1) === 0 ? 1 : 0));
  }

  /** Column by column. */
  fromArray(array: ArrayLike<number>, offset = 0): this {
    const { elements } = this;
    checkSpan(array, offset, elements.length);
    for (let i = 0; i < elements.length; i++) elements[i] = array[offset + i]!;
    return this;
  }

  /** Column by column. */
  toArray<Out extends NumberArray = number[]>(out: Out = [] as NumberArray as Out, offset = 0): Out {
    const { elements } = this;
    checkRoom(out, offset, elements.length);
    for (let i = 0; i < elements.length; i++) out[offset + i] = elements[i]!;
    return out;
  }

  /** Whether each element is within 1e-8. */
  equals(other: HasElements): boolean {
    const { elements } = other;
    return elements.length === this.elements.length && this.elements.every((value, i) => isNear(value, elements[i]!));
  }

  /** Whether all numbers are the same, with no tolerance. */
  strictEquals(other: HasElements): boolean {
    const { elements } = other;
    return elements.length === this.elements.length && this.elements.every((value, i) => value === elements[i]);
  }

  /** Its elements column by column, for `fromJSON`. */
  toJSON(): number[] {
    return [...this.elements];
  }

  /** Its class and numbers, for logs. */
  toString(): string {
    return `Matrix${this.size}(${this.elements.join(", ")})`;
  }

  /** @internal */
  protected transposeInto<Out extends SquareMatrix>(out: Out): Out {
    const { elements, size } = this;
    for (let row = 0; row < size; row++) {
      for (let column = 0; column <= row; column++) {
        const lower = elements[size * column + row]!;
        out.elements[size * column + row] = elements[size * row + column]!;
        out.elements[size * row + column] = lower;
      }
    }
    return out;
  }

  private indexOf(row: number, column: number): number {
    checkIndex("a row", row, this.size);
    checkIndex("a column", column, this.size);
    return column * this.size + row;
  }
}

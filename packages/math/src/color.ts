import { checkRoom, checkSpan, isNear, type NumberArray, numbersFromJSON } from "./components.js";
import type { Immutable } from "./readonly.js";

export type ReadonlyColor = Immutable<Color>;

const unit = (value: number): number => Math.min(Math.max(value, 0), 1);

// The transfer functions of sRGB, IEC 61966-2-1.
const decode = (value: number): number => (value <= 0.04045 ? value / 12.92 : ((value + 0.055) / 1.055) ** 2.4);
const encode = (value: number): number => (value <= 0.0031308 ? value * 12.92 : 1.055 * value ** (1 / 2.4) - 0.055);

/** Red, green, blue and straight alpha, from 0 to 1. It starts as opaque white. */
export class Color {
  static readonly WHITE: ReadonlyColor = new Color(1, 1, 1);
  static readonly BLACK: ReadonlyColor = new Color(0, 0, 0);
  static readonly TRANSPARENT: ReadonlyColor = new Color(0, 0, 0, 0);

  declare r: number;
  declare g: number;
  declare b: number;
  declare a: number;

  constructor(r = 1, g = 1, b = 1, a = 1) {
    this.r = r;
    this.g = g;
    this.b = b;
    this.a = a;
  }

  static fromJSON(json: unknown): Color {
    return new Color().fromArray(numbersFromJSON("a Color", json, 4));
  }

  /** Whether it exists and has no NaN or infinite component. */
  static isValid(color: ReadonlyColor | null | undefined): boolean {
    return !!color && color.toJSON().every(Number.isFinite);
  }

  set(r: number, g: number, b: number, a = 1): this {
    this.r = r;
    this.g = g;
    this.b = b;
    this.a = a;
    return this;
  }

  copy(source: ReadonlyColor): this {
    return this.set(source.r, source.g, source.b, source.a);
  }

  clone(): Color {
    return new Color(this.r, this.g, this.b, this.a);
  }

  fromArray(array: ArrayLike<number>, offset = 0): this {
    checkSpan(array, offset, 4);
    return this.set(array[offset]!, array[offset + 1]!, array[offset + 2]!, array[offset + 3]);
  }

  toArray<Out extends NumberArray = number[]>(out: Out = [] as NumberArray as Out, offset = 0): Out {
    checkRoom(out, offset, 4);
    out[offset] = this.r;
    out[offset + 1] = this.g;
    out[offset + 2] = this.b;
    out[offset + 3] = this.a;
    return out;
  }

  /** From `#rgb`, `#rgba`, `#rrggbb` or `#rrggbbaa`, with or without the `#`. */
  fromHex(text: string): this {
    const digits = /^#?([\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})$/i.exec(text.trim())?.[1];
    if (!digits) throw new SyntaxError(`a colour is written #rgb, #rgba, #rrggbb or #rrggbbaa, not "${text}"`);
    const pairs = (digits.length < 6 ? digits.replace(/./g, "$&$&") : digits).padEnd(8, "f");
    return this.fromArray(pairs.match(/../g)!.map((pair) => parseInt(pair, 16) / 255));
  }

  /** `#rrggbb`, or `#rrggbbaa` if it is not opaque. */
  toHex(): string {
    const pairs = this.toJSON().map((value) =>
      Math.round(unit(value) * 255)
        .toString(16)
        .padStart(2, "0"),
    );
    return `#${pairs.slice(0, pairs[3] === "ff" ? 3 : 4).join("")}`;
  }

  add(other: ReadonlyColor, out = new Color()): Color {
    return out.set(this.r + other.r, this.g + other.g, this.b + other.b, this.a + other.a);
  }

  addLocal(other: ReadonlyColor): Color {
    return this.add(other, this);
  }

  /** Component by component: a tint. */
  multiply(other: ReadonlyColor, out = new Color()): Color {
    return out.set(this.r * other.r, this.g * other.g, this.b * other.b, this.a * other.a);
  }

  multiplyLocal(other: ReadonlyColor): Color {
    return this.multiply(other, this);
  }

  /** Brighter or darker. Alpha stays. */
  scale(factor: number, out = new Color()): Color {
    return out.set(this.r * factor, this.g * factor, this.b * factor, this.a);
  }

  scaleLocal(factor: number): Color {
    return this.scale(factor, this);
  }

  lerp({ r, g, b, a }: ReadonlyColor, amount: number, out = new Color()): Color {
    const rest = 1 - amount;
    return out.set(
      this.r * rest + r * amount,
      this.g * rest + g * amount,
      this.b * rest + b * amount,
      this.a * rest + a * amount,
    );
  }

  lerpLocal(end: ReadonlyColor, amount: number): Color {
    return this.lerp(end, amount, this);
  }

  clamp(out = new Color()): Color {
    return out.set(unit(this.r), unit(this.g), unit(this.b), unit(this.a));
  }

  clampLocal(): Color {
    return this.clamp(this);
  }

  /** From sRGB, as colours are written, to linear light, as they are lit and blended. */
  toLinear(out = new Color()): Color {
    return out.set(decode(this.r), decode(this.g), decode(this.b), this.a);
  }

  toSrgb(out = new Color()): Color {
    return out.set(encode(this.r), encode(this.g), encode(this.b), this.a);
  }

  /** Whether each component is within 1e-8. */
  equals(other: ReadonlyColor): boolean {
    return isNear(this.r, other.r) && isNear(this.g, other.g) && isNear(this.b, other.b) && isNear(this.a, other.a);
  }

  toJSON(): [r: number, g: number, b: number, a: number] {
    return [this.r, this.g, this.b, this.a];
  }

  toString(): string {
    return `Color(${this.toJSON().join(", ")})`;
  }
}

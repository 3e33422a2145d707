import { checkRoom, checkSpan, isNear, type NumberArray, numbersFromJSON } from "./components.js";
import type { Immutable } from "./readonly.js";

/** A `Color` without the members that change it: the type for inputs and shared values. */
export type ReadonlyColor = Immutable<Color>;

const unit = (value: number): number => Math.min(Math.max(value, 0), 1);

// The transfer functions of sRGB, IEC 61966-2-1.
const decode = (value: number): number => (value <= 0.04045 ? value / 12.92 : ((value + 0.055) / 1.055) ** 2.4);
const encode = (value: number): number => (value <= 0.0031308 ? value * 12.92 : 1.055 * value ** (1 / 2.4) - 0.055);

/** Red, green, blue and straight alpha, from 0 to 1. It starts as opaque white. */
export class Color {
  /** Opaque. It is shared, so never change it. */
  static readonly WHITE: ReadonlyColor = new Color(1, 1, 1);
  /** Opaque. It is shared, so never change it. */
  static readonly BLACK: ReadonlyColor = new Color(0, 0, 0);
  /** Black with an alpha of 0. It is shared, so never change it. */
  static readonly TRANSPARENT: ReadonlyColor = new Color(0, 0, 0, 0);

  /** Red, from 0 to 1. */
  declare r: number;
  /** Green, from 0 to 1. */
  declare g: number;
  /** Blue, from 0 to 1. */
  declare b: number;
  /** Opacity, from 0 for clear to 1. */
  declare a: number;

  /** Channels run from 0 to 1. By default it is opaque white. */
  constructor(r = 1, g = 1, b = 1, a = 1) {
    this.r = r;
    this.g = g;
    this.b = b;
    this.a = a;
  }

  /** Reads what `toJSON` gave, and throws on anything else. */
  static fromJSON(json: unknown): Color {
    return new Color().fromArray(numbersFromJSON("a Color", json, 4));
  }

  /** Whether it exists and has no NaN or infinite component. */
  static isValid(color: ReadonlyColor | null | undefined): boolean {
    return !!color && color.toJSON().every(Number.isFinite);
  }

  /** With no alpha, it becomes opaque. */
  set(r: number, g: number, b: number, a = 1): this {
    this.r = r;
    this.g = g;
    this.b = b;
    this.a = a;
    return this;
  }

  /** Takes the values of another, and keeps no reference to it. */
  copy(source: ReadonlyColor): this {
    return this.set(source.r, source.g, source.b, source.a);
  }

  /** A copy that shares nothing with it. */
  clone(): Color {
    return new Color(this.r, this.g, this.b, this.a);
  }

  /** Reads its components from `offset` on, and throws if the array ends too soon. */
  fromArray(array: ArrayLike<number>, offset = 0): this {
    checkSpan(array, offset, 4);
    return this.set(array[offset]!, array[offset + 1]!, array[offset + 2]!, array[offset + 3]);
  }

  /** Writes its components from `offset` on, by default into a new array. */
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

  /** The sum in each channel, alpha too. It is not clamped. */
  add(other: ReadonlyColor, out = new Color()): Color {
    return out.set(this.r + other.r, this.g + other.g, this.b + other.b, this.a + other.a);
  }

  /** As `add`, but it changes this one and returns it. */
  addLocal(other: ReadonlyColor): Color {
    return this.add(other, this);
  }

  /** Component by component: a tint. */
  multiply(other: ReadonlyColor, out = new Color()): Color {
    return out.set(this.r * other.r, this.g * other.g, this.b * other.b, this.a * other.a);
  }

  /** As `multiply`, but it changes this one and returns it. */
  multiplyLocal(other: ReadonlyColor): Color {
    return this.multiply(other, this);
  }

  /** Brighter or darker. Alpha stays. */
  scale(factor: number, out = new Color()): Color {
    return out.set(this.r * factor, this.g * factor, this.b * factor, this.a);
  }

  /** As `scale`, but it changes this one and returns it. */
  scaleLocal(factor: number): Color {
    return this.scale(factor, this);
  }

  /** Blends all four channels, from this at 0 to the other at 1. */
  lerp(end: ReadonlyColor, amount: number, out = new Color()): Color {
    const { r, g, b, a } = end;
    const rest = 1 - amount;
    return out.set(
      this.r * rest + r * amount,
      this.g * rest + g * amount,
      this.b * rest + b * amount,
      this.a * rest + a * amount,
    );
  }

  /** As `lerp`, but it changes this one and returns it. */
  lerpLocal(end: ReadonlyColor, amount: number): Color {
    return this.lerp(end, amount, this);
  }

  /** Brings each channel within 0 to 1. */
  clamp(out = new Color()): Color {
    return out.set(unit(this.r), unit(this.g), unit(this.b), unit(this.a));
  }

  /** As `clamp`, but it changes this one and returns it. */
  clampLocal(): Color {
    return this.clamp(this);
  }

  /** From sRGB, as colours are written, to linear light, as they are lit and blended. */
  toLinear(out = new Color()): Color {
    return out.set(decode(this.r), decode(this.g), decode(this.b), this.a);
  }

  /** Encodes linear light for display, and keeps the alpha. */
  toSrgb(out = new Color()): Color {
    return out.set(encode(this.r), encode(this.g), encode(this.b), this.a);
  }

  /** Whether each component is within 1e-8. */
  equals(other: ReadonlyColor): boolean {
    return isNear(this.r, other.r) && isNear(this.g, other.g) && isNear(this.b, other.b) && isNear(this.a, other.a);
  }

  /** Its components as a plain array, for `fromJSON`. */
  toJSON(): [r: number, g: number, b: number, a: number] {
    return [this.r, this.g, this.b, this.a];
  }

  /** Its class and numbers, for logs. */
  toString(): string {
    return `Color(${this.toJSON().join(", ")})`;
  }
}

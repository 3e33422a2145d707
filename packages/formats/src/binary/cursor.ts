import { damaged, latin1, requireBytes, viewOf } from "../format.js";
import { accessTo, type SampleType } from "./raster.js";

/** Reads a header field by field, and reports a file that ends too soon. */
export class Cursor {
  readonly #view: DataView;

  constructor(
    readonly bytes: Uint8Array,
    public at = 0,
    readonly bigEndian = false,
  ) {
    this.#view = viewOf(bytes);
  }

  take(length: number, what = "its header"): Uint8Array {
    if (!(length >= 0 && this.at >= 0)) throw damaged(`${what} has a negative length or place`);
    requireBytes(this.bytes, this.at, length, what);
    return this.bytes.subarray(this.at, (this.at += length));
  }

  number(type: SampleType): number {
    const access = accessTo(type);
    const at = this.at;
    this.take(access.bytes);
    return access.get(this.#view, at, !this.bigEndian);
  }

  /** Little-endian, and exact below 2⁵³. */
  uint64(): number {
    return this.number("uint32") + this.number("uint32") * 0x100000000;
  }

  text(length: number): string {
    return latin1(this.take(length), 0, length);
  }

  seek(at: number): this {
    this.at = at;
    return this;
  }
}

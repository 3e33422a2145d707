import { type ByteSource, readInto, requireBytes } from "../format.js";

/** A TIFF's bytes, in memory or not. */
export class TiffFile {
  readonly length: number;

  constructor(readonly content: Uint8Array | ByteSource) {
    this.length = "size" in content ? content.size : content.length;
  }

  /** `what` names them, if the file is too short. */
  bytes(offset: number, length: number, what: string): Uint8Array {
    requireBytes(this, offset, length, what);
    if (!("size" in this.content)) return this.content.subarray(offset, offset + length);
    const bytes = new Uint8Array(length);
    readInto(this.content, bytes, offset);
    return bytes;
  }
}

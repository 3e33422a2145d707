import { concatenate } from "../compression/concatenate.js";
import { viewOf } from "../format.js";
import { encodeText } from "../text/encoding.js";
import { accessTo, type SampleType } from "./raster.js";

export type Field = string | Uint8Array | readonly [SampleType, ...number[]];

/** The fields of a header, one after the other and little-endian. */
export function pack(...fields: Field[]): Uint8Array<ArrayBuffer> {
  return concatenate(
    fields.map((field) => {
      if (typeof field === "string") return encodeText(field);
      if (field instanceof Uint8Array) return field;
      const [type, ...values] = field;
      const access = accessTo(type);
      const bytes = new Uint8Array(values.length * access.bytes);
      values.forEach((value, i) => access.set(viewOf(bytes), i * access.bytes, value, true));
      return bytes;
    }),
  );
}

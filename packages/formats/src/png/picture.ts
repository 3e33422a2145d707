import type { Picture } from "@orogen/heightmap";
import { encodePng } from "./encode.js";
import { ColorType } from "./header.js";

/** The bytes of an 8-bit colour PNG. It has an alpha channel only if the picture needs one. */
export function pictureToPng(picture: Picture): Uint8Array<ArrayBuffer> {
  const { width, height, data } = picture;
  if (data.length !== width * height * 4) {
    throw new RangeError(`a ${width}×${height} picture needs ${width * height * 4} bytes, not ${data.length}`);
  }
  let opaque = true;
  for (let at = 3; at < data.length && opaque; at += 4) opaque = data[at] === 255;
  return encodePng({ width, height, depth: 8, colorType: opaque ? ColorType.Rgb : ColorType.Rgba }, (row, y) => {
    const start = y * width * 4;
    if (!opaque) {
      row.set(data.subarray(start, start + width * 4));
      return;
    }
    for (let from = start, to = 0; to < row.length; from += 4, to += 3) {
      row[to] = data[from]!;
      row[to + 1] = data[from + 1]!;
      row[to + 2] = data[from + 2]!;
    }
  });
}

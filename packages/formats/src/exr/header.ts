import { Cursor } from "../binary/cursor.js";
import { damaged, FormatError } from "../format.js";
import { checkSize } from "../heights/stored-values.js";

export const SIGNATURE: readonly number[] = [0x76, 0x2f, 0x31, 0x01];
export const PixelType = { Uint: 0, Half: 1, Float: 2 } as const;
const Flag = { Tiled: 0x200, Deep: 0x800, MultiPart: 0x1000 } as const;
const LONGEST_NAME = 255;

export interface Channel {
  readonly name: string;
  readonly type: number;
  /** Of one sample. */
  readonly bytes: number;
  /** Its values are already as the eye sees them, so lossy compression gives them no gamma. */
  readonly isPerceptual: boolean;
}

export interface Header {
  readonly width: number;
  readonly height: number;
  readonly channels: readonly Channel[];
  readonly compression: number;
  readonly tile?: readonly [width: number, height: number];
  readonly isMultiPart: boolean;
  readonly attributes: ReadonlyMap<string, Uint8Array>;
  /** The number of the first row. */
  readonly top: number;
}

export function readName(cursor: Cursor): string {
  let name = "";
  for (let character; (character = cursor.text(1)) !== "\0"; name += character) {
    if (name.length > LONGEST_NAME) throw damaged("a name in its header has no end");
  }
  return name;
}

function readAttributes(cursor: Cursor): Map<string, Uint8Array> {
  const attributes = new Map<string, Uint8Array>();
  for (let name; (name = readName(cursor)) !== "";) {
    readName(cursor);
    attributes.set(name, cursor.take(cursor.number("int32")));
  }
  return attributes;
}

function readChannels(cursor: Cursor): Channel[] {
  const channels: Channel[] = [];
  for (let name; (name = readName(cursor)) !== "";) {
    const [type = 0, flags = 0, stepX, stepY] = Array.from({ length: 4 }, () => cursor.number("uint32"));
    if (type > PixelType.Float) throw damaged(`EXR has no pixel type ${type}`);
    if (stepX !== 1 || stepY !== 1)
      throw new FormatError("its channels are subsampled. Save it as RGB or grey.", { code: "unsupported" });
    channels.push({ name, type, bytes: type === PixelType.Half ? 2 : 4, isPerceptual: (flags & 255) !== 0 });
  }
  if (channels.length === 0) throw damaged("it has no channels");
  return channels;
}

/** The header of the first part. The cursor ends at the table of its blocks. */
export function readHeader(cursor: Cursor): Header {
  const flags = cursor.seek(SIGNATURE.length).number("uint32");
  if (flags & Flag.Deep) throw new FormatError("it is a deep image, which holds no heightmap", { code: "unsupported" });
  const attributes = readAttributes(cursor);
  const isMultiPart = (flags & Flag.MultiPart) !== 0;
  while (isMultiPart && readAttributes(cursor).size > 0);
  const open = (name: string): Cursor => {
    const value = attributes.get(name);
    if (!value) throw damaged(`its header has no ${name}`);
    return new Cursor(value);
  };
  const window = open("dataWindow");
  const [left = 0, top = 0, right = 0, bottom = 0] = Array.from({ length: 4 }, () => window.number("int32"));
  const width = right - left + 1;
  const height = bottom - top + 1;
  checkSize(width, height);
  const tiles = flags & Flag.Tiled || (isMultiPart && attributes.has("tiles")) ? open("tiles") : undefined;
  const tile = tiles && ([tiles.number("uint32"), tiles.number("uint32")] as const);
  if (tile?.includes(0)) throw damaged("its tiles have no size");
  const channels = readChannels(open("channels"));
  const compression = open("compression").number("uint8");
  return { width, height, top, channels, compression, tile, isMultiPart, attributes };
}

import { Vector2 } from "@orogen/math";
import { ChangeLog } from "../fields/change-log.js";
import { between, check, flag, instanceOf, oneOf, optional, whole } from "../fields/rules.js";
import { type Fields, Savable, type Settings } from "../fields/savable.js";

let nextId = 1;

/** Pixels, and how they are sampled. The first row is at v = 0, and is the top of the picture. */
export class Texture extends Savable {
  /** Its name in a saved scene. */
  static override readonly typeName: string = "Texture";
  /** The rule for each property that is checked, cloned and saved. */
  static override readonly fields: Fields = {
    width: whole(1),
    height: whole(1),
    data: instanceOf("a Uint8Array, Uint8ClampedArray or Float32Array", Uint8Array, Uint8ClampedArray, Float32Array),
    image: optional({
      wanted: "an image or a canvas",
      test: (value) => typeof value === "object" && value !== null && "width" in value,
    }),
    filter: oneOf(["nearest", "linear"]),
    mipmaps: flag,
    anisotropy: between(1, 16),
    wrap: oneOf(["clamp", "repeat", "mirror"]),
    repeat: instanceOf("a Vector2", Vector2),
    apply: oneOf(["modulate", "replace", "decal", "add"]),
  };

  /** Unique while the program runs, and not saved. Drawing is sorted by it. */
  readonly id: number = nextId++;
  /** Tells a renderer which rows to upload again. */
  readonly changes = new ChangeLog();
  /** Of `data`, in pixels. */
  width = 1;
  /** Of `data`, in pixels. */
  height = 1;
  /** Four values for each pixel, or one for red alone. Bytes run from 0 to 255. */
  data: Uint8Array | Uint8ClampedArray | Float32Array = Uint8Array.of(255, 255, 255, 255);
  /** In a browser: a loaded image, bitmap or canvas, in place of `data` and its size. It cannot be saved. */
  image: { readonly width: number; readonly height: number } | undefined;
  /** `nearest` shows pixels as blocks, and `linear` blends them. */
  filter: "nearest" | "linear" = "linear";
  /** Not for floats. */
  mipmaps = true;
  /** From 1 to 16. More keeps it sharp when it is seen at a slant. */
  anisotropy = 1;
  /** What coordinates outside 0 to 1 show. */
  wrap: "clamp" | "repeat" | "mirror" = "clamp";
  /** It multiplies the texture coordinates. */
  repeat = new Vector2(1, 1);
  /** How it combines with the colour so far. A decal covers it by its alpha. */
  apply: "modulate" | "replace" | "decal" | "add" = "modulate";

  /** A `Picture` from `@orogen/heightmap` will do. */
  constructor(settings: Omit<Settings<Texture>, "changes"> = {}) {
    super();
    this.assign(settings);
    this.validate();
  }

  /** Also throws unless `data` has one or four values for each pixel. */
  override validate(): void {
    super.validate();
    const { width, height, data } = this;
    if ([1, 4].includes(data.length / (width * height))) return;
    throw new RangeError(
      `a ${width}×${height} texture needs ${4 * width * height} values, or a quarter as many, not ${data.length}`,
    );
  }

  /** Call it after writing to `data` or drawing on `image`. Only the rows that are named are uploaded again. */
  markChanged(firstRow = 0, rowCount?: number): void {
    const { height } = this.image ?? this;
    check("firstRow", whole(0, height), firstRow);
    check("rowCount", whole(0, height - firstRow), (rowCount ??= height - firstRow));
    this.changes.add({ name: "rows", start: firstRow, end: firstRow + rowCount });
  }
}

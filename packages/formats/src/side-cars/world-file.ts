import type { FieldShape } from "@orogen/heightmap";
import { FormatError, type ReadOptions, type WriteOptions } from "../format.js";
import { isOnMap, type Placement, placementOf } from "../maps/placement.js";
import { encodeText } from "../text/encoding.js";
import { parseWritten } from "../text/written-number.js";
import { extensionOf, readSideCar, siblingName } from "./side-cars.js";

/** For .png, these are .pgw, .pngw and .wld. */
function namesFor(options: ReadOptions | WriteOptions): string[] {
  const extension = extensionOf(options);
  const own = extension.length > 2 ? [`${extension.slice(0, 2)}${extension.slice(-1)}w`, `${extension}w`] : [];
  return [...own, ".wld"].map((ending) => siblingName(options, ending));
}

/** Six numbers: the affine map from pixels to the coordinates of their centres. */
export function readWorldFile(width: number, height: number, options: ReadOptions): Placement | undefined {
  for (const name of namesFor(options)) {
    const numbers = readSideCar(name, options)?.trim().split(/\s+/).map(parseWritten);
    if (!numbers) continue;
    const [a = NaN, d = NaN, b = NaN, e = NaN, x = NaN, y = NaN] = numbers;
    const placement = placementOf([a, b, x, d, e, y], 0.5, width, height);
    if (!placement) throw new FormatError(`${name} is not a world file: it must hold six numbers`);
    return placement;
  }
  return undefined;
}

/** For GIS programs. Orogen itself reads the position from its own metadata. */
export function writeWorldFile(
  field: Pick<FieldShape, "georeference" | "height">,
  options: WriteOptions,
  extension?: string,
): void {
  const name = extension ? siblingName(options, extension) : namesFor(options)[0]!;
  if (!isOnMap(field)) {
    options.sideCars?.delete?.(name);
    return;
  }
  const { west, north, cellWidth, cellHeight } = field.georeference!;
  const numbers = [cellWidth, 0, 0, -cellHeight, west + cellWidth / 2, north - cellHeight / 2];
  options.sideCars?.set(name, encodeText(`${numbers.join("\n")}\n`));
}

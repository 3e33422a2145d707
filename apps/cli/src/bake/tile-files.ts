import { join, relative, sep } from "node:path";
import { sizeForEngine, tileName } from "@orogen/formats";
import type { FieldShape, Heightfield } from "@orogen/heightmap";
import type { PlannedOutput, Tile, TiledResult } from "@orogen/recipe";
import { planTarget } from "../files/target.js";
import { type Encoded, encodeLand, encodePicture } from "../files/terrain-files.js";
import type { Reporting } from "../terminal/reporter.js";
import type { Written } from "./receipts.js";

/** Beside the images, these can do without a position. Any other format would put all tiles at the origin. */
const UNPLACED = ["terrain-rgb", "terrarium", "exr", "mat", "octave"];
const LISTS_OF_POINTS = ["xyz", "csv"];

/** Meshes, contours and projects would not join at the seams. */
export function treatmentOf(output: PlannedOutput): "scaled" | "whole" | undefined {
  if (output.view) return undefined;
  const { format, parameters, file } = planTarget(output.file, output);
  if (!("read" in format) || "writeLandscape" in format) return "whole";
  return output.engine || format.needsRange?.({ ...parameters, name: file }) ? "scaled" : undefined;
}

/** An engine resamples what does not fit it, and resampled tiles would not meet. */
export function checkForEngine({ output, shape }: TiledResult, tileSize: number): void {
  const { engine } = planTarget(output.file, output);
  if (!engine) return;
  const fits = (width: number, height: number): boolean =>
    sizeForEngine({ ...shape, width, height }, engine).join() === [width, height].join();
  const [nearest, other] = sizeForEngine({ ...shape, width: tileSize, height: tileSize }, engine);
  if (nearest !== other || (engine === "godot" && nearest !== tileSize))
    throw new Error(`${engine} needs square cells. Add a resample step with a spacing.`);
  if (nearest !== tileSize) throw new Error(`${engine} takes no tiles of ${tileSize} posts. Use --tile ${nearest}.`);
  const cells = tileSize - 1;
  const last = (posts: number): number => ((posts - 2) % cells) + 2;
  if (fits(last(shape.width), tileSize) && fits(tileSize, last(shape.height))) return;
  const whole = (posts: number): number => Math.max(Math.round((posts - 1) / cells), 1) * cells + 1;
  throw new Error(
    `${engine} needs whole tiles, but ${shape.width}×${shape.height} posts leave a rest. Make the land ${whole(shape.width)}×${whole(shape.height)}.`,
  );
}

function placed({ field, column, row }: Tile, land: FieldShape, tileSize: number): Heightfield {
  const { x, y } = field.spacing;
  const west = column * (tileSize - 1) * x;
  const north = (land.height - +(land.edge === "wrap") - row * (tileSize - 1)) * y;
  return field.with({ georeference: field.georeference ?? { west, north, cellWidth: x, cellHeight: y } });
}

export async function encodeTile(
  tile: Tile,
  land: FieldShape,
  tileSize: number,
  out: string,
  reporter: Reporting,
): Promise<Encoded[]> {
  const { output, picture, whole } = tile;
  const file = join(out, tileName(output.file, tile.column, tile.row));
  if (picture) return [encodePicture(file, picture, reporter)];
  const target = planTarget(file, output);
  const { format } = target;
  if (LISTS_OF_POINTS.includes(format.id) && tile.field.data.every(Number.isNaN))
    return [{ file, parts: [], summary: "no points" }];
  const field = "needsRange" in format || UNPLACED.includes(format.id) ? tile.field : placed(tile, land, tileSize);
  return (await encodeLand(target, { field, whole }, reporter)).map((entry) => ({ ...entry, parts: [...entry.parts] }));
}

export function writtenFor(
  output: PlannedOutput,
  files: readonly Encoded[],
  out: string,
  field?: Heightfield,
): Written {
  const { min = NaN, max = NaN } = field?.range() ?? {};
  return {
    output: output.file,
    files: files.map(({ file, parts }) => [
      relative(out, file).split(sep).join("/"),
      [...parts].reduce((sum, part) => sum + part.length, 0),
    ]),
    range: Number.isFinite(min + max) ? [min, max] : undefined,
    settings: files[0]!.settings,
  };
}

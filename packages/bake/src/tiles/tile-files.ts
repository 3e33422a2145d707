import { type EngineId, type Format, sizeForEngine, tileName } from "@orogen/formats";
import type { FieldShape, Heightfield, NoticeListener, PortKind } from "@orogen/heightmap";
import type { PlannedOutput, Tile, TiledResult } from "@orogen/recipe";
import { join, relative } from "pathe";
import { type EncodedFile, encodeFile, encodeMap } from "../files/encode.js";
import { planTarget } from "../files/target.js";
import type { BakeSetup } from "../job.js";
import { about, BakeError } from "../reporting.js";
import type { Written } from "./receipts.js";

/** Meshes, contours and projects would not join at the seams. */
export function treatmentOf(
  output: PlannedOutput,
  kind?: PortKind,
  formats?: readonly Format[],
): "scaled" | "whole" | undefined {
  if (output.view) return undefined;
  if (output.level !== undefined) return "scaled";
  const { format, options, file, engine } = planTarget(output.file, { ...output, kind }, formats);
  if (!("read" in format) || "writeLandscape" in format) return "whole";
  if (format.isImage && (kind === "mask" || options.range)) return undefined;
  return engine || format.needsRange?.({ ...options, name: file }) ? "scaled" : undefined;
}

/** An engine resamples what does not fit it, and resampled tiles would not meet. */
export function checkForEngine(
  { output, kind, shape }: TiledResult,
  all: readonly TiledResult[],
  tileSize: number,
): void {
  const engine = (output.engine ?? (output.level === "web" ? undefined : output.level)) as EngineId | undefined;
  if (!engine) return;
  const refusal = (problem: string, more?: object): BakeError =>
    new BakeError(problem, { code: "engine-size", ...more });
  const grids = all
    .filter((other) => other.output.engine === engine && !other.output.view && other.kind === "heights")
    .map((other) => other.shape);
  if (
    (output.view ?? kind !== "heights") &&
    grids[0] &&
    !grids.some(({ width, height }) => width === shape.width && height === shape.height)
  )
    throw refusal(
      `its tiles would not lie on those of the heights. Resample it to their ${grids[0].width}×${grids[0].height} posts.`,
    );
  const fits = (width: number, height: number): boolean =>
    sizeForEngine({ ...shape, width, height }, engine).join() === [width, height].join();
  const [nearest, other] = sizeForEngine({ ...shape, width: tileSize, height: tileSize }, engine);
  if (nearest !== other || (engine === "godot" && nearest !== tileSize))
    throw refusal(`${engine} needs square cells. Add a resample step with a spacing.`);
  if (nearest !== tileSize)
    throw refusal(`${engine} takes no tiles of ${tileSize} posts.`, { option: "tileSize", value: nearest });
  const cells = tileSize - 1;
  const last = (posts: number): number => ((posts - 2) % cells) + 2;
  if (fits(last(shape.width), tileSize) && fits(tileSize, last(shape.height))) return;
  const whole = (posts: number): number => Math.max(Math.round((posts - 1) / cells), 1) * cells + 1;
  throw refusal(
    `${engine} needs whole tiles, but ${shape.width}×${shape.height} posts leave a rest. Make the land ${whole(shape.width)}×${whole(shape.height)}.`,
  );
}

function placed({ field, column, row }: Tile, land: FieldShape, tileSize: number): Heightfield {
  const { x, y } = field.spacing;
  const west = column * (tileSize - 1) * x;
  const north = (land.height - +(land.edge === "wrap") - row * (tileSize - 1)) * y;
  return field.with({ georeference: field.georeference ?? { west, north, cellWidth: x, cellHeight: y } });
}

interface TileContext extends BakeSetup {
  readonly land: FieldShape;
  readonly tiles: Pick<TiledResult, "columns" | "rows">;
  readonly tileSize: number;
  readonly out: string;
  readonly onNotice: NoticeListener;
}

export async function encodeTile(tile: Tile, context: TileContext): Promise<EncodedFile[]> {
  const { output, kind, picture, whole } = tile;
  const file = join(context.out, tileName(output.file, tile.column, tile.row));
  const georeference = output.engine === undefined ? tile.field.georeference : undefined;
  if (picture) return encodeMap(file, { ...picture, georeference }, context);
  const target = planTarget(file, { ...output, kind }, context.formats);
  const { listsPoints, mayLackPosition } = target.format;
  if (listsPoints && tile.field.data.every(Number.isNaN)) return [{ file, parts: [], summary: "no points" }];
  const field = mayLackPosition ? tile.field : placed(tile, context.land, context.tileSize);
  const files = await about(file, () => encodeFile(target, { field, whole, tiles: context.tiles }, context));
  return files.map((entry) => ({ ...entry, parts: [...entry.parts] }));
}

export function writtenFor(
  output: PlannedOutput,
  files: readonly EncodedFile[],
  out: string,
  field?: Heightfield,
): Written {
  const { min = NaN, max = NaN } = field?.range() ?? {};
  return {
    output: output.file,
    files: files.map(({ file, parts }) => [
      relative(out, file),
      [...parts].reduce((sum, part) => sum + part.length, 0),
    ]),
    range: Number.isFinite(min + max) ? [min, max] : undefined,
    settings: files[0]!.settings,
  };
}

import { type FieldKind, Heightfield, ParameterError, resample, sizeProblem, suggest } from "@orogen/heightmap";
import { exr } from "../exr/exr.js";
import { FormatError, type WriteOptions } from "../format.js";
import { fixedRangeOf, type Levels, planLevels } from "../heights/levels.js";
import { finiteRange } from "../heights/losses.js";
import { writeGreyPng } from "../png/png.js";
import { writeRaw } from "../raw/raw.js";
import { extensionOf, siblingName } from "../side-cars/side-cars.js";
import { type Engine, type EngineId, ENGINES, type Setting } from "./engines.js";
import { importSettings } from "./import-settings.js";

const WHITE = 65535;

/** A heightmap for a game engine, and what is needed to import it. */
export interface EngineExport {
  readonly bytes: Uint8Array<ArrayBuffer>;
  /** The land as it was written, before rounding. */
  readonly field: Heightfield;
  /** What to type into the engine's import dialog. */
  readonly settings: readonly Setting[];
  /** The most that rounding, the file's and the engine's, moves a post, in metres. */
  readonly maxError: number;
}

/** What an export for an engine takes beside the `WriteOptions`. */
export interface EngineOptions extends WriteOptions {
  /** In place of the size that the engine would take it at. It lets a mask follow heights that have another grid. */
  readonly size?: readonly [width: number, height: number];
  /** Of a mask or a measure: 8 or 16. Default 16. */
  readonly bits?: number;
  /** For a tile of a larger land: how many there are. The settings then say where each goes, by its x and y. */
  readonly tiles?: { readonly columns: number; readonly rows: number };
}

/** Every `EngineId`. */
export const engineIds = Object.keys(ENGINES) as readonly EngineId[];

/** The id of the format that an engine imports under this name. With no name, it is the engine's usual one. A mask or a measure can always be a PNG. */
export function formatForEngine(id: EngineId, name?: string, kind: FieldKind = "heights"): string {
  if (typeof id !== "string") throw new TypeError(`the engine comes by its name: ${engineIds.join(", ")}`);
  if (!engineIds.includes(id))
    throw new FormatError(`there is no engine "${id}". ${suggest(id, engineIds)}`, { code: "unknown-name" });
  const { title } = ENGINES[id];
  const formats: Engine["formats"] = { ...(kind !== "heights" && { ".png": "png" }), ...ENGINES[id].formats };
  const format = name === undefined ? Object.values(formats)[0] : formats[extensionOf({ name })];
  if (format) return format;
  throw new FormatError(`for ${title}, the name must end in ${Object.keys(formats).join(" or ")}.`);
}

/** The nearest size at which an engine takes a field without resampling it. */
export function sizeForEngine(
  shape: Pick<Heightfield, "width" | "height" | "spacing">,
  id: EngineId,
): readonly [width: number, height: number] {
  formatForEngine(id);
  return ENGINES[id].sizeFor(shape);
}

/** Engines tile land by sharing a row, so land that wraps gets its first row and column again. */
function withSharedEdges(field: Heightfield): Heightfield {
  if (field.edge !== "wrap") return field;
  const width = field.width + 1;
  const height = field.height + 1;
  const data = new Float32Array(width * height).map((_, post) => field.get(post % width, Math.floor(post / width)));
  return new Heightfield({ width, height, data, spacing: field.spacing, georeference: field.georeference });
}

/** The field at the size that an engine takes. A view that is drawn of it matches the heightmap pixel for post. */
export function fitToEngine(source: Heightfield, id: EngineId, options: EngineOptions = {}): Heightfield {
  const { onNotice, kind = "heights" } = options;
  const field = withSharedEdges(source);
  const { size = sizeForEngine(field, id) } = options;
  const { title } = ENGINES[id];
  const problem = sizeProblem(...size);
  if (problem) throw new FormatError(`with square cells, ${problem}`);
  if (size[0] === field.width && size[1] === field.height) return field;
  onNotice?.(
    `It is resampled from ${source.width}×${source.height} to ${size.join("×")} posts, which ${title} takes.`,
    { code: "resampled" },
  );
  // Bilinear never overshoots, and weights that add up to 1 still do.
  return resample(field, { size, ...(kind !== "heights" && { method: "bilinear" }) });
}

function withoutVoids(field: Heightfield, options: WriteOptions): Heightfield {
  const { min, noDataCount } = finiteRange(field, options);
  if (noDataCount === 0) return field;
  options.onNotice?.(
    `${noDataCount} no-data posts become the lowest ground. To close them instead, apply fill-voids first.`,
    { code: "no-data-changed" },
  );
  return field.with({ data: field.data.map((height) => (Number.isNaN(height) ? min : height)) });
}

/** A PNG has north at its top for every engine: Unity counts a texture's rows from the bottom, and so from the south. */
function encodeLevels(
  field: Heightfield,
  format: string,
  engine: Engine,
  levels: Levels,
  depth: 8 | 16,
  options: WriteOptions,
): Uint8Array<ArrayBuffer> {
  if (format === "png") return writeGreyPng(field, levels, depth);
  return writeRaw(field, { depth, endian: "little", southFirst: engine.southFirst }, levels, options);
}

/** A mask or a measure, which an engine takes as a texture. */
async function exportTexture(
  fitted: Heightfield,
  format: string,
  engine: Engine,
  options: EngineOptions,
): Promise<EngineExport> {
  const { bits = 16, kind } = options;
  if (bits !== 8 && bits !== 16) throw new ParameterError(engine.title, "bits", `must be 8 or 16, not ${bits}`);
  const field = kind === "mask" ? fitted.with({ data: fitted.data.map((share) => share || 0) }) : fitted;
  const levels = format === "exr" ? undefined : planLevels(field, (1 << bits) - 1, options);
  const range = levels?.storage.range ?? fixedRangeOf(options);
  const bytes = levels
    ? encodeLevels(field, format, engine, levels, bits, options)
    : await exr.write(field, { ...options, range });
  const ends = kind === "mask" || !range ? [] : range.map((value) => String(+value.toPrecision(7)));
  return { bytes, field, settings: ends.map((value, end) => [end === 0 ? "Black" : "White", value]), maxError: 0 };
}

/**
 * A heightmap of the size, orientation and encoding that a game engine imports, and the values to import it with. With
 * the `kind` `mask`, it is a weight map of the same size and orientation, which needs no values. A `measure` is such a map
 * too, with the values of its black and its white.
 */
export async function exportForEngine(
  source: Heightfield,
  id: EngineId,
  options: EngineOptions = {},
): Promise<EngineExport> {
  const format = formatForEngine(id, options.name, options.kind);
  const engine = ENGINES[id];
  const fitted = fitToEngine(source, id, options);
  if (id === "unreal" && extensionOf(options) === ".raw")
    options.onNotice?.(
      `Unreal reads a .raw only beside a ${siblingName(options, ".json")} that gives its width, height and bbp. A .png or .r16 needs none.`,
      { code: "engine-side-car" },
    );
  if ((options.kind ?? "heights") !== "heights") return exportTexture(fitted, format, engine, options);
  if ((options.bits ?? 16) !== 16)
    throw new ParameterError(id, "bits", "is for masks and measures: an engine sets the depth of heights");
  const { tiles } = options;
  const range = fixedRangeOf(options);
  // With a fixed range, tiles know nothing of each other, and their voids must still agree.
  const field = withoutVoids(fitted, range ? { ...options, whole: { ...fitted.range(), min: range[0] } } : options);
  if (format === "exr") {
    if (range) throw new ParameterError(id, "range", "cannot be used with EXR, which the engine reads as metres");
    return {
      bytes: await exr.write(field),
      field,
      settings: importSettings(engine, { field, tiles }, options),
      maxError: 0,
    };
  }

  const { min, max } = range ? { min: range[0], max: range[1] } : (options.whole ?? field.range());
  // No engine takes a height scale of 0.
  const step = (max - min || 1) / WHITE;
  const levels: Levels = range
    ? planLevels(field, WHITE, options)
    : { storage: { range: [min, min + WHITE * step] }, levelOf: (height) => Math.round((height - min) / step) };
  const { keptLevel = (level: number): number => level } = engine;
  const errorAt = (height: number): number => Math.abs(min + keptLevel(levels.levelOf(height)) * step - height);
  return {
    bytes: encodeLevels(field, format, engine, levels, 16, options),
    field,
    settings: importSettings(engine, { field, tiles, scale: { lowest: min, step } }, options),
    maxError: field.data.reduce((most, height) => Math.max(most, errorAt(height)), 0),
  };
}

import { Heightfield, resample, sizeProblem, suggest } from "@orogen/heightmap";
import { exr } from "../exr/exr.js";
import { FormatError, type WriteOptions } from "../format.js";
import { finiteRange } from "../heights/losses.js";
import { writeGreyPng } from "../png/png.js";
import { writeRaw } from "../raw/raw.js";
import { extensionOf } from "../side-cars/side-cars.js";
import { type Engine, type EngineId, ENGINES, type Setting } from "./engines.js";

const WHITE = 65535;

/** A heightmap for a game engine, and what is needed to import it. */
export interface EngineExport {
  readonly bytes: Uint8Array<ArrayBuffer>;
  /** The land as it was written, before rounding. */
  readonly field: Heightfield;
  /** What to type into the engine's import dialog. */
  readonly settings: readonly Setting[];
  /** The most that rounding moved a post, in metres. */
  readonly maxError: number;
}

/** Every `EngineId`. */
export const engineIds = Object.keys(ENGINES) as readonly EngineId[];

/** The id of the format that an engine imports under this name. With no name, it is the engine's usual one. */
export function formatForEngine(id: EngineId, name?: string): string {
  if (typeof id !== "string") throw new TypeError(`the engine comes by its name: ${engineIds.join(", ")}`);
  if (!engineIds.includes(id)) throw new FormatError(`there is no engine "${id}". ${suggest(id, engineIds)}`);
  const { title, formats } = ENGINES[id];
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

function fitted(source: Heightfield, { title, sizeFor }: Engine, options: WriteOptions): Heightfield {
  const { onNotice } = options;
  let field = withSharedEdges(source);
  const size = sizeFor(field);
  const problem = sizeProblem(...size);
  if (problem) throw new FormatError(`with square cells, ${problem}`);
  if (size[0] !== field.width || size[1] !== field.height) {
    onNotice?.(
      `It is resampled from ${source.width}×${source.height} to ${size.join("×")} posts, which ${title} takes.`,
    );
    field = resample(field, { size });
  }
  const { min, noDataCount } = finiteRange(field, options);
  if (noDataCount === 0) return field;
  onNotice?.(`${noDataCount} no-data posts become the lowest ground. To close them instead, apply fill-voids first.`);
  return field.with({ data: field.data.map((height) => (Number.isNaN(height) ? min : height)) });
}

/** A heightmap of the size, orientation and encoding that a game engine imports, and the values to import it with. */
export async function exportForEngine(
  source: Heightfield,
  id: EngineId,
  options: WriteOptions = {},
): Promise<EngineExport> {
  const format = formatForEngine(id, options.name);
  const engine = ENGINES[id];
  const field = fitted(source, engine, options);
  if (format === "exr")
    return { bytes: await exr.write(field), field, settings: engine.settings(field, undefined), maxError: 0 };

  const { min, max } = options.whole ?? field.range();
  // No engine takes a height scale of 0.
  const step = (max - min || 1) / WHITE;
  const levelOf = (height: number): number => Math.round((height - min) / step);
  const levels = { storage: { range: [min, min + WHITE * step] as [number, number] }, levelOf };
  const raw = { depth: 16, endian: "little", southFirst: engine.southFirst } as const;
  return {
    bytes: format === "png" ? writeGreyPng(field, levels) : writeRaw(field, raw, levels, options),
    field,
    settings: engine.settings(field, { lowest: min, step }),
    maxError: field.data.reduce((most, height) => Math.max(most, Math.abs(min + levelOf(height) * step - height)), 0),
  };
}

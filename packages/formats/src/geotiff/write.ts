import {
  booleanParameter,
  choiceParameter,
  type FieldSource,
  type Heightfield,
  type ParameterInput,
  sourceOf,
} from "@orogen/heightmap";
import type { WindowedWriteOptions, WriteOptions } from "../format.js";
import { whileFetching } from "../remote/buffered.js";
import { ownParameters } from "../writers.js";
import { floatTags, landTags, withPlainNaNs } from "./float-tags.js";
import { TiledTiff } from "./tiled-tiff.js";
import { type Tags, writeDirectories } from "./write-directory.js";

const STRIP_BYTES = 1 << 16;
const PART_POSTS = 1 << 18;

export const geotiffParameters = {
  compression: choiceParameter({
    description: "It loses nothing; auto is deflate in a cloud-optimised file, and otherwise none",
    choices: ["auto", "none", "deflate"],
    default: "auto",
  }),
  cog: booleanParameter({ description: "Makes it cloud-optimised, with tiles and overviews", default: false }),
};

export type GeotiffOptions = WriteOptions & ParameterInput<typeof geotiffParameters>;

function stripTags({ width, height }: Heightfield, dataStart: number): Tags {
  const rowsPerStrip = Math.min(Math.ceil(STRIP_BYTES / (width * 4)), height);
  const firstRows = Array.from({ length: Math.ceil(height / rowsPerStrip) }, (_, strip) => strip * rowsPerStrip);
  return {
    RowsPerStrip: { longs: [rowsPerStrip] },
    StripOffsets: { longs: firstRows.map((row) => dataStart + row * width * 4) },
    StripByteCounts: { longs: firstRows.map((row) => Math.min(rowsPerStrip, height - row) * width * 4) },
  };
}

/** Even the largest field stays below the 4 GiB of a classic TIFF. */
function writeStrips(field: Heightfield, options: WriteOptions): Uint8Array[] {
  const tags = { ...landTags(field, options), ...floatTags(field) };
  const startWith = (dataStart: number): Uint8Array => writeDirectories([{ ...tags, ...stripTags(field, dataStart) }]);
  const parts = [startWith(startWith(0).length)];
  for (let start = 0; start < field.data.length; start += PART_POSTS)
    parts.push(withPlainNaNs(field.data.subarray(start, start + PART_POSTS)));
  return parts;
}

function layoutIn(options: WriteOptions): { isCog: boolean; isDeflated: boolean } {
  const { compression, cog } = ownParameters("geotiff", geotiffParameters, options);
  return { isCog: cog, isDeflated: compression === "deflate" || (compression === "auto" && cog) };
}

/** Float32: in plain strips, or in tiles if it is compressed or cloud-optimised. */
export function writeGeotiff(field: Heightfield, options: GeotiffOptions = {}): Uint8Array[] {
  const layout = layoutIn(options);
  if (!layout.isCog && !layout.isDeflated) return writeStrips(field, options);
  const tiff = new TiledTiff(sourceOf(field), layout);
  for (const job of tiff.jobs) job();
  return [...tiff.parts(options)];
}

/** Land of any size, in tiles. */
export async function writeGeotiffWindows(
  source: FieldSource,
  options: WindowedWriteOptions = {},
): Promise<Iterable<Uint8Array>> {
  const tiff = new TiledTiff(source, { ...layoutIn(options), spool: options.spool });
  for (const [index, job] of tiff.jobs.entries()) {
    await whileFetching(job);
    await options.onProgress?.((index + 1) / tiff.jobs.length);
  }
  return tiff.parts(options);
}

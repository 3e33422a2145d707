import { Heightfield, suggest } from "@orogen/heightmap";
import { type Format, FormatError } from "../format.js";
import { parseJson } from "../text/json.js";
import { parseTileManifest, type TiledOutput, tileName } from "./manifest.js";

/** How `openTiles` finds and reads tiles. */
export interface TileSetOptions {
  /** Those that the tiles may have, such as `[png, geotiff]` or `builtInFormats`. Only these end up in a bundle. */
  readonly formats: readonly Format[];
  /** The output to page, as the recipe names it. By default the first one of heights in one of the `formats`. */
  readonly file?: string;
  /** Gets the bytes of a file. By default, `fetch` does. */
  readonly load?: (url: URL, signal?: AbortSignal) => Promise<Uint8Array>;
}

/** The heights of a tiled bake. `source`, `tileSize` and `spacing` are what a `TerrainGrid` takes. */
export interface TileSet {
  readonly output: TiledOutput;
  /** Posts along a side of a tile. Neighbours share a row or a column. */
  readonly tileSize: number;
  /** Metres between posts, from west to east. */
  readonly spacing: number;
  /** Gives `undefined` beyond the land, unless that wraps. The smaller last tiles are filled up with no-data. */
  readonly source: (
    address: { readonly column: number; readonly row: number },
    signal?: AbortSignal,
  ) => Promise<Heightfield | undefined>;
}

async function download(url: URL, signal?: AbortSignal): Promise<Uint8Array> {
  const response = await fetch(url, { signal });
  if (!response.ok) throw new Error(`${url.pathname}: the server answers ${response.status}`);
  return new Uint8Array(await response.arrayBuffer());
}

function filledUp(tile: Heightfield, size: number): Heightfield {
  if (tile.width === size && tile.height === size) return tile;
  const data = new Float32Array(size * size).fill(NaN);
  for (let y = 0; y < tile.height; y++) data.set(tile.data.subarray(y * tile.width, (y + 1) * tile.width), y * size);
  return tile.with({ width: size, height: size, data });
}

/** Opens the `manifest.json` of a tiled bake, to read its tiles one by one. */
export async function openTiles(manifestUrl: URL, options: TileSetOptions): Promise<TileSet> {
  const { formats, file, load = download } = options;
  const { tileSize, outputs } = parseTileManifest(parseJson(await load(manifestUrl)));
  const formatOf = (output: TiledOutput): Format | undefined =>
    formats.find((format) => format.id === output.format && "read" in format);
  const readable = outputs.filter(formatOf);
  const output = readable.find((candidate) => (file ?? candidate.file) === candidate.file);
  if (readable.length === 0)
    throw new FormatError(`the manifest lists no heights as ${formats.map(({ title }) => title).join(" or ")}`);
  if (!output)
    throw new FormatError(
      `the manifest lists no heights "${file!}". ${suggest(
        file!,
        readable.map((other) => other.file),
      )}`,
    );

  const { columns, rows, spacing } = output;
  const cells = tileSize - 1;
  const repeats = output.edge === "wrap" && output.width === columns * cells + 1 && output.height === rows * cells + 1;
  const within = (place: number, count: number): number => (repeats ? ((place % count) + count) % count : place);
  const urlOf = (path: string): URL => new URL(path.split("/").map(encodeURIComponent).join("/"), manifestUrl);
  const nameOf = (path: string): string => path.slice(path.lastIndexOf("/") + 1);

  const source: TileSet["source"] = async (address, signal) => {
    const [column, row] = [within(address.column, columns), within(address.row, rows)];
    if (column < 0 || row < 0 || column >= columns || row >= rows) return undefined;
    const path = tileName(output.file, column, row);
    const beside = output.sideCars.map((end) => path.replace(/\.[^./]*$/, "") + end);
    const [bytes, ...others] = await Promise.all([path, ...beside].map((each) => load(urlOf(each), signal)));
    const sideCars = new Map(beside.map((each, index) => [nameOf(each), others[index]!]));
    const tile = await formatOf(output)!.read!(bytes!, { name: nameOf(path), sideCars });
    const [width, height] = [output.width - column * cells, output.height - row * cells].map((rest) =>
      Math.min(rest, tileSize),
    );
    if (tile.width !== width || tile.height !== height)
      throw new FormatError(
        `${path} has ${tile.width}×${tile.height} posts, but the manifest says ${width!}×${height!}`,
      );
    return filledUp(
      new Heightfield({ width, height, spacing, data: tile.data, georeference: tile.georeference }),
      tileSize,
    );
  };
  return { output, tileSize, spacing: spacing.x, source };
}

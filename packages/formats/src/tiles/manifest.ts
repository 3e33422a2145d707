import type { FieldShape } from "@orogen/heightmap";
import * as v from "valibot";
import { FormatError } from "../format.js";
import { toStored } from "../maps/stored-georeference.js";
import { gridFields } from "../side-cars/metadata.js";
import { encodeText } from "../text/encoding.js";

const KIND = "orogen-tiles";
const VERSION = 1;

/** One output of a tiled bake: heights in a `format`, or the pictures of a `view`. */
export interface TiledOutput extends FieldShape {
  /** As the recipe names it. `tileName` gives the name of each tile. */
  readonly file: string;
  readonly format?: string;
  readonly view?: string;
  readonly columns: number;
  readonly rows: number;
  /** The lowest and highest post of all tiles, in metres, unless all is no-data or infinite. */
  readonly range?: readonly [min: number, max: number];
  /** The ends of the names of the files that go with each tile, such as `.r16.json`. */
  readonly sideCars: readonly string[];
}

/** What `manifest.json` says about the tiles beside it. */
export interface TileManifest {
  /** Posts along a side of a tile. Neighbours share a row, and the last tiles may be smaller. */
  readonly tileSize: number;
  readonly outputs: readonly TiledOutput[];
}

const count = v.pipe(v.number(), v.integer(), v.minValue(1));
const finite = v.pipe(v.number(), v.finite());
const staysInside = (path: string): boolean => !/^\/|[:\\]|(^|\/)\.\.(\/|$)/.test(path);

const schema = v.object({
  tileSize: v.pipe(count, v.minValue(2)),
  outputs: v.array(
    v.object({
      file: v.pipe(v.string(), v.check(staysInside)),
      format: v.optional(v.string()),
      view: v.optional(v.string()),
      width: count,
      height: count,
      columns: count,
      rows: count,
      range: v.optional(v.tuple([finite, finite])),
      sideCars: v.array(v.pipe(v.string(), v.regex(/^\.[^/\\]+$/))),
      ...gridFields,
      edge: v.unwrap(gridFields.edge),
    }),
  ),
});

/** `height.png` becomes `height_x2_y0.png`. Column 0 is west, and row 0 north. */
export function tileName(file: string, column: number, row: number): string {
  return file.replace(/(\.[^./]*)?$/, (extension) => `_x${column}_y${row}${extension}`);
}

/** The bytes of a `manifest.json`. */
export function writeTileManifest(manifest: TileManifest): Uint8Array<ArrayBuffer> {
  const outputs = manifest.outputs.map((output) => ({ ...output, georeference: toStored(output.georeference) }));
  return encodeText(`${JSON.stringify({ kind: KIND, version: VERSION, ...manifest, outputs }, null, 2)}\n`);
}

export function parseTileManifest(json: unknown): TileManifest {
  if (!v.is(v.object({ kind: v.literal(KIND), version: v.number() }), json))
    throw new FormatError("this is not the manifest of a tiled bake");
  if (json.version > VERSION)
    throw new FormatError(`the manifest is of version ${json.version}, which needs a newer Orogen`, {
      code: "newer-version",
    });
  const result = v.safeParse(schema, json);
  if (result.success) return result.output;
  throw new FormatError(`the manifest is damaged: "${v.getDotPath(result.issues[0]) ?? ""}" is missing or wrong`, {
    code: "damaged",
  });
}

import type { Georeference, Heightfield } from "@orogen/heightmap";
import * as v from "valibot";
import { FormatError, type ReadOptions, type WriteOptions } from "../format.js";
import { fromStored, toStored } from "../maps/stored-georeference.js";
import { encodeText } from "../text/encoding.js";
import { fileName, readSideCar } from "./side-cars.js";

const VERSION = 1;

const finite = v.pipe(v.number(), v.finite());
const positive = v.pipe(finite, v.gtValue(0));
const count = v.pipe(positive, v.integer());

/** What a `Heightfield` has beside its size and heights. */
export const gridFields = {
  spacing: v.object({ x: positive, y: positive }),
  edge: v.optional(v.picklist(["clamp", "wrap", "opposite"])),
  georeference: v.optional(
    v.pipe(
      v.object({
        west: finite,
        north: finite,
        cellWidth: positive,
        cellHeight: positive,
        crs: v.optional(
          v.object({
            epsg: v.optional(finite),
            name: v.optional(v.string()),
            geoKeys: v.optional(
              v.record(v.pipe(v.string(), v.digits()), v.union([finite, v.string(), v.array(finite)])),
            ),
          }),
        ),
      }),
      v.transform((stored): Georeference => fromStored(stored)),
    ),
  ),
};

const metadataSchema = v.object({
  /** The heights of black and of white, in metres. */
  range: v.optional(v.tuple([finite, finite])),
  /** The size at which the spacing and the position hold. */
  size: v.tuple([count, count]),
  /** The stored value that is no-data. */
  noData: v.optional(finite),
  /** Of a colour PNG. */
  encoding: v.optional(v.picklist(["terrain-rgb", "terrarium"])),
  /** Of a RAW file. */
  raw: v.optional(
    v.object({ depth: v.picklist([8, 16, 32]), endian: v.picklist(["little", "big"]), southFirst: v.boolean() }),
  ),
  ...gridFields,
});

/** What Orogen notes in a comment or a side-car, for a format that has no place for it. */
export type Metadata = v.InferOutput<typeof metadataSchema>;

export type Storage = Pick<Metadata, "range" | "noData" | "encoding" | "raw">;

/** JSON on one line, in ASCII, as not every comment field takes UTF-8. */
export function formatMetadata(
  { width, height, spacing, edge, georeference }: Heightfield,
  storage: Storage = {},
): string {
  const escape = (character: string): string => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
  const metadata = {
    version: VERSION,
    size: [width, height],
    ...storage,
    spacing,
    edge,
    georeference: toStored(georeference),
  };
  return JSON.stringify(metadata).replace(/[\u007f-\uffff]/g, escape);
}

export function parseMetadata(json: string, where = 'its "orogen" text'): Metadata {
  const versioned = v.safeParse(v.pipe(v.string(), v.parseJson(), v.looseObject({ version: v.number() })), json);
  if (versioned.success && versioned.output.version > VERSION) {
    throw new FormatError(`${where} is of version ${versioned.output.version}, which needs a newer Orogen`, {
      code: "newer-version",
    });
  }
  const metadata = v.safeParse(metadataSchema, versioned.output);
  if (metadata.success) return metadata.output;
  const key = v.getDotPath(metadata.issues[0]);
  const cause = versioned.success && key !== null ? `its ${key} is missing or wrong` : "it is not a height scale";
  throw new FormatError(`${where} is damaged: ${cause}`, { code: "damaged" });
}

/** From a line `# orogen {…}`, if the text has one. */
export function commentMetadata(text: string): Metadata | undefined {
  const json = /^# orogen (\{.*)$/m.exec(text)?.[1];
  return json === undefined ? undefined : parseMetadata(json);
}

/** `land.r16` has `land.r16.json`, since `land.json` may well be its recipe. */
export function readMetadataFile(options: ReadOptions): Metadata | undefined {
  const name = `${fileName(options)}.json`;
  const json = readSideCar(name, options);
  // Other programs keep JSON under such names too.
  return json?.includes('"spacing"') && json.includes('"version"') ? parseMetadata(json, name) : undefined;
}

export function writeMetadataFile(field: Heightfield, storage: Storage, options: WriteOptions): void {
  if (options.sideCars)
    options.sideCars.set(`${fileName(options)}.json`, encodeText(`${formatMetadata(field, storage)}\n`));
  else
    options.onNotice?.("Its height scale, spacing and position are not kept. To keep them, give sideCars.", {
      code: "side-car-lost",
      option: "sideCars",
    });
}

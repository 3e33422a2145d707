import { Heightfield } from "@orogen/heightmap";
import { type Asset, createLandscape, editLandscape, type Landscape, LandscapeError } from "@orogen/landscape";
import { deflateSync, type Zippable, zipSync } from "fflate";
import { listZip } from "../archives/zip.js";
import { readAsset } from "../assets/read-asset.js";
import { damaged, type Format, FormatError, type ReadOptions } from "../format.js";
import { bytesOf } from "../meshes/surface.js";
import { encodeText } from "../text/encoding.js";
import { parseJson } from "../text/json.js";
import { ASSET_FOLDER, type FieldEntry, MANIFEST, manifestOf, parseManifest, RECIPE_FOLDER } from "./manifest.js";
import { readCovers, storedCovers } from "./covers.js";
import { isProject } from "./signature.js";

/** With no zone, so that it is the same in every zone, and so are the bytes. */
const NO_TIME = "1980-01-02T00:00:00";
const SAMPLE_BYTES = 1 << 16;

/** The noise in the low bits of most heights would take long to deflate, and save little. */
function packed(bytes: Uint8Array): Zippable[string] {
  const sample = bytes.subarray(bytes.length >> 1).subarray(0, SAMPLE_BYTES);
  return [bytes, { level: deflateSync(sample, { level: 1 }).length < 0.7 * sample.length ? 1 : 0 }];
}

function writeLandscape(given: Landscape): [Uint8Array<ArrayBuffer>] {
  // What could not be opened again is not saved.
  const landscape = editLandscape(given, {});
  const manifest = manifestOf(landscape);
  const { field, water, waterSurface, recipe, assets } = landscape;
  const [covers, coverFiles] = storedCovers(landscape);
  const files: Zippable = {
    [MANIFEST]: encodeText(JSON.stringify({ ...manifest, ...covers })),
    [manifest.field.file]: packed(bytesOf(field.data)),
  };
  if (water) files[manifest.water!.file] = packed(bytesOf(water.data));
  if (waterSurface) files[manifest.waterSurface!.file] = packed(bytesOf(waterSurface.data));
  for (const [path, bytes] of coverFiles) files[path] = packed(bytes);
  if (recipe) files[manifest.recipe!.file] = encodeText(recipe.text);
  for (const [path, bytes] of recipe?.files ?? []) {
    if (RECIPE_FOLDER + path in files) throw new FormatError(`the recipe cannot read a file named ${path}`);
    files[RECIPE_FOLDER + path] = packed(bytes);
  }
  for (const [name, { bytes }] of assets) files[ASSET_FOLDER + name] = packed(bytes);
  return [zipSync(files, { mtime: NO_TIME })];
}

/** One that cannot be drawn is kept all the same. */
async function assetOf(name: string, bytes: Uint8Array, { onNotice }: ReadOptions): Promise<Asset> {
  try {
    return await readAsset(bytes);
  } catch (cause) {
    if (!(cause instanceof FormatError)) throw cause;
    onNotice?.(`Its asset ${name} cannot be drawn: ${cause.message}.`, { code: "asset-unreadable" });
    return { bytes };
  }
}

async function readLandscape(bytes: Uint8Array, options: ReadOptions = {}): Promise<Landscape> {
  if ([options.range, options.spacing, options.noData].some((value) => value !== undefined))
    throw new FormatError("a project has its own range, spacing and no-data. To change them, apply an operator.");
  const entries = new Map(listZip(bytes).map((entry) => [entry.path, entry]));
  const unread = new Set([...entries.keys()].filter((path) => !path.endsWith("/")));
  /** In memory of its own. */
  const file = (path: string): Uint8Array => {
    const content = entries.get(path)?.read();
    if (!content) throw damaged(`${path} is missing from it`);
    unread.delete(path);
    return content.buffer === bytes.buffer ? new Uint8Array(content) : content;
  };
  const fieldOf = ({ file: path, ...grid }: FieldEntry): Heightfield => {
    const { buffer, byteOffset, length } = file(path);
    if (length !== 4 * grid.width * grid.height)
      throw damaged(`${path} has ${length} bytes, which are not ${grid.width}×${grid.height} floats`);
    return new Heightfield({ ...grid, data: new Float32Array(buffer, byteOffset, length / 4) });
  };
  const {
    field,
    water,
    waterSurface,
    materials,
    stands,
    recipe,
    assets: names,
    ...settings
  } = parseManifest(parseJson(file(MANIFEST), `its ${MANIFEST}`));
  const assets = new Map<string, Asset>();
  for (const name of names) assets.set(name, await assetOf(name, file(ASSET_FOLDER + name), options));
  const text = recipe && new TextDecoder("utf-8", { ignoreBOM: true }).decode(file(recipe.file));
  try {
    const heights = fieldOf(field);
    const landscape = createLandscape(heights, {
      ...settings,
      ...readCovers({ materials, stands }, heights, file, damaged),
      assets,
      ...(water && { water: fieldOf(water) }),
      ...(waterSurface && { waterSurface: fieldOf(waterSurface) }),
      ...(recipe && {
        recipe: {
          text: text!,
          isOutdated: recipe.isOutdated,
          ...(recipe.output !== undefined && { output: recipe.output }),
          files: recipe.files && new Map(recipe.files.map((path) => [path, file(RECIPE_FOLDER + path)])),
        },
      }),
    });
    if (unread.size > 0)
      options.onNotice?.(
        `Its manifest does not name ${[...unread].join(", ")}, which will not be saved with it again.`,
        { code: "entries-ignored" },
      );
    return landscape;
  } catch (cause) {
    throw cause instanceof LandscapeError ? damaged(`in ${MANIFEST}, ${cause.message}`) : cause;
  }
}

/** A whole landscape: a zip of a manifest, exact fields, assets and a recipe. */
export const project = {
  id: "orogen",
  title: "Orogen project",
  extensions: [".orogen"],
  matches: isProject,
  readLandscape,
  writeLandscape,
  read: async (bytes: Uint8Array, options?: ReadOptions): Promise<Heightfield> =>
    (await readLandscape(bytes, options)).field,
  write: (field: Heightfield): Uint8Array<ArrayBuffer> => writeLandscape(createLandscape(field))[0],
} as const satisfies Format;

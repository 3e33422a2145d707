import { crsTitle } from "@orogen/geo";
import {
  applyMaterials,
  type Feature,
  type FieldShape,
  fitToGrid,
  groundColors,
  type Heightfield,
  type HeightRange,
  mapFrameOf,
  type MaterialMap,
  type NoticeListener,
} from "@orogen/heightmap";
import {
  editLandscape,
  type Landscape,
  materialsOf,
  placementsOf,
  scaledField,
  scaledWater,
  sceneryOf,
} from "@orogen/landscape";
import { concatenate } from "../compression/concatenate.js";
import { type EngineId, ENGINES, type Setting } from "../engines/engines.js";
import { exportForEngine, fitToEngine } from "../engines/export-for-engine.js";
import { factorFor } from "../engines/import-settings.js";
import { landscapeGlb } from "../gltf/glb.js";
import { textureOf } from "../meshes/surface.js";
import { pictureToPng } from "../png/picture.js";
import { encodeText } from "../text/encoding.js";
import { tileName } from "../tiles/manifest.js";
import { checkLevel, CONVENTIONS, greyPng, type LevelId, type NamedFile } from "./conventions.js";
import { fittedMaterials, reliefMaps } from "./maps.js";
import { instancesCsv, linesOf, modelFiles, type Placing } from "./things.js";

/** One tile of a larger level. */
export interface LevelTile {
  readonly column: number;
  readonly row: number;
  readonly columns: number;
  readonly rows: number;
  /** The whole land, and the post of it at which the tile starts. */
  readonly land: FieldShape & { readonly range: HeightRange };
  readonly x: number;
  readonly y: number;
  /** The tile with a margin of `levelReach` posts where the land has them, and the post of that at which the tile starts. */
  readonly surroundings: { readonly field: Heightfield; readonly x: number; readonly y: number };
}

/** What `writeLevel` takes beside the landscape. */
export interface LevelOptions {
  /** Roads and rivers, as lines with heights in the land's map coordinates. */
  readonly lines?: readonly Feature[];
  readonly tile?: LevelTile;
  /** For the web: the parameters of the format `glb`. Here `instances` is `nodes` by default, which every program shows. */
  readonly glb?: Readonly<Record<string, unknown>>;
  readonly onNotice?: NoticeListener;
}

/** The files of a level, by their names in its folder, and the values to import its heights with. */
export interface Level {
  readonly files: ReadonlyMap<string, Uint8Array>;
  readonly settings: readonly Setting[];
}

function placeOf(land: FieldShape): string[] {
  const crs = land.georeference?.crs;
  const corner = mapFrameOf(land)
    .toMap(0, land.height - 1)
    .map((value) => +value.toPrecision(11));
  return crs ? [`The south-west post lies at ${corner.join(", ")} in ${crsTitle(crs)}.`] : [];
}

function importText(
  id: EngineId,
  settings: readonly Setting[],
  materials: MaterialMap,
  { seaLevel, drape }: Landscape,
  land: FieldShape,
): string {
  const conventions = CONVENTIONS[id];
  const { heightFile, axes, advice, green } = conventions;
  const table = (rows: readonly Setting[]): string[] => rows.map(([name, value]) => `  ${name.padEnd(22)}${value}`);
  return [
    `A level for ${ENGINES[id].title}. Every map has ${materials.width} by ${materials.height} pixels, and every PNG has north at its top.`,
    "",
    `Import ${heightFile} with`,
    ...table(settings),
    "",
    "Layers",
    ...table(materials.layers.map(({ name }, index) => [name, conventions.placeOfLayer(name, index)])),
    ...advice,
    "",
    `color.png is in sRGB, with no lighting. The green of normal.png points ${green}. occlusion.png is white under open sky.`,
    ...(drape ? ["drape.png is the drape at its own detail, with its corner pixels on the corner posts."] : []),
    `water.png is white where there is water. water-${heightFile} is its surface, and is imported as the heights are.`,
    ...(seaLevel === undefined ? [] : [`The sea lies at ${seaLevel} m.`]),
    ...placeOf(land),
    `instances.csv and lines.json are in ${axes}.`,
    "The scales multiply model-NAME.glb. The widths of lines are in metres.",
    "",
  ].join("\n");
}

/** The mask of all water, and its surface, which lies on the lowest ground where there is none. */
function waterOf(
  landscape: Landscape,
  field: Heightfield,
  { min, max }: HeightRange,
): { mask: Uint8Array; surface: Heightfield } {
  const { seaLevel = -Infinity, verticalScale } = landscape;
  const onGrid = (own: Heightfield | undefined): Float32Array | undefined =>
    own && fitToGrid(own, field, { id: "level", input: "water", kind: "measure" }).data;
  const inland = onGrid(scaledWater(landscape));
  const painted = onGrid(landscape.water);
  const sea = seaLevel * verticalScale;
  const mask = new Uint8Array(field.data.length);
  const levels = new Float32Array(mask.length).fill(min);
  for (let post = 0; post < mask.length; post++) {
    const ground = field.data[post]!;
    let level = painted && painted[post]! >= 0.5 ? ground : NaN;
    if (ground < sea) level = sea;
    if (inland && inland[post]! > ground) level = inland[post]!;
    if (Number.isNaN(level)) continue;
    mask[post] = 255;
    levels[post] = Math.min(level, max);
  }
  return { mask, surface: field.with({ data: levels }) };
}

async function engineFiles(
  landscape: Landscape,
  id: EngineId,
  options: LevelOptions,
): Promise<[own: NamedFile[], shared: NamedFile[], Setting[]]> {
  const { tile, lines = [], onNotice } = options;
  const conventions = CONVENTIONS[id];
  const { heightFile, green } = conventions;
  const source = scaledField(landscape);
  const field = fitToEngine(source, id, { onNotice });
  const materials = fittedMaterials(materialsOf(landscape)!, source, field);
  const whole = tile?.land.range ?? field.range();
  const exporting = { name: heightFile, whole, tiles: tile };
  // import.txt takes the place of side-cars.
  const heights = await exportForEngine(field, id, { ...exporting, onNotice, sideCars: new Map() });
  const water = waterOf(landscape, field, whole);

  const land = { field, tiles: tile, scale: { lowest: whole.min, step: (whole.max - whole.min || 1) / 65535 } };
  const factor = factorFor(ENGINES[id], land);
  const place: Placing = (east, up, south) => ENGINES[id].place(land, factor, east, up, south);
  const placeHere: Placing = (east, up, south) =>
    place(east + (tile?.x ?? 0) * field.spacing.x, up, south + (tile?.y ?? 0) * field.spacing.y);
  const placements = placementsOf(landscape, { onNotice });
  const { field: around = field, x = 0, y = 0 } = tile?.surroundings ?? {};
  const { normals, sky } = reliefMaps(around, { x, y, width: field.width, height: field.height }, green);
  const isPainted = landscape.layers.length > 0 || landscape.drape !== undefined;
  const scenery = isPainted ? sceneryOf({ ...landscape, water: undefined }, { groundOnly: true }) : undefined;

  const own: NamedFile[] = [
    [heightFile, heights.bytes],
    ...(await conventions.weightFiles(materials)),
    ["color.png", pictureToPng(groundColors(field, { materials, scenery }))],
    ...(landscape.drape ? [["drape.png", pictureToPng(textureOf(field, "land", { scenery })!)] as NamedFile] : []),
    ["normal.png", pictureToPng(normals)],
    ["occlusion.png", greyPng(field, sky)],
    ["water.png", greyPng(field, water.mask)],
    [`water-${heightFile}`, (await exportForEngine(water.surface, id, exporting)).bytes],
    ["instances.csv", instancesCsv(placements, placeHere, factor, conventions)],
  ];
  const scaled: Placing = (east, up, south) => place(east, up * landscape.verticalScale, south);
  const allLines = linesOf(lines, mapFrameOf(tile?.land ?? source), source.spacing, scaled);
  const shared: NamedFile[] = [
    ...modelFiles(placements),
    ["lines.json", encodeText(`[${allLines.map((line) => `\n${JSON.stringify(line)}`).join()}\n]\n`)],
    ["import.txt", encodeText(importText(id, heights.settings, materials, landscape, tile?.land ?? source))],
  ];
  return [own, shared, [...heights.settings]];
}

/**
 * Every file that an engine needs of a landscape, all at one size and orientation: heights, the weights of its materials, colour,
 * normal, occlusion and water maps, instances, lines, and a text with the import values. For the web it is one glTF file.
 *
 * @example
 * ```ts
 * const materials = applyMaterials(land, { preset: "alpine" });
 * const { files } = await writeLevel(createLandscape(land, { materials }), "unreal");
 * ```
 */
export async function writeLevel(given: Landscape, id: LevelId, options: LevelOptions = {}): Promise<Level> {
  const { tile, onNotice } = options;
  const { field, seaLevel } = given;
  const landscape = given.materials ? given : editLandscape(given, { materials: applyMaterials(field, { seaLevel }) });
  checkLevel(id, landscape.materials!.layers);
  const named = ([name, bytes]: NamedFile): NamedFile => [tile ? tileName(name, tile.column, tile.row) : name, bytes];
  if (id === "web") {
    const offset = [(tile?.x ?? 0) * field.spacing.x, 0, (tile?.y ?? 0) * field.spacing.y];
    // Tiles that were each simplified their own way would not meet.
    const parameters = { instances: "nodes" as const, ...(tile && { maxError: 0 }), ...options.glb };
    const parts = landscapeGlb(landscape, { ...parameters, onNotice }, tile && offset);
    return { files: new Map([named(["level.glb", concatenate(parts)])]), settings: [] };
  }
  const [own, shared, settings] = await engineFiles(landscape, id, options);
  return { files: new Map([...own.map(named), ...shared]), settings };
}

import { existsSync } from "node:fs";
import { basename } from "node:path";
import { suggest } from "@orogen/heightmap";
import {
  addShapes,
  createLandscape,
  editLandscape,
  type Landscape,
  layerStyles,
  putLayer,
  type Shapes,
} from "@orogen/landscape";
import { type Command, InvalidArgumentError, Option } from "commander";
import { aboutFile } from "../failure.js";
import { shapesIn, splitEntry } from "../files/landscape-files.js";
import { onGridOf } from "../files/moved-land.js";
import { type Land, readMask } from "../files/terrain-files.js";
import type { Reporter } from "../terminal/reporter.js";
import { oneOf } from "./values.js";

interface LayerFlag {
  readonly path: string;
  readonly name?: string;
  readonly style?: string;
}

const KINDS = ["polygons", "lines", "models"] as const;

function parseLayer(text: string, earlier: LayerFlag[] = []): LayerFlag[] {
  const [, name, style, path = text] = (existsSync(text) ? null : /^([^=]*?)(?::([^=:]*))?=(.*)$/s.exec(text)) ?? [];
  if (name?.trim() === "" || path === "")
    throw new InvalidArgumentError("It must be NAME=FILE or NAME:STYLE=FILE, such as forest=forest.shp.");
  return [
    ...earlier,
    { path, name: name?.trim(), style: style === undefined ? undefined : oneOf(layerStyles)(style.trim()) },
  ];
}

/** "Roads" and "north-forest" name a style too. */
function styleIn(name: string): string | undefined {
  const words = name.toLowerCase().split(/[^a-z]+/);
  return words.flatMap((word) => layerStyles.filter((style) => word === style || word === `${style}s`)).at(-1);
}

/** With no name given, shapes go back to the layers that Orogen wrote them from, or else to one named after the file. */
function byLayer(shapes: Shapes, { path, name }: LayerFlag): Map<string, Shapes> {
  const { file, entry = file } = splitEntry(path);
  const groups = new Map<string, Record<keyof Shapes, unknown[]>>();
  for (const kind of KINDS) {
    for (const shape of shapes[kind]) {
      const noted = shape.properties?.["orogen:layer"];
      const id = name ?? (typeof noted === "string" && noted ? noted : basename(entry).replace(/(?<=.)\..*/, ""));
      if (!groups.has(id)) groups.set(id, { polygons: [], lines: [], models: [] });
      groups.get(id)![kind].push(shape);
    }
  }
  return groups as Map<string, Shapes>;
}

async function addLayer(given: Landscape, flag: LayerFlag, reporter: Reporter): Promise<Landscape> {
  let landscape = given;
  for (const [id, shapes] of byLayer(await shapesIn(flag.path, given.field, reporter), flag)) {
    const isNew = !landscape.layers.some((layer) => layer.id === id);
    const style = flag.style ?? (isNew ? styleIn(id) : undefined);
    if (!isNew) reporter.notice(`${flag.path}: Its shapes join those in the layer ${id}.`);
    else if (!style)
      reporter.notice(
        `${flag.path}: "${id}" is no style, so the layer is a plain tint. Give one as ${id}:STYLE=FILE. ${suggest(id, layerStyles)}`,
      );
    landscape = await aboutFile(flag.path, () =>
      addShapes(putLayer(landscape, { id, style: style ?? (isNew ? "plain" : undefined) }), id, shapes),
    );
  }
  return landscape;
}

/** Adds the flags that put things on the land, and returns a function that does so. */
export function addLandscapeFlags(command: Command): (land: Land, reporter: Reporter) => Promise<Land> {
  const help = `Adds a GeoJSON or Shapefile as a layer, as often as wanted. Its style is its name, or follows it as NAME:STYLE: ${layerStyles.join(", ")}`;
  command
    .addOption(new Option("--layer <name=file>", help).argParser(parseLayer).helpGroup("Landscape:"))
    .addOption(
      new Option("--water <file>", "A mask of where water is, as a raster or vectors").helpGroup("Landscape:"),
    );
  return async (land, reporter) => {
    const { layer: layers = [], water } = command.opts<{ layer?: LayerFlag[]; water?: string }>();
    if (layers.length === 0 && water === undefined) return land;
    let landscape = land.landscape ?? createLandscape(land.field);
    for (const flag of layers) landscape = await addLayer(landscape, flag, reporter);
    if (water !== undefined) {
      const mask = await readMask(water, land.field, {}, reporter);
      const isPlaced = mask.georeference !== undefined && land.field.georeference !== undefined;
      landscape = await aboutFile(water, () =>
        editLandscape(landscape, { water: isPlaced ? onGridOf(land.field, mask) : mask }),
      );
      if (!landscape.water!.data.some((share) => share >= 0.5))
        reporter.notice(`${water}: It puts no water on the land.`);
    }
    return { field: land.field, landscape };
  };
}

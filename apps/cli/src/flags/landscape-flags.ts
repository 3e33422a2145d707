import { existsSync } from "node:fs";
import { type LayerFile, onGridOf, withLayerFile } from "@orogen/bake";
import { fitToGrid } from "@orogen/heightmap";
import { createLandscape, editLandscape, type Landscape, layerStyles, withDrape } from "@orogen/landscape";
import { type Command, InvalidArgumentError, Option } from "commander";
import { aboutFile } from "../failure.js";
import { type OpenedLand, readLand, readMask, sources } from "../files/terrain-files.js";
import { asFlags } from "../terminal/advice.js";
import type { Reporter } from "../terminal/reporter.js";
import { oneOf } from "./values.js";

function parseLayer(text: string, earlier: LayerFile[] = []): LayerFile[] {
  const [, name, style, path = text] = (existsSync(text) ? null : /^([^=]*?)(?::([^=:]*))?=(.*)$/s.exec(text)) ?? [];
  if (name?.trim() === "" || path === "")
    throw new InvalidArgumentError("It must be NAME=FILE or NAME:STYLE=FILE, such as forest=forest.shp.");
  return [
    ...earlier,
    { path, name: name?.trim(), style: style === undefined ? undefined : oneOf(layerStyles)(style.trim()) },
  ];
}

function addLayer(landscape: Landscape, layer: LayerFile, reporter: Reporter): Promise<Landscape> {
  const { path } = layer;
  const { onNotice } = reporter.about(path, asFlags({ style: "--layer NAME:STYLE=FILE" }));
  reporter.progress(`reading ${path}`, 0);
  return aboutFile(path, async () =>
    withLayerFile(landscape, await sources().readShapes(path, landscape.field, { onNotice }), layer, onNotice),
  );
}

/** Adds the flags that put things on the land, and returns a function that does so. */
export function addLandscapeFlags(command: Command): (land: OpenedLand, reporter: Reporter) => Promise<OpenedLand> {
  const help = `Adds a GeoJSON, Shapefile, KML or GPX as a layer, as often as wanted. Its style is its name, or follows it as NAME:STYLE: ${layerStyles.join(", ")}`;
  command
    .addOption(new Option("--layer <name=file>", help).argParser(parseLayer).helpGroup("Landscape:"))
    .addOption(new Option("--water <file>", "A mask of where water is, as a raster or vectors").helpGroup("Landscape:"))
    .addOption(
      new Option(
        "--drape <file>",
        "A picture to lay on the ground: by its position, or else over all of the land",
      ).helpGroup("Landscape:"),
    )
    .addOption(
      new Option(
        "--water-surface <file>",
        "The heights of lakes and rivers, as carve-lake and carve-river give them",
      ).helpGroup("Landscape:"),
    );
  return async (land, reporter) => {
    const {
      layer: layers = [],
      water,
      waterSurface,
      drape,
    } = command.opts<{ layer?: LayerFile[]; water?: string; waterSurface?: string; drape?: string }>();
    if (layers.length === 0 && (water ?? waterSurface ?? drape) === undefined) return land;
    let landscape = land.landscape ?? createLandscape(land.field);
    if (drape !== undefined) {
      const { onNotice } = reporter.about(drape);
      landscape = withDrape(
        landscape,
        await aboutFile(drape, () => sources().readDrape(drape, land.field, { onNotice })),
      );
    }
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
    if (waterSurface !== undefined) {
      const { field } = await readLand(waterSurface, {}, reporter);
      const fit = {
        id: "landscape",
        input: "water surface",
        kind: "measure",
        ...reporter.about(waterSurface),
      } as const;
      landscape = await aboutFile(waterSurface, () =>
        editLandscape(landscape, { waterSurface: fitToGrid(field, land.field, fit) }),
      );
    }
    return { field: land.field, landscape };
  };
}

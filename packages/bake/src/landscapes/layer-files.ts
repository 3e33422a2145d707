import { type NoticeListener, suggest } from "@orogen/heightmap";
import { addShapes, type Landscape, layerStyles, putLayer, type Shapes } from "@orogen/landscape";
import { basename } from "pathe";
import { splitEntry } from "../files/source-files.js";

/** A vector file that is to become a layer. */
export interface LayerFile {
  readonly path: string;
  /** By default, shapes go back to the layers that Orogen wrote them from, or else to one named after the file. */
  readonly name?: string;
  /** One of `layerStyles`. By default, the one that the name has in it. */
  readonly style?: string;
}

const KINDS = ["polygons", "lines", "models"] as const;

/** The style that a name suggests: "Roads" and "north-forest" each have one. */
export function styleIn(name: string): string | undefined {
  const words = name.toLowerCase().split(/[^a-z]+/);
  return words.flatMap((word) => layerStyles.filter((style) => word === style || word === `${style}s`)).at(-1);
}

function byLayer(shapes: Shapes, { path, name }: LayerFile): Map<string, Shapes> {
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

/** The landscape with the shapes of a file as new layers, or in those of their names. */
export function withLayerFile(given: Landscape, shapes: Shapes, file: LayerFile, onNotice?: NoticeListener): Landscape {
  let landscape = given;
  for (const [id, own] of byLayer(shapes, file)) {
    const isNew = !landscape.layers.some((layer) => layer.id === id);
    const style = file.style ?? (isNew ? styleIn(id) : undefined);
    if (!isNew) onNotice?.(`Its shapes join those in the layer ${id}.`, { code: "layer-joined" });
    else if (!style)
      onNotice?.(`"${id}" is no style, so the layer is a plain tint. ${suggest(id, layerStyles)}`, {
        code: "no-style",
        option: "style",
      });
    landscape = addShapes(putLayer(landscape, { id, style: style ?? (isNew ? "plain" : undefined) }), id, own);
  }
  return landscape;
}

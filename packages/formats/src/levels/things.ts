import type { Feature, MapFrame, MapPosition, Spacing } from "@orogen/heightmap";
import type { Placements } from "@orogen/landscape";
import { GltfDocument } from "../gltf/document.js";
import { addNodes } from "../gltf/instances.js";
import { concatenate } from "../compression/concatenate.js";
import { encodeText } from "../text/encoding.js";
import type { Conventions, NamedFile } from "./conventions.js";

/** From metres east, up and south of the first post to an engine's own axes and units. */
export type Placing = (east: number, up: number, south: number) => readonly number[];

const rounded = (value: number): number => Math.round(1000 * value) / 1000 || 0;

/** To a thousandth. Whole numbers print many times faster than fractions. */
function printed(value: number): string {
  const thousandths = Math.round(1000 * Math.abs(value)) || 0;
  const rest = thousandths % 1000;
  const fraction = rest === 0 ? "" : `.${String(1000 + rest).slice(1)}`;
  return `${value < 0 && thousandths > 0 ? "-" : ""}${(thousandths - rest) / 1000}${fraction}`;
}

/** The same in every tile, and fit for a file. Copies of one source may have several figures, which are numbered. */
export function namesOf(all: readonly Placements[]): string[] {
  const figures = new Map<string, unknown[]>();
  return all.map(({ source, kind, figure }) => {
    const stem = (kind === "walls" || kind === "roof" ? `${source}-${kind}` : source)
      .replace(/[^\w-]+/g, "-")
      .toLowerCase();
    const known = figures.get(stem) ?? [];
    figures.set(stem, known);
    if (!known.includes(figure)) known.push(figure);
    return known.indexOf(figure) === 0 ? stem : `${stem}_${known.indexOf(figure) + 1}`;
  });
}

/** A row for each copy. The first column is a key, as Unreal's data tables need. */
export function instancesCsv(
  all: readonly Placements[],
  place: Placing,
  factor: number,
  { scaleOrder, clockwise }: Conventions,
): Uint8Array {
  const names = namesOf(all);
  let id = 0;
  const parts = all.map(({ count, positions, rotations, scales, tints }, index) => {
    const rows = Array.from({ length: count }, (_, at) => {
      const position = place(positions[3 * at]!, positions[3 * at + 1]!, positions[3 * at + 2]!);
      const yaw = (((clockwise * rotations[at]!) % 360) + 360) % 360;
      const scale = (axis: 0 | 1 | 2): string => printed(factor * scales[3 * at + scaleOrder[axis]]!);
      const where = `${printed(position[0]!)},${printed(position[1]!)},${printed(position[2]!)},${printed(yaw)}`;
      const tint = (0x1000000 | (tints[3 * at]! << 16) | (tints[3 * at + 1]! << 8) | tints[3 * at + 2]!)
        .toString(16)
        .slice(1);
      return `${++id},${names[index]!},${where},${scale(0)},${scale(1)},${scale(2)},#${tint}\n`;
    });
    return encodeText(rows.join(""));
  });
  return concatenate([encodeText("id,name,x,y,z,yaw,scale_x,scale_y,scale_z,tint\n"), ...parts]);
}

/** Each figure by itself, at the size that the scales multiply. */
export function modelFiles(all: readonly Placements[]): NamedFile[] {
  const byName = new Map(namesOf(all).map((name, index) => [name, all[index]!]));
  return [...byName].map(([name, placements]) => {
    const document = new GltfDocument();
    const one = {
      count: 1,
      positions: new Float32Array(3),
      rotations: new Float32Array(1),
      scales: Float32Array.of(1, 1, 1),
      tints: Uint8Array.of(255, 255, 255),
    };
    return [`model-${name}.glb`, concatenate(document.finish([addNodes(document, { ...placements, ...one }, name)]))];
  });
}

/** The lines that have heights, each with its properties and its points. */
export function linesOf(features: readonly Feature[], map: MapFrame, spacing: Spacing, place: Placing): object[] {
  return features.flatMap(({ geometry, properties }) => {
    if (geometry.type !== "LineString" || geometry.coordinates.some((position) => position.length < 3)) return [];
    const pointOf = (position: MapPosition): number[] => {
      const [column, row] = map.toPosts(position);
      return place(column * spacing.x, position[2]!, row * spacing.y).map(rounded);
    };
    return [{ ...properties, points: geometry.coordinates.map(pointOf) }];
  });
}

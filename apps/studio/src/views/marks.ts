import type { Heightfield } from "@orogen/heightmap";
import { georeferenceOf, type Layer, type Position } from "@orogen/landscape";
import type { Selection } from "../document/document.js";
import { postOf } from "./places.js";
import type { Post, View } from "./view.js";

// Lines that are drawn over the picture, and follow the ground in 3D.

/** More positions than this would hold up the page at each repaint. */
const MOST_POSITIONS = 20_000;

export function ellipse([column, row]: Post, across: number, down: number): Post[] {
  return Array.from({ length: 65 }, (_, at) => [
    column + across * Math.cos((at * Math.PI) / 32),
    row + down * Math.sin((at * Math.PI) / 32),
  ]);
}

/** With points between its corners, so that it can follow the ground. */
export function draped(corners: readonly Post[], pieces = 24): Post[] {
  const between = ([x, y]: Post, [toX, toY]: Post): Post[] =>
    Array.from({ length: pieces }, (_, at) => [x + ((toX - x) * at) / pieces, y + ((toY - y) * at) / pieces]);
  return [...corners.slice(1).flatMap((to, at) => between(corners[at]!, to)), ...corners.slice(-1)];
}

export function selectionOutline(
  { width, height }: Heightfield,
  { shape, west, north, east, south }: Selection,
): Post[] {
  const left = west * (width - 1);
  const top = north * (height - 1);
  const right = east * (width - 1);
  const bottom = south * (height - 1);
  if (shape === "ellipse")
    return ellipse([(left + right) / 2, (top + bottom) / 2], (right - left) / 2, (bottom - top) / 2);
  return draped([
    [left, top],
    [right, top],
    [right, bottom],
    [left, bottom],
    [left, top],
  ]);
}

/** It has a dark rim, so that it shows on any ground. */
export function stroke(
  context: CanvasRenderingContext2D,
  view: View,
  paths: readonly (readonly Post[])[],
  color = "#fff",
  dashes: number[] = [],
): void {
  context.beginPath();
  for (const path of paths) {
    let isDown = false;
    for (const pixel of path.map((post) => view.pixelOf(post))) {
      if (pixel) context[isDown ? "lineTo" : "moveTo"](...pixel);
      if (pixel && path.length === 1) context.rect(pixel[0] - 3, pixel[1] - 3, 6, 6);
      isDown = pixel !== undefined;
    }
  }
  for (const [strokeStyle, lineWidth, pattern] of [
    ["#0009", 3, []],
    [color, 1.5, dashes],
  ] as const) {
    Object.assign(context, { strokeStyle, lineWidth, lineJoin: "round" }).setLineDash(pattern);
    context.stroke();
  }
}

export function layerOutlines(field: Heightfield, { polygons, lines, models }: Layer): Post[][] {
  const grid = georeferenceOf(field);
  const paths = [] as Post[][];
  let room = MOST_POSITIONS;
  const add = (positions: readonly Position[]): boolean => {
    room -= positions.length;
    return (
      room < 0 ||
      !paths.push(
        draped(
          positions.map((position) => postOf(grid, position)),
          positions.length < 20 && paths.length < 50 ? 12 : 1,
        ),
      )
    );
  };
  polygons.some(({ rings }) => rings.some((ring) => add([...ring, ring[0]!])));
  lines.some(({ points }) => add(points));
  models.some(({ position }) => add([position]));
  return paths;
}

import type { FieldShape } from "../field/heightfield.js";
import type { Rectangle } from "../field/rectangle.js";
import { clamp } from "../numeric/interpolation.js";
import type { Ground } from "./ground.js";
import type { Plane, Planes } from "./kernel.js";

/** Planes of the coarse land, which all hold one rectangle of it. */
export interface CoarseLand {
  readonly shape: FieldShape;
  readonly from: Rectangle;
  readonly values: Readonly<Record<string, Float32Array | undefined>>;
}

/** For each place along an axis of a window: where in `from` the nearest post is, and the post that mirrors it about that. */
function placesAlong(
  start: number,
  count: number,
  side: number,
  from: number,
  held: number,
  wraps: boolean,
): [number, number][] {
  return Array.from({ length: count }, (_, step) => {
    const place = start + step;
    if (wraps) {
      const index = place >= from && place < from + held ? place - from : (((place - from) % side) + side) % side;
      return [index, index];
    }
    const nearest = Math.max(0, Math.min(side - 1, place));
    return [nearest - from, Math.max(0, Math.min(side - 1, 2 * nearest - place)) - from];
  });
}

/** Puts the frame's part of the land into planes. Past a border its slopes carry on, so that no lip forms there. */
export function loadWindow(
  planes: Planes,
  { shape, from, values }: CoarseLand,
): Pick<Ground, "heights" | "folds" | "hardness" | "rain" | "areas" | "beds" | "ways"> {
  const { x, y, width, height } = planes.frame;
  const wraps = shape.edge === "wrap";
  const columns = placesAlong(x, width, shape.width, from.x, from.width, wraps);
  const rows = placesAlong(y, height, shape.height, from.y, from.height, wraps);

  function load(valueAt: (row: [number, number], column: [number, number]) => number): Plane {
    const plane = planes.take();
    const out = planes.valuesOf(plane);
    let post = 0;
    for (const row of rows) for (const column of columns) out[post++] = valueAt(row, column);
    return plane;
  }

  function mirrored(source: Float32Array | undefined, absent: number): Plane {
    if (!source) return planes.filled(absent);
    return load((row, column) => {
      const share = source[row[1] * from.width + column[1]]!;
      return Number.isNaN(share) ? absent : clamp(share, 0, 1);
    });
  }

  function inside(source: Float32Array, absent: number): Plane {
    return load((row, column) => {
      const value = source[row[0] * from.width + column[0]]!;
      return row[0] === row[1] && column[0] === column[1] && !Number.isNaN(value) ? value : absent;
    });
  }

  function continued(source: Float32Array): Plane {
    const alongRow = (row: number, column: [number, number]): number =>
      2 * source[row * from.width + column[0]]! - source[row * from.width + column[1]]!;
    return load((row, column) => 2 * alongRow(row[0], column) - alongRow(row[1], column) || 0);
  }

  return {
    heights: continued(values.heights!),
    folds: continued(values.folds!),
    hardness: mirrored(values.hardness, 0),
    rain: mirrored(values.rain, 1),
    areas: inside(values.areas!, 0),
    ways: inside(values.ways!, 0),
    beds: inside(values.beds!, Infinity),
  };
}

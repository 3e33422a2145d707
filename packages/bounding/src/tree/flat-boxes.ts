import type { Positions } from "../geometry.js";

// A box in a flat array is six numbers: its least x, y and z, then its greatest.

export function clearBox(boxes: Positions, at: number): void {
  for (let axis = 0; axis < 3; axis++) {
    boxes[at + axis] = Infinity;
    boxes[at + axis + 3] = -Infinity;
  }
}

export function growBox(boxes: Positions, at: number, others: Positions, from: number): void {
  for (let axis = 0; axis < 3; axis++) {
    if (others[from + axis]! < boxes[at + axis]!) boxes[at + axis] = others[from + axis]!;
    if (others[from + axis + 3]! > boxes[at + axis + 3]!) boxes[at + axis + 3] = others[from + axis + 3]!;
  }
}

/** Writes the box around the vertices from number `start` up to `end`. */
export function boundVertices(boxes: Positions, at: number, positions: Positions, start: number, end: number): void {
  for (let axis = 0; axis < 3; axis++) {
    let least = Infinity;
    let greatest = -Infinity;
    for (let i = 3 * start + axis; i < 3 * end; i += 3) {
      const value = positions[i]!;
      if (value < least) least = value;
      if (value > greatest) greatest = value;
    }
    boxes[at + axis] = least;
    boxes[at + axis + 3] = greatest;
  }
}

export function halfSurface(boxes: Positions, at: number): number {
  const x = boxes[at + 3]! - boxes[at]!;
  const y = boxes[at + 4]! - boxes[at + 1]!;
  const z = boxes[at + 5]! - boxes[at + 2]!;
  return x * y + y * z + z * x;
}

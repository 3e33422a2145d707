/** Corners of cells, as columns and rows. The cell of post (0, 0) lies between −0.5 and 0.5. */
type Ring = [column: number, row: number][];

// Clockwise from east.
const EAST = [1, 0, -1, 0];
const SOUTH = [0, 1, 0, -1];

/** For each labelled cell, the first cell of the patch that it is joined to by its sides. Elsewhere −1. */
function patchesOf(labels: Int32Array, width: number): Int32Array {
  const patches = new Int32Array(labels.length).fill(-1);
  const stack: number[] = [];
  for (let first = 0; first < labels.length; first++) {
    if (labels[first] === 0 || patches[first]! >= 0) continue;
    const reach = (cell: number): void => {
      if (labels[cell] !== labels[first] || patches[cell]! >= 0) return;
      patches[cell] = first;
      stack.push(cell);
    };
    reach(first);
    for (let cell = stack.pop(); cell !== undefined; cell = stack.pop()) {
      if (cell % width > 0) reach(cell - 1);
      if (cell % width < width - 1) reach(cell + 1);
      if (cell >= width) reach(cell - width);
      if (cell + width < labels.length) reach(cell + width);
    }
  }
  return patches;
}

/** For each label but 0, the polygons that its cells cover, each as its outline and then its holes. */
export function outlinesOf(labels: Int32Array, width: number): Map<number, Ring[][]> {
  const patches = patchesOf(labels, width);
  const patchAt = (x: number, y: number): number => (x >= 0 && x < width ? (patches[y * width + x] ?? -1) : -1);
  const isTopTraced = new Uint8Array(labels.length);

  /** Walks eastwards from the top of a cell, with the patch on its right. */
  function ringFrom(cell: number): Ring {
    const ring: Ring = [];
    let x = cell % width;
    let y = Math.floor(cell / width);
    let way = 0;
    do {
      if (way === 0) isTopTraced[y * width + x] = 1;
      const left = (way + 3) % 4;
      const aheadX = x + EAST[way]!;
      const aheadY = y + SOUTH[way]!;
      const turnsLeft = patchAt(aheadX + EAST[left]!, aheadY + SOUTH[left]!) === patches[cell];
      const goesOn = !turnsLeft && patchAt(aheadX, aheadY) === patches[cell];
      if (!goesOn) ring.push([x + (EAST[way]! + EAST[left]!) / 2, y + (SOUTH[way]! + SOUTH[left]!) / 2]);
      if (turnsLeft) [x, y] = [aheadX + EAST[left]!, aheadY + SOUTH[left]!];
      else if (goesOn) [x, y] = [aheadX, aheadY];
      if (!goesOn) way = turnsLeft ? left : (way + 1) % 4;
    } while (way !== 0 || y * width + x !== cell);
    return [...ring, ring[0]!].reverse();
  }

  const polygons = new Map<number, Ring[]>();
  const outlines = new Map<number, Ring[][]>();
  for (let cell = 0; cell < labels.length; cell++) {
    const patch = patches[cell]!;
    if (patch < 0 || isTopTraced[cell] || patches[cell - width] === patch) continue;
    if (patch === cell) {
      polygons.set(patch, []);
      if (!outlines.has(labels[cell]!)) outlines.set(labels[cell]!, []);
      outlines.get(labels[cell]!)!.push(polygons.get(patch)!);
    }
    polygons.get(patch)!.push(ringFrom(cell));
  }
  return outlines;
}

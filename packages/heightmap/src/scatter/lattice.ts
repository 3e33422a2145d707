import { Random } from "../numeric/random.js";

/** A source for each cell of a lattice, so that what stands in one place does not depend on any other. */
export type RandomPerCell = (column: number, row: number) => Random;

/** The sources of the lattice that has this seed and name. */
export function randomPerCell(seed: number, name: string): RandomPerCell {
  const salt = new Random(seed, name).uint32();
  return (column, row) => new Random(((salt ^ column) >>> 0) + (row & 0xfffff) * 0x100000000);
}

/** A lattice of square cells, and a box of it. All is in metres east and south of one place. */
export interface Lattice {
  readonly step: number;
  /** A corner of its cell (0, 0). */
  readonly origin: readonly [x: number, z: number];
  readonly dice: RandomPerCell;
  /** A place is left out if another that outranks it lies nearer than this (Matérn's second process). */
  readonly spacing?: number;
}

/** A box, in metres east and south. */
export type SowingBox = Readonly<Record<"west" | "north" | "east" | "south", number>>;

interface Seed {
  readonly x: number;
  readonly z: number;
  readonly rank: number;
  readonly random: Random;
}

/** Visits one place at random in each cell that meets a box: even, but with no rows to be seen. Each comes with the rest of its cell's source. */
export function sow(
  { step, origin, dice, spacing = 0 }: Lattice,
  box: SowingBox,
  visit: (x: number, z: number, random: Random) => void,
): void {
  const [originX, originZ] = origin;
  const reach = Math.ceil(spacing / step);
  const left = Math.floor((box.west - originX) / step);
  let count = 0;
  while (originX + (left + count) * step < box.east) count++;
  const rowOf = (row: number): Seed[] => {
    const seeds: Seed[] = [];
    for (let column = left - reach; column < left + count + reach; column++) {
      const random = dice(column, row);
      const x = originX + (column + random.next()) * step;
      const z = originZ + (row + random.next()) * step;
      seeds.push({ x, z, rank: reach > 0 ? random.next() : 0, random });
    }
    return seeds;
  };
  const top = Math.floor((box.north - originZ) / step);
  const rows = Array.from({ length: 2 * reach }, (_, index) => rowOf(top - reach + index));
  const isCrowded = (own: Seed, index: number): boolean => {
    for (const seeds of rows)
      for (let near = index; near <= index + 2 * reach; near++) {
        const { x, z, rank } = seeds[near]!;
        if (rank > own.rank && (x - own.x) * (x - own.x) + (z - own.z) * (z - own.z) < spacing * spacing) return true;
      }
    return false;
  };
  for (let row = top; originZ + row * step < box.south; row++) {
    rows.push(rowOf(row + reach));
    for (let index = 0; index < count; index++) {
      const own = rows[reach]![index + reach]!;
      if (reach === 0 || !isCrowded(own, index)) visit(own.x, own.z, own.random);
    }
    rows.shift();
  }
}

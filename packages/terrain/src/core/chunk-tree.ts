import type { Chunk, ChunkAddress, ChunkSource } from "@orogen/heightmap";
import type { Vector3Like } from "@orogen/math";
import { ChunkMesh } from "./chunk-mesh.js";
import { keyOf, Pager } from "./pager.js";

type Address = Required<ChunkAddress>;

/** How a `ChunkTree` pages its land. */
export interface ChunkTreeSettings {
  /** In metres: how far land is loaded. Default 50,000. */
  readonly horizon?: number;
  /** A chunk gives way to four finer ones when the eye is within this many of its widths. From 1.5 to 8. Default 2. */
  readonly detail?: number;
  /** How many are asked for at once. Default 8. */
  readonly concurrency?: number;
  /** The wait after a chunk has failed. It doubles with each failure, to 32 times as long. Default 1. */
  readonly retrySeconds?: number;
  /** By default, the error goes to the console. */
  readonly onError?: (error: unknown, address: Address) => void;
}

/** A chunk that is in the tree. */
interface Branch {
  readonly chunk: Chunk;
  readonly parent: Branch | undefined;
  /** From 0, a leaf, to 1, when its children have their own shape. */
  split: number;
  mesh?: ChunkMesh;
}

/** Seconds in which finer chunks take their shape. */
const SPLIT_TIME = 0.35;

/** Chunks out of reach that are kept. */
const CACHE_SIZE = 64;

const QUARTERS = [
  [0, 0],
  [1, 0],
  [0, 1],
  [1, 1],
] as const;

const childrenOf = ({ column, row, level }: Address): Address[] =>
  QUARTERS.map(([east, south]) => ({ column: 2 * column + east, row: 2 * row + south, level: level - 1 }));

const report = (error: unknown, address: Address): void =>
  console.error(`The terrain chunk ${keyOf(address)} failed, and will be tried again.`, error);

/**
 * Pages chunks in levels around an eye, and gives the arrays to draw them with. A chunk splits over time, and only when all that
 * touch it have their own shape. So neighbours differ by one level at most, there are no cracks, and nothing pops.
 *
 * @example
 * ```ts
 * const tree = new ChunkTree(fieldChunks(mountains({ size: 1025 })));
 * for (const { chunk, positions, normals, colors, indices } of tree.update({ x: 9000, y: 2000, z: 9000 }, 1 / 60)) console.log(chunk.x, chunk.z);
 * ```
 */
export class ChunkTree {
  /** What `update` last gave. */
  meshes: readonly ChunkMesh[] = [];
  readonly #source: ChunkSource;
  readonly #horizon: number;
  readonly #detail: number;
  readonly #topLevel: number;
  readonly #pager: Pager<Chunk, Address>;
  readonly #loaded = new Map<string, Chunk>();
  #branches = new Map<string, Branch>();
  /** The eye's place when the tree last had nothing to do. */
  #restedAt: Vector3Like | undefined;

  /** It loads nothing until `update`. */
  constructor(source: ChunkSource, settings: ChunkTreeSettings = {}) {
    const { horizon = 50_000, detail = 2, concurrency = 8, retrySeconds = 1, onError = report } = settings;
    if (typeof (source as Partial<ChunkSource> | undefined)?.chunkAt !== "function")
      throw new TypeError("the land must be a ChunkSource, such as fieldChunks gives. If it is a promise, await it");
    if (!(horizon > 0 && horizon <= 1e7))
      throw new RangeError(`horizon must be above 0 and at most 1e7, not ${horizon}`);
    if (!(detail >= 1.5 && detail <= 8)) throw new RangeError(`detail must be from 1.5 to 8, not ${detail}`);
    if (!(concurrency >= 1 && retrySeconds > 0))
      throw new RangeError("concurrency must be 1 or more, and retrySeconds above 0");
    this.#source = source;
    this.#horizon = horizon;
    this.#detail = detail;
    let level = 0;
    while (
      level < 20 &&
      2 * (detail + 0.5) * this.#sideAt(level) < horizon &&
      this.#sideAt(level) < Math.max(...(source.extent ?? [Infinity]))
    )
      level++;
    this.#topLevel = level;
    this.#pager = new Pager({
      load: async (address, signal) => source.chunkAt(address, signal),
      show: (address, chunk) => {
        if (chunk.size !== source.size || keyOf(chunk) !== keyOf(address))
          throw new Error("the source gave another chunk than was asked for");
        this.#loaded.set(keyOf(address), chunk);
        this.#restedAt = undefined;
      },
      hide: (address) => this.#loaded.delete(keyOf(address)),
      fail: onError,
      cacheSize: CACHE_SIZE,
      concurrency,
      retrySeconds,
    });
  }

  /** Call it each frame, with the eye in the land's own metres and the seconds since the last. It gives all that is to be drawn. */
  update(eye: Vector3Like, seconds: number): readonly ChunkMesh[] {
    const { x, y, z } = eye;
    if (!Number.isFinite(x + y + z)) throw new RangeError(`the eye must be at a finite place, not ${x}, ${y}, ${z}`);
    const rested = this.#restedAt;
    if (rested && Math.hypot(x - rested.x, y - rested.y, z - rested.z) < this.#sideAt(0) / 16) return this.meshes;
    const altitude = Math.max(y - (this.heightAt(x, z) ?? y), 0);
    const distanceTo = ({ column, row, level }: Address, above: number): number => {
      const side = this.#sideAt(level);
      const beyond = (place: number, index: number): number =>
        Math.max(Math.abs(place - (index + 0.5) * side) - side / 2, 0);
      return Math.hypot(beyond(x, column), beyond(z, row), above);
    };
    const isNear = (address: Address): boolean =>
      address.level > 0 && distanceTo(address, altitude) < this.#detail * this.#sideAt(address.level);
    const tops = this.#topsAround(x, z).filter((address) => distanceTo(address, 0) < this.#horizon);

    const isBusy = this.#grow(tops, isNear, seconds / SPLIT_TIME);
    const wanted: Address[] = [];
    for (
      let layer = tops;
      layer.length > 0;
      layer = layer.filter(isNear).flatMap((address) => this.#childrenOnLand(address))
    )
      wanted.push(...layer.sort((a, b) => distanceTo(a, 0) - distanceTo(b, 0)));
    this.#restedAt = isBusy ? undefined : { x, y, z };
    this.#pager.want(wanted);
    return this.meshes;
  }

  /** Loads and shapes all that an eye there would see, and resolves then. A chunk that fails is left for later. */
  async settle(eye: Vector3Like): Promise<readonly ChunkMesh[]> {
    do {
      this.update(eye, Infinity);
      await this.#pager.settled();
    } while (!this.#restedAt);
    return this.meshes;
  }

  /** On the triangles that are drawn, or `undefined` where there are none. */
  heightAt(x: number, z: number): number | undefined {
    for (let level = 0; level <= this.#topLevel; level++) {
      const side = this.#sideAt(level);
      // The last row and column of the land belong to the chunks before them.
      const indexOf = (place: number, axis: number): number =>
        Math.floor(place / side) - +(place > 0 && place === this.#source.extent?.[axis] && place % side === 0);
      const mesh = this.#branches.get(keyOf({ column: indexOf(x, 0), row: indexOf(z, 1), level }))?.mesh;
      const height = mesh?.heightAt(x - mesh.chunk.x, z - mesh.chunk.z);
      if (height !== undefined) return Number.isNaN(height) ? undefined : height;
    }
    return undefined;
  }

  /** Stops loading, and lets go of what is drawn. */
  clear(): void {
    this.#pager.want([]);
    this.#branches.clear();
    this.#restedAt = undefined;
    this.meshes = [];
  }

  #sideAt(level: number): number {
    return (this.#source.size - 1) * this.#source.spacing * (1 << level);
  }

  #isOnLand({ column, row, level }: Address): boolean {
    const { extent } = this.#source;
    return (
      !extent ||
      (column >= 0 && row >= 0 && column * this.#sideAt(level) < extent[0] && row * this.#sideAt(level) < extent[1])
    );
  }

  #childrenOnLand(address: Address): Address[] {
    return childrenOf(address).filter((child) => this.#isOnLand(child));
  }

  #topsAround(x: number, z: number): Address[] {
    const level = this.#topLevel;
    const [east = Infinity, south = Infinity] = this.#source.extent ?? [];
    const span = (place: number, end: number): [number, number] => [
      Math.floor(Math.max(place - this.#horizon, end < Infinity ? 0 : -end) / this.#sideAt(level)),
      Math.ceil(Math.min(place + this.#horizon, end) / this.#sideAt(level)),
    ];
    const [left, right] = span(x, east);
    const [top, bottom] = span(z, south);
    const tops: Address[] = [];
    for (let row = top; row < bottom; row++)
      for (let column = left; column < right; column++) tops.push({ column, row, level });
    return tops;
  }

  /** For each corner of a chunk, the least split of the coarser chunks that touch it. */
  #cornersOf({ column, row, level }: Address, branches: ReadonlyMap<string, Branch>): number[] {
    const splitOver = (x: number, y: number): number => {
      const over = { column: Math.floor(x / 2), row: Math.floor(y / 2), level: level + 1 };
      return level === this.#topLevel || !this.#isOnLand(over) ? 1 : (branches.get(keyOf(over))?.split ?? 0);
    };
    const around = Array.from({ length: 9 }, (_, at) => splitOver(column - 1 + (at % 3), row - 1 + Math.floor(at / 3)));
    return [0, 1, 3, 4].map((at) => Math.min(around[at]!, around[at + 1]!, around[at + 3]!, around[at + 4]!));
  }

  /** Whether any finer chunk that touches it is split, and so needs it to stay so. */
  #isLeanedOn({ column, row, level }: Address): boolean {
    for (let at = 0; at < 16; at++)
      if (
        this.#branches.get(keyOf({ column: 2 * column - 1 + (at & 3), row: 2 * row - 1 + (at >> 2), level: level - 1 }))
          ?.split
      )
        return true;
    return false;
  }

  /** Makes the next tree from the last, level by level, and says whether it differs. */
  #grow(tops: readonly Address[], isNear: (address: Address) => boolean, step: number): boolean {
    const old = this.#branches;
    const branches = new Map<string, Branch>();
    const meshes: ChunkMesh[] = [];
    const chunkAt = (address: Address): Chunk | undefined =>
      old.get(keyOf(address))?.chunk ?? this.#loaded.get(keyOf(address));
    let hasChanged = false;
    const queue = tops.filter(chunkAt).map((address): [Address, Branch?] => [address]);
    for (const [address, parent] of queue) {
      const branch = old.get(keyOf(address)) ?? { chunk: chunkAt(address)!, parent, split: 0 };
      const before = branch.split;
      const corners = this.#cornersOf(address, branches);
      const children = before > 0 || isNear(address) ? this.#childrenOnLand(address) : [];
      if (isNear(address) && Math.min(...corners) === 1 && children.every(chunkAt))
        branch.split = Math.min(before + step, 1);
      else if (before > 0 && !this.#isLeanedOn(address)) branch.split = Math.max(before - step, 0);
      hasChanged ||= branch.split !== before || !old.has(keyOf(address)) || step === 0;
      branches.set(keyOf(address), branch);
      if (branch.split > 0) {
        branch.mesh = undefined;
        for (const child of children) queue.push([child, branch]);
        continue;
      }
      (branch.mesh ??= new ChunkMesh(branch.chunk)).shape(branch.parent?.chunk, corners);
      meshes.push(branch.mesh);
    }
    this.#branches = branches;
    this.meshes = meshes;
    return hasChanged;
  }
}

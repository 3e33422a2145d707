import { BoundingBox, Frustum } from "@orogen/bounding";
import { Matrix4, type Matrix4Like, Vector3 } from "@orogen/math";
import type { Neighbours } from "./neighbours.js";
import type { Level, Quadtree } from "./quadtree.js";

/** A node starts to split at its reach, and is done at this share of it. */
const DONE = 0.8;
/** West, east, north and south. */
const SIDES = [
  [-1, 0],
  [1, 0],
  [0, -1],
  [0, 1],
] as const;

/** What detail is chosen for. The matrices follow WebGL's conventions. */
export interface DetailView {
  readonly viewMatrix: Matrix4Like;
  readonly projectionMatrix: Matrix4Like;
  /** Of the picture, in pixels. */
  readonly height: number;
}

export interface DetailSettings {
  readonly pixelError: number;
  readonly lodDistance: number | undefined;
}

/** A node to draw. `morph` says how far its inside and its four sides have left its parent's shape, from 0 to 1. */
export type Visitor = (level: number, column: number, row: number, morph: readonly number[]) => void;

const matrix = new Matrix4();
const frustum = new Frustum();
const box = new BoundingBox();

/**
 * Chooses the nodes of a quadtree for a camera, with no cracks and no jumps.
 *
 * A node splits gradually as the eye comes within its reach: its children start out in its shape. Along a side they go
 * only as far as the node beyond has split too. Reaches are made so long that a node, and those that its child touches,
 * are done before that child starts. So neighbours differ by one level at most, and agree on every shared vertex.
 */
export class Detail {
  neighbours: Neighbours<Detail> | undefined;
  /** In the tile's own space. */
  readonly #eye = new Vector3();
  /** Lengths in the world of the tile's axes. */
  readonly #scale = new Vector3();
  #isOrthographic = false;
  /** The distance at which an error of one metre looks as large as is allowed. */
  #perError = 0;
  #lodDistance: number | undefined;
  #plannedFor = "";

  constructor(readonly tree: Quadtree) {}

  /** Prepares tiles that are neighbours, all at once, as their reaches depend on each other. */
  static plan(details: readonly Detail[], isChanged = false): void {
    for (const detail of details) {
      const key = [
        detail.tree.version,
        detail.#perError,
        detail.#lodDistance,
        detail.#isOrthographic,
        ...detail.#scale.toJSON().map(Math.fround),
      ].join();
      isChanged ||= key !== detail.#plannedFor;
      detail.#plannedFor = key;
    }
    if (!isChanged) return;
    for (const { tree } of details) tree.updateErrors();
    for (let index = 1; index < (details[0]?.tree.levels.length ?? 0); index++)
      for (const detail of details) detail.#planLevel(index);
  }

  /** False if the tile is flattened to nothing. */
  aim(camera: DetailView, world: Matrix4Like, { pixelError, lodDistance }: DetailSettings): boolean {
    const m = world.elements;
    this.#scale.set(Math.hypot(m[0]!, m[1]!, m[2]!), Math.hypot(m[4]!, m[5]!, m[6]!), Math.hypot(m[8]!, m[9]!, m[10]!));
    this.#isOrthographic = camera.projectionMatrix.elements[15] !== 0 && lodDistance === undefined;
    this.#perError = (this.#scale.y * camera.height * camera.projectionMatrix.elements[5]!) / (2 * pixelError);
    this.#lodDistance = lodDistance;
    return matrix.copy(camera.viewMatrix).multiplyLocal(world).invertLocal()?.getTranslation(this.#eye) !== undefined;
  }

  /** Visits the nodes in view. Call `aim` and `plan` first. */
  select(camera: DetailView, world: Matrix4Like, visit: Visitor): void {
    frustum.fromMatrix(matrix.copy(camera.projectionMatrix).multiplyLocal(camera.viewMatrix).multiplyLocal(world));
    this.#descend(this.tree.levels.length - 1, 0, 0, Frustum.ALL_PLANES, [1, 1, 1, 1, 1], visit);
  }

  /** The box of a node in the tile's own space. */
  boxOf(level: Level, column: number, row: number, out: BoundingBox): BoundingBox {
    const { width, height, spacing } = this.tree.land.field;
    const node = row * level.columns + column;
    const halfWidth = Math.min(level.span, width - 1 - column * level.span) / 2;
    const halfLength = Math.min(level.span, height - 1 - row * level.span) / 2;
    const halfHeight = (level.highest[node]! - level.lowest[node]!) / 2;
    out.center.set(
      (column * level.span + halfWidth) * spacing.x,
      level.lowest[node]! + halfHeight,
      (row * level.span + halfLength) * spacing.y,
    );
    out.extent.set(halfWidth * spacing.x, halfHeight, halfLength * spacing.y);
    return out;
  }

  #descend(index: number, column: number, row: number, planes: number, morph: readonly number[], visit: Visitor): void {
    const level = this.tree.levels[index]!;
    if (column >= level.columns || row >= level.rows || !level.hasLand[row * level.columns + column]) return;
    if (planes !== 0 && (planes = frustum.cull(this.boxOf(level, column, row, box), planes)) === Frustum.OUTSIDE)
      return;
    const split = this.#splitOf(index, column, row);
    if (split === 0) {
      visit(index, column, row, morph);
      return;
    }
    const finer = this.tree.levels[index - 1]!;
    const sides = SIDES.map(([east, south]) =>
      Math.min(
        split,
        this.#across(index, column + east, row + south, (detail, x, y) => detail.#splitOf(index, x, y)) ?? 1,
      ),
    );
    for (let child = 0; child < 4; child++) {
      const [x, y] = [2 * column + (child & 1), 2 * row + (child >> 1)];
      const isEast = x % 2 === 1 || x === finer.columns - 1;
      const isSouth = y % 2 === 1 || y === finer.rows - 1;
      const own = [
        split,
        x % 2 ? split : sides[0]!,
        isEast ? sides[1]! : split,
        y % 2 ? split : sides[2]!,
        isSouth ? sides[3]! : split,
      ];
      this.#descend(index - 1, x, y, planes, own, visit);
    }
  }

  #splitOf(index: number, column: number, row: number): number {
    const level = this.tree.levels[index]!;
    const reach = level.reaches[row * level.columns + column]!;
    if (reach === 0) return 0;
    const { center, extent } = this.boxOf(level, column, row, box);
    const x = Math.max(Math.abs(this.#eye.x - center.x) - extent.x, 0) * this.#scale.x;
    const y = Math.max(Math.abs(this.#eye.y - center.y) - extent.y, 0) * this.#scale.y;
    const z = Math.max(Math.abs(this.#eye.z - center.z) - extent.z, 0) * this.#scale.z;
    const distance = this.#isOrthographic ? 1 : Math.sqrt(x * x + y * y + z * z);
    return Math.min(Math.max((1 - distance / reach) / (1 - DONE), 0), 1);
  }

  /** Reads a node that may be one step beyond the tile, in its neighbour. */
  #across(
    index: number,
    column: number,
    row: number,
    read: (detail: Detail, column: number, row: number) => number,
  ): number | undefined {
    const { columns, rows } = this.tree.levels[index]!;
    const [east, south] = [Math.floor(column / columns), Math.floor(row / rows)];
    const detail = east === 0 && south === 0 ? this : this.neighbours?.(east, south);
    return detail && read(detail, column - east * columns, row - south * rows);
  }

  /** How near the eye may be to whatever touches a node, when that node starts to split. */
  #reachAround(index: number, column: number, row: number): number {
    const level = this.tree.levels[index]!;
    const reach = level.reaches[row * level.columns + column]!;
    if (reach === 0 || this.#isOrthographic) return reach;
    return reach + 2 * this.boxOf(level, column, row, box).extent.multiplyLocal(this.#scale).length();
  }

  #planLevel(index: number): void {
    const level = this.tree.levels[index]!;
    const finer = this.tree.levels[index - 1]!;
    const beside = (x: number, y: number): number =>
      this.#across(index - 1, x, y, (detail, column, row) => detail.#reachAround(index - 1, column, row)) ?? 0;
    for (let node = 0; node < level.reaches.length; node++) {
      const west = 2 * (node % level.columns);
      const north = 2 * Math.floor(node / level.columns);
      const [east, south] = [Math.min(west + 1, finer.columns - 1), Math.min(north + 1, finer.rows - 1)];
      let needed = 0;
      for (let y = north; y <= south && index > 1; y++) {
        for (let x = west; x <= east; x++) needed = Math.max(needed, finer.reaches[y * finer.columns + x]!);
        needed = Math.max(needed, beside(west - 1, y), beside(east + 1, y));
      }
      for (let x = west; x <= east && index > 1; x++)
        needed = Math.max(needed, beside(x, north - 1), beside(x, south + 1));
      const own =
        this.#lodDistance === undefined
          ? this.#perError * level.errors[node]!
          : (this.#lodDistance * level.stride) / 2 / DONE;
      // The hair more keeps rounding from leaving a node not quite done.
      level.reaches[node] = Math.max(own, (needed / DONE) * (1 + 1e-6));
    }
  }
}

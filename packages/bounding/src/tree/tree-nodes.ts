import { floatsLike, type Positions } from "../geometry.js";
import { sizeOf } from "../rounding.js";
import type { BoundingVolume, VolumeType } from "../volumes/bounding-volume.js";
import { BoundingSphere, OrientedBoundingBox } from "../volumes/volumes.js";
import { PADDING, Probe } from "./probe.js";
import { boxNodes } from "./shapes/box-nodes.js";
import type { NodeShape, NodeVolumes } from "./shapes/node-shape.js";
import { orientedNodes } from "./shapes/oriented-nodes.js";
import { sphereNodes } from "./shapes/sphere-nodes.js";
import { measureDepth, type TreeData } from "./tree-data.js";

export const NODE_SHAPES: Record<VolumeType, NodeShape> = {
  box: boxNodes,
  sphere: sphereNodes,
  "oriented-box": orientedNodes,
};

/** Boxes around float32 vertices are exact in float32, and then take half the cache. */
export function allocateBounds(type: VolumeType, links: Uint32Array, positions: Positions): Positions {
  const length = (links.length / 2) * NODE_SHAPES[type].stride;
  return type === "box" ? floatsLike(positions, length) : new Float64Array(length);
}

export function createNodeVolumes(): NodeVolumes {
  return { sphere: new BoundingSphere(), box: new OrientedBoundingBox() };
}

/** A tree's arrays, and the memory with which queries walk them. A query that calls back must not use that memory. */
export class TreeNodes {
  readonly shape: NodeShape;
  readonly probe: Probe;
  readonly depth: number;

  constructor(readonly data: TreeData) {
    this.shape = NODE_SHAPES[data.type];
    this.depth = measureDepth(data);
    this.probe = new Probe(this.depth);
  }

  /** Takes note of new bounds. */
  measure(): this {
    const root = this.depth > 0 ? this.shape.load(this.data.bounds, 0, createNodeVolumes()) : undefined;
    this.probe.treeSize = root ? sizeOf(root.center) + 2 * root.radius : 0;
    return this;
  }

  /** A node as a volume, a little enlarged against rounding. */
  load(node: number, volumes: NodeVolumes): BoundingVolume {
    const volume = this.shape.load(this.data.bounds, node, volumes);
    const padding = PADDING * this.probe.treeSize;
    volume.extent.x += padding;
    volume.extent.y += padding;
    volume.extent.z += padding;
    return volume;
  }
}

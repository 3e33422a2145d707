import { Vector3 } from "@orogen/math";
import { OrientedBoundingBox } from "../../volumes/volumes.js";
import { nextLeaf, type NodeTest } from "../nearest-first.js";
import { fitEachNode, type NodeShape } from "./node-shape.js";

const STRIDE = 15;
const EXTENT = 3;
const AXES = 6;

const offset = new Vector3();
const axis = new Vector3();

const meetsRay: NodeTest = (bounds, node, probe) => {
  const at = STRIDE * node;
  offset.fromArray(bounds, at).subtractLocal(probe.origin);
  let entry = -Infinity;
  let exit = Infinity;
  for (let index = 0; index < 3; index++) {
    const pace = axis.fromArray(bounds, at + AXES + 3 * index).dot(probe.direction);
    const speed = Math.max(Math.abs(pace), 1e-290);
    const toMiddle = pace < 0 ? -axis.dot(offset) : axis.dot(offset);
    const size = bounds[at + EXTENT + index]! + probe.padding;
    entry = Math.max(entry, (toMiddle - size) / speed);
    exit = Math.min(exit, (toMiddle + size) / speed);
  }
  probe.distance = entry;
  return entry <= exit && exit >= 0 && entry <= probe.limit;
};

/** Fifteen numbers a node: the centre, the extents and the three axes. */
export const orientedNodes: NodeShape = {
  stride: STRIDE,

  fit(data) {
    const box = new OrientedBoundingBox();
    fitEachNode(data, (node, points) => {
      const { center, extent, axes } = box.computeFromPoints(points);
      [center, extent, ...axes].forEach((vector, index) => vector.toArray(data.bounds, STRIDE * node + 3 * index));
    });
  },

  nextLeafOnRay: (data, probe) => nextLeaf(data, probe, meetsRay),

  isNear(bounds, node, probe) {
    const at = STRIDE * node;
    offset.fromArray(bounds, at).subtractLocal(probe.origin);
    probe.distance = 0;
    for (let index = 0; index < 3; index++) {
      const along = Math.abs(axis.fromArray(bounds, at + AXES + 3 * index).dot(offset));
      const gap = Math.max(along - bounds[at + EXTENT + index]! - probe.padding, 0);
      probe.distance += gap * gap;
    }
    return probe.distance <= probe.limit;
  },

  load(bounds, node, { box }) {
    box.center.fromArray(bounds, STRIDE * node);
    box.extent.fromArray(bounds, STRIDE * node + EXTENT);
    for (let index = 0; index < 3; index++) box.axes[index]!.fromArray(bounds, STRIDE * node + AXES + 3 * index);
    return box;
  },
};

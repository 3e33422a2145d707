import { Vector3 } from "@orogen/math";
import { farthestFrom, meanOf } from "../../fitting/points.js";
import { nextLeaf, type NodeTest } from "../nearest-first.js";
import { fitEachNode, type NodeShape } from "./node-shape.js";

const offset = new Vector3();

const meetsRay: NodeTest = (bounds, node, probe) => {
  const { direction } = probe;
  const radius = bounds[4 * node + 3]! + probe.padding;
  const squared = direction.lengthSquared();
  const middle =
    offset
      .fromArray(bounds, 4 * node)
      .subtractLocal(probe.origin)
      .dot(direction) / squared;
  const x = offset.x - middle * direction.x;
  const y = offset.y - middle * direction.y;
  const z = offset.z - middle * direction.z;
  // It is NaN where the line passes by.
  const halfChord = Math.sqrt((radius * radius - x * x - y * y - z * z) / squared);
  probe.distance = middle - halfChord;
  return middle + halfChord >= 0 && probe.distance <= probe.limit;
};

/** Four numbers a node: the centre and the radius. The centre is the mean of the corners, which is quick to find. */
export const sphereNodes: NodeShape = {
  stride: 4,

  fit(data) {
    fitEachNode(data, (node, points) => {
      meanOf(points, offset).toArray(data.bounds, 4 * node);
      data.bounds[4 * node + 3] = farthestFrom(points, offset);
    });
  },

  nextLeafOnRay: (data, probe) => nextLeaf(data, probe, meetsRay),

  isNear(bounds, node, probe) {
    const gap = Math.max(
      offset.fromArray(bounds, 4 * node).distance(probe.origin) - bounds[4 * node + 3]! - probe.padding,
      0,
    );
    probe.distance = gap * gap;
    return probe.distance <= probe.limit;
  },

  load(bounds, node, { sphere }) {
    sphere.center.fromArray(bounds, 4 * node);
    sphere.extent.x = sphere.extent.y = sphere.extent.z = bounds[4 * node + 3]!;
    return sphere;
  },
};

import { boundVertices, clearBox, growBox } from "../flat-boxes.js";
import { nextLeafOnRay } from "./box-ray-walk.js";
import type { NodeShape } from "./node-shape.js";

/** Six numbers a node: the least x, y and z, then the greatest. */
export const boxNodes: NodeShape = {
  stride: 6,

  fit({ positions, vertexRuns, links, bounds }) {
    for (let node = links.length / 2 - 1; node >= 0; node--) {
      const first = links[2 * node]!;
      if (links[2 * node + 1]! > 0) {
        boundVertices(bounds, 6 * node, positions, vertexRuns[2 * node]!, vertexRuns[2 * node + 1]!);
      } else {
        clearBox(bounds, 6 * node);
        growBox(bounds, 6 * node, bounds, 6 * first);
        growBox(bounds, 6 * node, bounds, 6 * first + 6);
      }
    }
  },

  nextLeafOnRay,

  isNear(bounds, node, probe) {
    const { origin } = probe;
    const at = 6 * node;
    const x = Math.max(bounds[at]! - origin.x, origin.x - bounds[at + 3]!, 0);
    const y = Math.max(bounds[at + 1]! - origin.y, origin.y - bounds[at + 4]!, 0);
    const z = Math.max(bounds[at + 2]! - origin.z, origin.z - bounds[at + 5]!, 0);
    probe.distance = Math.max(Math.sqrt(x * x + y * y + z * z) - probe.padding, 0) ** 2;
    return probe.distance <= probe.limit;
  },

  load(bounds, node, { box }) {
    box.center.fromArray(bounds, 6 * node);
    box.extent
      .fromArray(bounds, 6 * node + 3)
      .subtractLocal(box.center)
      .scaleLocal(0.5);
    box.center.addLocal(box.extent);
    box.axes[0].set(1, 0, 0);
    box.axes[1].set(0, 1, 0);
    box.axes[2].set(0, 0, 1);
    return box;
  },
};

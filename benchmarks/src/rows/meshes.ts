import { adaptiveMesh, mountains } from "@orogen/heightmap";
import Delatin from "delatin";
import type { Row } from "../measure.js";
import { SPACING } from "../terrain-mesh.js";

const MAX_ERROR = 5;

export const meshRows: readonly Row[] = [
  {
    id: "adaptive-mesh",
    workload: "Adaptive mesh of 513² mountains within 5 m",
    target: 1.5,
    prepare() {
      const land = mountains({ size: 513, spacing: SPACING });
      let ours = 0;
      let theirs = 0;
      return {
        ours: () => (ours = adaptiveMesh(land, { maxError: MAX_ERROR }).indices.length / 3),
        peers: {
          delatin() {
            const mesher = new Delatin(land.data, land.width, land.height);
            mesher.run(MAX_ERROR);
            theirs = mesher.triangles.length / 3;
          },
        },
        check() {
          if (ours > 1.02 * theirs) throw new Error(`The mesh has ${ours} triangles, and the peer's ${theirs}.`);
        },
      };
    },
  },
];

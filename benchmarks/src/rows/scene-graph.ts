import { Quaternion } from "@orogen/math";
import { Node } from "@orogen/scenegraph";
import { Object3D } from "three";
import type { Row } from "../measure.js";

const NODES = 100_000;
const CHILDREN = 8;
const FRAMES = 5;

const parentOf = (index: number): number => Math.floor((index - 1) / CHILDREN);

/** Every `step`th node is moved before each update, and all that it carries with it. */
function transformRow(id: string, moved: string, step: number, target: number): Row {
  return {
    id,
    workload: `World transforms of 100,000 nodes, ${moved} moved, ${FRAMES} frames`,
    target,
    prepare() {
      const ours = Array.from({ length: NODES }, () => new Node());
      const theirs = Array.from({ length: NODES }, () => new Object3D());
      for (let index = 1; index < NODES; index++) {
        const rotation = new Quaternion().fromEulerAngles(index, 2 * index, 3 * index);
        ours[parentOf(index)]!.attachChild(ours[index]!.setLocalRotation(rotation));
        theirs[parentOf(index)]!.add(theirs[index]!);
        theirs[index]!.quaternion.set(rotation.x, rotation.y, rotation.z, rotation.w);
      }
      return {
        ours() {
          for (let frame = 0; frame < FRAMES; frame++) {
            for (let index = step - 1; index < NODES; index += step)
              ours[index]!.setLocalTranslation(frame + 0.5, index / NODES, 1.5);
            ours[0]!.updateGeometricState();
          }
        },
        peers: {
          three() {
            for (let frame = 0; frame < FRAMES; frame++) {
              for (let index = step - 1; index < NODES; index += step)
                theirs[index]!.position.set(frame + 0.5, index / NODES, 1.5);
              theirs[0]!.updateMatrixWorld();
            }
          },
        },
        check() {
          const differs = ({ worldMatrix }: Node, index: number): boolean =>
            worldMatrix.elements.some(
              (value, at) => !(Math.abs(value - theirs[index]!.matrixWorld.elements[at]!) < 1e-9),
            );
          if (ours.some(differs)) throw new Error("The world matrices differ.");
        },
      };
    },
  };
}

export const sceneGraphRows: readonly Row[] = [
  transformRow("transforms-all", "all", 1, 1.2),
  transformRow("transforms-few", "1 in 100", 100, 10),
];

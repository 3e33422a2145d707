import { Color, type ReadonlyVector3 } from "@orogen/math";
import { Box, MaterialState, Mesh, Node } from "@orogen/scenegraph";
import type { Terrain } from "@orogen/terrain";
import { SEA_LEVEL } from "./world.js";

const SIDES = 7;
const GROVE = 14;
/** In radians. Turning by it from each tree to the next spreads them evenly. */
const GOLDEN_ANGLE = 2.39996;

const painted = (hex: string): MaterialState[] => [new MaterialState({ diffuse: new Color().fromHex(hex) })];

/** A trunk under three cones. With no normals, each triangle is lit as it lies. */
function makeFir(): Node {
  const cone = (radius: number, bottom: number, top: number): number[] => {
    const rim = (side: number): number[] => [
      radius * Math.sin((2 * Math.PI * side) / SIDES),
      bottom,
      radius * Math.cos((2 * Math.PI * side) / SIDES),
    ];
    return Array.from({ length: SIDES }, (_, side) => [...rim(side), ...rim(side + 1), 0, top, 0]).flat();
  };
  const positions = Float32Array.from([...cone(5, 3, 13), ...cone(3.8, 8.5, 18), ...cone(2.5, 14, 23)]);
  const fir = new Node("fir");
  fir.attachChild(new Mesh({ meshData: { positions }, renderStates: painted("#3f6b3a") }));
  fir.attachChild(new Box({ height: 12, renderStates: painted("#5a4330") }));
  return fir;
}

export class Trees {
  readonly node = new Node("trees");
  readonly #fir = makeFir();

  constructor(readonly ground: Terrain) {}

  plantGrove(center: ReadonlyVector3): void {
    for (let i = 0; i < GROVE; i++) {
      const away = 11 * Math.sqrt(i);
      const angle = i * GOLDEN_ANGLE + center.x;
      const tree = this.#fir.clone({ shareStates: true }).setLocalScale(0.7 + 0.6 * Math.random());
      this.node.attachChild(
        tree.setLocalTranslation(center.x + away * Math.sin(angle), center.y, center.z + away * Math.cos(angle)),
      );
    }
  }

  /** Puts each tree on the ground, and takes away those that would stand in the sea. */
  settle(): void {
    for (const tree of [...this.node.children]) {
      const { x, y, z } = tree.localTranslation;
      const height = this.ground.getHeight(x, z) ?? y;
      if (height > SEA_LEVEL) tree.setLocalTranslation(x, height, z);
      else tree.removeFromParent();
    }
  }
}

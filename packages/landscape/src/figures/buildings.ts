import { type Rgb, WHITE } from "./colors.js";
import type { Figure } from "./figure.js";
import { PartBuilder, type Point } from "./part-builder.js";

// Each fills the unit box over its origin, so that its scale is its size in metres. They are white, to be tinted.

const GLASS: Rgb = [84, 96, 112];
const SIDES = [
  [0, 1],
  [1, 0],
  [0, -1],
  [-1, 0],
] as const;

/** A rectangle on the side that faces (x, z). `left` and `right` run from −0.5 to 0.5. */
function panel(
  [x, z]: (typeof SIDES)[number],
  out: number,
  [left, right]: readonly [number, number],
  [bottom, top]: readonly [number, number],
): Point[] {
  const at = (along: number, y: number): Point => [out * x + along * z, y, out * z - along * x];
  return [at(left, bottom), at(right, bottom), at(right, top), at(left, top)];
}

export interface Facade {
  /** Windows along the x side and along the z side. With 0, they are one band. */
  readonly bays: readonly [number, number];
  readonly storeys: number;
  /** How far the gables rise above the walls, as a share of those. */
  readonly gable: number;
}

export function wallsFigure({ bays, storeys, gable }: Facade): Figure {
  const part = new PartBuilder();
  for (const [index, side] of SIDES.entries()) {
    const wall = panel(side, 0.5, [-0.5, 0.5], [-0.2, 1]);
    if (gable > 0 && index % 2 === 1) wall.splice(3, 0, [0.5 * side[0], 1 + gable, 0]);
    part.face(wall, WHITE);
    const [count, width] = bays[index % 2] ? [bays[index % 2]!, 0.19] : [1, 0.46];
    for (let storey = 0; storey < storeys; storey++)
      for (let bay = 0.5; bay < count; bay++)
        part.face(
          panel(
            side,
            0.504,
            [(bay - width) / count - 0.5, (bay + width) / count - 0.5],
            [(storey + 0.38) / storeys, (storey + 0.78) / storeys],
          ),
          GLASS,
        );
  }
  return { parts: [part.build()] };
}

/** The ridge runs along x. */
export function roofFigure(isPitched: boolean): Figure {
  const part = new PartBuilder();
  if (isPitched) {
    for (const z of [0.5, -0.5])
      part.face(
        [
          [-z, 0, z],
          [z, 0, z],
          [z, 1, 0],
          [-z, 1, 0],
        ],
        WHITE,
      );
  } else {
    part.face(
      [
        [-0.5, 1, 0.5],
        [0.5, 1, 0.5],
        [0.5, 1, -0.5],
        [-0.5, 1, -0.5],
      ],
      WHITE,
    );
    for (const side of SIDES) part.face(panel(side, 0.5, [-0.5, 0.5], [0, 1]), WHITE);
  }
  return { parts: [part.build()] };
}

import { type Picture, portable, Random } from "@orogen/heightmap";
import type { PlantForm } from "../model/landscape.js";
import { dimmed, type Rgb, WHITE } from "./colors.js";
import type { Figure, FigurePart } from "./figure.js";
import { PartBuilder, type Point } from "./part-builder.js";

// All are about 1 high, and reach below 0 so that they stand firm on a slope.

const BARK: Rgb = [104, 86, 68];

/** Points around the y axis, each with its way out as x and z. */
function around(sides: number, turn: number, vertex: (x: number, z: number, side: number) => number): number[] {
  return Array.from({ length: sides }, (_, side) => {
    const degrees = (360 * (side + turn)) / sides;
    return vertex(portable.sinDegrees(degrees), portable.cosDegrees(degrees), side);
  });
}

function trunk(radius: number, height: number): FigurePart {
  const part = new PartBuilder();
  const ring = (y: number, width: number): number[] =>
    around(5, 0, (x, z) => part.vertex([width * x, y, width * z], [x, 0, z], BARK));
  part.skin([ring(-0.15, 1.2 * radius), ring(height, 0.6 * radius)]);
  return part.build();
}

function tiers(part: PartBuilder, color: Rgb, random: Random): void {
  const count = 6;
  for (let tier = 0; tier < count; tier++) {
    const y = 0.12 + (0.86 * tier) / count;
    const radius = 0.2 * (1 - tier / (count + 0.6));
    const rim = around(12, random.next(), (x, z, side) => {
      const out = radius * (side % 2 ? 0.68 : random.between(0.9, 1.15));
      return part.vertex(
        [out * x, y + (side % 2 ? 0.035 : 0), out * z],
        [x, 0.55, z],
        dimmed(color, side % 2 ? 0.85 : 1.12),
      );
    });
    part.skin([
      rim,
      [part.vertex([0, Math.min(y + 0.33, 1), 0], [0, 1, 0], dimmed(color, tier < count - 1 ? 0.7 : 1.1))],
    ]);
  }
}

function clump(part: PartBuilder, centre: Point, radius: number, tallness: number, color: Rgb, random: Random): void {
  const vertex = (x: number, y: number, z: number): number => {
    const out = radius * random.between(0.85, 1.15);
    const position: Point = [centre[0] + out * x, centre[1] + out * y * tallness, centre[2] + out * z];
    return part.vertex(position, [x, y / tallness, z], dimmed(color, 0.98 + 0.14 * y));
  };
  const rings = [-0.55, 0.15, 0.72].map((y, level) => {
    const out = Math.sqrt(1 - y * y);
    return around(6, level / 2, (x, z) => vertex(out * x, y, out * z));
  });
  part.skin([[vertex(0, -0.9, 0)], ...rings, [vertex(0, 1, 0)]]);
}

/** For each clump of leaves: its distance from the trunk, its height, its radius, and how many times taller it is than wide. */
const CROWNS = {
  broadleaf: [
    [0, 0.76, 0.23, 1],
    [0.17, 0.62, 0.19, 1],
    [0.21, 0.48, 0.17, 0.9],
    [0.19, 0.58, 0.19, 0.9],
    [0.2, 0.44, 0.17, 0.9],
    [0.2, 0.53, 0.18, 1],
  ],
  poplar: [
    [0, 0.68, 0.09, 3.4],
    [0.03, 0.45, 0.1, 3],
    [0.03, 0.35, 0.1, 2.4],
  ],
  bush: [
    [0, 0.45, 0.55, 1],
    [0.4, 0.22, 0.45, 1],
    [0.38, 0.2, 0.42, 1],
  ],
} as const;

/** In degrees. It spreads any number of clumps evenly. */
const GOLDEN_ANGLE = 137.5;

export function plantFigure(form: PlantForm, color: Rgb): Figure {
  const leaves = new PartBuilder();
  const random = new Random(1, form);
  if (form === "conifer") tiers(leaves, color, random);
  else
    for (const [index, [out, y, radius, tallness]] of CROWNS[form].entries()) {
      const centre: Point = [
        out * portable.sinDegrees(index * GOLDEN_ANGLE),
        y,
        out * portable.cosDegrees(index * GOLDEN_ANGLE),
      ];
      clump(leaves, centre, radius, tallness, dimmed(color, random.between(0.9, 1.1)), random);
    }
  const crown = { ...leaves.build(), isFoliage: true };
  return { parts: form === "bush" ? [crown] : [crown, trunk(form === "broadleaf" ? 0.025 : 0.014, 0.55)] };
}

/** A boulder, half of it in the ground. */
export function rockFigure(color: Rgb): Figure {
  const part = new PartBuilder();
  const random = new Random(3, "rock");
  clump(part, [0, 0.25, 0], 0.85, 0.85, color, random);
  clump(part, [0.55, 0, 0.3], 0.55, 0.8, dimmed(color, 0.9), random);
  return { parts: [part.build()] };
}

/** Two upright cards that cross. */
export function cardFigure(picture: Picture): Figure {
  const part = new PartBuilder();
  const half = picture.width / picture.height / 2;
  for (const [x, z] of [
    [half, 0],
    [0, half],
  ] as const)
    part.face(
      [
        [-x, 0, -z],
        [x, 0, z],
        [x, 1, z],
        [-x, 1, -z],
      ],
      WHITE,
    );
  const uvs = Float32Array.from([0, 1].flatMap(() => [0, 1, 1, 1, 1, 0, 0, 0]));
  return { parts: [{ ...part.build(), texture: { picture, uvs }, isFoliage: true }] };
}

/** Stands in for a model that is not given. */
export function markerFigure(color: Rgb): Figure {
  const part = new PartBuilder();
  const rim = around(8, 0, (x, z) => part.vertex([0.22 * x, 0.8, 0.22 * z], [x, 0, z], color));
  part.skin([[part.vertex([0, -0.05, 0], [0, -1, 0], color)], rim, [part.vertex([0, 1, 0], [0, 1, 0], color)]]);
  return { parts: [part.build()] };
}

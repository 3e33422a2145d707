import {
  type MaterialLayer,
  type MaterialMap,
  type NoticeListener,
  Heightfield,
  packWeights,
  suggest,
} from "@orogen/heightmap";
import type { EngineId } from "../engines/engines.js";
import { exr } from "../exr/exr.js";
import { FormatError } from "../format.js";
import { encodePng } from "../png/encode.js";
import { ColorType } from "../png/header.js";

/** What a level folder can be written for. */
export type LevelId = EngineId | "web";

export type NamedFile = readonly [name: string, bytes: Uint8Array];

/** How an engine takes what is on its land. */
export interface Conventions {
  readonly heightFile: string;
  /** Which way the green of a normal map points. */
  readonly green: "north" | "south";
  /** In words, for the import text. */
  readonly axes: string;
  /** Of a scale along east, up and south: the one for each of its own axes. */
  readonly scaleOrder: readonly [number, number, number];
  /** 1 if its positive turn about the upright axis is clockwise from above, and otherwise −1. */
  readonly clockwise: number;
  weightFiles(materials: MaterialMap): NamedFile[] | Promise<NamedFile[]>;
  /** Where a layer's weight is. */
  placeOfLayer(name: string, index: number): string;
  readonly advice: readonly string[];
}

export const greyPng = (
  { width, height }: Pick<MaterialMap, "width" | "height">,
  levels: ArrayLike<number> & { subarray(from: number, to: number): ArrayLike<number> },
): Uint8Array =>
  encodePng({ width, height, depth: 8, colorType: ColorType.Grey }, (row, y) =>
    row.set(levels.subarray(y * width, (y + 1) * width)),
  );

/** Terrain3D blends two textures at a post. A word has the id of each, and how much of the second shows. */
function controlWords({ weights, width, height }: MaterialMap): Uint32Array<ArrayBuffer> {
  const wordOf = (base: number, overlay: number, blend: number): number =>
    ((base << 27) | (overlay << 22) | (blend << 14)) >>> 0;
  return new Uint32Array(width * height).map((_, post) => {
    let base = 0;
    let overlay = 0;
    let most = 0;
    let next = 0;
    for (let layer = 0; layer < weights.length; layer++) {
      const weight = weights[layer]![post]!;
      if (weight <= next) continue;
      overlay = weight > most ? base : layer;
      next = Math.min(weight, most);
      base = weight > most ? layer : base;
      most = Math.max(weight, most);
    }
    const blend = Math.round((255 * next) / (most + next));
    // The words travel as floats, and these would be NaNs, whose bits are not kept.
    return (base & 15) === 15 && overlay >= 30 ? wordOf(overlay, base, 255 - blend) : wordOf(base, overlay, blend);
  });
}

export const CONVENTIONS: Readonly<Record<EngineId, Conventions>> = {
  unreal: {
    heightFile: "height.png",
    green: "south",
    axes: "centimetres, with X east, Y south and Z up. Yaw is in degrees, clockwise from above",
    scaleOrder: [0, 2, 1],
    clockwise: 1,
    weightFiles: (materials) =>
      materials.layers.map(({ name }, index) => [`weight-${name}.png`, greyPng(materials, materials.weights[index]!)]),
    placeOfLayer: (name) => `weight-${name}.png`,
    advice: ["Put the landscape's corner at X 0, Y 0. Import each weight into a weight-blended layer."],
  },
  unity: {
    heightFile: "height.raw",
    green: "north",
    axes: "metres, with X east, Y up and Z north. Yaw is in degrees, clockwise from above",
    scaleOrder: [0, 1, 2],
    clockwise: 1,
    weightFiles(materials) {
      const { width, height, weights } = materials;
      return Array.from({ length: Math.ceil(weights.length / 4) }, (_, pack) => {
        const { data } = packWeights(materials, weights.slice(4 * pack));
        const header = { width, height, depth: 8, colorType: ColorType.Rgba } as const;
        return [
          `splat-${pack}.png`,
          encodePng(header, (row, y) => row.set(data.subarray(4 * y * width, 4 * (y + 1) * width))),
        ];
      });
    },
    placeOfLayer: (_, index) => `splat-${index >> 2}.png, ${["red", "green", "blue", "alpha"][index & 3]!}`,
    advice: ["Import the splat maps with sRGB off, Alpha Is Transparency off, Read/Write on and no compression."],
  },
  godot: {
    heightFile: "height.exr",
    green: "north",
    axes: "metres, with X east, Y up and Z south. Yaw is in degrees, anticlockwise from above",
    scaleOrder: [0, 1, 2],
    clockwise: -1,
    async weightFiles(materials) {
      const { width, height } = materials;
      return [
        [
          "control.exr",
          await exr.write(new Heightfield({ width, height, data: new Float32Array(controlWords(materials).buffer) })),
        ],
      ];
    },
    placeOfLayer: (_, index) => `control.exr, texture ${index}`,
    advice: [
      "Give control.exr as the Control File. color.png multiplies the textures, so give it as the Color File only over white ones.",
    ],
  },
};

const LEVEL_IDS = [...Object.keys(CONVENTIONS), "web"];

/** Throws a `FormatError` if there is no such kind of level, or its engine cannot take so many layers. */
export function checkLevel(
  id: string,
  layers: readonly Pick<MaterialLayer, "name">[],
  onNotice?: NoticeListener,
): asserts id is LevelId {
  if (!LEVEL_IDS.includes(id))
    throw new FormatError(`there is no level for "${id}". ${suggest(id, LEVEL_IDS)}`, { code: "unknown-name" });
  if (id === "godot" && layers.length > 32)
    throw new FormatError(`Terrain3D takes at most 32 layers, and the materials have ${layers.length}.`, {
      code: "too-many-layers",
    });
  if (id === "unity" && layers.length > 8)
    onNotice?.(
      `Unity's HDRP takes at most 8 layers, and the materials have ${layers.length}. Its other pipelines take all.`,
      { code: "too-many-layers" },
    );
}

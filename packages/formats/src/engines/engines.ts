import type { Heightfield } from "@orogen/heightmap";

/** A game engine that Orogen exports for. */
export type EngineId = "unity" | "unreal" | "godot";

export type Setting = readonly [name: string, value: string];

/** How 16-bit levels stand for heights: `lowest + level × step` metres. */
export interface Scale {
  readonly lowest: number;
  readonly step: number;
}

export interface Engine {
  readonly title: string;
  /** The id of the format for each extension that it imports. */
  readonly formats: Readonly<Record<string, "raw" | "png" | "exr" | undefined>>;
  readonly southFirst: boolean;
  readonly sizeFor: (field: Pick<Heightfield, "width" | "height" | "spacing">) => readonly [number, number];
  /** With no scale, the file holds metres. */
  readonly settings: (field: Heightfield, scale: Scale | undefined) => Setting[];
}

const exact = (value: number): string => String(+value.toPrecision(8));
const xyz = (x: number, y: number, z: number): string => `X ${exact(x)}, Y ${exact(y)}, Z ${exact(z)}`;

/** The smallest side that keeps nearly all the detail: 1024 posts become 1009, but 1500 become 2017. */
function squareAmong(sides: readonly number[]): Engine["sizeFor"] {
  return ({ width, height }) => {
    const side = sides.find((candidate) => candidate >= 0.9 * Math.max(width, height)) ?? sides.at(-1)!;
    return [side, side];
  };
}

const unity: Engine = {
  title: "Unity",
  formats: { ".raw": "raw", ".r16": "raw" },
  southFirst: true,
  sizeFor: squareAmong([33, 65, 129, 257, 513, 1025, 2049, 4097]),
  settings: ({ width, height, spacing }, scale) => [
    ["Depth", "Bit 16"],
    ["Resolution", `${width}`],
    ["Byte Order", "Windows"],
    ["Flip Vertically", "off"],
    ["Terrain Size", xyz((width - 1) * spacing.x, 65536 * scale!.step, (height - 1) * spacing.y)],
    ["Position Y", exact(scale!.lowest)],
  ],
};

/** Unreal is in centimetres, and puts level 32768 at the actor's height. At a Z scale of 1, a level is 1/128 cm. */
const unreal: Engine = {
  title: "Unreal",
  formats: { ".png": "png", ".r16": "raw", ".raw": "raw" },
  southFirst: false,
  sizeFor: squareAmong([127, 253, 505, 1009, 2017, 4033, 8129]),
  settings: ({ width, height, spacing }, scale) => [
    ["Overall Resolution", `${width} × ${height}`],
    ["Scale", xyz(100 * spacing.x, 100 * spacing.y, 100 * 128 * scale!.step)],
    ["Location Z", exact(100 * (scale!.lowest + 32768 * scale!.step))],
  ],
};

/** Terrain3D takes any size, but has one spacing for both axes. */
const godot: Engine = {
  title: "Godot's Terrain3D",
  formats: { ".exr": "exr", ".r16": "raw", ".raw": "raw" },
  southFirst: false,
  sizeFor({ width, height, spacing: { x, y } }) {
    const finer = Math.min(x, y);
    return [Math.round(((width - 1) * x) / finer) + 1, Math.round(((height - 1) * y) / finer) + 1];
  },
  settings: ({ width, height, spacing }, scale) => [
    ["Vertex Spacing", exact(spacing.x)],
    ["Import Scale", "1"],
    ["Height Offset", "0"],
    ...(scale
      ? ([
          ["R16 Range", `${exact(scale.lowest)}, ${exact(scale.lowest + 65535 * scale.step)}`],
          ["R16 Size", `${width}, ${height}`],
        ] as const)
      : []),
  ],
};

export const ENGINES: Record<EngineId, Engine> = { unity, unreal, godot };

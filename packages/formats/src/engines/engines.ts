import type { Heightfield } from "@orogen/heightmap";
import { FormatError } from "../format.js";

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
  /** The level that it keeps of a file's, where it has fewer. */
  readonly keptLevel?: (level: number) => number;
  /** Where it has limits that the land may pass. */
  readonly limits?: {
    /** The least and the greatest factor on all lengths that keep within them. */
    readonly factors: (land: ExportedLand) => readonly [least: number, most: number];
    readonly inWords: string;
    readonly remedy: string;
  };
  /** Where a place lies in the engine's world, with the settings below. It is given in metres east, up and south of the whole land's first post. */
  readonly place: (
    land: ExportedLand,
    factor: number,
    east: number,
    up: number,
    south: number,
  ) => readonly [x: number, y: number, z: number];
  /** All lengths are multiplied by `factor`. */
  readonly settings: (land: ExportedLand, factor: number) => Setting[];
}

/** How many tiles a larger land has. */
interface TileCounts {
  readonly columns: number;
  readonly rows: number;
}

export interface ExportedLand {
  readonly field: Heightfield;
  /** With none, the file holds metres. */
  readonly scale?: Scale;
  readonly tiles?: TileCounts;
}

const exact = (value: number): string => String(+value.toPrecision(8));
const xyz = (x: number, y: number, z: number): string => `X ${exact(x)}, Y ${exact(y)}, Z ${exact(z)}`;

const extentOf = ({ width, height, spacing }: Heightfield, factor = 1): [x: number, y: number] => [
  (width - 1) * spacing.x * factor,
  (height - 1) * spacing.y * factor,
];

/** The smallest side that keeps nearly all the detail: 1024 posts become 1009, but 1500 become 2017. */
function squareAmong(sides: readonly number[]): Engine["sizeFor"] {
  return ({ width, height }) => {
    const side = sides.find((candidate) => candidate >= 0.9 * Math.max(width, height)) ?? sides.at(-1)!;
    return [side, side];
  };
}

const UNITY_TOP_LEVEL = 32766;

const unity: Engine = {
  title: "Unity",
  formats: { ".raw": "raw", ".r16": "raw" },
  southFirst: true,
  sizeFor: squareAmong([33, 65, 129, 257, 513, 1025, 2049, 4097]),
  keptLevel: (level) => (Math.round((level / 65536) * UNITY_TOP_LEVEL) / UNITY_TOP_LEVEL) * 65536,
  limits: {
    factors: ({ field, scale }) => [
      0,
      Math.min(100_000 / Math.max(...extentOf(field)), 10_000 / (65536 * scale!.step)),
    ],
    inWords: "a terrain of at most 100,000 m along a side and 10,000 m in height",
    remedy: "crop it or bake it in tiles, and keep its heights within 10,000 m of each other",
  },
  place: ({ field, tiles }, factor, east, up, south) => [
    factor * east,
    factor * up,
    factor * ((tiles?.rows ?? 1) * extentOf(field)[1] - south),
  ],
  settings({ field, scale, tiles }, factor) {
    const [x, z] = extentOf(field, factor);
    const settings: Setting[] = [
      ["Depth", "Bit 16"],
      ["Resolution", `${field.width}`],
      ["Byte Order", "Windows"],
      ["Flip Vertically", "off"],
      ["Terrain Size", xyz(x, 65536 * scale!.step * factor, z)],
      ["Position Y", exact(scale!.lowest * factor)],
    ];
    // Z runs north, and a terrain's position is its south-west corner.
    if (tiles)
      settings.push(["Position X", `x × ${exact(x)}`], ["Position Z", `(${tiles.rows - 1} − y) × ${exact(z)}`]);
    return settings;
  },
};

/** Unreal is in centimetres, and puts level 32768 at the actor's height. At a Z scale of 1, a level is 1/128 cm. */
const unreal: Engine = {
  title: "Unreal",
  formats: { ".png": "png", ".r16": "raw", ".raw": "raw" },
  southFirst: false,
  sizeFor: squareAmong([127, 253, 505, 1009, 2017, 4033, 8129]),
  place: (_land, _factor, east, up, south) => [100 * east, 100 * south, 100 * up],
  settings({ field, scale, tiles }) {
    const { width, height, spacing } = field;
    const [x, y] = extentOf(field, 100);
    const settings: Setting[] = [
      ["Overall Resolution", `${width} × ${height}`],
      ["Scale", xyz(100 * spacing.x, 100 * spacing.y, 100 * 128 * scale!.step)],
      ["Location Z", exact(100 * (scale!.lowest + 32768 * scale!.step))],
    ];
    if (tiles) settings.push(["Location X", `x × ${exact(x)}`], ["Location Y", `y × ${exact(y)}`]);
    return settings;
  },
};

const REGION_SIZES = [256, 512, 1024, 2048];
/** From the origin to each edge of Terrain3D's world. */
const REGIONS_OUT = 16;

/** Land starts at the origin if it can, and else at the world's corner. `first` is in posts. */
function regionsFor({ field, tiles = { columns: 1, rows: 1 } }: ExportedLand): { size: number; first: number } {
  const posts = Math.max(tiles.columns * (field.width - 1), tiles.rows * (field.height - 1)) + 1;
  const size = REGION_SIZES.find((candidate) => REGIONS_OUT * candidate >= posts);
  if (size) return { size, first: 0 };
  const largest = REGION_SIZES.at(-1)!;
  if (posts <= 2 * REGIONS_OUT * largest) return { size: largest, first: -REGIONS_OUT * largest };
  throw new FormatError(
    `Terrain3D holds ${2 * REGIONS_OUT * largest} posts along a side, and this land has up to ${posts}. Crop or resample it.`,
    { code: "engine-size" },
  );
}

/** Terrain3D has one spacing for both axes. */
const godot: Engine = {
  title: "Godot's Terrain3D",
  formats: { ".exr": "exr", ".r16": "raw", ".raw": "raw" },
  southFirst: false,
  sizeFor({ width, height, spacing: { x, y } }) {
    const finer = Math.min(x, y);
    return [Math.round(((width - 1) * x) / finer) + 1, Math.round(((height - 1) * y) / finer) + 1];
  },
  limits: {
    factors: ({ field }) => [0.25 / field.spacing.x, 100 / field.spacing.x],
    inWords: "posts from 0.25 to 100 m apart",
    remedy: "resample it to such a spacing",
  },
  place(land, factor, east, up, south) {
    const start = regionsFor(land).first * land.field.spacing.x;
    return [factor * (start + east), factor * up, factor * (start + south)];
  },
  settings(land, factor) {
    const { field, scale, tiles } = land;
    const spacing = field.spacing.x * factor;
    const regions = regionsFor(land);
    const [x, z] = extentOf(field, factor);
    const start = exact(regions.first * spacing);
    const position = tiles ? `X ${start} + x × ${exact(x)}, Z ${start} + y × ${exact(z)}` : `X ${start}, Z ${start}`;
    const settings: Setting[] = [
      ["Vertex Spacing", exact(spacing)],
      ["Region Size", `${regions.size}`],
      ["Import Position", position],
      ["Import Scale", exact(factor)],
      ["Height Offset", "0"],
    ];
    if (scale)
      settings.push(
        ["R16 Range", `${exact(scale.lowest)}, ${exact(scale.lowest + 65535 * scale.step)}`],
        ["R16 Size", `${field.width}, ${field.height}`],
      );
    return settings;
  },
};

export const ENGINES: Record<EngineId, Engine> = { unity, unreal, godot };

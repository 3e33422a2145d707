import {
  type Chunk,
  type ChunkAddress,
  ChunkMaker,
  type ChunkSettings,
  type ChunkSource,
  type Rules,
} from "@orogen/heightmap";
import { endless } from "./endless.js";

/** The parameters of `endless`, and how its chunks are covered. Rules may name the fields `flow` and `rock`. */
export interface EndlessChunkSettings extends ChunkSettings {
  readonly mountains?: number;
  readonly sea?: number;
  readonly scale?: number;
}

const fieldsIn = ({ where = [] }: Rules): string[] => [where].flat().map(({ field }) => field);

/**
 * Finished chunks of `endless`. By default they are temperate, with the sea at 0, and have woods, bushes and rocks.
 *
 * @example
 * ```ts
 * const { heights, normals, weights, stands, collider } = endlessChunks({ seed: 7 }).chunkAt({ column: -3, row: 8 });
 * ```
 */
export function endlessChunks(
  settings: EndlessChunkSettings = {},
): Omit<ChunkSource, "chunkAt"> & { chunkAt(address: ChunkAddress): Chunk } {
  const { mountains, sea, scale = 1, ...cover } = settings;
  const world = { mountains, sea, scale, seed: cover.seed };
  endless.parse(world);
  const usual: ChunkSettings = {
    range: [0, 2200 * scale],
    scatter: cover.materials
      ? []
      : [
          { name: "conifer", material: "forest", density: 70, spacing: 5, size: [9, 20] },
          { name: "bush", material: "grass", density: 8, clumping: 0.9, size: [1, 2.5] },
          {
            name: "rock",
            material: ["upland", "rock"],
            density: 10,
            clumping: 0.7,
            slope: { max: 38 },
            size: [0.5, 3],
          },
        ],
  };
  const materials = { seaLevel: 0, ...(cover.materials ?? { preset: "temperate" as const, snowLine: 1450 * scale }) };
  const maker = new ChunkMaker({ ...usual, ...cover, materials });
  const rules = [
    ...(cover.materials?.layers ?? []).flatMap((layer) => [layer, ...(layer.also ?? [])]),
    ...(cover.scatter ?? []),
  ];
  const outputs = (["flow", "rock"] as const).filter((name) => rules.flatMap(fieldsIn).includes(name));
  return {
    size: maker.size,
    spacing: maker.spacing,
    seaLevel: maker.seaLevel,
    chunkAt(address) {
      const { x, y, width, spacing } = maker.windowOf(address);
      const { height, ...fields } = endless.all({ ...world, size: width, spacing, offsetX: x, offsetY: y }, [
        "height",
        ...outputs,
      ]);
      return maker.finish(address, height, fields);
    },
  };
}

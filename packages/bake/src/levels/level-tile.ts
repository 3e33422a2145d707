import { levelReach } from "@orogen/formats";
import {
  crop,
  type FieldShape,
  type Heightfield,
  materialReach,
  type NoticeListener,
  type Rectangle,
  scatterReach,
  type Stand,
} from "@orogen/heightmap";
import { createLandscape, type LandscapeFiles } from "@orogen/landscape";
import type { PlannedOutput, Tile, TiledResult } from "@orogen/recipe";
import type { EncodedFile } from "../files/encode.js";
import { covered, withCoverAssets } from "../landscapes/cover.js";
import { encodeLevel } from "./encode-level.js";

/** In posts: the margin with which a tile of a level equals its part of the whole. */
export const reachOfLevel = ({ cover }: PlannedOutput, land: FieldShape): number =>
  Math.max(levelReach, materialReach(land) + scatterReach(cover?.scatter ?? [], land.spacing));

function cutPlane(plane: Uint8Array, width: number, box: Rectangle): Uint8Array {
  const own = new Uint8Array(box.width * box.height);
  for (let row = 0; row < box.height; row++) {
    const start = (box.y + row) * width + box.x;
    own.set(plane.subarray(start, start + box.width), row * box.width);
  }
  return own;
}

/** Those that stand in a box. Its east and south borders belong to the next. */
function cutStand(stand: Stand, { spacing }: Heightfield, box: Rectangle): Stand {
  const values: number[] = [];
  for (let at = 0; at < stand.instances.length; at += 5) {
    const [east, ground, south, ...rest] = stand.instances.subarray(at, at + 5);
    const x = east! - box.x * spacing.x;
    const z = south! - box.y * spacing.y;
    if (x >= 0 && z >= 0 && x < (box.width - 1) * spacing.x && z < (box.height - 1) * spacing.y)
      values.push(x, ground!, z, ...rest);
  }
  return { ...stand, instances: Float32Array.from(values) };
}

interface LevelContext {
  readonly folder: string;
  readonly tiled: TiledResult;
  readonly seaLevel: number | undefined;
  readonly files: LandscapeFiles;
  readonly onNotice: NoticeListener;
}

export async function encodeLevelTile(
  tile: Tile,
  { folder, tiled, seaLevel, files, onNotice }: LevelContext,
): Promise<EncodedFile[]> {
  const { output, field, column, row } = tile;
  const { field: around, waterSurface, inputs, part, own } = tile.around!;
  const [bare, cover] = await withCoverAssets(
    createLandscape(around, { waterSurface, seaLevel }),
    output.cover!,
    files,
  );
  const wide = covered(bare, cover, inputs, { part, onNotice });
  const box = { ...own, x: own.x - part.x, y: own.y - part.y };
  const { weights, shading, ...materials } = wide.materials!;
  const landscape = createLandscape(field, {
    assets: wide.assets,
    seaLevel: wide.seaLevel,
    waterSurface: waterSurface && crop(waterSurface, { x: box.x, y: box.y, size: [box.width, box.height] }),
    stands: wide.stands?.map((stand) => cutStand(stand, around, box)),
    materials: {
      ...materials,
      width: box.width,
      height: box.height,
      weights: weights.map((plane) => cutPlane(plane, around.width, box)),
      shading: { ...shading, origin: [own.x * field.spacing.x, own.y * field.spacing.y] },
    },
  });
  const { columns, rows, shape } = tiled;
  const place = {
    column,
    row,
    columns,
    rows,
    x: own.x,
    y: own.y,
    land: { ...shape, range: tile.whole! },
    surroundings: { field: around, x: box.x, y: box.y },
  };
  return encodeLevel(folder, landscape, { output, inputs }, { tile: place, onNotice });
}

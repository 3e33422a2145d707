import { levelReach } from "@orogen/formats";
import { crop, type FieldShape, materialReach, type NoticeListener, scatterReach } from "@orogen/heightmap";
import { cutPlane, standWithin } from "@orogen/heightmap/simulation";
import { createLandscape, type LandscapeFiles } from "@orogen/landscape";
import type { PlannedOutput, Tile, TiledResult } from "@orogen/recipe";
import type { EncodedFile } from "../files/encode.js";
import { covered, withCoverAssets } from "../landscapes/cover.js";
import { encodeLevel } from "./encode-level.js";

/** In posts: the margin with which a tile of a level equals its part of the whole. */
export const reachOfLevel = ({ cover }: PlannedOutput, land: FieldShape): number =>
  Math.max(levelReach, materialReach(land) + scatterReach(cover?.scatter ?? [], land.spacing));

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
    stands: wide.stands?.map((stand) => standWithin(stand, around.spacing, box)),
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

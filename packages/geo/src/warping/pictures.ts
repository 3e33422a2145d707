import { type FieldShape, type FieldSource, type NoticeListener, OrogenError, type Picture } from "@orogen/heightmap";
import { allPosts } from "@orogen/heightmap/simulation";
import { gridOf } from "./grids.js";
import { checkPlaced } from "./places.js";
import { coarsenessOf, warped } from "./warp.js";

/** The largest texture that every graphics card takes. */
const MOST_PIXELS = 4096;

const ALPHA = 3;

function channelOf({ width, data }: Picture, shape: FieldShape, channel: number): FieldSource {
  return {
    shape,
    read(window) {
      const values = new Float32Array(window.width * window.height);
      for (let y = 0, post = 0; y < window.height; y++) {
        let at = 4 * ((window.y + y) * width + window.x);
        for (const end = post + window.width; post < end; post++, at += 4)
          values[post] = data[at + ALPHA] === 0 ? NaN : data[at + channel]!;
      }
      return values;
    },
  };
}

/**
 * A picture that has the same bounds as some land, with at most 4096 pixels along a side. It is placed by its position, and is
 * clear where it does not reach. One with no position stays as it is, and so is stretched over the land.
 *
 * @example
 * ```ts
 * const texture = drapeOver(orthophoto, dem);
 * ```
 */
export function drapeOver(
  picture: Picture,
  land: FieldShape,
  { onNotice }: { readonly onNotice?: NoticeListener } = {},
): Picture {
  const own = picture.georeference;
  if (!own) return picture;
  if (own.crs || !land.georeference) checkPlaced(land, "the picture has a position, but the land");
  const { crs, cellWidth, cellHeight } = land.georeference!;
  if (crs && !own.crs) onNotice?.("The picture has no CRS, and is taken to have the land's.", { code: "crs-assumed" });
  const source = gridOf(picture.width, picture.height, { ...own, crs: own.crs ?? crs });
  const ratio = Math.min(Math.max(coarsenessOf(source, land), 1), MOST_PIXELS / Math.max(land.width, land.height));
  const width = Math.max(Math.round(land.width * ratio), 1);
  const height = Math.max(Math.round(land.height * ratio), 1);
  const georeference = {
    ...land.georeference!,
    cellWidth: (cellWidth * land.width) / width,
    cellHeight: (cellHeight * land.height) / height,
  };
  const grid = gridOf(width, height, georeference);
  const data = new Uint8ClampedArray(4 * width * height);
  for (let channel = ALPHA; channel >= 0; channel--) {
    const options = channel === ALPHA ? ({ method: "nearest", onNotice } as const) : {};
    const values = warped(channelOf(picture, source, channel), grid, options).read(allPosts(grid));
    if (values.every(Number.isNaN))
      throw new OrogenError("the picture lies outside the land", { code: "outside-data" });
    for (let post = 0; post < values.length; post++) data[4 * post + channel] = values[post]!;
  }
  return { width, height, data, georeference };
}

import { type Landscape, sceneryOf } from "@orogen/landscape";
import { Texture } from "@orogen/scenegraph";

const SIDE = 2048;
const WATER = [52, 112, 150];

/** The drape, the layers' surfaces and the water, as a picture to lay over the ground. */
export function overlayOf(landscape: Landscape): Texture | undefined {
  const { field, water, drape, layers, verticalScale } = landscape;
  if (!water && !drape && layers.every(({ polygons, lines }) => polygons.length + lines.length === 0)) return undefined;
  const scenery = sceneryOf(landscape, { groundOnly: true });
  const across = (field.width - 1) / SIDE;
  const down = (field.height - 1) / SIDE;
  const { spacing } = field;
  const data = new Uint8ClampedArray(4 * SIDE * SIDE);
  const blur = Math.max(across * spacing.x, down * spacing.y);
  for (let y = 0, at = 0; y < SIDE; y++) {
    for (let x = 0; x < SIDE; x++, at += 4) {
      const [column, row] = [(x + 0.5) * across, (y + 0.5) * down];
      const post = Math.floor(row) * field.width + Math.floor(column);
      const east = (field.data[post + 1]! - field.data[post]!) / spacing.x;
      const south = (field.data[post + field.width]! - field.data[post]!) / spacing.y;
      const cover = scenery.coverAt(
        column * spacing.x,
        row * spacing.y,
        verticalScale * Math.sqrt(east * east + south * south) || 0,
        blur,
      );
      // Clear pixels have the colour of grass, which is what filtering mixes into a rim.
      data[at] = 104;
      data[at + 1] = 122;
      data[at + 2] = 70;
      if (!cover) continue;
      const alpha = cover.share + (1 - cover.share) * cover.water;
      for (let channel = 0; channel < 3; channel++)
        data[at + channel] = cover.color[channel]! + ((WATER[channel]! - cover.color[channel]!) * cover.water) / alpha;
      data[at + 3] = 255 * alpha;
    }
  }
  return new Texture({ width: SIDE, height: SIDE, data, anisotropy: 8 });
}

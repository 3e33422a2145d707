import {
  crop,
  type Heightfield,
  type MaterialMap,
  normalMap,
  occlusion,
  type Picture,
  type Rectangle,
  resample,
} from "@orogen/heightmap";

/** In posts: how far a level's occlusion looks, and so the margin that a tile needs. */
export const levelReach = 16;

/** On another grid of the same ground. Running totals are resampled, so the weights still add up to 255. */
export function fittedMaterials(
  materials: MaterialMap,
  from: Heightfield,
  { width, height }: Heightfield,
): MaterialMap {
  if (width === materials.width && height === materials.height) return materials;
  const totals = new Float32Array(from.data.length);
  let below: Uint8Array = new Uint8Array(width * height);
  const weights = materials.weights.map((plane) => {
    for (let post = 0; post < plane.length; post++) totals[post]! += plane[post]!;
    const { data } = resample(from.with({ data: totals }), { size: [width, height], method: "bilinear" });
    const upTo = below.map((least, post) => Math.max(Math.round(data[post]!), least));
    const own = upTo.map((total, post) => total - below[post]!);
    below = upTo;
    return own;
  });
  return { ...materials, width, height, weights };
}

function cropped({ width, data }: Picture, box: Rectangle): Picture {
  const pixels = new Uint8ClampedArray(4 * box.width * box.height);
  for (let row = 0; row < box.height; row++) {
    const start = 4 * ((box.y + row) * width + box.x);
    pixels.set(data.subarray(start, start + 4 * box.width), 4 * row * box.width);
  }
  return { width: box.width, height: box.height, data: pixels };
}

/** Of a box within some land, so that tiles agree along their borders. */
export function reliefMaps(
  land: Heightfield,
  box: Rectangle,
  green: "north" | "south",
): { normals: Picture; sky: Uint8ClampedArray } {
  const radius = levelReach * Math.min(land.spacing.x, land.spacing.y);
  const sky = crop(occlusion(land, { radius, directions: 6 }), { x: box.x, y: box.y, size: [box.width, box.height] });
  const greys = new Uint8ClampedArray(sky.data.length);
  for (let post = 0; post < greys.length; post++)
    greys[post] = Number.isNaN(sky.data[post]) ? 255 : 255 * sky.data[post]!;
  return { normals: cropped(normalMap(land, { green }), box), sky: greys };
}

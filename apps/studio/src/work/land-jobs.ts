import { fullCatalog } from "@orogen/bake";
import {
  colorMap,
  contourMap,
  type Heightfield,
  type Histogram,
  histogram,
  resample,
  type RunOptions,
  shadedRelief,
  type Statistics,
  statistics,
} from "@orogen/heightmap";
import { paletteParameters, scaledField, scaledWater, sceneryOf } from "@orogen/landscape";
import { callStep, type PortValues, type StepCall, stepsIn } from "@orogen/recipe";
import { landscapeOf, type Scene } from "../document/document.js";

export type MapStyle = "height" | "shaded" | "contour" | "tiled";

/** Posts along the longer side: no screen shows more at once, and a browser's pictures have their limits. */
const LARGEST_MAP = 4097;

/** The worker has its own copy of each field, so a step may use them up. */
export function runStep(
  { id, ...call }: Omit<StepCall, "definition"> & { id: string },
  options: RunOptions,
): Promise<PortValues> {
  const definition = stepsIn(fullCatalog).find((candidate) => candidate.id === id)!;
  return callStep({ definition, ...call }, { ...options, consume: true });
}

/** With at most `side` posts along its longer side. */
export function reduce({ field, side }: { field: Heightfield; side: number }): Heightfield {
  const ratio = (side - 1) / (Math.max(field.width, field.height) - 1);
  const fewer = (posts: number): number => Math.max(Math.round((posts - 1) * ratio) + 1, Math.min(posts, 2));
  return ratio >= 1 ? field : resample(field, { size: [fewer(field.width), fewer(field.height)], method: "bilinear" });
}

export function drawMap({
  field,
  scene,
  style,
}: {
  field: Heightfield;
  scene: Scene;
  style: MapStyle;
}): Promise<ImageBitmap> {
  const landscape = landscapeOf(scene, reduce({ field, side: LARGEST_MAP }));
  const { seaLevel, verticalScale, layers, water, drape, palette } = landscape;
  const scenery = layers.length > 0 || water || drape ? sceneryOf(landscape, { groundOnly: true }) : undefined;
  const { width, height, data } =
    style === "height"
      ? colorMap(landscape.field, palette ? paletteParameters(landscape) : { map: "grey" })
      : style === "contour"
        ? contourMap(landscape.field)
        : // A map is lit from the north-west whatever the sun does, or its hills would look like hollows.
          shadedRelief(scaledField(landscape), {
            scenery,
            water: scaledWater(landscape),
            seaLevel: seaLevel && seaLevel * verticalScale,
          });
  return createImageBitmap(new ImageData(data, width, height));
}

/** Small, and with its range, for a dialog. */
export async function drawPreview({
  field,
  ...rest
}: Parameters<typeof drawMap>[0]): Promise<{ picture: ImageBitmap; min: number; max: number }> {
  return { ...field.range(), picture: await drawMap({ ...rest, field: reduce({ field, side: 513 }) }) };
}

export function measure({ field }: { field: Heightfield }): Statistics & Pick<Histogram, "counts"> {
  return { ...statistics(field), counts: histogram(field, { bins: 64 }).counts };
}

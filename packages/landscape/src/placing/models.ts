import { rgbOf } from "../figures/colors.js";
import { extentOf } from "../figures/figure.js";
import { markerFigure } from "../figures/plants.js";
import type { Layer } from "../model/landscape.js";
import { Frame } from "./frame.js";
import { PlacementList, type Placements } from "./placements.js";
import { assetFigure, figureOfPlant } from "./plants.js";
import type { Plot } from "./plots.js";
import type { Site } from "./site.js";

/** In metres, for a figure that has no size of its own. */
const DEFAULT_SIZE = 10;

/** They stand where they are put, whatever is there, and on the sea if the ground is under it. Their plots are added to `plots`. */
export function placeModels({ landscape, grid, ground }: Site, layer: Layer, plots: Plot[]): Placements[] {
  if (!layer.drawModels || layer.models.length === 0) return [];
  const own = assetFigure(landscape, layer.model);
  const planting = layer.model === undefined ? layer.plants[0] : undefined;
  const figure = own ?? (planting ? figureOfPlant(landscape, planting.plant) : markerFigure(rgbOf(layer.outlineColor)));
  const { top, radius } = extentOf(figure);
  const isToScale = layer.model !== undefined && own === landscape.assets.get(layer.model)?.figure && own !== undefined;
  const list = new PlacementList({
    kind: "model",
    layer: layer.id,
    source: layer.model ?? planting?.plant ?? "marker",
    figure,
  });
  for (const { position, size = layer.modelSize, rotation = layer.modelRotation } of layer.models) {
    const [x, z] = grid.toLocal(position);
    const height = Math.max(ground.heightAt(x, z), landscape.seaLevel ?? -Infinity);
    if (Number.isNaN(height)) continue;
    const scale = (size === undefined && isToScale) || !(top > 0) ? 1 : (size ?? planting?.size ?? DEFAULT_SIZE) / top;
    list.add([x, height * landscape.verticalScale, z], rotation, [scale, scale, scale]);
    plots.push({ frame: new Frame([x, z], rotation), width: 1.6 * radius * scale, depth: 1.6 * radius * scale });
  }
  return [list.build()];
}

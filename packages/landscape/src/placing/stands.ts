import { randomPerCell, type Stand } from "@orogen/heightmap";
import { rgbOf } from "../figures/colors.js";
import { extentOf } from "../figures/figure.js";
import { plantFigure, rockFigure } from "../figures/plants.js";
import { STOCK_PLANTS } from "../model/styles.js";
import { PlacementList, type Placements } from "./placements.js";
import { assetFigure } from "./plants.js";
import type { Site } from "./site.js";

const STONE = "#8d877f";

/** What has been scattered, on the ground as it is now. `isTaken` tells where something already stands. */
export function placeStand(
  site: Site,
  stand: Stand,
  isTaken: (x: number, z: number, margin: number) => boolean,
): Placements {
  const { landscape, ground } = site;
  const { name, form, model, instances } = stand;
  const color = rgbOf(stand.color ?? STOCK_PLANTS.find(({ id }) => id === form)?.color ?? STONE);
  const figure = assetFigure(landscape, model) ?? (form === "rock" ? rockFigure(color) : plantFigure(form, color));
  const list = new PlacementList({ kind: "plant", layer: "", source: name, figure });
  const top = Math.max(extentOf(figure).top, 1e-6);
  const dice = randomPerCell(0, name);
  for (let at = 0; at < instances.length; at += 5) {
    const x = instances[at]!;
    const z = instances[at + 2]!;
    const turn = instances[at + 3]!;
    const size = instances[at + 4]!;
    const height = ground.heightAt(x, z);
    if (Number.isNaN(height) || site.isCovered(x, z, 0.15 * size) || isTaken(x, z, 0.15 * size)) continue;
    // These do not depend on where a tile starts.
    const random = dice(Math.round(1e4 * turn), Math.round(1e4 * size));
    const scale = size / top;
    const girth = scale * (form === "rock" ? random.between(0.8, 1.5) : random.between(0.85, 1.2));
    const shade = random.between(200, 255);
    const hue = form === "rock" ? 1 : random.between(0.82, 1);
    list.add([x, height * landscape.verticalScale, z], turn, [girth, scale, girth], [shade * hue, shade, shade * hue]);
  }
  return list.build();
}

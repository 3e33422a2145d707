import { defineView } from "../definition/view.js";
import { resolveEdge } from "../field/edge.js";
import { applyMaterials } from "../materials/apply-materials.js";
import { checkOnLand, Palette } from "../materials/palette.js";
import { sceneryFromAbove } from "./from-above.js";
import { paintPosts } from "./paint.js";
import { climateParameters, materialsOfClimate } from "./climate.js";

/** The colours of the ground's materials, with no lighting: a colour map for an engine. It draws the `materials` that it is given, or else a preset. */
export const groundColors = defineView({
  id: "ground",
  title: "Ground colours",
  description: "The colours of its materials, with no lighting",
  reach: 1,
  needsRange: true,
  showsScenery: true,
  parameters: climateParameters,
  run(field, parameters, { materials: given, scenery, part, range }) {
    const { width, height, spacing, edge, data } = field;
    const whole = { width, height, ...part?.whole, range: range() };
    const materials =
      given ??
      applyMaterials(field, materialsOfClimate(parameters), { part: { x: 0, y: 0, width, height, ...part, whole } });
    checkOnLand("ground", materials, field);
    const { weights } = materials;
    const palette = new Palette(materials);
    const paintScenery = scenery && sceneryFromAbove(field, scenery);
    const color = [0, 0, 0];
    const { x: left = 0, y: top = 0 } = part ?? {};
    return paintPosts(field, (post, pixels, at) => {
      // A part of land that wraps may reach past its border.
      const x = (resolveEdge(left + (post % width), whole.width, edge) - left) * spacing.x;
      const z = (resolveEdge(top + Math.floor(post / width), whole.height, edge) - top) * spacing.y;
      color[0] = color[1] = color[2] = 0;
      for (let layer = 0; layer < weights.length; layer++) {
        const weight = weights[layer]![post]!;
        if (weight > 0) palette.add(color, layer, weight / 255, x, data[post]!, z, spacing.x);
      }
      paintScenery?.(post, color);
      for (let channel = 0; channel < 3; channel++) pixels[at + channel] = color[channel]!;
    });
  },
});

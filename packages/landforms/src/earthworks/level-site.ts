import { defineOperator, definePorts } from "@orogen/heightmap";
import { buildId } from "../build-id.js";
import { sideOf } from "../land/fields.js";
import { lengthParameter, levelParameter } from "../land/parameters.js";
import { forEachInside } from "../sketch/rings.js";
import { angleParameter, BuildingSite, slopeOf, waterPort } from "./building-site.js";
import { Earthwork, groundAt } from "./earthwork.js";
import { givenLevelOf, outlinesOf, rimsOf } from "./outlines.js";

/**
 * Levels pads to build on. Banks run from their edges to the ground, and are rounded off where they meet it.
 *
 * @example
 * ```ts
 * const town = { type: "Feature", geometry: { type: "Point", coordinates: [4000, 6000] } } as const;
 * const { height, mask } = levelSite.all(land, { shapes: [town], radius: 200 });
 * ```
 */
export const levelSite = defineOperator({
  id: "level-site",
  title: "Level site",
  description: "A level pad, with banks that blend into the land",
  category: "earthworks",
  version: buildId,
  reach: "global",
  ports: definePorts({
    inputs: {
      shapes: { kind: "shapes", description: "The outlines of the pads, or their middles" },
      water: { ...waterPort, optional: true },
    },
    outputs: {
      height: { kind: "heights", description: "The land with its pads" },
      mask: { kind: "mask", isBuilt: true, description: "The pads" },
    },
  }),
  parameters: {
    level: levelParameter("The height of the pad; by default the mean of the ground, so that cut and fill balance"),
    radius: lengthParameter("Of a pad that is given as a point; by default a fortieth of the map"),
    bankAngle: angleParameter("How steep its banks are", 28),
  },
  run(field, inputs, context) {
    const site = new BuildingSite("level-site", field, inputs, context);
    const { land, cell } = site;
    const { parametersFor } = context;
    const outlines = outlinesOf(site, "site", (feature) => parametersFor(feature).radius ?? sideOf(land) / 40);
    const pads = outlines.map(({ shape, rings }) => {
      const posts: number[] = [];
      forEachInside(land, rings, (post) => posts.push(post));
      const mean = posts.reduce((sum, post) => sum + land.data[post]!, 0) / posts.length;
      const { level = givenLevelOf(shape) ?? (posts.length > 0 ? mean : groundAt(land, rings[0]![0]!)), bankAngle } =
        parametersFor(shape.feature);
      const bank = { z: level, half: 0.75 * cell, cut: slopeOf(bankAngle), fill: slopeOf(bankAngle) };
      const depth = posts.reduce((sum, post) => sum + Math.abs(land.data[post]! - level), 0) / (posts.length + 1);
      const rims = rimsOf(site, rings, 2 * cell).map((rim) => rim.map((place) => ({ ...place, ...bank })));
      return { posts, level, rims, depth };
    });
    const rounding = pads.reduce((sum, { depth }) => sum + depth, 0) / (pads.length || 1);
    const work = new Earthwork(
      land,
      pads.flatMap(({ rims }) => rims),
      rounding,
    );
    for (const { posts } of pads) for (const post of posts) site.mask[post] = 1;
    work.forEach((post, { ground, distance }) => {
      site.shape(post, ground);
      site.mark(post, -distance);
    });
    for (const { posts, level } of pads) for (const post of posts) site.shape(post, level);
    return site.results();
  },
});

import { defineOperator, definePorts, Random, seedParameter } from "@orogen/heightmap";
import { Drainage, smoothstep, waterLevels } from "@orogen/heightmap/simulation";
import { buildId } from "../build-id.js";
import { mix, sideOf } from "../land/fields.js";
import { lengthParameter, levelParameter, shareParameter } from "../land/parameters.js";
import { lengthOf, type Path } from "../sketch/paths.js";
import { areaOf, forEachInside } from "../sketch/rings.js";
import { angleParameter, BuildingSite, slopeOf, waterPort } from "./building-site.js";
import { Earthwork, groundAt, keepFalling } from "./earthwork.js";
import { outletOf } from "./lake-outlet.js";
import { forEachNearShore, shoreOf } from "./lake-shore.js";
import { givenLevelOf, outlinesOf, rimsOf } from "./outlines.js";

const DAM_SLOPE = 0.45;

/**
 * Digs lakes that hold water at their level. Higher ground is cut back from the shore, lower ground gets a low dam, and an outlet
 * leads from the lowest side.
 *
 * @example
 * ```ts
 * const lake = { type: "Feature", geometry: { type: "Point", coordinates: [4000, 6000] } } as const;
 * const { height, water } = carveLake.all(land, { shapes: [lake], radius: 400 });
 * const picture = perspective(height, { water });
 * ```
 */
export const carveLake = defineOperator({
  id: "carve-lake",
  title: "Carve lake",
  description: "A basin that holds water, with a natural shore and an outlet",
  category: "earthworks",
  version: buildId,
  reach: "global",
  ports: definePorts({
    inputs: {
      shapes: { kind: "shapes", description: "The outlines of the lakes, or their middles" },
      water: { ...waterPort, optional: true },
    },
    outputs: {
      height: { kind: "heights", description: "The land with its basins" },
      mask: { kind: "mask", description: "The lakes" },
      water: waterPort,
    },
  }),
  parameters: {
    level: levelParameter("The height of the water; by default that of the low side of its shore"),
    depth: lengthParameter("In its middle; by default a fifteenth of its radius"),
    radius: lengthParameter("Of a lake that is given as a point; by default a twenty-fifth of the map"),
    raggedness: shareParameter("From a shore just as drawn to one with bays and points", 0.5),
    bankAngle: angleParameter("How steeply higher ground comes down to it, at most", 35),
    seed: seedParameter(),
  },
  run(field, inputs, context) {
    const site = new BuildingSite("carve-lake", field, inputs, context);
    const { land, cell, sketch } = site;
    const { parametersFor } = context;
    const dug = new Set<number>();
    for (const { shape, rings } of outlinesOf(
      site,
      "lake",
      (feature) => parametersFor(feature).radius ?? sideOf(land) / 25,
    )) {
      const own = parametersFor(shape.feature);
      const radiusOf = (ring: Path): number => (2 * areaOf(ring)) / lengthOf(ring);
      const radius = radiusOf(rings[0]!);
      const random = new Random(own.seed + shape.number, "shore");
      const shores = rings.map((ring) =>
        shoreOf(land, ring, 0.4 * own.raggedness * Math.min(radiusOf(ring), sideOf(land) / 4), random),
      );
      const rims = rimsOf(site, shores, 2 * cell);
      const posts: number[] = [];
      forEachInside(land, shores, (post) => posts.push(post));
      if (posts.length === 0 || rims.length === 0) {
        const cause =
          posts.length === 0 ? `is smaller than a cell of ${+cell.toPrecision(3)} m` : "covers all of the land";
        sketch.warn(shape, `${cause}, and is left out`, posts.length === 0 ? "too-fine" : "no-effect");
        continue;
      }
      const grounds = Float32Array.from(rims.flat(), (place) => groundAt(land, place)).sort();
      const { depth = Math.min(radius / 15, 300) } = own;
      const level = Math.fround(own.level ?? givenLevelOf(shape) ?? grounds[Math.floor(0.12 * grounds.length)]!);
      const shared = posts.find((post) => dug.has(post) && Math.abs(site.water[post]! - level) > 1e-3);
      if (shared !== undefined)
        sketch.refuse(
          shape,
          `at ${+level.toFixed(1)} m it overlaps a lake at ${+site.water[shared]!.toFixed(1)} m. Give both one level`,
          "lakes-overlap",
        );
      if (level - grounds[0]! > Math.max(25, 3 * depth))
        sketch.warn(shape, `needs a dam ${Math.round(level - grounds[0]!)} m high`, "deep-earthworks");
      for (const post of posts) dug.add(post);
      const drainage = new Drainage(land);
      drainage.route();
      const ways = { receivers: drainage.receivers, levels: waterLevels(land, drainage) };

      const freeboard = Math.max(0.06 * depth, 1e-4 * Math.abs(level));
      const half = Math.max(0.06 * radius, 1.5 * cell);
      const slopes = { cut: slopeOf(own.bankAngle), fill: DAM_SLOPE };
      const lake = new Set(posts);
      const outlet = outletOf(site, ways, rims, lake, level, half + cell + freeboard / slopes.fill);
      // Higher ground is pressed down towards the shore, and so keeps its spurs and gullies.
      const bankWidth = Math.max((2 * (grounds.at(-1)! - level)) / slopes.cut, half);
      const bedAt = (distance: number): number =>
        level - 0.1 * freeboard - depth * smoothstep(-0.1 * radius, 0.8 * radius, distance);
      forEachNearShore(land, rims, bankWidth, (post, distance) => {
        const own = land.data[post]!;
        const left = Math.max(1 - distance / bankWidth, 0);
        const beach = level + freeboard * mix(0.1, 1, Math.min(distance / half, 1));
        if (lake.has(post)) land.data[post] = Math.min(Math.max(own, level - DAM_SLOPE * distance), bedAt(distance));
        else site.shape(post, own > beach ? mix(own, beach, left * left) : distance < half ? beach : own);
        site.mark(post, lake.has(post) ? distance : -distance);
      });
      for (const post of posts) {
        land.data[post] = Math.min(land.data[post]!, site.mask[post] ? Infinity : level - depth);
        site.mask[post] ||= 1;
        site.water[post] = level;
      }
      const dam = rims.map((rim) =>
        rim.map((place) => ({ ...place, z: level + freeboard, half, cut: 1e6, fill: slopes.fill })),
      );
      new Earthwork(land, dam, freeboard).forEach((post, { ground, distance }) => {
        if (!lake.has(post) && distance >= half) site.shape(post, Math.max(land.data[post]!, ground));
      });

      const spillway = outlet.map((place, index) => ({
        ...place,
        z: level - 1e-3 * cell * Math.max(index - 4, 0),
        half: Math.max(0.02 * radius, 0.75 * cell),
        ...slopes,
      }));
      new Earthwork(land, [spillway], freeboard).forEach((post, { ground }) => {
        land.data[post] = Math.min(land.data[post]!, ground);
      });
      keepFalling(land, spillway, (post) => site.isWet(post));
      const isOpen = posts.some(
        (post) => post < land.width || post >= land.data.length - land.width || (post + 1) % land.width < 2,
      );
      if (isOpen) sketch.warn(shape, "reaches the border, where nothing holds its water", "open-lake");
    }
    return { ...site.results(), water: context.wants("water") ? site.waterResult() : undefined };
  },
});

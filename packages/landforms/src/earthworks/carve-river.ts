import { defineOperator, definePorts, type Feature, Random, seedParameter } from "@orogen/heightmap";
import { smoothstep } from "@orogen/heightmap/simulation";
import { buildId } from "../build-id.js";
import { mix, sideOf } from "../land/fields.js";
import { amountParameter, lengthParameter, levelParameter } from "../land/parameters.js";
import { curveThrough, evened, evenlySpaced, heightsAlong, lengthOf, type Path } from "../sketch/paths.js";
import { meander } from "../valleys/meanders.js";
import { angleParameter, BuildingSite, slopeOf, waterPort } from "./building-site.js";
import { Earthwork, groundAt, keepFalling } from "./earthwork.js";
import { riverProfile } from "./river-profile.js";

/** From the higher end. */
function downhill(site: BuildingSite, path: Path): Path {
  const given = heightsAlong(path);
  const heightAt = (index: number): number => {
    const post = site.postAt(path.at(index)!);
    return site.isWet(post) ? site.water[post]! : groundAt(site.land, path.at(index)!);
  };
  const fall = given[0]! - given.at(-1)! || heightAt(0) - heightAt(-1);
  return fall < 0 ? path.toReversed() : path;
}

/**
 * Cuts rivers along lines, each from its higher end. A river always runs downhill, widens as it goes, and takes the level of the
 * lakes and rivers in `water`.
 *
 * @example
 * ```ts
 * const line = { type: "LineString", coordinates: [[7000, 9000], [6000, 5000], [6500, 500]] } as const;
 * const { height, water, lines } = carveRiver.all(land, { shapes: [{ type: "Feature", geometry: line }], width: 60 });
 * ```
 */
export const carveRiver = defineOperator({
  id: "carve-river",
  title: "Carve river",
  description: "A river along a line, which always runs downhill and widens as it goes",
  category: "earthworks",
  version: buildId,
  reach: "global",
  ports: definePorts({
    inputs: {
      shapes: { kind: "shapes", description: "The lines of the rivers" },
      water: { ...waterPort, optional: true },
    },
    outputs: {
      height: { kind: "heights", description: "The land with its channels" },
      mask: { kind: "mask", description: "The rivers" },
      water: waterPort,
      lines: { kind: "shapes", description: "Their middles from source to mouth, at the height of the water" },
    },
  }),
  parameters: {
    width: lengthParameter("At its mouth; by default a two-hundredth of the map, up to 100"),
    sourceWidth: lengthParameter("At its source; by default a quarter of that"),
    depth: lengthParameter("At its mouth; by default a tenth of the width"),
    meanders: { ...amountParameter("How far it winds about its line where the ground is level"), default: 0 },
    bankAngle: angleParameter("How steep its banks are", 32),
    seaLevel: levelParameter("Rivers end at this height; by default 0, for a river that starts above it"),
    seed: seedParameter(),
  },
  run(field, inputs, context) {
    const site = new BuildingSite("carve-river", field, inputs, context);
    const { land, cell, sketch } = site;
    const pieces = sketch.piecesOf(sketch.shapesOf("river", ["line"]));
    const lines: Feature[] = [];
    // Trunks come first, so that their tributaries can find their level.
    for (const { shape, path } of pieces.sort((a, b) => lengthOf(b.path) - lengthOf(a.path))) {
      const own = context.parametersFor(shape.feature);
      const { width = Math.min(sideOf(land) / 200, 100), sourceWidth = width / 4, depth = width / 10 } = own;
      const step = Math.max(width / 4, cell / 2);
      const widthAt = (share: number): number => mix(sourceWidth, width, Math.sqrt(share));
      let line = evenlySpaced(curveThrough(downhill(site, path), step), step);
      if (own.meanders > 0 && line.every(({ z }) => Number.isNaN(z))) {
        const axis = line.map((place, index) => {
          const breadth = widthAt(index / (line.length - 1));
          const around = [
            [4, 0],
            [-4, 0],
            [0, 4],
            [0, -4],
          ].map(([x, y]) => groundAt(land, { x: place.x + x! * breadth, y: place.y + y! * breadth }));
          const steepness = (Math.max(...around) - Math.min(...around)) / (8 * breadth);
          return { ...place, level: 0, width: breadth, room: breadth * mix(5, 0.7, smoothstep(0.03, 0.2, steepness)) };
        });
        const rooms = evened(
          axis.map(({ room }) => room),
          60,
        );
        const bends = meander(
          axis.map((station, index) => ({ ...station, room: rooms[index]! })),
          own.meanders,
          0,
          new Random(own.seed + shape.number, "meander"),
        );
        line = evenlySpaced(
          [...bends, line.at(-1)!].map(({ x, y }) => ({ x, y, z: NaN })),
          step,
        );
      }

      const widths = line.map((_, index) => widthAt(index / (line.length - 1)));
      const halves = widths.map((metres) => Math.max(metres / 2, 0.75 * cell));
      const depths = widths.map((metres) => (depth * metres) / width);
      const freeboards = depths.map((metres) => 0.3 * metres);
      const { seaLevel = groundAt(land, line[0]!) > 0 ? 0 : -Infinity } = own;
      const levels = riverProfile(site, { shape, line, halves, freeboards, seaLevel });
      const isStill = (post: number): boolean => site.isWet(post) || land.data[post]! < seaLevel;
      const { x, y } = line.at(-1)!;
      const isAtBorder =
        Math.min(x, y, (land.width - 1) * land.spacing.x - x, (land.height - 1) * land.spacing.y - y) < cell;
      const gorge = groundAt(land, { x, y }) - levels.at(-1)!;
      if (!isAtBorder && gorge > 3 * depth)
        sketch.warn(
          shape,
          `ends ${Math.round(gorge)} m below the ground at ${sketch.inWords({ x, y })}, where its water has no way on`,
          "dead-end",
        );
      // A sill at a lake's outlet holds its water.
      let sinceLake = Infinity;
      const beds = line.map((place, index) => {
        sinceLake = isStill(site.postAt(place)) ? 0 : sinceLake + step;
        const isLeaving = sinceLake > 0 || line.slice(index, index + 8).some((next) => !isStill(site.postAt(next)));
        return (
          depths[index]! *
          (isLeaving
            ? mix(0.02, 1, smoothstep(2 * widths[index]! + 3 * cell, 8 * widths[index]! + 6 * cell, sinceLake))
            : 1)
        );
      });

      const slopes = { cut: slopeOf(own.bankAngle), fill: 0.3 };
      const stations = line.map((place, index) => ({
        ...place,
        z: levels[index]! + freeboards[index]!,
        half: halves[index]! * 1.3 + 0.75 * cell,
        ...slopes,
      }));
      const channel = new Map<number, number>();
      const still = new Set(line.map((place) => site.postAt(place)).filter(isStill));
      new Earthwork(land, [stations], depth).forEach((post, { station, share, distance, half, z, ground }) => {
        const at = (values: readonly number[]): number =>
          mix(values[station]!, values[station + 1] ?? values[station]!, share);
        const across = distance / at(halves);
        const bank = mix(at(levels), z, Math.min((distance - at(halves)) / (half - at(halves)), 1));
        const level = across < 1 ? at(levels) - at(beds) * (1 - across * across) : distance < half ? bank : ground;
        if (isStill(post)) return;
        if (across < 1 && !(at(levels) < site.waterBeside(post) - depth)) land.data[post] = level;
        else site.shape(post, level);
        if (across < 1) channel.set(post, at(levels));
        site.mark(post, at(halves) - distance);
      });
      keepFalling(land, line, (post) => still.has(post));
      for (const [post, level] of channel) site.water[post] = level;

      const surface = line.map((place, index) => ({ ...place, z: levels[index]! }));
      lines.push(sketch.featureOf(shape, surface, { kind: "river", width, sourceWidth }));
    }
    return { ...site.results(), water: context.wants("water") ? site.waterResult() : undefined, lines };
  },
});

import { booleanParameter, defineOperator, definePorts, numberParameter } from "@orogen/heightmap";
import { buildId } from "../build-id.js";
import { levelParameter } from "../land/parameters.js";
import { curveThrough, evenlySpaced } from "../sketch/paths.js";
import { angleParameter, BuildingSite, slopeOf, waterPort } from "./building-site.js";
import { Earthwork, groundAt } from "./earthwork.js";
import { roadProfiles } from "./road-profile.js";
import { routeThrough } from "./road-route.js";

/** In cells: a bench must be this wide on each side for all four posts around its middle to lie on it. */
const LEAST_HALF = 1.42;

/** In metres: earthworks deeper than this, and than twice the road's width, are reported. */
const DEEP = 25;

/**
 * Builds roads along smooth curves through the points of lines. A road is level across, keeps its grade, and balances cut and
 * fill. A third coordinate is a height that it must have. Over `water` the ground is left open for a bridge.
 *
 * @example
 * ```ts
 * const line = { type: "LineString", coordinates: [[500, 600], [1400, 2600]] } as const;
 * const { height, mask, lines } = carveRoad.all(land, { shapes: [{ type: "Feature", geometry: line }], route: true });
 * ```
 */
export const carveRoad = defineOperator({
  id: "carve-road",
  title: "Carve road",
  description: "A road that keeps its grade, along a line or by a way of its own",
  category: "earthworks",
  version: buildId,
  reach: "global",
  ports: definePorts({
    inputs: {
      shapes: { kind: "shapes", description: "The lines of the roads" },
      water: { ...waterPort, optional: true },
    },
    outputs: {
      height: { kind: "heights", description: "The land with its roads" },
      mask: { kind: "mask", isBuilt: true, description: "The roadways" },
      lines: { kind: "shapes", description: "Their middles, with heights" },
    },
  }),
  parameters: {
    width: numberParameter({ description: "Of the roadway", unit: "m", min: 0.1, max: 1000, default: 8 }),
    maxGrade: numberParameter({ description: "The steepest it may be; 0.08 is 8%", min: 0.001, max: 1, default: 0.08 }),
    cutAngle: angleParameter("How steep the banks above it are", 50),
    fillAngle: angleParameter("How steep the banks below it are", 35),
    route: booleanParameter({
      description: "It finds its own way between the points, with switchbacks and around water",
      default: false,
    }),
    ignoreHeights: booleanParameter({
      description: "Passes over the heights of the points, such as those of a GPS track",
      default: false,
    }),
    seaLevel: levelParameter("A route keeps above this height; by default 0, between points that lie above it"),
  },
  run(field, inputs, context) {
    const site = new BuildingSite("carve-road", field, inputs, context);
    const { land, cell, sketch } = site;
    const roads = sketch.piecesOf(sketch.shapesOf("road", ["line"])).map(({ shape, path }) => {
      const own = context.parametersFor(shape.feature);
      const { width, maxGrade, seaLevel } = own;
      const half = Math.max((width + cell) / 2, LEAST_HALF * cell);
      const step = half / 2;
      const drawn = own.ignoreHeights ? path.map((place) => ({ ...place, z: NaN })) : path;
      const through = own.route ? routeThrough(site, drawn, { width, half, maxGrade, seaLevel }) : drawn;
      const line = evenlySpaced(curveThrough(through, step), step);
      const isRamped = !own.route && drawn.every(({ z }) => !Number.isNaN(z));
      return {
        shape,
        line,
        half,
        width,
        maxGrade,
        isRamped,
        isRouted: own.route,
        cut: slopeOf(own.cutAngle),
        fill: slopeOf(own.fillAngle),
      };
    });
    const narrow = roads.find(({ width }) => width < cell);
    if (narrow) {
      const bench = +(2 * narrow.half).toPrecision(3);
      sketch.warn(
        narrow.shape,
        `is narrower than a cell, and gets a bench ${bench} m wide. Amplify the land first`,
        "too-fine",
      );
    }

    const profiles = roadProfiles(site, roads);
    const lines = roads.map(({ line, half, cut, fill, width }, index) =>
      line.map((place, at) => ({ ...place, z: profiles[index]![at]!, half, cut, fill, width })),
    );
    for (const [index, { shape, width }] of roads.entries()) {
      const line = lines[index]!;
      const bridge = line.find((place) => site.isWet(site.postAt(place)));
      if (bridge)
        sketch.warn(shape, `crosses water at ${sketch.inWords(bridge)}, which is left open for a bridge`, "bridge");
      const depthAt = (place: (typeof line)[number]): number => Math.abs(groundAt(land, place) - place.z);
      const deepest = line.reduce((most, place) => (depthAt(place) > depthAt(most) ? place : most));
      if (depthAt(deepest) > Math.max(DEEP, 2 * width))
        sketch.warn(
          shape,
          `lies ${Math.round(depthAt(deepest))} m from the ground at ${sketch.inWords(deepest)}, to keep its grade`,
          "deep-earthworks",
        );
    }

    const stations = lines.flat();
    new Earthwork(land, lines, 1).forEach((post, { station, distance, ground }) => {
      if (site.isWet(post)) return;
      site.shape(post, ground);
      site.mark(post, Math.max(stations[station]!.width, cell) / 2 - distance);
    });
    const features = roads.map(({ shape, width }, index) =>
      sketch.featureOf(shape, lines[index]!, { kind: "road", width }),
    );
    return { ...site.results(), lines: features };
  },
});

import { defineOperator, definePorts, type Heightfield, seedParameter } from "@orogen/heightmap";
import { clamp, smoothstep } from "@orogen/heightmap/simulation";
import { buildId } from "../build-id.js";
import { Courses, forEachNear } from "../land/courses.js";
import { aroundVoids, blurred, mix, noiseOn, type Planes, scaleOf, softMax, seaOf } from "../land/fields.js";
import { amountParameter, levelParameter, seaParameter } from "../land/parameters.js";
import { cutChutes, knobsOf, sharpenCrests } from "./bare-rock.js";
import { type Climate, type Section, sectionsOf } from "./flow-lines.js";
import { cutStreams, siltUp } from "./meltwater.js";

/** In radii of a glacier: how thick its ice is, and how far its walls may be cut back. */
const THICKNESS = 0.36;
const REACH = 2.8;
const STEEPEST_WALL = 0.85;

/** In radii: a parabola, which goes on as a straight wall once it is steep enough. */
function troughAt(across: number): number {
  const knee = STEEPEST_WALL / (2 * THICKNESS);
  return across < knee ? THICKNESS * across * across : STEEPEST_WALL * (across - knee / 2);
}

/** At each post: the lowest trough, the top of the ice, the distance from its middle in radii, and the height of a moraine there. */
function troughsOf(
  land: Heightfield,
  sections: readonly Section[],
  { scale, seed }: Pick<Climate, "scale" | "seed">,
): Planes<"floor" | "surface" | "across" | "load"> {
  const { data } = land;
  const widths = noiseOn(land, seed, "glacier widths", 2200 * scale, 2);
  const spurs = noiseOn(land, seed, "glacier walls", 600 * scale, 3);
  const floor = data.slice();
  const surface = data.map(() => -Infinity);
  const across = data.map(() => REACH);
  const load = new Float32Array(data.length);
  for (const section of sections) {
    const { radius, bed, melting } = section;
    const unevenness = Math.min((20_000 * scale * scale) / (radius * radius), 0.33);
    forEachNear(land, section, REACH * radius, (post, distance) => {
      // A large glacier planes its walls smooth.
      const radii = (distance / radius) * (1 + 0.25 * clamp(widths[post]!, -1, 1) + unevenness * spurs[post]!);
      const level = bed + radius * troughAt(radii);
      if (level < floor[post]!)
        floor[post] = Math.min(
          floor[post]!,
          mix(level, data[post]!, smoothstep(0.7 * REACH, REACH, distance / radius)),
        );
      if (!(radii < across[post]!)) return;
      across[post] = radii;
      surface[post] = bed + radius * THICKNESS * (1.15 - 0.15 * radii * radii);
      load[post] = 0.075 * radius * melting;
    });
  }
  return { floor, surface, across, load };
}

/**
 * Lets glaciers carve the land. Ice gathers above a snow line, flows down the valleys and melts below it. The more of it passes,
 * the wider and deeper it cuts, so side valleys are left hanging, and neighbouring cirques meet in arêtes.
 *
 * @example
 * ```ts
 * const { height, ice } = glaciate.all(mountains({ size: 513 }), { snowLine: 700 });
 * ```
 */
export const glaciate = defineOperator({
  id: "glaciate",
  title: "Glaciate",
  description: "U-shaped troughs, cirques, arêtes, lake basins and moraines",
  category: "landforms",
  version: buildId,
  reach: "global",
  coarse: "change",
  ports: definePorts({
    outputs: {
      height: { kind: "heights", description: "The land that the ice has left" },
      ice: { kind: "measure", unit: "m", description: "How thick the ice lay" },
      moraine: { kind: "mask", description: "Where it left its rubble" },
    },
  }),
  parameters: {
    snowLine: levelParameter("Ice gathers above this height; by default the land's mean"),
    depth: amountParameter("How deep the glaciers cut"),
    width: amountParameter("How wide they are"),
    moraines: amountParameter("How high their moraines are"),
    seaLevel: seaParameter("Large glaciers cut below this height, and leave fjords"),
    seed: seedParameter(),
  },
  check: ({ width }) => (width < 0.1 ? ["width", `must be at least 0.1, not ${width}`] : undefined),
  run: (field, { snowLine: given, seaLevel: sea, moraines, ...climate }, { notice }) =>
    aroundVoids(field, (land) => {
      const seaLevel = seaOf(land, sea);
      const { data } = land;
      const { seed } = climate;
      const scale = scaleOf(land);
      const { min, max } = land.range();
      const snowLine =
        given ??
        Math.max(data.reduce((sum, height) => sum + height, 0) / data.length, mix(Math.max(min, seaLevel), max, 0.2));
      const band = Math.max(0.3 * (max - snowLine), 1e-3);
      const sections = sectionsOf(new Courses(land, 70 * scale), { ...climate, snowLine, band, seaLevel, scale });
      if (sections.length === 0)
        notice("Too little land lies above the snow line for a glacier to form.", {
          code: "no-effect",
          option: "snowLine",
        });

      const { floor: stamped, surface, across, load } = troughsOf(land, sections, { scale, seed });
      // Within a trough, the marks of the single sections are evened out. Its crests stay sharp.
      const even = blurred(land, stamped, 55 * scale);
      const floor = stamped.map((level, post) =>
        Math.min(mix(level, even[post]!, smoothstep(1.5, 0.9, across[post]!)), data[post]!),
      );
      const cuts = floor.map((level, post) => data[post]! - level);
      const broad = blurred(land, data, 90 * scale);
      const knobs = knobsOf(land, scale, seed);
      const lumps = noiseOn(land, seed, "moraines", 900 * scale, 4);
      const loads = blurred(land, load, 60 * scale);
      // At its thickest, the ice also rode over the low ground between the troughs.
      const wide = blurred(land, data, 1100 * scale);
      const glaciated = blurred(
        land,
        across.map((radii) => +(radii < 1.3)),
        700 * scale,
      );
      const moraine = new Float32Array(data.length);
      const height = floor.map((level, post) => {
        const isCut = smoothstep(0, 25 * scale, cuts[post]!);
        const isScoured =
          smoothstep(0.03, 0.3, glaciated[post]!) * smoothstep(300 * scale, 60 * scale, data[post]! - wide[post]!);
        // The walls keep a trace of their old gullies.
        const wall = smoothstep(0.5, 1.3, across[post]!);
        const gullies = (data[post]! - broad[post]!) * mix(-0.5 * isScoured, 0.2 + 0.5 * wall, isCut);
        const isBare = mix(clamp(1 - loads[post]! / (40 * scale), 0.6, 1), 0.6, wall * isCut);
        const ridge =
          softMax(1 - Math.abs(across[post]! - 1.02 - 0.25 * lumps[post]!) / 0.2, 0, 0.2) *
          smoothstep(0, 0.6, lumps[post]!);
        const rubble = moraines * loads[post]! * ridge * smoothstep(4 * loads[post]! + 1e-6, 0, level - surface[post]!);
        moraine[post] = smoothstep(0, 6 * scale, rubble);
        return level + gullies + Math.max(isCut, isScoured) * isBare * knobs[post]! + rubble;
      });
      const troughs = cuts.map((cut) => smoothstep(0, 25 * scale, cut));
      cutChutes(land, height, troughs, scale, seed);
      sharpenCrests(land, height, troughs, scale, seed);
      siltUp(land, height, across, 6 * scale, seaLevel);
      cutStreams(land, height, troughs, scale, seed);
      const top = surface.map(
        (level, post) => Math.max(level - height[post]!, 0) * smoothstep(1.1, 0.85, across[post]!),
      );
      return { height, ice: blurred(land, top, 30 * scale), moraine };
    }),
});

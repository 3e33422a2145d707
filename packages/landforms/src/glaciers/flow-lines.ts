import { portable } from "@orogen/heightmap";
import { clamp, smoothstep } from "@orogen/heightmap/simulation";
import type { Courses, Place } from "../land/courses.js";
import { noiseOn } from "../land/fields.js";

/** A glacier at one node of its course. */
export interface Section extends Place {
  /** Half its width. */
  readonly radius: number;
  /** The height of the floor that it leaves. */
  readonly bed: number;
  /** From 0 at the snow line to 1 well below it, where it drops its load. */
  readonly melting: number;
}

export interface Climate {
  readonly snowLine: number;
  /** The height above the snow line from which all the snow is kept. */
  readonly band: number;
  readonly seaLevel: number;
  readonly depth: number;
  readonly width: number;
  /** See `scaleOf`. */
  readonly scale: number;
  readonly seed: number;
}

/** In km² of full snowfall: the ice that starts a glacier. */
const LEAST_FLUX = 0.16;

/** In metres: the height of a step in a trough. */
const RISER = 240;

/** Width grows as a small power of the flux (Hergarten 2021). */
const radiusFor = (flux: number): number => 290 * portable.pow(flux, 0.22);

/** The ice that passes each node, in km² at full size, and the most that passed anywhere upstream. */
function fluxesOf(
  { coarse, order, receivers }: Courses,
  { snowLine, band, scale }: Climate,
): [Float32Array, Float32Array] {
  const cell = Math.sqrt(coarse.spacing.x * coarse.spacing.y) / scale;
  const fluxes = new Float32Array(order.length);
  const peaks = new Float32Array(order.length);
  for (const node of order) {
    const balance = clamp((coarse.data[node]! - snowLine) / band, -2, 1);
    // Snow falls on the node's own cell, but ice melts across the whole glacier.
    const across = balance > 0 ? cell : 0.55 * radiusFor(fluxes[node]!);
    fluxes[node] = Math.max(fluxes[node]! + (balance * cell * across) / 1e6, 0);
    peaks[node] = Math.max(peaks[node]!, fluxes[node]);
    const receiver = receivers[node]!;
    if (receiver === node || fluxes[node] === 0) continue;
    fluxes[receiver]! += fluxes[node];
    peaks[receiver] = Math.max(peaks[receiver]!, peaks[node]);
  }
  return [fluxes, peaks];
}

/** Where the glaciers run, and how wide and deep they cut. */
export function sectionsOf(courses: Courses, climate: Climate): Section[] {
  const { coarse, order, donors } = courses;
  const { snowLine, band, seaLevel, depth, width, scale, seed } = climate;
  const [fluxes, peaks] = fluxesOf(courses, climate);
  // A snout is blunt.
  const radii = courses.evened(
    fluxes.map((flux, node) => scale * width * radiusFor(Math.max(flux, 0.3 * peaks[node]!))),
    3,
  );
  const floors = courses.evened(coarse.data, 5);
  // Hard rock leaves steps in the floor, with basins between.
  const steps = noiseOn(coarse, seed, "glacier steps", 1300 * scale, 2);
  const sizes = noiseOn(coarse, seed, "cirques", 2000 * scale, 1);
  const rungs = noiseOn(coarse, seed, "glacier stairs", 3500 * scale, 1);
  const sections: Section[] = [];
  for (const node of order) {
    const flux = fluxes[node]!;
    if (flux < LEAST_FLUX) continue;
    const floor = floors[node]!;
    const isCirque = !(fluxes[donors[node]!]! >= LEAST_FLUX);
    const radius = radii[node]! * (isCirque ? 1.25 + 0.6 * sizes[node]! : 1);
    // The cut dies away towards the snout, which leaves a basin behind it.
    const vigour = Math.sqrt(flux / peaks[node]!) * (isCirque ? 1.2 : 1 + 0.45 * steps[node]!);
    const drowning =
      seaLevel > -Infinity ? 0.75 * clamp(floor - seaLevel, 0, 0.6 * radius) * smoothstep(1, 8, flux) : 0;
    // A small glacier on a steep slope digs a stair of level treads.
    const rung = floor / (RISER * scale) + 0.8 * rungs[node]!;
    const tread = rung - Math.floor(rung);
    const stair =
      RISER *
      scale *
      Math.min(0.35 * tread, 1.4 * (1 - tread)) *
      smoothstep(6, 1, flux) *
      smoothstep(-0.3, 0.3, sizes[node]!);
    const bed = floor - depth * (0.2 * radius * vigour + stair + drowning);
    sections.push({ ...courses.placeOf(node), radius, bed, melting: smoothstep(0, 0.6 * band, snowLine - floor) });
  }
  return sections;
}

import { smoothstep } from "../numeric/interpolation.js";
import type { Ground } from "./ground.js";
import { meanSpacing, type Planes } from "./kernel.js";
import type { Network } from "./network.js";
import { TUNING } from "./tuning.js";

// New detail would dam a gentle river again and again. So each keeps a bed that never rises, from one octave to the next.

/** In fine posts. */
const FLOOR_RADIUS = 4.6;
/** A dam is cut through if it is no higher than this many sizes of the detail. Higher ones hold lakes. */
const HIGHEST_DAM = 9;

/** The height of each river at its nodes: that of the ground, as far as the known beds above and below allow. */
export function bedsOf(planes: Planes, ground: Ground, network: Network, sizes: Float32Array): Float32Array {
  const { areas, receivers } = network;
  const surface = planes.valuesOf(ground.heights);
  const beds = new Float32Array(areas.length).fill(Infinity);
  const leastDam = 0.3 * meanSpacing(planes.frame);
  network.forEachRow((first, last, post) => {
    for (let node = first; node <= last; node++, post += 2) {
      if (!(areas[node]! > TUNING.knownFrom)) continue;
      const height = network.valueAt(surface, node, post);
      const below = network.knownBeds[receivers[receivers[node]!]!]!;
      const bed = Math.min(below < Infinity ? Math.max(height, below) : height, network.beds[node]!);
      beds[node] = Math.max(bed, height - HIGHEST_DAM * sizes[node]! - leastDam);
    }
  });
  return beds;
}

/** The beds, each sunk below its floor: deeper as the river grows, and hardly at all in smooth country. */
function entrenched(
  planes: Planes,
  { roughness }: Ground,
  network: Network,
  beds: Float32Array,
  strength: number,
): Float32Array {
  const { trunkFrom, plain } = TUNING;
  const { areas } = network;
  const depth = strength * meanSpacing(planes.frame);
  const rough = planes.valuesOf(roughness);
  const sunk = beds.slice();
  network.forEachRow((first, last, post) => {
    for (let node = first; node <= last; node++, post += 2) {
      if (!(areas[node]! > trunkFrom)) continue;
      sunk[node]! -= depth * smoothstep(trunkFrom, 8 * trunkFrom, areas[node]!) * Math.min(1, rough[post]! / plain);
    }
  });
  return sunk;
}

/** Fills the hollows along gentle rivers up to their beds, cuts what stands in their way, and gives the beds that result. */
export function clearRivers(
  planes: Planes,
  ground: Ground,
  network: Network,
  beds: Float32Array,
  trunk: number,
): Float32Array {
  const { x, y, receivers } = network;
  const { run, frame } = planes;
  const spacing = meanSpacing(frame);
  const gentleFall = 2 * TUNING.gentle * spacing;

  function isGentle(node: number): boolean {
    const next = receivers[node]!;
    // On a steep slope, a short level reach comes only from where the nodes happen to lie.
    const further = beds[node]! - beds[receivers[receivers[next]!]!]!;
    return Math.abs(beds[node]! - beds[next]!) < gentleFall && Math.abs(further) < TUNING.gentleRun * gentleFall;
  }

  const gentle: number[] = [];
  const steep: number[] = [];
  network.forEachRow((first, last) => {
    for (let node = first; node <= last; node++)
      if (beds[node]! < Infinity) (isGentle(node) ? gentle : steep).push(node);
  });

  const { heights } = ground;
  const surface = planes.valuesOf(heights);
  const filled = planes.copyOf(heights);
  const thickness = TUNING.riverFill * spacing;
  for (const node of gentle) {
    const post = network.postOf(node);
    const fall = Math.max(beds[node]! - beds[receivers[node]!]!, 0) / 2;
    run.stampCone(
      filled + 4 * post,
      heights + 4 * post,
      x[node]!,
      y[node]!,
      beds[node]! - thickness,
      thickness,
      fall,
      FLOOR_RADIUS,
    );
  }
  surface.set(planes.valuesOf(filled));

  const sunk = entrenched(planes, ground, network, beds, trunk);
  for (const node of gentle) {
    const post = network.postOf(node);
    const receiver = receivers[node]!;
    const endX = 2 * network.columnsTo(node, receiver) + x[receiver]!;
    const endY = 2 * network.rowsTo(node, receiver) + y[receiver]!;
    run.stampBed(heights + 4 * post, filled + 4 * post, x[node]!, y[node]!, endX, endY, sunk[node]!, sunk[receiver]!);
  }
  planes.release(filled);

  // Where nothing was cut, the bed is the ground. A lower one would be taken for a gorge by the next octave.
  for (const node of steep) sunk[node] = network.valueAt(surface, node, network.postOf(node));
  return sunk;
}

/** The rivers as the next octave is told of them: each as a chain of fine posts. Where two meet, the larger counts. */
export function knownRivers(
  planes: Planes,
  network: Network,
  beds: Float32Array,
): Pick<Ground, "areas" | "beds" | "ways"> {
  const { x, y, receivers } = network;
  const known = { areas: planes.filled(0), beds: planes.filled(Infinity), ways: planes.filled(0) };
  const areas = planes.valuesOf(known.areas);
  const levels = planes.valuesOf(known.beds);
  const ways = planes.valuesOf(known.ways);
  const { width } = planes.frame;
  network.forEachRow((first, last, post) => {
    for (let node = first; node <= last; node++, post += 2) {
      if (!(beds[node]! < Infinity)) continue;
      const receiver = receivers[node]!;
      const area = 4 * network.areas[node]!;
      const column = Math.round(x[node]!);
      const row = Math.round(y[node]!);
      const across = 2 * network.columnsTo(node, receiver) + Math.round(x[receiver]!) - column;
      const down = 2 * network.rowsTo(node, receiver) + Math.round(y[receiver]!) - row;
      const steps = Math.max(Math.abs(across), Math.abs(down));
      const fall = beds[receiver]! < beds[node]! ? beds[node]! - beds[receiver]! : 0;
      for (let step = 0, at = post + row * width + column; step < steps; step++) {
        const east = Math.round((across * (step + 1)) / steps) - Math.round((across * step) / steps);
        const south = Math.round((down * (step + 1)) / steps) - Math.round((down * step) / steps);
        levels[at] = Math.min(levels[at]!, beds[node]! - (fall * step) / steps);
        if (area >= areas[at]!) {
          areas[at] = area;
          ways[at] = 3 * south + east;
        }
        at += south * width + east;
      }
    }
  });
  return known;
}

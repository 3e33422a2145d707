import { smoothstep } from "../numeric/interpolation.js";
import type { Erodibility } from "./channels.js";
import type { Ground } from "./ground.js";
import { meanSpacing, type Planes } from "./kernel.js";
import { type Network, WALK } from "./network.js";
import { type Strengths, TUNING } from "./tuning.js";

/** In fine posts. */
const CONE_RADIUS = 4.6;

/** How much ground that is too steep to hold debris lies just upstream of each node. */
function suppliesOf({ receivers, falls }: Network, spacing: number): Float32Array {
  const supplies = new Float32Array(receivers.length);
  for (let source = 0; source < receivers.length; source++) {
    const excess = Math.min(falls[source]! / spacing - TUNING.repose, 0.5);
    for (let step = 0, node = source; excess > 0 && step < WALK; step++) supplies[(node = receivers[node]!)]! += excess;
  }
  return supplies;
}

/** Heaps scree and fans where steep ground eases, and lays flat floors along large, gentle streams. */
export function layDebris(
  planes: Planes,
  ground: Ground,
  network: Network,
  nodes: Erodibility,
  strengths: Strengths,
): void {
  const { x, y, receivers, areas, falls } = network;
  const { repose, floorsFrom, floorSlope, debrisCalms } = TUNING;
  const { run, frame } = planes;
  const spacing = meanSpacing(frame);
  const supplies = suppliesOf(network, spacing);
  const { heights } = ground;
  const surface = planes.valuesOf(heights);
  const tops = planes.copyOf(heights);
  network.forEachRow((first, last, post) => {
    for (let node = first; node <= last; node++, post += 2) {
      if (supplies[node] === 0 && areas[node]! < floorsFrom) continue;
      const next = receivers[node]!;
      const fall = (falls[node]! + falls[next]! + falls[receivers[next]!]!) / 3;
      const slope = fall / spacing;
      const loose = Math.min(spacing, 3 * nodes.sizes[node]!);
      const scree = loose * Math.min(1, supplies[node]!) * (1 - smoothstep(repose - 0.05, repose + 0.1, slope));
      const isFloor =
        smoothstep(floorsFrom, 6 * floorsFrom, areas[node]!) * (1 - smoothstep(0.3 * floorSlope, floorSlope, slope));
      // Where channels are deep by chance, floors are narrow.
      const floor = isFloor * loose * Math.max(0, Math.min(2, 1 - 2 * nodes.patches[node]!));
      const thickness = strengths.scree * scree + strengths.floors * floor;
      if (!(thickness > 0.02 * spacing) || next === node) continue;
      const apex = network.valueAt(surface, node, post);
      run.stampCone(tops + 4 * post, heights + 4 * post, x[node]!, y[node]!, apex, thickness, fall, CONE_RADIUS);
    }
  });
  const smooth = planes.blur(planes.copyOf(tops), 1);
  run.layDebris(heights, tops, smooth, ground.cover, ground.deposit, ground.roughness, 0.12 * spacing, debrisCalms);
  planes.release(tops, smooth);
}

import { smoothstep } from "../numeric/interpolation.js";
import type { Ground } from "./ground.js";
import { meanSpacing, type Plane, type Planes } from "./kernel.js";
import type { Network } from "./network.js";
import { type Strengths, TUNING } from "./tuning.js";

/** For each node. */
export interface Erodibility {
  /** Of the detail, in metres. */
  readonly sizes: Float32Array;
  readonly layering: Float32Array;
  readonly hardness: Float32Array;
  /** By how many doublings channels are deeper here, by chance. */
  readonly patches: Float32Array;
}

function depthsOf(
  network: Network,
  nodes: Erodibility,
  { channels: strength, channelFrom }: Strengths,
  spacing: number,
): Float32Array {
  const { areas } = network;
  const { beddedChannels } = TUNING;
  const channelTo = 4 * channelFrom;
  const depths = new Float32Array(areas.length);
  network.forEachRow((first, last) => {
    for (let node = first; node <= last; node++) {
      const area = areas[node]!;
      if (area <= channelFrom) continue;
      const size = nodes.sizes[node]!;
      const growth =
        smoothstep(channelFrom, channelTo, area) * Math.sqrt(Math.sqrt(Math.min(area / channelTo + 0.3, 5)));
      const softness = (1 - (1 - beddedChannels) * nodes.layering[node]!) * (1 - 0.9 * nodes.hardness[node]!);
      const chance = Math.max(0, 1 + 0.35 * nodes.patches[node]!);
      const bare = smoothstep(-0.3 * TUNING.soil, TUNING.soil, size / spacing);
      depths[node] = strength * size * growth * softness * bare * chance * chance;
    }
  });
  return depths;
}

/** How deep a stream's own narrow bed is. It is never left to chance, and so can be followed all the way down. */
function bedDepth(area: number, size: number, spacing: number): number {
  const { streamsFrom, soil } = TUNING;
  return spacing * smoothstep(streamsFrom, 5 * streamsFrom, area) * smoothstep(0.2 * soil, 0.6 * soil, size / spacing);
}

/** A new plane of how deep the streams cut. Their sides meet between them, in new ridges. */
export function channelCuts(
  planes: Planes,
  { roughness }: Ground,
  network: Network,
  nodes: Erodibility,
  strengths: Strengths,
): Plane {
  const { channels: strength, channelFrom, notch, streams } = strengths;
  const { x, y, receivers, areas } = network;
  const { channelRadius } = TUNING;
  const spacing = meanSpacing(planes.frame);
  const depths = depthsOf(network, nodes, strengths, spacing);
  const cuts = planes.filled(0);
  const beds = planes.filled(0);
  const { stampChannel } = planes.run;
  network.forEachRow((first, last, post) => {
    for (let node = first; node <= last; node++, post += 2) {
      if (!(areas[node]! > channelFrom)) continue;
      const receiver = receivers[node]!;
      const depth = depths[node]!;
      // A side stream hangs above a deep one, rather than gouging its bank.
      const endDepth = Math.min(depths[receiver]!, depth + 0.5 * strength * nodes.sizes[node]!);
      const endX = 2 * network.columnsTo(node, receiver) + x[receiver]!;
      const endY = 2 * network.rowsTo(node, receiver) + y[receiver]!;
      stampChannel(cuts + 4 * post, x[node]!, y[node]!, endX, endY, depth, endDepth, channelRadius, notch);
      if (areas[node]! <= TUNING.streamsFrom) continue;
      const bed = bedDepth(areas[node]!, nodes.sizes[node]!, spacing) * (1 - 0.5 * nodes.layering[node]!);
      if (bed > 0) stampChannel(beds + 4 * post, x[node]!, y[node]!, endX, endY, bed, bed, 1.8, 0);
    }
  });
  planes.run.addScaled(cuts, cuts, beds, streams);
  planes.run.calmBanks(roughness, planes.blur(beds, 2), TUNING.banksCalm / spacing);
  planes.release(beds);
  return cuts;
}

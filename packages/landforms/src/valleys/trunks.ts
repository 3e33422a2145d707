import { portable } from "@orogen/heightmap";
import { smoothstep } from "@orogen/heightmap/simulation";
import type { Courses } from "../land/courses.js";
import type { Station } from "./meanders.js";

export interface TrunkOptions {
  /** In m²: a floor begins where this much drains through. */
  readonly leastArea: number;
  readonly width: number;
  readonly scale: number;
}

/** The height of each river, which never rises downstream: hollows silt up to their outlets. */
function profileOf(courses: Courses): Float32Array {
  const { coarse, order, receivers } = courses;
  const levels = coarse.data.slice();
  for (let index = order.length - 1; index >= 0; index--) {
    const node = order[index]!;
    if (receivers[node] !== node)
      levels[node] = Math.max(levels[node]!, levels[receivers[node]!]! + 2e-4 * coarse.spacing.x);
  }
  return courses.evened(levels, 30);
}

/** The axes of the valleys that are large enough for floors. Each runs on to where it joins a larger one, or leaves. */
export function trunksOf(courses: Courses, { leastArea, width, scale }: TrunkOptions): Station[][] {
  const { coarse, order, receivers, donors, areas } = courses;
  const levels = profileOf(courses);
  const km2 = (node: number): number => areas[node]! / (1e6 * scale * scale);
  const unevenRooms = levels.map((level, node) => {
    if (areas[node]! < leastArea) return 0;
    const slope = (level - levels[receivers[node]!]!) / coarse.spacing.x;
    const growth = smoothstep(0.8 * leastArea, 2.5 * leastArea, areas[node]!);
    return 62 * scale * width * portable.pow(km2(node), 0.42) * growth * smoothstep(0.1, 0.02, slope);
  });
  const rooms = courses.evened(unevenRooms, 8).map((room, node) => (areas[node]! < leastArea ? 0 : room));

  const axes: Station[][] = [];
  for (const source of order) {
    if (areas[source]! < leastArea || areas[donors[source]!]! >= leastArea || receivers[source] === source) continue;
    const axis: Station[] = [];
    let { x, y } = courses.placeOf(source);
    for (let node = source, own = source; ; node = receivers[node]!) {
      const isOwn = node === source || donors[node] === own;
      if (isOwn) own = node;
      axis.push({ x, y, level: levels[node]!, room: rooms[own]!, width: 9 * scale * portable.pow(km2(own), 0.4) });
      if (!isOwn || receivers[node] === node) break;
      const step = courses.stepFrom(node);
      x += step.x;
      y += step.y;
    }
    axes.push(axis);
  }
  return axes;
}

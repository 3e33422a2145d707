import type { Landscape } from "../model/landscape.js";
import type { Area } from "../regions/area.js";
import type { Region } from "../regions/region.js";
import { planOf, streetWidth } from "./blocks.js";
import { Frame } from "./frame.js";

export interface Streets {
  readonly width: number;
  /** From the middle of the nearest street that runs each way. */
  distancesFrom(area: Area, x: number, z: number): number[];
}

/** Those between the blocks of a layer's urban plan, if it has any. */
export function streetsOf(landscape: Landscape, { layer, areas }: Region): Streets | undefined {
  const plan = planOf(landscape, layer);
  if (!plan || streetWidth(plan) === 0) return undefined;
  const frames = new Map(areas.map((area) => [area, Frame.alongLongestEdge(area.rings[0]!)]));
  const distance = (place: number, axis: number): number =>
    Math.abs(place - plan.size[axis]! * Math.round(place / plan.size[axis]!));
  return { width: streetWidth(plan), distancesFrom: (area, x, z) => frames.get(area)!.fromGround(x, z).map(distance) };
}

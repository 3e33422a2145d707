import { portable, type Random } from "@orogen/heightmap";
import { clamp } from "@orogen/heightmap/simulation";
import type { Place } from "../land/courses.js";
import { mix } from "../land/fields.js";

/** A place on a river or its valley's axis. */
export interface Station extends Place {
  /** Of the flood plain. */
  readonly level: number;
  /** Half the width of the valley's floor. */
  readonly room: number;
  /** The width of the channel. */
  readonly width: number;
}

/** A station on a meander, with how far out it swings, from 0 to 1. */
export type Bend = Station & { readonly swing: number };

/** A meander is about this many widths of its channel long, measured along the water. */
const LENGTH = 17;

function between(from: Station, to: Station, share: number): Station {
  const of = (name: keyof Station): number => mix(from[name], to[name], share);
  return { x: of("x"), y: of("y"), level: of("level"), room: of("room"), width: of("width") };
}

/**
 * A river that winds along a valley's axis. Its heading swings as a sine of the distance run (Langbein and Leopold 1966), with a
 * new length and swing for each bend. Points are at most `finest` metres apart, or a third of the width.
 */
export function meander(axis: readonly Station[], amount: number, finest: number, random: Random): Bend[] {
  const distances = [0];
  for (let index = 1; index < axis.length; index++) {
    const east = axis[index]!.x - axis[index - 1]!.x;
    const south = axis[index]!.y - axis[index - 1]!.y;
    distances.push(distances[index - 1]! + Math.sqrt(east * east + south * south) + 1e-6);
  }
  const total = distances.at(-1)!;
  let segment = 0;
  function stationAt(wanted: number): Station {
    const distance = clamp(wanted, 0, total);
    while (segment < axis.length - 2 && distances[segment + 1]! < distance) segment++;
    while (segment > 0 && distances[segment]! > distance) segment--;
    return between(
      axis[segment]!,
      axis[segment + 1]!,
      (distance - distances[segment]!) / (distances[segment + 1]! - distances[segment]!),
    );
  }

  const bends: Bend[] = [];
  let phase = random.next();
  let nextBend = 0;
  let stretch = 1;
  let turn = 0;
  for (let along = 0, aside = 0; along < total;) {
    const station = stationAt(along);
    const { room, width } = station;
    if (phase >= nextBend) {
      nextBend = Math.floor(2 * phase + 1) / 2;
      stretch = random.between(0.6, 1.6);
      turn = Math.min(amount * random.between(35, 115), 115);
    }
    const belt = Math.max(0.75 * room - width / 2, 1e-6);
    const freedom = clamp(belt / (2.5 * width), 0, 1);
    const heading = freedom * turn * portable.sinDegrees(360 * phase) - 25 * clamp(aside / belt, -1, 1);
    const behind = stationAt(along - 3 * width);
    const ahead = stationAt(along + 3 * width);
    const east = ahead.x - behind.x;
    const south = ahead.y - behind.y;
    // It comes back to the axis where it joins another river.
    const swing =
      (aside / Math.sqrt(belt * belt + aside * aside)) *
      Math.min(1, (total - along) / (4 * width), along / (4 * width));
    const offset = (belt * swing) / (Math.sqrt(east * east + south * south) + 1e-9);
    bends.push({ ...station, x: station.x - south * offset, y: station.y + east * offset, swing: Math.abs(swing) });
    const step = Math.max(width / 3, finest);
    along += step * Math.max(portable.cosDegrees(heading), step > 2 * width ? 0.5 : -0.5);
    aside += step * portable.sinDegrees(heading);
    phase += step / (LENGTH * width * stretch);
  }
  return bends;
}

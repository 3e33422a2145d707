import { type Heightfield, portable, Random } from "@orogen/heightmap";
import { clamp, smoothstep } from "@orogen/heightmap/simulation";
import { forEachNear, offsetTo } from "../land/courses.js";
import { mix, noiseOn } from "../land/fields.js";
import { downwind } from "./drift.js";

/** The slope of dry sand at rest: 33°. */
export const REPOSE = 0.65;

/** A dune's height, as a share of the distance between dunes. */
export const HEIGHT = 0.075;

export interface DuneField {
  readonly wind: number;
  readonly wavelength: number;
  /** At each post, from 0 to 1. */
  readonly supplies: Float32Array;
  readonly seed: number;
}

/** In wavelengths. `horns` is how far its ends run ahead of its middle. */
interface Dune {
  readonly height: number;
  readonly back: number;
  readonly halfWidth: number;
  readonly horns: number;
}

/** A gentle back that rises to the brink, and a slip face beyond it. All is in wavelengths, from the middle of the brink. */
function heightOf({ height, back, halfWidth, horns }: Dune, along: number, across: number): number {
  const aside = (across * across) / (halfWidth * halfWidth);
  if (aside >= 1) return 0;
  const brink = height * (1 - aside);
  const past = along - horns * aside;
  if (past > 0) {
    const skew = (2 * horns * across) / (halfWidth * halfWidth);
    return brink - (REPOSE * past) / Math.sqrt(1 + skew * skew);
  }
  const up = Math.max(1 + past / (back * Math.sqrt(1 - aside) + 0.6 * horns * aside * (1 - aside)), 0);
  return brink * up * mix(up, 2 - up, up * 0.75);
}

/** The height of the barchans at each post. With more sand they stand closer, and in rows. */
export function barchans(land: Heightfield, { wind, wavelength, supplies, seed }: DuneField): Float32Array {
  const { width, height, spacing, edge } = land;
  const { east, south } = downwind(wind);
  const heights = new Float32Array(supplies.length);
  const bends = noiseOn(land, seed, "dune rows", 4.5 * wavelength, 2);
  const wiggles = noiseOn(land, seed, "dune brinks", 1.1 * wavelength, 2);
  const sizes = noiseOn(land, seed, "dune sizes", 3.5 * wavelength, 2);
  const random = new Random(seed, "dunes");

  function raise(x: number, y: number, draws: readonly number[]): void {
    const [chance, size] = draws as [number, number];
    const nearest = clamp(Math.round(y), 0, height - 1) * width + clamp(Math.round(x), 0, width - 1);
    const supply = supplies[nearest]!;
    if (chance > 0.04 + 2.1 * supply || supply < 0.02 || supply > 0.6 + 0.2 * chance) return;
    const linked = smoothstep(0.3, 0.75, supply);
    const scale =
      mix(0.5 + 0.5 * size, 0.75 + 0.4 * size, linked) *
      (0.6 + 0.4 * smoothstep(0, 0.3, supply)) *
      clamp(1 + 0.3 * sizes[nearest]!, 0.6, 1.3);
    const dune = {
      height: HEIGHT * scale,
      back: mix(0.55, 0.95, linked) * scale,
      halfWidth: mix(0.45, 0.8, linked) * scale,
      horns: mix(0.36, 0.28, linked) * scale,
    };
    const brink = { x: x * spacing.x, y: y * spacing.y };
    forEachNear(land, brink, (Math.max(dune.back, dune.halfWidth) + dune.horns) * wavelength, (post) => {
      const offset = offsetTo(land, brink, post);
      const right = offset.x / wavelength;
      const down = offset.y / wavelength;
      const along = right * east + down * south + 0.08 * wiggles[post]!;
      heights[post] = Math.max(heights[post]!, wavelength * heightOf(dune, along, down * east - right * south));
    });
  }

  // Rows across the wind cover a circle around the map.
  const sideX = (width - 1) * spacing.x;
  const sideY = (height - 1) * spacing.y;
  const rows = Math.ceil(Math.sqrt(sideX * sideX + sideY * sideY) / 2 / wavelength) + 2;
  const margin = edge === "wrap" ? 0 : wavelength;
  for (let row = -rows; row <= rows; row++) {
    for (let across = -rows; across <= rows; across += random.between(0.5, 0.9)) {
      const draws = [random.next(), random.next(), random.next()];
      const at = (along: number): [number, number] => [
        sideX / 2 + wavelength * (along * east - across * south),
        sideY / 2 + wavelength * (along * south + across * east),
      ];
      const [rowX, rowY] = at(row);
      if (rowX < -margin || rowY < -margin || rowX > sideX + margin || rowY > sideY + margin) continue;
      const post =
        clamp(Math.round(rowY / spacing.y), 0, height - 1) * width + clamp(Math.round(rowX / spacing.x), 0, width - 1);
      const scatter = mix(1, 0.16, smoothstep(0.2, 0.7, supplies[post]!));
      const [x, y] = at(row + 0.85 * bends[post]! + scatter * (draws[2]! - 0.5));
      raise(x / spacing.x, y / spacing.y, draws);
    }
  }
  return heights;
}

/**
 * The height of ridges across the wind. They follow the phase of a wave whose strength and phase drift from place to place, so
 * they wind, and fork or end where the wave dies out.
 */
export function ridges(land: Heightfield, { wind, wavelength, supplies, seed }: DuneField): Float32Array {
  const { width, height, spacing, edge } = land;
  const { east, south } = downwind(wind);
  const perPost = (share: number, posts: number, metres: number): number => {
    const waves = (share * metres) / wavelength;
    return edge === "wrap" ? Math.round(waves * posts) / posts : waves;
  };
  const perColumn = perPost(east, width, spacing.x);
  const perRow = perPost(south, height, spacing.y);
  const bends = noiseOn(land, seed, "dune rows", 4.5 * wavelength, 2);
  const wiggles = noiseOn(land, seed, "dune brinks", 1.1 * wavelength, 2);
  const reals = noiseOn(land, seed, "ridge strength", 3.4 * wavelength, 1);
  const imaginaries = noiseOn(land, seed, "ridge phase", 3.1 * wavelength, 1);
  return supplies.map((supply, post) => {
    if (supply < 0.45) return 0;
    const real = reals[post]! + 0.25;
    const imaginary = imaginaries[post]!;
    const drift = portable.atan2Degrees(imaginary, real) / 360 - 0.5 * bends[post]! + 0.13 * wiggles[post]!;
    const phase = (post % width) * perColumn + Math.floor(post / width) * perRow + drift;
    const strength = smoothstep(0, 0.42, Math.sqrt(real * real + imaginary * imaginary));
    const crest = HEIGHT * strength * smoothstep(0.45, 0.75, supply) * (1 - 0.2 * wiggles[post]!);
    const past = phase - Math.floor(phase);
    const up = clamp((past - 0.1) / 0.9, 0, 1);
    return wavelength * Math.max(crest - REPOSE * past, crest * up * mix(up, 2 - up, up * 0.75));
  });
}

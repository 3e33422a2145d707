import type { Extent } from "../field/grid.js";
import { portable } from "../numeric/portable-math.js";
import type { Random } from "../numeric/random.js";

export const BASES = ["gradient", "simplex", "cellular"] as const;
export const FRACTALS = ["fbm", "ridged", "billow"] as const;
export type Basis = (typeof BASES)[number];
export type Fractal = (typeof FRACTALS)[number];

export interface Spectrum {
  readonly basis: Basis;
  /** Of the first octave, in metres. */
  readonly wavelength: number;
  readonly amplitude: number;
  readonly octaves: number;
  readonly lacunarity: number;
  readonly gain: number;
  readonly tileable: boolean;
}

/** One layer of noise: post (x, y) lies at lattice coordinate i = x·iPerX + y·iPerY + iOrigin, and likewise j. */
export interface Octave {
  readonly seed: number;
  readonly amplitude: number;
  /** Cells after which the lattice repeats, or 0. */
  readonly periodI: number;
  readonly periodJ: number;
  readonly iPerX: number;
  readonly iPerY: number;
  readonly jPerX: number;
  readonly jPerY: number;
  readonly iOrigin: number;
  readonly jOrigin: number;
}

type Placement = Omit<Octave, "seed" | "amplitude" | "iOrigin" | "jOrigin">;

const TRIANGLE_HEIGHT = 0.8660254037844386;

// The kernel takes a lattice's period in float32, where larger whole numbers are not exact.
const MAX_PERIOD = 1 << 20;

/** Each octave is turned its own way, so that no lattice direction shows in the sum. */
function turned({ spacing }: Extent, wavelength: number, rowHeight: number, degrees: number): Placement {
  const cos = portable.cosDegrees(degrees) / wavelength;
  const sin = portable.sinDegrees(degrees) / wavelength;
  return {
    periodI: 0,
    periodJ: 0,
    iPerX: cos * spacing.x,
    iPerY: sin * spacing.y,
    jPerX: (-sin * spacing.x) / rowHeight,
    jPerY: (cos * spacing.y) / rowHeight,
  };
}

/** Stretches the lattice a little, until a whole number of cells fits the field. */
function fitted({ width, height, spacing }: Extent, wavelength: number, rowHeight: number, rowStep: number): Placement {
  const fit = (cells: number): number => Math.min(Math.max(Math.round(cells), 1), MAX_PERIOD);
  const periodI = fit((width * spacing.x) / wavelength);
  const periodJ = rowStep * fit((height * spacing.y) / (wavelength * rowHeight * rowStep));
  return { periodI, periodJ, iPerX: periodI / width, iPerY: 0, jPerX: 0, jPerY: periodJ / height };
}

function place(grid: Extent, { basis, tileable }: Spectrum, wavelength: number, degrees: number): Placement {
  if (basis !== "simplex") return tileable ? fitted(grid, wavelength, 1, 1) : turned(grid, wavelength, 1, degrees);
  // Each row of triangles is offset by half a cell, so the pattern repeats only after an even number of rows.
  const square = tileable
    ? fitted(grid, wavelength, TRIANGLE_HEIGHT, 2)
    : turned(grid, wavelength, TRIANGLE_HEIGHT, degrees);
  return {
    ...square,
    periodI: 2 * square.periodI,
    iPerX: square.iPerX + square.jPerX / 2,
    iPerY: square.iPerY + square.jPerY / 2,
  };
}

/** Lays out the octaves. Asking for more leaves the first ones as they are. */
export function planOctaves(grid: Extent, spectrum: Spectrum, random: Random): Octave[] {
  const octaves: Octave[] = [];
  let { wavelength, amplitude } = spectrum;
  while (octaves.length < spectrum.octaves) {
    const placement = place(grid, spectrum, wavelength, random.between(0, 360));
    octaves.push({ ...placement, amplitude, seed: random.uint32(), iOrigin: random.next(), jOrigin: random.next() });
    wavelength /= spectrum.lacunarity;
    amplitude *= spectrum.gain;
  }
  return octaves;
}

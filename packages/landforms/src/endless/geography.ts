import { noise, Random, randomPerCell, type Rectangle } from "@orogen/heightmap";
import { clamp, smoothstep } from "@orogen/heightmap/simulation";
import { mix } from "../land/fields.js";

// Where land and ranges lie, before any erosion. Lengths here are kilometres.

/** The world is a jittered lattice of provinces, and the sea runs along all their borders. So each can be grown alone. */
const PITCH = 240;
const JITTER = 0.38;

/** No land lies further from its province's site. */
export const PROVINCE_RADIUS = 0.95 * PITCH;

/** What all of one world depends on. */
export interface World {
  readonly seed: number;
  readonly sea: number;
  readonly mountains: number;
}

export interface Province {
  readonly key: string;
  readonly x: number;
  readonly y: number;
}

export interface Geography {
  /** About the distance from the shore, and negative at sea. */
  readonly inland: Float32Array;
  /** About 1 in the heart of a range. */
  readonly uplift: Float32Array;
  /** From 0 over a shelf to 1 over the deep. */
  readonly basins: Float32Array;
  readonly provinces: readonly Province[];
}

/** Noise of about ±0.6 on a window of a grid. */
export function noiseIn(
  seed: number,
  stream: string,
  { x, y, width, height }: Rectangle,
  spacing: number,
  wavelength: number,
  octaves: number,
  gain = 0.5,
): Float32Array {
  const place = { size: [width, height] as const, spacing, offsetX: x, offsetY: y };
  return noise({ ...place, wavelength, octaves, gain, amplitude: 1, seed: new Random(seed, stream).uint32() }).data;
}

/** Gives the provinces of the nine cells around one. */
function provincesAround(seed: number): (column: number, row: number) => readonly Province[] {
  const dice = randomPerCell(seed, "provinces");
  const provinceAt = (column: number, row: number): Province => {
    const random = dice(column, row);
    // The origin is the middle of a province, and so on land.
    const jitter = column === 0 && row === 0 ? 0 : JITTER;
    return {
      key: `${column} ${row}`,
      x: PITCH * (column + random.between(-jitter, jitter)),
      y: PITCH * (row + random.between(-jitter, jitter)),
    };
  };
  let last = { column: NaN, row: NaN, provinces: [] as Province[] };
  return (column, row) => {
    if (column !== last.column || row !== last.row)
      last = {
        column,
        row,
        provinces: Array.from({ length: 9 }, (_, at) =>
          provinceAt(column - 1 + (at % 3), row - 1 + Math.floor(at / 3)),
        ),
      };
    return last.provinces;
  };
}

const lengthOf = (x: number, y: number): number => Math.sqrt(x * x + y * y);

export function geographyOf({ seed, sea, mountains }: World, window: Rectangle, spacing: number): Geography {
  const waves = (stream: string, wavelength: number, octaves: number, gain?: number): Float32Array =>
    noiseIn(seed, stream, window, spacing, wavelength, octaves, gain);
  const warpX = waves("warp east", 300, 7, 0.55);
  const warpY = waves("warp south", 300, 7, 0.55);
  const oceans = waves("oceans", 1100, 2);
  const coasts = waves("coasts", 150, 7, 0.6);
  const plates = waves("plates", 350, 3);
  const belts = waves("belts", 240, 5, 0.45);
  const summits = waves("summits", 25, 2);
  const swells = waves("swells", 70, 4);
  const around = provincesAround(seed);
  const inland = new Float32Array(coasts.length);
  const uplift = new Float32Array(coasts.length);
  const basins = new Float32Array(coasts.length);
  const provinces: Province[] = [];
  for (let post = 0; post < inland.length; post++) {
    const x = (window.x + (post % window.width)) * spacing;
    const y = (window.y + Math.floor(post / window.width)) * spacing;
    const home = smoothstep(60, 10, lengthOf(x, y));
    const warp = 135 * (1 - smoothstep(160, 0, lengthOf(x, y)));
    const u = x + warp * warpX[post]!;
    const v = y + warp * warpY[post]!;
    let nearest = Infinity;
    let second = Infinity;
    for (const province of around(Math.round(u / PITCH), Math.round(v / PITCH))) {
      const squared = (u - province.x) * (u - province.x) + (v - province.y) * (v - province.y);
      if (squared < nearest) provinces[post] = province;
      second = Math.min(second, Math.max(squared, nearest));
      nearest = Math.min(nearest, squared);
    }
    const own = provinces[post]!;
    const belt =
      smoothstep(0.2, 0.02, Math.abs(belts[post]!)) * smoothstep(-0.28, 0.14, plates[post]! + 1.6 * (mountains - 0.5));
    const range = Math.max(
      belt,
      Math.min(2 * mountains, 0.9) * smoothstep(20, 4, lengthOf(x - 13 + 25 * swells[post]!, y - 4)),
    );
    const toBorder = Math.min(
      (Math.sqrt(second) - Math.sqrt(nearest)) / 2,
      PROVINCE_RADIUS - lengthOf(x - own.x, y - own.y),
    );
    // The land bends down towards a border, so that it is mostly noise that draws the shore.
    const crust = 75 * coasts[post]! + 90 * oceans[post]! + 110 * (0.5 - sea) + 12 * range;
    const continent = crust + 33 - 1500 / (toBorder + 16);
    basins[post] = smoothstep(5, -60, crust);
    inland[post] = Math.min(mix(continent, Math.max(continent, 16), home), 2 * toBorder - 6);
    const hills = 0.36 * smoothstep(-0.05, 0.5, swells[post]!) * (0.4 + 1.2 * mountains);
    const raised = mix(0.025 + hills, clamp(0.9 + 0.7 * summits[post]!, 0.5, 1.25), range);
    // The origin, where a game will start, lies in gentle country below a range.
    uplift[post] =
      mix(Math.min(raised, 0.1), raised, smoothstep(2, 8, lengthOf(x, y))) *
      mix(0.6, 1, smoothstep(0, 7, inland[post]!));
  }
  return { inland, uplift, basins, provinces };
}

/** In metres: how far the sea has risen since the valleys were cut. It enters them furthest on steep coasts. */
export const drowningOf = (uplift: number): number => 4 + 200 * uplift * uplift + 130 * uplift;

/** In metres. A shelf, and then the deep. */
export function seaBedOf(inland: number, uplift: number, basin: number): number {
  const out = Math.max(-inland, 0);
  return -drowningOf(uplift) - (40 * out) / (1 + out / 1.5) - 2200 * basin * smoothstep(0, 18, out);
}

/** In metres: about the mean height that erosion leaves. */
export function meanHeightOf(inland: number, uplift: number): number {
  return inland > 0 ? 1700 * uplift * smoothstep(-2, 9, inland) + 3 * inland : 0;
}

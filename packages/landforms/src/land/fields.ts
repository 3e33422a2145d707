import { fillVoids, type Heightfield, noise, portable, Random, resample, smooth } from "@orogen/heightmap";
import { clamp, longerSide } from "@orogen/heightmap/simulation";

export type Planes<Name extends string> = Record<Name, Float32Array>;

/** The field itself, if it has none. */
export function withoutVoids(field: Heightfield): Heightfield {
  const { noDataCount } = field.range();
  if (noDataCount === field.data.length) return field.with({ data: undefined });
  return noDataCount > 0 ? fillVoids(field) : field;
}

/** Runs a process on land without voids, and gives its planes as fields with the voids put back. */
export function aroundVoids<Made extends Partial<Planes<string>>>(
  field: Heightfield,
  process: (land: Heightfield) => Made,
): { [Name in keyof Made]: Heightfield } {
  const { noDataCount } = field.range();
  const land = noDataCount > 0 ? withoutVoids(field) : field;
  const results = Object.entries(process(land) as Planes<string>).map(([name, values]) => {
    const data = noDataCount > 0 ? values.map((value, post) => (Number.isNaN(field.data[post]) ? NaN : value)) : values;
    return [name, field.with({ data: data === field.data ? data.slice() : data })];
  });
  return Object.fromEntries(results) as { [Name in keyof Made]: Heightfield };
}

/** Values on the land's grid, under a Gaussian of this many metres. */
export function blurred(land: Heightfield, values: Float32Array, metres: number): Float32Array {
  const most = Math.min(longerSide(land), 1999 * Math.min(land.spacing.x, land.spacing.y), 1e6);
  return smooth(land.with({ data: values }), { distance: Math.min(metres, most) }).data;
}

/** Noise from about −1 to 1, which is the same at any spacing, and wraps if the land does. `gain` is from one octave to the next. */
export function noiseOn(
  land: Heightfield,
  seed: number,
  stream: string,
  wavelength: number,
  octaves = 3,
  gain = 0.5,
): Float32Array {
  const { width, height, spacing, edge } = land;
  const rows = Math.max(Math.round(((height - 1) * spacing.y) / spacing.x) + 1, 1);
  const waves = noise({
    size: [width, edge === "wrap" || height === 1 ? height : rows],
    spacing: 1,
    wavelength: Math.min(Math.max(wavelength / spacing.x, 0.01), 1e8),
    amplitude: 1.5,
    // Finer octaves would only alias.
    octaves: clamp(Math.floor(portable.log(wavelength / spacing.x) / Math.LN2), 1, octaves),
    gain,
    tileable: edge === "wrap",
    seed: new Random(seed, stream).uint32(),
  });
  return (waves.height === height ? waves : resample(waves, { size: [width, height], method: "bilinear" })).data;
}

/** The land with posts about `cell` metres apart, or as it is if it is no finer. */
export function coarsened(land: Heightfield, cell: number): Heightfield {
  const fence = land.edge === "wrap" ? 0 : 1;
  const along = (posts: number, step: number): number =>
    Math.min(Math.max(Math.round(((posts - fence) * step) / cell), 1) + fence, posts);
  return resample(land, { size: [along(land.width, land.spacing.x), along(land.height, land.spacing.y)] });
}

/** The metres from the first post to the last along the longer side, which unlike `longerSide` do not depend on the spacing. */
export function sideOf({ width, height, spacing, edge }: Heightfield): number {
  const fence = edge === "wrap" ? 0 : 1;
  return Math.max((width - fence) * spacing.x, (height - fence) * spacing.y, spacing.x);
}

/** What the sizes of real landforms are multiplied by: 1, and less on a map under 15 km across, which shows them in miniature. */
export function scaleOf(land: Heightfield): number {
  return Math.min(sideOf(land) / 15_000, 1);
}

/** The rise in a metre towards the east and the south. */
export function risesOf(
  land: Heightfield,
  values: Float32Array = land.data,
): [east: Float32Array, south: Float32Array] {
  const { width, height, spacing } = land;
  const wraps = land.edge === "wrap";
  function along(count: number, stride: number, metres: number): Float32Array {
    const rises = new Float32Array(values.length);
    for (let post = 0; post < values.length; post++) {
      const place = Math.floor(post / stride) % count;
      const back = place > 0 ? -1 : wraps ? count - 1 : 0;
      const on = place < count - 1 ? 1 : wraps ? 1 - count : 0;
      rises[post] =
        (values[post + on * stride]! - values[post + back * stride]!) / (metres * (wraps ? 2 : on - back || 1));
    }
    return rises;
  }
  return [along(width, 1, spacing.x), along(height, width, spacing.y)];
}

/** In metres a metre. */
export function steepnessOf(land: Heightfield, values: Float32Array = land.data): Float32Array {
  const [east, south] = risesOf(land, values);
  return east.map((rise, post) => Math.sqrt(rise * rise + south[post]! * south[post]!));
}

export const mix = (from: number, to: number, share: number): number => from + (to - from) * share;

/** The larger of two, with the corner between them rounded over `width`. */
export function softMax(a: number, b: number, width: number): number {
  const overlap = Math.max(width - Math.abs(a - b), 0);
  return Math.max(a, b) + (overlap > 0 ? (overlap * overlap) / (4 * width) : 0);
}

/** The sea's level: the one that is given, or else 0 if the land lies both above and below that. */
export function seaOf(land: Heightfield, given: number | undefined): number {
  const { min, max } = land.range();
  return given ?? (min < 0 && max > 0 ? 0 : -Infinity);
}

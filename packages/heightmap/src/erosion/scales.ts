import { longerSide } from "../field/discs.js";
import type { Heightfield } from "../field/heightfield.js";
import { applyBlur, boxBlur } from "../filters/blur.js";
import { noise } from "../generators/noise.js";
import { resample } from "../geometry/resample.js";
import type { NoticeListener } from "../messages/messages.js";
import { clamp } from "../numeric/interpolation.js";
import { GroundLedger } from "./ground-ledger.js";

// A simulation makes forms a few posts wide. To make forms of a size in metres, it runs on a grid of that scale. Its result is
// then brought to the land's own grid by doublings, and settles for a short time on each, which keeps the forms and sharpens them.

/** The smallest forms must fit across the map this many times. */
const FEWEST_FORMS = 12;

/** A change of this many cells hides all that is finer than a cell. */
const HIDING = 0.25;

/** Further fields on the grid of the land. */
type Masks = Readonly<Record<string, Heightfield | undefined>>;

/** One of the grids that a simulation runs on. */
export interface Scale<Inputs extends Masks = Masks> {
  /** It is to be changed in place. */
  readonly land: Heightfield;
  readonly inputs: Inputs;
  /** The doublings since the first grid, on which the main work is done. */
  readonly level: number;
  readonly isLast: boolean;
  /** To be told of each step, if there is one. */
  readonly ledger: GroundLedger | undefined;
  readonly progress: (fraction: number) => void;
}

export interface ScaleOptions<Inputs extends Masks> {
  /** The spacing of the first grid, in metres. Without it, or if the land is no finer, the land's own grid is the only one. */
  readonly cell: number | undefined;
  readonly inputs: Inputs;
  readonly mayOverwrite: boolean;
  readonly progress: (fraction: number) => void;
  readonly wants: (output: "wear" | "deposit") => boolean;
  /** Ground at or below this height stays as it is. */
  readonly seaLevel?: number;
  /** For streams, which would otherwise keep the straight runs of the first grid. */
  readonly winds?: boolean;
}

/** The spacing at which the smallest forms have this size. It says so if the land cannot hold them. */
export function cellFor(
  featureSize: number | undefined,
  field: Heightfield,
  notice: NoticeListener,
): number | undefined {
  if (featureSize === undefined) return undefined;
  const { spacing } = field;
  const widest = longerSide(field) / FEWEST_FORMS;
  const finest = 2 * Math.max(spacing.x, spacing.y);
  if (featureSize < 0.95 * finest)
    notice(
      `The smallest forms that this grid can hold are ${+finest.toPrecision(3)} m wide, so they are made that size.`,
      {
        code: "too-fine",
        option: "featureSize",
        value: finest,
      },
    );
  if (featureSize <= Math.max(widest, finest)) return featureSize / 2;
  notice(
    `Forms over ${+widest.toPrecision(3)} m wide would leave nothing of so small a map, so they are made that size.`,
    {
      code: "too-coarse",
      option: "featureSize",
      value: widest,
    },
  );
  return widest / 2;
}

/** The sizes of the grids that are coarser than the land's own, from the coarsest on. */
function coarserSizes({ width, height, spacing, edge }: Heightfield, cell: number): [number, number][] {
  const fence = edge === "wrap" ? 0 : 1;
  const along = (posts: number, step: number, times: number): number =>
    Math.min(times * Math.max(Math.round(((posts - fence) * step) / cell), 2) + fence, posts);
  const sizes: [number, number][] = [];
  for (let times = 1; ; times *= 2) {
    const columns = along(width, spacing.x, times);
    const rows = along(height, spacing.y, times);
    // A grid that is nearly the land's own would only blur it, unless the forms depend on it.
    if (columns * rows >= (times === 1 ? 1 : 0.6) * width * height) return sizes;
    sizes.push([columns, rows]);
  }
}

/** A field moved to and fro by up to about a `cell`, so that what ran along the coarse grid winds. */
function winding(field: Heightfield, cell: number): Heightfield {
  const { width, height, spacing, edge } = field;
  const posts = cell / spacing.x;
  const waves = {
    size: [width, height],
    spacing: 1,
    wavelength: 4 * posts,
    amplitude: 0.9 * posts,
    octaves: 2,
    tileable: edge === "wrap",
  } as const;
  const east = noise({ ...waves, seed: 1 }).data;
  const south = noise({ ...waves, seed: 2 }).data;
  const data = field.data.map((_, post) =>
    field.sample((post % width) + east[post]!, Math.floor(post / width) + south[post]!),
  );
  return field.with({ data });
}

/** A coarser grid, before and after its simulation. */
interface Coarser {
  readonly before: Heightfield;
  readonly after: Heightfield;
  readonly wear: Heightfield | undefined;
}

/** Adds to `land` what has changed on a coarser grid. Where that is much, the land's own detail is worn away or buried, unless it is hard. */
function carryChange(
  land: Heightfield,
  { before, after }: Coarser,
  hardness: Heightfield | undefined,
  seaLevel: number,
  winds: boolean,
): void {
  const { data } = land;
  const size = [land.width, land.height] as const;
  const cell = Math.sqrt(before.spacing.x * before.spacing.y);
  const change = before.with({ data: after.data.map((level, post) => level - before.data[post]! || 0) });
  const amount = change.with({ data: change.data.map(Math.abs) });
  const isReached = resample(amount, { size, method: "bilinear" }).data;
  // Halfway up a cliff that has slumped, the height is the same as before.
  applyBlur(amount, boxBlur(0.5));
  const amounts = resample(amount, { size, method: "bilinear" }).data;
  const changes = resample(change, { size }).data;
  const reshaped = (winds ? winding(resample(after, { size }), cell) : resample(after, { size })).data;
  for (let post = 0; post < data.length; post++) {
    const own = data[post]!;
    if (own <= seaLevel || isReached[post] === 0) continue;
    const withDetail = own + changes[post]!;
    const hidden = Math.min(amounts[post]! / (HIDING * cell), 1) * clamp(1 - (hardness?.data[post] || 0), 0, 1);
    data[post] = Math.max(withDetail + hidden * (reshaped[post]! - withDetail || 0), seaLevel);
  }
}

/** Runs `simulate` on each grid in turn. */
export function acrossScales<Inputs extends Masks>(
  field: Heightfield,
  { cell, inputs, mayOverwrite, progress, wants, seaLevel = -Infinity, winds = false }: ScaleOptions<Inputs>,
  simulate: (scale: Scale<Inputs>) => void,
): { height: Heightfield; wear?: Heightfield; deposit?: Heightfield } {
  const sizes = [...(cell === undefined ? [] : coarserSizes(field, cell)), [field.width, field.height] as const];
  let coarser: Coarser | undefined;
  for (let level = 0; ; level++) {
    const size = sizes[level]!;
    const isLast = level === sizes.length - 1;
    const fitted = (given: Heightfield, method: "bicubic" | "bilinear"): Heightfield =>
      isLast ? given : resample(given, { size, method });
    const before = fitted(field, "bicubic");
    const ledger = wants("wear") || wants("deposit") ? new GroundLedger(before) : undefined;
    const land = isLast && mayOverwrite ? before : before.clone();
    const masks = Object.fromEntries(
      Object.entries(inputs).map(([name, mask]) => [name, mask && fitted(mask, "bilinear")]),
    );
    if (coarser) carryChange(land, coarser, masks.hardness, seaLevel, winds && level === 1);
    if (coarser?.wear) ledger?.noteWear(resample(coarser.wear, { size, method: "bilinear" }));
    const report = (fraction: number): void => progress((level + fraction) / sizes.length);
    simulate({ land, inputs: masks as Inputs, level, isLast, ledger, progress: report });
    const account = ledger?.close(land);
    if (isLast) return { height: land, ...account };
    coarser = { before, after: land, wear: account?.wear };
  }
}

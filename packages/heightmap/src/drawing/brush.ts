import * as v from "valibot";
import { heightParameter, shareParameter } from "../definition/common-parameters.js";
import { choiceParameter, numberParameter, type ParameterInput, seedParameter } from "../definition/parameters.js";
import { allOf, type Part } from "../definition/part.js";
import { checkField, parseParameters } from "../definition/validation.js";
import { forEachInDisc } from "../field/discs.js";
import type { FieldShape, Heightfield } from "../field/heightfield.js";
import type { Rectangle } from "../field/rectangle.js";
import { noise } from "../generators/noise.js";
import { smoothstep } from "../numeric/interpolation.js";
import { neighborhoodAverage } from "./shapes.js";

const place = { unit: "posts", min: -1e6, max: 1e6, default: 0 };
export const brushParameters = {
  kind: choiceParameter({
    description: "What it does",
    choices: ["raise", "lower", "smooth", "flatten", "noise"],
    default: "raise",
  }),
  x: v.unwrap(numberParameter({ description: "The column of its centre", ...place })),
  y: v.unwrap(numberParameter({ description: "The row of its centre", ...place })),
  radius: v.unwrap(numberParameter({ description: "Its radius", unit: "m", min: 0.001, max: 1e7 })),
  amount: heightParameter("What raise, lower and noise add or take at full strength", 10),
  strength: shareParameter("How much of its effect the centre gets", 1),
  hardness: numberParameter({
    description: "Share of the radius that gets as much as the centre",
    min: 0,
    max: 0.99,
    default: 0,
  }),
  level: heightParameter("What flatten aims at; by default the height at the centre"),
  seed: seedParameter(),
};

/** One dab. `x` and `y` are in posts, and `radius`, `amount` and `level` in metres. */
export type Brush = ParameterInput<typeof brushParameters>;

/** Noise from about −1 to 1 at a post under a dab. It is fixed to the ground, so dabs over one place build up the same bumps. */
function bumpsUnder(
  { width, height, spacing, edge }: FieldShape,
  dab: { x: number; y: number; radius: number },
  seed: number,
): (x: number, y: number) => number {
  const step = Math.max(spacing.x, spacing.y);
  const wraps = edge === "wrap";
  /** The noise's posts along one axis, which run on past a border that wraps. */
  const axis = (
    centre: number,
    posts: number,
    metres: number,
  ): { first: number; count: number; at: (post: number) => number } => {
    const scale = metres / step;
    const [low, high] = wraps ? [centre - posts / 2, centre + posts / 2] : [0, posts - 1];
    const first = Math.floor(Math.max(centre - dab.radius / metres, low) * scale);
    const last = Math.ceil(Math.min(centre + dab.radius / metres, high) * scale);
    const at = (post: number): number =>
      (post + (wraps ? posts * Math.round((centre - post) / posts) : 0)) * scale - first;
    return { first, count: last - first + 1, at };
  };
  const across = axis(dab.x, width, spacing.x);
  const down = axis(dab.y, height, spacing.y);
  const bumps = noise({
    seed,
    spacing: step,
    wavelength: Math.max(dab.radius / 2, 0.001),
    amplitude: 1,
    octaves: 4,
    size: [across.count, down.count],
    offsetX: across.first,
    offsetY: down.first,
  });
  return (x, y) => bumps.sample(across.at(x), down.at(y));
}

/** Applies one dab in place. Returns the rectangle around the posts that it touched, or `undefined` if there are none. */
export function applyBrush(field: Heightfield, brush: Brush): Rectangle | undefined {
  checkField("applyBrush", "the input", field);
  return dabOnPart(field, brush, allOf(field));
}

/** The same, with the brush's place counted in the whole land. */
export function dabOnPart(field: Heightfield, brush: Brush, part: Part): Rectangle | undefined {
  const { kind, amount, strength, hardness, seed, ...dab } = parseParameters("applyBrush", brushParameters, brush);
  const { width, height, data } = field;
  const touched: [post: number, weight: number][] = [];
  let left = width;
  let top = height;
  let right = -1;
  let bottom = -1;
  forEachInDisc(field, { ...dab, part }, (post, share) => {
    if (Number.isNaN(data[post])) return;
    const [x, y] = [post % width, Math.floor(post / width)];
    left = Math.min(left, x);
    top = Math.min(top, y);
    right = Math.max(right, x);
    bottom = Math.max(bottom, y);
    touched.push([post, strength * smoothstep(1, hardness, share)]);
  });
  if (touched.length === 0) return undefined;
  const area = { x: left, y: top, width: right - left + 1, height: bottom - top + 1 };

  const { level = field.sample(dab.x - part.x, dab.y - part.y) } = dab;
  if (kind === "flatten" && Number.isNaN(level)) return undefined;
  const bumpAt =
    kind === "noise" ? bumpsUnder({ ...part.whole, spacing: field.spacing, edge: field.edge }, dab, seed) : undefined;
  const changeAt = (x: number, y: number): number => {
    if (kind === "smooth") return neighborhoodAverage(field, [x, y], { includeCenter: true }) - field.get(x, y);
    if (kind === "flatten") return level - field.get(x, y);
    return amount * (bumpAt?.(part.x + x, part.y + y) ?? (kind === "raise" ? 1 : -1));
  };
  // All changes are worked out first, so that smoothing does not read its own results.
  const changes = touched.map(([post, weight]) => weight * changeAt(post % width, Math.floor(post / width)));
  touched.forEach(([post], index) => (data[post]! += changes[index]!));
  return area;
}

import { gradientsOf } from "../analysis/gradient-kernel.js";
import { slope } from "../analysis/slope.js";
import { allOf, type Part } from "../definition/part.js";
import { suggest } from "../definition/suggest.js";
import { checkField, ParameterError } from "../definition/validation.js";
import type { Heightfield } from "../field/heightfield.js";
import type { NoticeListener } from "../messages/messages.js";
import { clamp, smoothstep } from "../numeric/interpolation.js";
import { portable } from "../numeric/portable-math.js";
import { fitToGrid } from "../ports/fit.js";
import { type Elevations, elevationsOf, metresOf } from "./layers.js";
import type { FieldRule, Level, Limits, Rules } from "./model.js";

/** What rules are read from, beside the land. */
export interface RuleOptions {
  /** The fields that `where` names. Those of another size are fitted to the land. */
  readonly fields?: Readonly<Record<string, Heightfield | undefined>>;
  /** Where the land lies within larger land, whose range it must have. Pieces with a margin of `materialReach` agree with the whole. */
  readonly part?: Part;
  readonly onNotice?: NoticeListener;
}

/** Multiplies `shares` by how far some rules hold at the posts from `start` on. `wanders` move their limits, and are mostly from −1 to 1. */
type Test = (start: number, wanders: Float64Array, shares: Float64Array) => void;

const postByPost =
  (shareAt: (post: number, wander: number) => number): Test =>
  (start, wanders, shares) => {
    for (let at = 0; at < shares.length; at++) if (shares[at]! > 0) shares[at]! *= shareAt(start + at, wanders[at]!);
  };

/** In posts, as a share of the land's longer side: how far curvature looks. */
const curvatureReach = ({ width, height }: Part["whole"]): number =>
  clamp(Math.round(Math.max(width, height) / 250), 1, 64);

/** The margin in posts that a piece of some land needs, for its materials to agree with those of the whole. */
export const materialReach = (whole: Part["whole"]): number => curvatureReach(whole) + 1;

function within(value: number, min: number, max: number, fade: number): number {
  if (fade === 0) return +(value >= min && value <= max);
  const half = fade / 2;
  const above = value - min;
  const below = max - value;
  if (above >= half && below >= half) return 1;
  return above > -half && below > -half ? smoothstep(-half, half, above) * smoothstep(-half, half, below) : 0;
}

/** What there is to know of each post of some land. Each measure is made when a rule first needs it. */
export class SiteFacts {
  readonly part: Part;
  readonly elevations: Elevations;
  #slopes: Float32Array | undefined;
  readonly #fields = new Map<string, Float32Array>();

  constructor(
    readonly id: string,
    readonly land: Heightfield,
    readonly options: RuleOptions,
    seaLevel: number | undefined,
  ) {
    checkField(id, "the land", land);
    this.part = options.part ?? allOf(land);
    this.elevations = elevationsOf(this.part.whole.range ?? land.range(), seaLevel);
  }

  get slopes(): Float32Array {
    return (this.#slopes ??= slope(this.land).data);
  }

  field(name: string): Float32Array {
    const { id, land, options } = this;
    const given = options.fields?.[name];
    if (!given)
      throw new ParameterError(
        id,
        "fields",
        `has no "${name}". ${suggest(name, Object.keys(options.fields ?? {}))}`.trim(),
        { code: "unknown-name" },
      );
    checkField(id, `the field ${name}`, given);
    if (!this.#fields.has(name))
      this.#fields.set(
        name,
        fitToGrid(given, land, { id, input: name, kind: "measure", onNotice: options.onNotice }).data,
      );
    return this.#fields.get(name)!;
  }

  /** For single posts. */
  testOf(rules: Rules): (post: number, wander: number) => number {
    const test = this.rowTestOf(rules);
    const wanders = new Float64Array(1);
    const shares = new Float64Array(1);
    return (post, wander) => {
      wanders[0] = wander;
      shares[0] = 1;
      test(post, wanders, shares);
      return shares[0];
    };
  }

  rowTestOf({ height, slope: steepness, curvature, aspect, where = [] }: Rules): Test {
    const tests = [
      ...[where].flat().map((rule) => this.#fieldTest(rule)),
      ...(height ? [this.#heightTest(height)] : []),
      ...(steepness ? [this.#limitsTest(this.slopes, steepness, 6, 14)] : []),
      ...(curvature ? [this.#curvatureTest(curvature)] : []),
      ...(aspect ? [this.#aspectTest(aspect)] : []),
    ];
    return (start, wanders, shares) => {
      for (const test of tests) test(start, wanders, shares);
    };
  }

  #limitsTest(
    values: Float32Array,
    { min = -Infinity, max = Infinity, fade }: Limits,
    usualFade: number,
    swing: number,
  ): Test {
    const width = fade ?? usualFade;
    return (start, wanders, shares) => {
      for (let at = 0; at < shares.length; at++)
        if (shares[at]! > 0) shares[at]! *= within(values[start + at]! + swing * wanders[at]!, min, max, width);
    };
  }

  #heightTest({ min, max, fade = "3%" }: Limits<Level>): Test {
    const { elevations } = this;
    const metres = (level: Level | undefined): number | undefined =>
      level === undefined ? undefined : metresOf(level, elevations);
    const limits = { min: metres(min), max: metres(max), fade: metresOf(fade, { ...elevations, lowest: 0 }) };
    return this.#limitsTest(this.land.data, limits, 0, 0.22 * elevations.relief);
  }

  #fieldTest({ field, min, max, fade }: FieldRule): Test {
    const values = this.field(field);
    if (min === undefined && max === undefined)
      return (start, wanders, shares) => {
        for (let at = 0; at < shares.length; at++) {
          const share = clamp(values[start + at]!, 0, 1) || 0;
          shares[at]! *= clamp(share + 3 * wanders[at]! * share * (1 - share), 0, 1);
        }
      };
    const width = fade ?? (min !== undefined && max !== undefined ? 0.2 * (max - min) : 0.3 * Math.abs(min ?? max!));
    return this.#limitsTest(values, { min, max }, width, 2 * width);
  }

  #curvatureTest({ min = -Infinity, max = Infinity, fade = 0.15 }: Limits): Test {
    const { land } = this;
    const reach = curvatureReach(this.part.whole);
    return postByPost((post, wander) => {
      const x = post % land.width;
      const y = Math.floor(post / land.width);
      const own = land.data[post]!;
      const across = (2 * own - land.get(x - reach, y) - land.get(x + reach, y)) / land.spacing.x;
      const down = (2 * own - land.get(x, y - reach) - land.get(x, y + reach)) / land.spacing.y;
      return within(clamp((across + down) / reach || 0, -1, 1) + 0.3 * wander, min, max, fade);
    });
  }

  #aspectTest({ min = 0, max = 360, fade = 30 }: Limits): Test {
    const { east, south } = gradientsOf(this.land);
    const half = (max >= min ? max - min : max - min + 360) / 2;
    return postByPost((post, wander) => {
      if (half >= 180) return 1;
      const bearing = portable.atan2Degrees(-east[post]!, south[post]!) + 60 * wander;
      const off = Math.abs(((bearing - min - half + 1260) % 360) - 180);
      // Level ground faces no way.
      return within(off, -Infinity, half, fade) * smoothstep(0, 4, this.slopes[post]!) || 0;
    });
  }
}

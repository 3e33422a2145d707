import * as v from "valibot";
import { suggest } from "../definition/suggest.js";
import { ParameterError } from "../definition/validation.js";
import type { Rules } from "../materials/model.js";
import {
  between,
  check,
  checkNames,
  colorSchema,
  fields,
  mustBe,
  nameSchema,
  oneOrMore,
  ruleEntries,
} from "../materials/schemas.js";

/** One kind of plant or rock, and where it stands. */
export interface Species extends Rules {
  /** Of letters, digits and hyphens. */
  readonly name: string;
  /** The shape that it is drawn with. By default the one of its name, or else `broadleaf`. */
  readonly form?: "conifer" | "broadleaf" | "poplar" | "bush" | "rock";
  /** Of its leaves or its stone, as `#rrggbb`. */
  readonly color?: string;
  /** The name of a model or a picture to draw in place of the form. */
  readonly model?: string;
  /** How many stand on a hectare where all its rules hold. Default 50. */
  readonly density?: number;
  /** The materials that it stands on, by their weights. */
  readonly material?: string | readonly string[];
  /** In metres: no two stand nearer. By default what suits its density. */
  readonly spacing?: number;
  /** From 0, evenly spread, to 1, in clumps with bare ground between. Default 0. */
  readonly clumping?: number;
  /** In metres. Default 60. */
  readonly clumpSize?: number;
  /** Its least and greatest height, in metres. Default 8 to 16, and 0.5 to 2 for a rock or a bush. */
  readonly size?: readonly [number, number];
  /** Degrees clockwise, seen from above. Default 0 to 360. */
  readonly turn?: readonly [number, number];
}

export const HECTARE = 1e4;

/** A hectare. */
const MOST_DENSITY = 1e4;

/** The most that can stand on a square whose side is their spacing. Places that are left to chance pack no closer. */
const PACKING = 0.3;

export const FORMS = ["conifer", "broadleaf", "poplar", "bush", "rock"] as const;

export const formOf = ({ name, form }: Species): (typeof FORMS)[number] =>
  form ?? FORMS.find((own) => own === name) ?? "broadleaf";

export const spacingOf = ({ density = 50, spacing }: Species): number =>
  spacing ?? Math.min(0.4 * Math.sqrt(HECTARE / density), 3);

/** Throws a `ParameterError` if some species are wrong, or name a material that is not among `materials`. */
export function checkSpecies(species: readonly Species[], materials: readonly string[] = []): void {
  const span = (min: number, max: number): v.GenericSchema =>
    v.optional(
      v.pipe(
        v.strictTuple([between(min, max), between(min, max)], "must be [least, most]"),
        v.check(([from, to]) => from <= to, "must have the least first"),
      ),
    );
  const one = fields({
    name: nameSchema(),
    form: v.optional(v.picklist(FORMS, mustBe(`one of ${FORMS.join(", ")}`))),
    color: v.optional(colorSchema()),
    model: v.optional(v.string(mustBe("the name of a model or a picture"))),
    density: v.optional(between(0, MOST_DENSITY)),
    material: v.optional(oneOrMore(v.string(mustBe("the name of a material")))),
    spacing: v.optional(between(0, 1000)),
    clumping: v.optional(between(0, 1)),
    clumpSize: v.optional(between(0.1, 1e5)),
    size: span(0.01, 1000),
    turn: span(-360, 360),
    ...ruleEntries(),
  });
  check("scatter", v.array(one, mustBe("a list")), species);
  checkNames("scatter", "", species);
  for (const [index, own] of species.entries()) {
    const { density = 50, material = [] } = own;
    const most = (PACKING * HECTARE) / (spacingOf(own) * spacingOf(own));
    if (density > most)
      throw new ParameterError(
        "scatter",
        `${index}.density`,
        `is ${density}, but at most ${Math.floor(most)} fit on a hectare when they are ${spacingOf(own)} m apart`,
        { code: "too-dense" },
      );
    const unknown = [material].flat().find((name) => !materials.includes(name));
    if (unknown !== undefined)
      throw new ParameterError(
        "scatter",
        `${index}.material`,
        `names no material: "${unknown}". ${suggest(unknown, materials)}`.trim(),
        { code: "unknown-name" },
      );
  }
}

import * as v from "valibot";
import { ParameterError } from "../definition/validation.js";
import type { HeightRange } from "../field/heightfield.js";
import type { Level, MaterialLayer, Materials } from "./model.js";
import { PRESETS } from "./presets.js";
import {
  between,
  check,
  checkNames,
  colorSchema,
  fields,
  levelSchema,
  mustBe,
  nameSchema,
  oneOrMore,
  ruleEntries,
} from "./schemas.js";

/** What shares of the relief refer to, in metres. */
export interface Elevations {
  readonly lowest: number;
  readonly relief: number;
}

export function elevationsOf({ min, max }: Pick<HeightRange, "min" | "max">, seaLevel = -Infinity): Elevations {
  const lowest = Math.max(min || 0, seaLevel);
  return { lowest, relief: Math.max((max || 0) - lowest, 1e-3) };
}

export const metresOf = (level: Level, { lowest, relief }: Elevations): number =>
  typeof level === "number" ? level : lowest + (relief * parseFloat(level)) / 100;

function materialsSchema(): v.GenericSchema {
  const oneOf = (choices: string[]): v.GenericSchema =>
    v.optional(v.picklist(choices, mustBe(`one of ${choices.join(", ")}`)));
  const layer = fields({
    name: nameSchema(),
    color: v.optional(oneOrMore(colorSchema())),
    gradient: oneOf(["patches", "height", "beds"]),
    texture: v.optional(v.string(mustBe("the name of a picture"))),
    textureSize: v.optional(between(0.01, 1e5)),
    roughness: v.optional(between(0, 1)),
    ...ruleEntries(),
    also: v.optional(v.array(fields(ruleEntries()), mustBe("a list"))),
    cover: v.optional(between(0, 1)),
    raggedness: v.optional(between(0, 1)),
    disabled: v.optional(v.boolean(mustBe("true or false"))),
  });
  return fields({
    preset: oneOf(Object.keys(PRESETS)),
    layers: v.optional(v.array(layer, mustBe("a list"))),
    seaLevel: v.optional(between(-1e5, 1e5)),
    snowLine: v.optional(levelSchema()),
    patchSize: v.optional(between(0.01, 1e7)),
    seed: v.optional(v.pipe(v.number(mustBe("a whole number")), v.safeInteger(mustBe("a whole number")))),
  });
}

/** The layers of some materials from the bottom up, with those of their preset, for land of a given range. Throws a `ParameterError` if they are wrong. */
export function materialLayers(
  materials: Materials,
  range: Pick<HeightRange, "min" | "max"> = { min: 0, max: 1000 },
): MaterialLayer[] {
  check("materials", materialsSchema(), materials);
  const { layers: own = [], seaLevel, snowLine } = materials;
  const { preset = own.length === 0 ? "temperate" : undefined } = materials;
  checkNames("materials", "layers.", own);
  const elevations = elevationsOf(range, seaLevel);
  const climate = {
    ...elevations,
    seaLevel,
    snowLine: snowLine === undefined ? undefined : metresOf(snowLine, elevations),
  };
  const given = preset ? PRESETS[preset](climate) : [];
  const isSame = (a: MaterialLayer, b: MaterialLayer): boolean => a.name.toLowerCase() === b.name.toLowerCase();
  const layers = [
    ...given.map((layer) => ({ ...layer, ...own.find((other) => isSame(layer, other)) })),
    ...own.filter((layer) => !given.some((other) => isSame(layer, other))),
  ].filter(({ disabled }) => !disabled);
  if (layers.length === 0) throw new ParameterError("materials", "layers", "are all disabled");
  return layers;
}

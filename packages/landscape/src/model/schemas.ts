import { type Heightfield, type MaterialMap, type Stand, suggest } from "@orogen/heightmap";
import * as v from "valibot";
import { LandscapeError, type Path } from "./error.js";
import type { Asset, Drape, Position, Properties } from "./landscape.js";

type Schema<Value> = v.GenericSchema<Value>;
export type Parser<Value> = v.GenericSchema<unknown, Value>;

const mustBe = (wanted: string) => (issue: v.BaseIssue<unknown>) => `must be ${wanted}, not ${issue.received}`;
const satisfying = <Value>(wanted: string, test: (value: unknown) => boolean): Schema<Value> =>
  v.custom<Value>(test, mustBe(wanted));

const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === "object" && value !== null && !Array.isArray(value);
const isBetween = (value: unknown, min: number, max: number): boolean =>
  typeof value === "number" && value >= min && value <= max;
const isNumbers = (value: unknown, length: number, min = -1e12, max = 1e12): boolean =>
  Array.isArray(value) &&
  value.length === length &&
  [...(value as unknown[])].every((each) => isBetween(each, min, max));

const between = (min: number, max: number): Schema<number> =>
  satisfying(`a number from ${min} to ${max}`, (value) => isBetween(value, min, max));
const oneOf = <const Choice extends string>(choices: readonly Choice[]): Schema<Choice> =>
  v.picklist(choices, (issue) => `cannot be ${issue.received}. ${suggest(String(issue.input), choices)}`);
const listOf = <Item>(item: Parser<Item>, least = 0): Parser<Item[]> =>
  v.pipe(v.array(item, mustBe("a list")), v.minLength(least, "must not be empty"));
const flag = (isOn: boolean): Parser<boolean> => v.optional(v.boolean(mustBe("true or false")), isOn);
const positions = (least: number): Schema<Position[]> =>
  v.custom<Position[]>(
    (value) =>
      Array.isArray(value) && value.length >= least && [...(value as unknown[])].every((at) => isNumbers(at, 2)),
    `must be a list of at least ${least} positions, each [x, y]`,
  );

function fields<Entries extends v.ObjectEntries>(
  entries: Entries,
): Parser<v.InferOutput<v.StrictObjectSchema<Entries, undefined>>> {
  const message = ({ expected, input }: v.StrictObjectIssue): string =>
    expected === "never" ? `is not known. ${suggest(String(input), Object.keys(entries))}` : "is required";
  return v.pipe(satisfying<object>("an object", isObject), v.strictObject(entries, message) as never);
}

const text = v.string(mustBe("text"));
const id = v.pipe(text, v.nonEmpty("must not be empty"));
const reference = v.optional(id);
const color = satisfying<string>(
  'a colour such as "#6b8e23"',
  (value) => typeof value === "string" && /^#([\da-f]{6}|[\da-f]{8})$/i.test(value),
);
const share = between(0, 1);
const metres = between(0.01, 1e4);
const slope = between(0, 90);
const angle = between(-1e6, 1e6);
const properties = v.optional(satisfying<Properties>("an object", isObject));
const field = satisfying<Heightfield>("a Heightfield", (value) => isObject(value) && typeof value.range === "function");
const place = v.optional(satisfying<[number, number, number]>("[x, y, height]", (value) => isNumbers(value, 3)));
/** These are checked item by item, so that an edit skips those that it has not touched. */
const items = v.optional(satisfying<readonly unknown[]>("a list", Array.isArray), () => []);

export const polygonSchema = fields({ rings: listOf(positions(3), 1), properties });
export const lineSchema = fields({ points: positions(2), properties });
export const modelSchema = fields({
  position: satisfying<Position>("[x, y]", (value) => isNumbers(value, 2)),
  size: v.optional(metres),
  rotation: v.optional(angle),
  properties,
});

const surface = fields({
  color,
  secondaryColor: v.optional(color),
  minSlope: v.optional(slope, 0),
  roughness: v.optional(share, 0.2),
  specularity: v.optional(share, 0),
  emission: v.optional(share, 0),
  shininess: v.optional(between(1, 1000), 20),
});

const planting = fields({ plant: id, size: v.optional(metres, 15), density: v.optional(between(0, 1e6), 100) });

export const layerSchema = fields({
  id,
  name: v.optional(text),
  visible: flag(true),
  outlineColor: v.optional(color, "#e0457b"),
  lineWidth: v.optional(between(0, 1e5), 5),
  isWater: flag(false),
  surfaces: v.optional(listOf(surface), () => []),
  plants: v.optional(listOf(planting), () => []),
  edgesOnly: flag(false),
  maxSlope: v.optional(slope, 40),
  urbanPlan: reference,
  model: reference,
  modelSize: v.optional(metres),
  modelRotation: v.optional(angle, 0),
  drawSurfaces: flag(true),
  drawFinish: flag(true),
  drawPlants: flag(true),
  drawBuildings: flag(true),
  drawModels: flag(true),
  polygons: items,
  lines: items,
  models: items,
});

export const plantSchema = fields({
  id,
  name: v.optional(text),
  form: v.optional(oneOf(["conifer", "broadleaf", "poplar", "bush"]), "broadleaf"),
  color: v.optional(color, "#5c7d3a"),
  source: reference,
  midSource: reference,
  farSource: reference,
});

export const urbanPlanSchema = fields({
  id,
  name: v.optional(text),
  zone: v.optional(oneOf(["village", "town", "city", "industry", "footprints"]), "town"),
  size: v.optional(
    satisfying<[number, number]>("[x, y], each from 5 to 10000", (value) => isNumbers(value, 2, 5, 1e4)),
    () => [96, 52] as [number, number],
  ),
  height: v.optional(between(1, 1000), 10),
  wallColors: v.optional(listOf(color, 1), () => ["#ece5d5", "#e3d3b0", "#f2efe8", "#d9b99b"]),
  roofColors: v.optional(listOf(color, 1), () => ["#b05c3f", "#9a4d38", "#bd7150", "#6d625e"]),
  heightPlan: reference,
  wallPlan: reference,
  roofPlan: reference,
});

const isAssets = (value: unknown): boolean =>
  value instanceof Map && [...value.values()].every((asset) => isObject(asset) && ArrayBuffer.isView(asset.bytes));

const isFiles = (value: unknown): boolean =>
  value instanceof Map && [...value.values()].every((bytes) => ArrayBuffer.isView(bytes));

function isBox(value: unknown): boolean {
  const [west, south, east, north] = isNumbers(value, 4) ? (value as Drape["bounds"]) : [0, 0, 0, 0];
  return west < east && south < north;
}

export const landscapeSchema = fields({
  field,
  water: v.optional(field),
  waterSurface: v.optional(field),
  materials: v.optional(
    satisfying<MaterialMap>("what applyMaterials gives", (value) => isObject(value) && Array.isArray(value.weights)),
  ),
  drape: v.optional(
    fields({
      picture: id,
      bounds: satisfying<Drape["bounds"]>("[west, south, east, north]", isBox),
    }),
  ),
  stands: v.optional(
    listOf(
      satisfying<Stand>("what scatter gives", (value) => isObject(value) && value.instances instanceof Float32Array),
    ),
  ),
  seaLevel: v.optional(between(-1e5, 1e5)),
  verticalScale: v.optional(between(0.001, 1000), 1),
  seed: v.optional(satisfying<number>("a whole number", Number.isSafeInteger), 1),
  palette: v.optional(listOf(color, 1)),
  layers: items,
  plants: items,
  urbanPlans: items,
  view: v.optional(
    fields({
      camera: place,
      target: place,
      fieldOfView: v.optional(between(1, 150)),
      sunAzimuth: v.optional(between(0, 360)),
      sunAltitude: v.optional(slope),
    }),
    () => ({}),
  ),
  assets: v.optional(satisfying<ReadonlyMap<string, Asset>>("a Map of names to assets", isAssets), () => new Map()),
  recipe: v.optional(
    fields({
      text,
      isOutdated: flag(false),
      output: v.optional(text),
      files: v.optional(satisfying<ReadonlyMap<string, Uint8Array>>("a Map of paths to bytes", isFiles)),
    }),
  ),
});

export function parse<Value>(schema: Parser<Value>, input: unknown, path: Path): Value {
  const result = v.safeParse(schema, input, { abortEarly: true });
  if (result.success) return result.output;
  const [{ message, path: steps = [] }] = result.issues;
  throw new LandscapeError([...path, ...steps.map(({ key }) => key as string | number)], message);
}

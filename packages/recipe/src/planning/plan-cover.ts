import { checkSpecies, materialLayers, type Materials, ParameterError, type Species } from "@orogen/heightmap";
import * as v from "valibot";
import type { PlannedCover, Source } from "../plan.js";
import { reference, WANTED_REFERENCE } from "./fields.js";
import { outputsBehind } from "./lineage.js";
import { Place } from "./place.js";
import type { StepPlanner } from "./plan-steps.js";

type Path = readonly (string | number)[];

const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === "object" && value !== null && !Array.isArray(value);

const placeAt = (path: Path): [Place, string] => [
  new Place(
    path.slice(0, -1),
    "",
    path
      .slice(0, -1)
      .map((key) => `${key}.`)
      .join(""),
  ),
  String(path.at(-1)),
];

/** A recipe's `materials` and `scatter`, checked, and with the steps that their rules name. */
export class CoverPlanner {
  readonly materials: Materials | undefined;
  readonly scatter: readonly Species[] | undefined;
  readonly #inputs: Record<string, Source> = {};

  constructor(
    readonly planner: StepPlanner,
    written: { readonly materials?: unknown; readonly scatter?: unknown; readonly seaLevel?: unknown },
    readonly seed: number | undefined,
  ) {
    const { materials, scatter, seaLevel } = written;
    const own = this.#withFields(typeof materials === "string" ? { preset: materials } : materials, ["materials"]) as
      Materials | undefined;
    this.scatter = this.#withFields(scatter, ["scatter"]) as Species[] | undefined;
    const usual = { seed, ...(typeof seaLevel === "number" && { seaLevel }) };
    this.materials = (own ?? scatter) === undefined ? undefined : { ...usual, ...own };
    try {
      const names = materialLayers(this.materials ?? {}).map(({ name }) => name);
      checkSpecies(this.scatter ?? [], names);
    } catch (error) {
      if (!(error instanceof ParameterError)) throw error;
      const keys = error.parameter
        .split(".")
        .filter(Boolean)
        .map((key) => (/^\d+$/.test(key) ? Number(key) : key));
      const [place, field] = placeAt([error.id, ...keys]);
      throw place.error(field, error.problem, { code: error.code });
    }
  }

  /** For an output of some land. With no materials and no species, only a level has one. */
  coverOf(land: Source, isLevel: boolean): PlannedCover | undefined {
    const { materials, scatter, seed, planner } = this;
    if (!materials && !isLevel) return undefined;
    const inputs = { ...this.#inputs };
    const named = (sources: readonly Source[]): string[] => sources.map((source) => this.#add(inputs, source));
    const avoid = named(scatter ? outputsBehind(planner.steps, land, ({ isBuilt }) => isBuilt) : []);
    const lines = named(isLevel ? outputsBehind(planner.steps, land, ({ kind }) => kind === "shapes").reverse() : []);
    return { materials, scatter, seed, inputs, avoid, lines };
  }

  #add(inputs: Record<string, Source>, source: Source): string {
    const name = `${source.output ?? "result"} of ${this.planner.steps[source.step]!.label}`;
    inputs[name] = source;
    return name;
  }

  /** A copy in which each rule on a step is one on a field. */
  #withFields(value: unknown, path: Path): unknown {
    if (Array.isArray(value)) return value.map((item, index) => this.#withFields(item, [...path, index]));
    if (path.at(-1) === "where" || path.at(-2) === "where") return this.#ruleOf(value, path);
    if (!isObject(value)) return value;
    return Object.fromEntries(Object.entries(value).map(([key, own]) => [key, this.#withFields(own, [...path, key])]));
  }

  #ruleOf(rule: unknown, path: Path): object {
    const [place, field] = placeAt(path);
    const { step, output, ...limits } = isObject(rule) ? rule : { step: rule, output: undefined };
    const given = { step, ...(output !== undefined && { output }) };
    if (!v.is(reference("A rule"), given)) throw place.error(field, WANTED_REFERENCE);
    const source = this.planner.links.resolve(place, field, given, "mask");
    if (!source) throw place.error(field, "names a disabled step that has no input");
    return { ...limits, field: this.#add(this.#inputs, source) };
  }
}

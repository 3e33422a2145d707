import { isFieldKind, type PortKind, portsOf, type Size } from "@orogen/heightmap";
import * as v from "valibot";
import { labelOf } from "../errors.js";
import { LAND_INPUT, type PlannedStep, type Source } from "../plan.js";
import type { Reference } from "../recipe.js";
import type { StepDefinition } from "../step.js";
import { readFields, readSettingFields, reference, useFields, WANTED_REFERENCE } from "./fields.js";
import { Links } from "./links.js";
import { Place } from "./place.js";
import { waterOn } from "./lineage.js";
import { fieldOf, type WrittenSteps } from "./written-steps.js";

export interface Settings {
  readonly size?: Size;
  readonly spacing?: number;
  readonly seed?: number;
}

type Use = v.InferOutput<v.ObjectSchema<typeof useFields, undefined>>;
type Edges = Record<string, Source>;

const titleOfRead = (read: unknown): unknown => (Array.isArray(read) ? (read.length > 1 ? "mosaic" : read[0]) : read);

/** Takes a recipe's steps in order, and resolves the names between them. */
export class StepPlanner {
  readonly steps: PlannedStep[] = [];
  readonly links: Links;
  /** What the next step works on by default. Steps that give no field are passed over. */
  land: Source | undefined;
  /** The last planned step that gives a field, whatever a disabled one has passed on since. */
  #lastField = -1;

  constructor(
    written: WrittenSteps,
    readonly definitions: readonly StepDefinition[],
    readonly settings: Settings,
    readonly tiled: boolean,
  ) {
    this.links = new Links(this.steps, written);
  }

  add(value: unknown, index: number): void {
    const path = ["steps", index];
    const place = new Place(path, labelOf(path, fieldOf(value, "use") ?? titleOfRead(fieldOf(value, "read"))));
    const reads = fieldOf(value, "read") !== undefined;
    if (reads && fieldOf(value, "use") !== undefined) throw place.error("read", 'cannot be in one step with "use"');
    const isDisabled = fieldOf(value, "disabled") === true;
    const name = fieldOf(value, "as") as string | undefined;
    let source: Source | undefined;
    if (isDisabled) {
      // Its id and parameters are not looked at, so that a step whose plugin is missing can be switched off.
      const { input } = reads
        ? { ...place.parseFields(readFields, value), input: undefined }
        : place.parseFields(useFields, value);
      source = this.land = input === undefined ? this.land : this.links.resolve(place, "input", input, "heights");
    } else {
      const step = reads ? this.#planRead(place, value) : this.#planUse(place, value);
      source = { step: this.steps.push({ ...step, index }) - 1 };
      if (reads ? !this.links.written.isTakenAsNoField(name) : isFieldKind(this.links.kindOf(source))) {
        this.land = source;
        this.#lastField = source.step;
      }
    }
    if (name !== undefined) this.links.add(place, name, { index, source, isDisabled });
  }

  #planRead(place: Place, value: unknown): PlannedStep {
    const { read, kind: readsAs, with: given = {} } = place.parseFields(readFields, value);
    const own = place.parameters.parseFields(readSettingFields, given);
    // Recipes move between systems, so a Windows path must work everywhere.
    const [file, ...moreFiles] = [read].flat().map((path) => path.replaceAll("\\", "/"));
    const settings = moreFiles.length > 0 ? { ...own, moreFiles } : own;
    return { kind: "read", label: place.label, file: file!, settings, readsAs, onto: this.#lastField };
  }

  #planUse(place: Place, value: unknown): PlannedStep {
    const named = this.definitions.find(({ id }) => id === fieldOf(value, "use"));
    const stray = Object.keys({ ...named?.parameters, ...(named && portsOf(named).inputs) }).find(
      (name) => !(name in useFields) && fieldOf(value, name) !== undefined,
    );
    if (stray) throw place.error(stray, 'is a parameter, and belongs in "with"');
    const step = place.parseFields(useFields, value);
    const definition = place.choose("use", step.use, "generator or operator", this.definitions);
    const own = this.#ownEdges(place, step, definition);
    const parameters = this.#parameters(place, step, definition);
    if (definition.kind === "operator" && definition.needsPosition) this.#readWithNorthUp(own[LAND_INPUT]!);
    const further = this.#furtherEdges(place, step, definition, own[LAND_INPUT]);
    const others = Object.fromEntries(Object.entries(further).map(([name, source]) => [name, source.step]));
    const taken = Object.entries({ ...own, ...further }).flatMap(([name, { output }]) =>
      output ? [[name, output] as const] : [],
    );
    const common = { label: place.label, parameters, others, outputsTaken: Object.fromEntries(taken) };
    return definition.kind === "generator"
      ? { kind: "generate", definition, ...common }
      : { kind: "apply", definition, ...common, input: own[LAND_INPUT]!.step, mask: own.mask?.step };
  }

  #readWithNorthUp({ step: index }: Source): void {
    const step = this.steps[index]!;
    if (step.kind === "read") this.steps[index] = { ...step, settings: { northUp: true, ...step.settings } };
  }

  /** An operator's land and mask. */
  #ownEdges(place: Place, step: Use, definition: StepDefinition): Edges {
    const { id } = definition;
    if (definition.kind === "generator") {
      const misplaced = (["input", "mask"] as const).find((field) => step[field] !== undefined);
      if (misplaced) throw place.error(misplaced, `is for operators, and ${id} is a generator`);
      return {};
    }
    const land = step.input === undefined ? this.land : this.links.resolve(place, "input", step.input, "heights");
    if (!land)
      throw place.error("use", 'needs land to work on: start with a generator or a "read"', { code: "no-land" });
    if (step.mask === undefined) return { [LAND_INPUT]: land };
    if (definition.masking === "none") throw place.error("mask", `cannot be used, because ${id} changes the grid`);
    return { [LAND_INPUT]: land, mask: this.#needed(place, "mask", step.mask, "mask") };
  }

  #furtherEdges(place: Place, step: Use, definition: StepDefinition, land?: Source): Edges {
    const { inputs } = portsOf(definition);
    if (step.shapes !== undefined && !inputs.shapes)
      throw place.error("shapes", `cannot be used, because ${definition.id} takes no shapes`, { code: "unknown-port" });
    if (step.shapes !== undefined && step.with?.shapes !== undefined)
      throw place.error("shapes", 'is also given in "with"');
    const edges: Edges = {};
    for (const [name, { kind, optional, description, isWater }] of Object.entries(inputs)) {
      const isOutside = name === "shapes" && step.shapes !== undefined;
      const given = isOutside ? step.shapes : step.with?.[name];
      const water = isWater && given === undefined && waterOn(this.steps, land);
      if (water) edges[name] = water;
      if (water || (given === undefined && optional)) continue;
      if (given === undefined)
        throw place.parameters.error(name, `${WANTED_REFERENCE}, and is missing. ${this.links.whatFits(kind)}`);
      if (!v.is(reference(description), given)) throw place.parameters.error(name, WANTED_REFERENCE);
      edges[name] = this.#needed(isOutside ? place : place.parameters, name, given, kind);
    }
    return edges;
  }

  #needed(place: Place, field: string, given: Reference, kind: PortKind): Source {
    const source = this.links.resolve(place, field, given, kind);
    if (source) return source;
    throw place.error(field, "names a disabled step that has no input");
  }

  #parameters(
    place: Place,
    { with: given = {}, seedOffset }: Use,
    definition: StepDefinition,
  ): Record<string, unknown> {
    const { inputs } = portsOf(definition);
    place.parameters.refuseUnknown([...Object.keys(definition.parameters), ...Object.keys(inputs)], given);
    const own = Object.fromEntries(Object.entries(given).filter(([name]) => !Object.hasOwn(inputs, name)));
    const inherits = (name: string): boolean =>
      name in definition.parameters && (name === "seed" || definition.kind === "generator");
    const inherited = Object.fromEntries(Object.entries(this.settings).filter(([name]) => inherits(name)));
    const parameters = place.parameters.parseParameters(definition, own, inherited, this.tiled);
    if (seedOffset === undefined) return parameters;
    if (typeof parameters.seed !== "number")
      throw place.error("seedOffset", `cannot be used, because ${definition.id} makes no random choices`);
    return place.parameters.parseParameters(
      definition,
      { ...own, seed: parameters.seed + seedOffset },
      inherited,
      this.tiled,
    );
  }
}

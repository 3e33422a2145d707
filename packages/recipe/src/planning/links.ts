import { isFieldKind, type PortKind, portsOf, suggest } from "@orogen/heightmap";
import type { RecipeError } from "../errors.js";
import type { PlannedStep, Source } from "../plan.js";
import type { Reference } from "../recipe.js";
import type { Place } from "./place.js";
import type { WrittenSteps } from "./written-steps.js";

/** What a file holds shows only when it is read. */
const READ_OUTPUTS: Readonly<Record<string, PortKind>> = {
  height: "heights",
  mask: "mask",
  shapes: "shapes",
  picture: "picture",
};
const IN_WORDS: Record<PortKind, string> = {
  heights: "heights",
  mask: "a mask",
  measure: "a measure",
  shapes: "shapes",
  picture: "a picture",
};
const MOST_LISTED = 6;

/** A field of any kind can serve as another. */
const fits = (given: PortKind, wanted: PortKind): boolean =>
  given === wanted || (isFieldKind(given) && isFieldKind(wanted));

interface Named {
  /** Its place among the written steps. */
  readonly index: number;
  /** A disabled step gives its input, and may have none. */
  readonly source: Source | undefined;
  readonly isDisabled: boolean;
}

/** Resolves the names by which steps and outputs refer to earlier steps, and says what would fit where one is wrong. */
export class Links {
  readonly #named = new Map<string, Named>();

  /** `planned` grows as the recipe is read. */
  constructor(
    readonly planned: readonly PlannedStep[],
    readonly written: WrittenSteps,
  ) {}

  add(place: Place, name: string, named: Named): void {
    const earlier = this.#named.get(name);
    if (earlier) throw place.error("as", `repeats the name "${name}" of step ${earlier.index + 1}`);
    this.#named.set(name, named);
  }

  kindOf({ step, output }: Source): PortKind {
    const outputs = this.#outputsOf(step);
    return outputs[output ?? Object.keys(outputs)[0]!]!;
  }

  /** With no `wanted` kind, any will do. It gives `undefined` for a disabled step that has no input. */
  resolve(place: Place, field: string, reference: Reference, wanted?: PortKind): Source | undefined {
    const { step: name, output } = typeof reference === "string" ? { step: reference, output: undefined } : reference;
    const named = this.#named.get(name);
    if (!named) throw this.#notEarlier(place, field, name, wanted);
    if (named.isDisabled && output !== undefined && output !== "height")
      throw place.error(
        field,
        `takes "${output}" of step ${named.index + 1}, which is disabled and only passes its input on`,
        { code: "unknown-port" },
      );
    const source = named.isDisabled ? named.source : this.#outputOf(place, field, named.source!.step, output, wanted);
    if (!source || !wanted || fits(this.kindOf(source), wanted)) return source;
    const given = `${this.planned[source.step]!.label} gives ${IN_WORDS[this.kindOf(source)]}${output ? ` as "${output}"` : ""}`;
    throw place.error(field, `takes ${IN_WORDS[wanted]}, but ${given}. ${this.whatFits(wanted)}`, {
      code: "wrong-kind",
    });
  }

  #outputsOf(index: number): Readonly<Record<string, PortKind>> {
    const step = this.planned[index]!;
    if (step.kind === "read") return READ_OUTPUTS;
    return Object.fromEntries(Object.entries(portsOf(step.definition).outputs).map(([name, { kind }]) => [name, kind]));
  }

  #outputOf(place: Place, field: string, step: number, output: string | undefined, wanted?: PortKind): Source {
    const outputs = this.#outputsOf(step);
    const names = Object.keys(outputs);
    const { label, kind } = this.planned[step]!;
    if (output !== undefined && !names.includes(output)) {
      const list = names.map((name) => `"${name}" (${outputs[name]!})`).join(", ");
      throw place.error(field, `names no output of ${label}: "${output}". It gives ${list}.`, { code: "unknown-port" });
    }
    if (kind !== "read") return output === undefined || output === names[0] ? { step } : { step, output };
    const readAs = output === undefined ? wanted : outputs[output];
    return readAs && !isFieldKind(readAs) ? { step, output: readAs } : { step };
  }

  whatFits(wanted: PortKind): string {
    const candidates = [...this.#named].flatMap(([name, { source, isDisabled }]) => {
      if (isDisabled || !source) return [];
      if (this.planned[source.step]!.kind === "read") return isFieldKind(wanted) ? `"${name}"` : [];
      return Object.entries(this.#outputsOf(source.step)).flatMap(([output, kind], index) =>
        !fits(kind, wanted) ? [] : index === 0 ? `"${name}"` : `{ "step": "${name}", "output": "${output}" }`,
      );
    });
    if (candidates.length > 0) return `These would fit: ${candidates.slice(-MOST_LISTED).join(", ")}.`;
    const makers =
      wanted === "shapes"
        ? 'a "shapes" step, or a "read" of a vector file'
        : wanted === "picture"
          ? 'a "read" of an image'
          : 'a generator or a "read"';
    return `What would fit is ${makers}, that comes earlier and is named with "as".`;
  }

  #notEarlier(place: Place, field: string, name: string, wanted: PortKind = "heights"): RecipeError {
    const target = this.written.indexOf(name);
    if (target < 0) {
      const names = [...this.#named.keys()];
      const [, step = "", output] = /^(.+)[.:/#](\w+)$/.exec(name) ?? [];
      const asPort =
        names.includes(step) && `For one of its outputs, write { "step": "${step}", "output": "${output!}" }.`;
      const hint = asPort || (names.length > 0 ? suggest(name, names.slice(-20)) : 'Name one with "as".');
      return place.error(field, `names no earlier step: "${name}". ${hint}`, { code: "unknown-step" });
    }
    const own = Number(place.path[1]);
    const chain = this.written.chainBetween(target, own);
    if (!chain)
      return place.error(field, `names no earlier step: "${name}" is step ${target + 1}. Move that before this one.`, {
        code: "later-step",
      });
    const needs = chain.map((index) => `step ${index + 1}`).join(", which needs ");
    const cycle = target === own ? `"${name}" is this very step` : `it needs "${name}", that is ${needs}`;
    return place.error(field, `makes a cycle: ${cycle}. ${this.whatFits(wanted)}`, { code: "cycle" });
  }
}

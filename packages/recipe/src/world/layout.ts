import {
  type FieldShape,
  type FieldSource,
  type Heightfield,
  resample,
  type RunOptions,
  sizeProblem,
} from "@orogen/heightmap";
import { RecipeError } from "../errors.js";
import type { PlannedStep } from "../plan.js";
import { allOf, fieldAt, isSameSize, shapeOf, sizeText } from "../rectangles.js";
import { labelled } from "../reports.js";
import { askedShape, callStep, inputsOf, type Locality, localityOf, MAIN, type UseStep } from "../step.js";
import { coarseSize, merging, toEnlarge } from "./coarse.js";
import type { Finding, WorldHost } from "./host.js";
import type { Labelled, Node } from "./nodes.js";
import { generatedShape, posts } from "./trials.js";

type Inputs = Readonly<Record<string, Node>>;
type Unnumbered<Kind = Node> = Kind extends Node ? Omit<Kind, "id" | keyof Labelled> : never;

/** A step's node, and in words how it is run. */
export interface Placed {
  readonly node: Node;
  readonly method: string;
}

const named = (inputs: Inputs, fields: readonly Heightfield[]): Record<string, Heightfield> =>
  Object.fromEntries(Object.keys(inputs).map((name, index) => [name, fields[index]!]));

/** Decides how each step of a recipe is run, and turns it into nodes. */
export class Layout {
  readonly steps: Placed[] = [];
  #count = 0;
  #where: Labelled = { label: "", path: [] };
  readonly #coarseCopies = new Map<Node, Node>();
  readonly #enlargements = new Set<Node>();

  constructor(
    readonly baseSize: number,
    readonly host: WorldHost,
    /** By step. Those that are there are used, and the others filled in. */
    readonly findings: Record<number, Finding | undefined>,
  ) {}

  async add(step: PlannedStep): Promise<void> {
    this.#where = { label: step.label, path: ["steps", this.steps.length] };
    const place = async ({ onNotice }: RunOptions): Promise<Placed> => {
      if (step.kind === "read") return this.#read(step, onNotice);
      return step.kind === "generate" ? this.#generate(step) : this.#apply(step);
    };
    this.steps.push(await labelled(step.label, this.#where.path, this.host, place));
  }

  /** The land at the base size, or as it is if it is no larger. */
  coarseCopyOf(node: Node): Node {
    const size = coarseSize(node.shape, this.baseSize);
    if (!size) return node;
    if (!this.#coarseCopies.has(node)) {
      // Bilinear never overshoots, so masks and measures stay within their range.
      const regridding = resample.regrid!(node.shape, { size, method: "bilinear" } as never);
      this.#coarseCopies.set(
        node,
        this.#node({ kind: "regrid", shape: regridding.shape, inputs: [node], regridding }, node),
      );
    }
    return this.#coarseCopies.get(node)!;
  }

  #node(parts: Unnumbered, { label, path } = this.#where): Node {
    return { ...parts, label, path, id: this.#count++ };
  }

  async #found(find: () => Promise<Finding>): Promise<Finding> {
    return (this.findings[this.steps.length] ??= await find());
  }

  #enlarged(coarse: Node, shape: FieldShape, method: "bicubic" | "bilinear"): Node {
    const regridding = resample.regrid!(coarse.shape, { size: [shape.width, shape.height], method } as never);
    const node = this.#node({ kind: "regrid", shape, inputs: [coarse], regridding });
    this.#coarseCopies.set(node, coarse);
    this.#enlargements.add(node);
    return node;
  }

  #stored(step: Pick<UseStep, "definition" | "parameters">, inputs: Inputs, shape: FieldShape): Node {
    return this.#node({
      kind: "stored",
      shape,
      inputs: Object.values(inputs),
      run: (fields, options) => callStep(step, named(inputs, fields), options),
    });
  }

  #local(
    step: Pick<UseStep, "definition" | "parameters">,
    inputs: Inputs,
    shape: FieldShape,
    { reach, rangeOf }: Locality,
  ): Placed {
    const node = this.#node({
      kind: "local",
      shape,
      reach,
      inputs: Object.values(inputs),
      rangeOf: rangeOf === undefined ? undefined : inputs[rangeOf],
      run: (fields, options) => callStep(step, named(inputs, fields), { ...options, consume: true }),
    });
    const words = [
      "per tile",
      ...(reach > 0 ? [`with a margin of ${posts(reach)}`] : []),
      ...(rangeOf === undefined ? [] : ["after a pass for the range"]),
    ];
    return { node, method: words.join(", ") };
  }

  async #read(step: PlannedStep & { kind: "read" }, onNotice: RunOptions["onNotice"]): Promise<Placed> {
    const { host } = this;
    const onto = this.steps.at(-1)?.node.shape;
    const options = { ...step.settings, onNotice };
    let [source, field]: [FieldSource?, Heightfield?] = [];
    const open = async (): Promise<FieldSource | undefined> =>
      (source ??= await host.open?.(step.file, { ...options, onto }));
    const read = async (): Promise<Heightfield> => {
      if (!host.read) throw new Error("to read files, give the world a read function");
      const fits = onto && !sizeProblem(onto.width, onto.height);
      return host.read(step.file, { ...options, onto: fits ? fieldAt(onto, allOf(onto)) : undefined });
    };
    const { shape, reading } = await this.#found(async () =>
      (await open())
        ? { shape: shapeOf(source!.shape), reading: "windows" }
        : { shape: shapeOf((field = await read())), reading: "whole" },
    );
    if (reading === "windows") {
      const openAgain = async (): Promise<FieldSource> => {
        if ((await open()) && isSameSize(source!.shape, shape)) return source!;
        throw new Error("the file is not the one that the bake was planned with");
      };
      return {
        node: this.#node({ kind: "file", shape, inputs: [], open: openAgain }),
        method: `${sizeText(shape)}, read by windows`,
      };
    }
    const handOver = async (): Promise<Heightfield> => {
      const result = field ?? (await read());
      field = undefined;
      return result;
    };
    return {
      node: this.#node({ kind: "stored", shape, inputs: [], run: handOver }),
      method: `${sizeText(shape)}, read whole, once`,
    };
  }

  async #generate(step: UseStep): Promise<Placed> {
    const locality = localityOf(step, askedShape(step));
    const { shape } = await this.#found(async () => ({ shape: await generatedShape(step, locality !== undefined) }));
    if (locality) return this.#local(step, {}, shape, locality);
    const size = coarseSize(shape, this.baseSize);
    if (!size) return { node: this.#stored(step, {}, shape), method: `once, at its full ${sizeText(shape)}` };
    const coarse = resample.regrid!(shape, { size, method: "bilinear" } as never).shape;
    const spacing = shape.width > shape.height ? coarse.spacing.x : coarse.spacing.y;
    const parameters = this.#coarsely(coarse, () => step.definition.parse({ ...step.parameters, size, spacing }));
    const node = this.#enlarged(this.#stored({ ...step, parameters }, {}, coarse), shape, "bicubic");
    return { node, method: `once, at ${sizeText(coarse)}, then enlarged` };
  }

  #coarsely<Result>(coarse: FieldShape, check: () => Result): Result {
    try {
      return check();
    } catch (cause) {
      throw new RecipeError(`it cannot run at the base size of ${sizeText(coarse)}: ${(cause as Error).message}`, [], {
        cause,
      });
    }
  }

  async #apply(step: UseStep & { kind: "apply" }): Promise<Placed> {
    const { definition, parameters } = step;
    const inputs = inputsOf(step, (source) => this.steps[source]!.node);
    const { [MAIN]: main, ...others } = inputs as Inputs & Record<typeof MAIN, Node>;
    const { shape } = main;
    if (definition.regrid) {
      const regridding = definition.regrid(shape, parameters as never);
      return {
        node: this.#node({ kind: "regrid", shape: regridding.shape, inputs: [main], regridding }),
        method: `per tile, to ${sizeText(regridding.shape)}`,
      };
    }

    const keepsGrid = definition.masking !== "none";
    const locality = localityOf(step, shape);
    const isCoarse = keepsGrid && definition.coarse !== undefined && coarseSize(shape, this.baseSize) !== undefined;
    const [name, misfit] = Object.entries(others).find(([, other]) => !isSameSize(other.shape, shape)) ?? [];
    if (misfit && (locality ?? isCoarse))
      throw new Error(`${name!} is ${sizeText(misfit.shape)}, but the field is ${sizeText(shape)}; resample it first`);
    if (locality) return this.#local(step, inputs, shape, locality);
    if (isCoarse) return this.#applyCoarsely(step, inputs);

    const tooLarge = Object.values(inputs).find((input) => sizeProblem(input.shape.width, input.shape.height));
    if (tooLarge) {
      throw new Error(
        `it cannot be tiled: it needs all ${sizeText(tooLarge.shape)} posts at once, which is past the limit on memory. Put it where the land is still small, and resample afterwards.`,
      );
    }
    const tryOnZeros = async (): Promise<Finding> => {
      const zeros = Object.values(inputs).map((input) => fieldAt(input.shape, allOf(input.shape)));
      return { shape: shapeOf(await callStep(step, named(inputs, zeros), {})) };
    };
    const node = this.#stored(step, inputs, keepsGrid ? shape : (await this.#found(tryOnZeros)).shape);
    return { node, method: `once, at its full ${sizeText(shape)}` };
  }

  #applyCoarsely(step: UseStep & { kind: "apply" }, { mask, ...inputs }: Inputs): Placed {
    const { coarse: use = "change", masking } = step.definition;
    const fine = inputs[MAIN]!;
    const copies = Object.fromEntries(Object.entries(inputs).map(([name, input]) => [name, this.coarseCopyOf(input)]));
    const coarse = copies[MAIN]!;
    const filter = use === "result" ? ("bilinear" as const) : ("bicubic" as const);
    const result = this.#stored(step, copies, coarse.shape);
    const once = `once, at ${sizeText(coarse.shape)}`;
    // Land that was only enlarged has no detail to keep.
    if (this.#enlargements.has(fine) && !mask)
      return { node: this.#enlarged(result, fine.shape, filter), method: `${once}, then enlarged` };

    const run = ([before, after]: readonly Heightfield[]): Heightfield => toEnlarge(use, before!, after!);
    const found = this.#node({ kind: "stored", shape: coarse.shape, inputs: [coarse, result], run });
    const merged = { [MAIN]: fine, enlarged: this.#enlarged(found, fine.shape, filter), ...(mask && { mask }) };
    const definition = merging(use, masking) as unknown as UseStep["definition"];
    const { node } = this.#local({ definition, parameters: {} }, merged, fine.shape, { reach: 0, rangeOf: undefined });
    const then = { change: "its change is added", result: "it is enlarged", voids: "the voids are filled from it" }[
      use
    ];
    return { node, method: `${once}; ${then} per tile` };
  }
}

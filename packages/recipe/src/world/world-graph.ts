import {
  type FieldKind,
  type FieldShape,
  type FieldSource,
  type Heightfield,
  isFieldKind,
  type Part,
  type PortKind,
  type PortValue,
  type Refining,
  type Regridding,
  resample,
} from "@orogen/heightmap";
import {
  Graph,
  type Labelled,
  mainOf,
  type MakeOptions,
  type Node,
  type NodeInputs,
  type NodeOutput,
} from "../graph/node.js";
import { LAND_INPUT } from "../plan.js";
import { fieldAt, isSameSize, sizeText, withMargin } from "../rectangles.js";
import type { Locality, PortValues } from "../step.js";

/** What a node does, wherever it is run. */
export interface Work {
  readonly identity: unknown;
  readonly inputs: NodeInputs;
  readonly kinds: Readonly<Record<string, PortKind>>;
  run(
    inputs: PortValues,
    options: MakeOptions & { readonly part?: Part; readonly consume?: boolean },
  ): PortValues | Promise<PortValues>;
}

type Filter = "bicubic" | "bilinear";

/** In a world, every field has a grid that is known beforehand. */
export const shapeAt = ({ node }: NodeOutput): FieldShape => node.shape!;

export function resamplingTo(
  shape: FieldShape,
  size: readonly [number, number],
  method: Filter,
  kind?: PortKind,
): Regridding {
  return resample.regrid!(shape, { size, method } as never, kind as FieldKind | undefined);
}

/** The size at which the longer side has `baseSize` posts, or `undefined` if it has no more than that. */
export function coarseSize({ width, height, edge }: FieldShape, baseSize: number): [number, number] | undefined {
  const longer = Math.max(width, height);
  const fence = edge === "wrap" ? 0 : 1;
  if (longer <= baseSize) return undefined;
  const along = (posts: number): number =>
    Math.max(Math.round(((posts - fence) * (baseSize - fence)) / (longer - fence)) + fence, Math.min(posts, 2));
  return [along(width), along(height)];
}

/** The graph that a world evaluates. A step becomes one node of it, or several if it runs on a coarse copy. */
export class WorldGraph {
  /** The step that new nodes belong to. */
  where: Labelled = { label: "", path: [] };
  readonly #graph = new Graph();
  readonly #coarseCopies = new Map<NodeOutput, NodeOutput>();
  readonly #enlargements = new Set<NodeOutput>();

  constructor(readonly baseSize: number) {}

  /** Runs once, on all of its inputs. Its results are kept in the store. */
  stored(work: Work, shape: FieldShape | undefined): Node {
    const make = async (inputs: PortValues, options: MakeOptions): Promise<PortValues> => work.run(inputs, options);
    return this.#graph.add({ ...work, ...this.where, kind: "whole", shape, make });
  }

  /** Works on any part, given that part of its inputs with a margin. */
  local(work: Work, shape: FieldShape, { reach, rangeOf }: Locality): Node {
    const { width, height, georeference } = shape;
    return this.#graph.add({
      ...work,
      ...this.where,
      kind: "part",
      shape,
      rangeOf: rangeOf === undefined ? undefined : work.inputs[rangeOf],
      sourceOf: (wanted) => withMargin(wanted, reach, shape),
      async make(wanted, given, { range, ...options }) {
        const frame = withMargin(wanted, reach, shape);
        const inputs = Object.entries(given).map(([name, value]): [string, PortValue] => [
          name,
          value instanceof Float32Array ? fieldAt(shapeAt(work.inputs[name]!), frame, value) : value,
        ]);
        const part = { ...frame, whole: { width, height, range, georeference } };
        const results = await work.run(Object.fromEntries(inputs), { ...options, part, consume: true });
        const planes: Record<string, Float32Array> = {};
        for (const name of options.outputs) {
          const { data, ...size } = results[name] as Heightfield;
          if (!isSameSize(size, frame))
            throw new Error(`it cannot be tiled: for a part of ${sizeText(frame)} posts, it gave ${sizeText(size)}`);
          // Readers overwrite what they are given, so two outputs must not be one array.
          planes[name] = Object.values(planes).some(({ buffer }) => buffer === data.buffer) ? data.slice() : data;
        }
        return { frame, planes };
      },
    });
  }

  regridded(
    source: NodeOutput,
    regridding: Regridding,
    identity: unknown,
    where = this.where,
    kind = source.kind,
  ): NodeOutput {
    const node = this.#graph.add({
      ...where,
      identity,
      kind: "part",
      shape: regridding.shape,
      inputs: { [LAND_INPUT]: source },
      kinds: { field: kind },
      sourceOf: (wanted) => regridding.sourceOf(wanted),
      make(wanted, inputs) {
        const field = regridding.fill(wanted, inputs[LAND_INPUT] as Float32Array, regridding.sourceOf(wanted));
        return Promise.resolve({ frame: wanted, planes: { field } });
      },
    });
    return mainOf(node);
  }

  /** Makes finer land from planes that are all on one coarse grid. */
  refined(planes: NodeInputs, refining: Refining, { identity, kinds }: Pick<Work, "identity" | "kinds">): Node {
    return this.#graph.add({
      ...this.where,
      identity,
      kinds,
      kind: "part",
      shape: refining.shape,
      inputs: planes,
      sourceOf: (wanted) => refining.sourceOf(wanted),
      make(wanted, inputs, { outputs }) {
        const values = inputs as Record<string, Float32Array>;
        return Promise.resolve({
          frame: wanted,
          planes: refining.fill(wanted, values, refining.sourceOf(wanted), outputs),
        });
      },
    });
  }

  /** A file that is read by windows. */
  windowed(identity: unknown, kind: PortKind, shape: FieldShape, open: () => Promise<FieldSource>): Node {
    return this.#graph.add({
      ...this.where,
      identity,
      kind: "part",
      shape,
      inputs: {},
      kinds: { [kind]: kind },
      sourceOf: (wanted) => wanted,
      make: async (wanted) => ({ frame: wanted, planes: { [kind]: (await open()).read(wanted) } }),
    });
  }

  /** A field at the base size, or as it is if it is no larger. Shapes and pictures have no size to lose. */
  coarseCopyOf(output: NodeOutput): NodeOutput {
    const size = isFieldKind(output.kind) && coarseSize(shapeAt(output), this.baseSize);
    if (!size) return output;
    if (!this.#coarseCopies.has(output)) {
      const { label, path } = output.node;
      // Bilinear never overshoots, so masks and measures stay within their range.
      const regridding = resamplingTo(shapeAt(output), size, "bilinear");
      this.#coarseCopies.set(output, this.regridded(output, regridding, ["shrink", size], { label, path }));
    }
    return this.#coarseCopies.get(output)!;
  }

  enlarged(coarse: NodeOutput, shape: FieldShape, filter: Filter): NodeOutput {
    const regridding = resamplingTo(shapeAt(coarse), [shape.width, shape.height], filter, coarse.kind);
    const output = this.regridded(coarse, { ...regridding, shape }, ["enlarge", shape, filter]);
    this.#coarseCopies.set(output, coarse);
    this.#enlargements.add(output);
    return output;
  }

  isEnlargement(output: NodeOutput): boolean {
    return this.#enlargements.has(output);
  }
}

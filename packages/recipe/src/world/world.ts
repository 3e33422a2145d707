import { isFieldKind, type Rectangle, sizeProblem } from "@orogen/heightmap";
import { RecipeError } from "../errors.js";
import type { NodeOutput } from "../graph/node.js";
import { StepGraph } from "../graph/step-graph.js";
import type { RecipeResult } from "../host.js";
import type { Plan, PlannedOutput } from "../plan.js";
import { isSameSize, sizeText } from "../rectangles.js";
import { listOf, type OutputSources, resultOf, sourcesOfOutputs } from "../run.js";
import type { StepSurvey, WorldHost } from "./host.js";
import { Layout } from "./layout.js";
import { demandOfParts } from "./parts.js";
import { Passes } from "./passes.js";
import { sourcesOf, type Target, targetOf, type Tile, type TiledResult, tilesOf } from "./tiles.js";
import { shapeAt } from "./world-graph.js";

/** How a `World` is cut into tiles. */
export interface WorldOptions {
  /** Posts along a side of a tile. Neighbours share a row. */
  readonly tileSize: number;
  /** The `findings` of the same recipe's world elsewhere. Planning then reads and tries nothing. */
  readonly findings?: World["findings"];
}

/** Margins add up, and may grow beyond what fits in memory. */
function checkMargins(output: NodeOutput): void {
  const { width, height } = shapeAt(output);
  const { posts, node } = demandOfParts([
    { output, rectangle: { x: width >> 1, y: height >> 1, width: 1, height: 1 } },
  ]).largest;
  const { label, path } = node;
  if (sizeProblem(posts, 1))
    throw new RecipeError(
      `${label}: it cannot be tiled: one post needs ${Math.round(Math.sqrt(posts))}² of those around it`,
      path,
    );
}

function methodOf({ source, shape, columns, rows, needsRange }: Target, tileSize: number): string {
  const stopsWrapping = shapeAt(source).edge === "wrap" && shape.edge !== "wrap";
  const remarks = [
    needsRange && "after a pass for the range",
    stopsWrapping && `which would wrap if its size were a multiple of ${tileSize - 1}`,
  ];
  return [`${columns}×${rows} tiles of ${sizeText(shape)} in all`, ...remarks.filter(Boolean)].join(", ");
}

/** A recipe that is run tile by tile, for land of any size. Plan it, `prepare` it, and then ask for tiles in any order. */
export class World {
  /** Plain data, with which a worker plans the same world. */
  readonly findings: Readonly<Record<number, StepSurvey | undefined>>;
  readonly tiled: readonly TiledResult[];
  /** The outputs that cannot be cut into tiles, such as a perspective. They are made once, at the base size. */
  readonly untiled: readonly PlannedOutput[];
  /** The most that `tile` can be asked for, plus one. */
  readonly tileCount: number;
  /** For each step and output, its label and in words how it is run. */
  readonly methods: readonly (readonly [label: string, method: string])[];
  readonly #host: WorldHost;
  readonly #passes: Passes;
  /** Outputs of one size are made together, as they share steps. */
  readonly #groups: Target[][] = [];
  readonly #wholes = new Map<PlannedOutput, { readonly sources: OutputSources; readonly index: number }>();

  /** Decides how each step is run. It runs none yet, but throws a `RecipeError` for one that cannot be tiled. */
  static async plan(plan: Plan, options: WorldOptions, host: WorldHost = {}): Promise<World> {
    const { tileSize, findings = {} } = options;
    if (!Number.isInteger(tileSize) || tileSize < 2 || sizeProblem(tileSize, tileSize))
      throw new RangeError(`tileSize must be a whole number from 2 to 16385, not ${tileSize}`);
    const facts = new Map(Object.entries(findings).map(([step, survey]) => [Number(step), survey]));
    const steps = new StepGraph(
      plan,
      { ...host, readThrough: undefined, ...(options.findings && { inspect: undefined }) },
      facts,
    );
    const sources = await sourcesOfOutputs(steps);
    const layout = new Layout(steps, host, { ...findings });
    await layout.add(sources.flatMap(listOf));
    return new World(plan, layout, sources, tileSize);
  }

  private constructor(plan: Plan, layout: Layout, sources: readonly OutputSources[], tileSize: number) {
    const { host, graph } = layout;
    const copyOf = (output: NodeOutput): NodeOutput => graph.coarseCopyOf(layout.placed(output));
    const targets: Target[] = [];
    const methods: [string, string][] = [];
    for (const [index, output] of plan.outputs.entries()) {
      const { value, land, water, waterSurface, inputs } = sources[index]!;
      const source = layout.placed(value);
      const isField = isFieldKind(source.kind);
      const treatment = isField ? host.treatmentOf?.(output, output.kind ?? source.kind) : "whole";
      const reach = output.view ? output.view.definition.reach : 0;
      const showsMore = (waterSurface ?? output.cover) && output.view?.definition.showsScenery;
      if (
        treatment === "whole" ||
        showsMore ||
        reach === undefined ||
        (reach > 0 && shapeAt(source).edge === "opposite")
      ) {
        const copies = {
          value: copyOf(value),
          land: land && copyOf(land),
          water: water && copyOf(water),
          waterSurface: waterSurface && copyOf(waterSurface),
          inputs: Object.fromEntries(Object.entries(inputs).map(([name, input]) => [name, copyOf(input)])),
        };
        this.#wholes.set(output, { sources: copies, index });
        methods.push([
          output.label,
          isField ? `one file, from ${sizeText(shapeAt(copies.value))}, as it cannot be cut` : "one file",
        ]);
        continue;
      }
      const plain = targetOf(output, index, source, tileSize, treatment === "scaled");
      const onLand = (input: NodeOutput, name: string): NodeOutput =>
        layout.fitted(layout.placed(input), shapeAt(source), name, output.label);
      const target: Target =
        output.level === undefined
          ? plain
          : {
              ...plain,
              reach: host.reachOf?.(output, shapeAt(source)) ?? 0,
              waterSurface: waterSurface && onLand(waterSurface, "water"),
              inputs: Object.fromEntries(Object.entries(inputs).map(([name, input]) => [name, onLand(input, name)])),
            };
      targets.push(target);
      const group = this.#groups.find(([first]) => isSameSize(first!.shape, target.shape));
      if (group) group.push(target);
      else this.#groups.push([target]);
      methods.push([output.label, methodOf(target, tileSize)]);
    }

    const taken = targets.flatMap(sourcesOf);
    const gathered = [
      ...[...this.#wholes.values()].flatMap((whole) => listOf(whole.sources)),
      ...taken.filter(({ kind }) => !isFieldKind(kind)),
    ];
    const all = [...taken, ...gathered];
    const surveyed = targets.filter(({ needsRange }) => needsRange).map(({ source }) => source);
    this.#passes = new Passes({ all, surveyed, gathered }, host);
    for (const output of [...all, ...this.#passes.list.flatMap(({ outputs }) => outputs)])
      if (isFieldKind(output.kind)) checkMargins(output);

    const used = new Set([...this.#passes.used.keys()].map(({ label }) => label));
    this.methods = [
      ...plan.steps.map(
        ({ label }, index) =>
          [label, used.has(label) ? layout.methods.get(index)! : "left out: no output needs it"] as const,
      ),
      ...methods,
    ];
    this.#host = host;
    this.findings = layout.surveys;
    this.tiled = targets.map(({ output, kind, shape, columns, rows }) => ({ output, kind, shape, columns, rows }));
    this.untiled = [...this.#wholes.keys()];
    this.tileCount = this.#groups.reduce((sum, [first]) => sum + first!.squares.count, 0);
  }

  /**
   * Runs the steps that need the whole map, and the passes for ranges, unless the store has them. To spread a pass over
   * workers that share the store, give `share`: it must have `runPiece` called for each of the pieces.
   */
  prepare(
    share?: (
      pass: { readonly index: number; readonly label: string; readonly count: number },
      pieces: readonly number[],
    ) => Promise<void>,
  ): Promise<void> {
    return this.#passes.run(async (index, pieces) => {
      const {
        label,
        pieces: { count },
      } = this.#passes.list[index]!;
      if (share) return share({ index, label, count }, pieces);
      for (const [done, piece] of pieces.entries()) {
        this.#host.onProgress?.({ label, fraction: done / pieces.length });
        await this.runPiece(index, piece);
      }
    });
  }

  /** Does one piece of a pass, and puts it in the store. */
  runPiece(pass: number, piece: number): Promise<void> {
    return this.#passes.runPiece(pass, piece);
  }

  /** The tiles of all outputs at one place. Places are counted row by row, from 0 up to `tileCount`. */
  async tile(index: number): Promise<Tile[]> {
    let place = index;
    for (const group of Number.isInteger(index) && index >= 0 ? this.#groups : []) {
      if (place < group[0]!.squares.count) return tilesOf(group, place, this.#passes.stored, this.#host);
      place -= group[0]!.squares.count;
    }
    throw new RangeError(`there is no tile ${index}: the world has ${this.tileCount}`);
  }

  /** @internal Any posts of the first output, as if they were a tile. */
  async window(posts: Rectangle): Promise<Tile> {
    return (await tilesOf(this.#groups[0]!, 0, this.#passes.stored, this.#host, posts))[0]!;
  }

  /** One of the `untiled` outputs. */
  whole(output: PlannedOutput): Promise<RecipeResult> {
    const { sources, index } = this.#wholes.get(output)!;
    return resultOf(output, index, sources, (source) => this.#passes.stored.whole(source), this.#host);
  }
}

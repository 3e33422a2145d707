import { sizeProblem } from "@orogen/heightmap";
import { RecipeError } from "../errors.js";
import type { Plan, PlannedOutput } from "../plan.js";
import { isSameSize, sizeText } from "../rectangles.js";
import { drawn, type RecipeResult } from "../run.js";
import type { Finding, WorldHost } from "./host.js";
import { Layout } from "./layout.js";
import { Needs } from "./needs.js";
import { type Node, upstreamOf } from "./nodes.js";
import { Passes } from "./passes.js";
import { type Target, targetOf, type Tile, type TiledResult, tilesOf } from "./tiles.js";

/** How a `World` is cut into tiles. */
export interface WorldOptions {
  /** Posts along a side of a tile. Neighbours share a row. */
  readonly tileSize: number;
  /** The `findings` of the same recipe's world elsewhere. Planning then reads and tries nothing. */
  readonly findings?: World["findings"];
}

/** Margins add up, and may grow beyond what fits in memory. */
function checkMargins(node: Node): void {
  const rectangle = { x: node.shape.width >> 1, y: node.shape.height >> 1, width: 1, height: 1 };
  const {
    posts,
    node: { label, path },
  } = new Needs([{ node, rectangle }]).largest;
  if (sizeProblem(posts, 1))
    throw new RecipeError(
      `${label}: it cannot be tiled: one post needs ${Math.round(Math.sqrt(posts))}² of those around it`,
      path,
    );
}

/** A recipe that is run tile by tile, for land of any size. Plan it, `prepare` it, and then ask for tiles in any order. */
export class World {
  /** Plain data, with which a worker plans the same world. */
  readonly findings: Readonly<Record<number, Finding | undefined>>;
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
  readonly #wholes = new Map<PlannedOutput, { readonly node: Node; readonly index: number }>();
  readonly #water: Node | undefined;

  /** Decides how each step is run. It runs none yet, but throws a `RecipeError` for one that cannot be tiled. */
  static async plan(plan: Plan, options: WorldOptions, host: WorldHost = {}): Promise<World> {
    const { tileSize, findings = {} } = options;
    if (!Number.isInteger(tileSize) || tileSize < 2 || sizeProblem(tileSize, tileSize))
      throw new RangeError(`tileSize must be a whole number from 2 to 16385, not ${tileSize}`);
    const layout = new Layout(plan.baseSize, host, { ...findings });
    for (const step of plan.steps) await layout.add(step);
    return new World(plan, layout, tileSize);
  }

  private constructor(plan: Plan, layout: Layout, tileSize: number) {
    const { host, steps } = layout;
    const targets: Target[] = [];
    const methods: [string, string][] = [];
    for (const [index, output] of plan.outputs.entries()) {
      const { node } = steps[output.input]!;
      const treatment = host.treatmentOf?.(output);
      const reach = output.view ? output.view.definition.reach : 0;
      if (treatment === "whole" || reach === undefined || (reach > 0 && node.shape.edge === "opposite")) {
        this.#wholes.set(output, { node: layout.coarseCopyOf(node), index });
        methods.push([
          output.label,
          `one file, from ${sizeText(layout.coarseCopyOf(node).shape)}, as it cannot be cut`,
        ]);
        continue;
      }
      const target = targetOf(output, index, node, tileSize, treatment === "scaled");
      targets.push(target);
      const group = this.#groups.find(([first]) => isSameSize(first!.shape, target.shape));
      if (group) group.push(target);
      else this.#groups.push([target]);
      const tiles = `${target.columns}×${target.rows} tiles of ${sizeText(target.shape)} in all`;
      const stopsWrapping = node.shape.edge === "wrap" && target.shape.edge !== "wrap";
      const remarks = [
        target.needsRange && "after a pass for the range",
        stopsWrapping && `which would wrap if its size were a multiple of ${tileSize - 1}`,
      ];
      methods.push([output.label, [tiles, ...remarks.filter(Boolean)].join(", ")]);
    }

    const water = this.#wholes.size > 0 ? plan.landscape?.water : undefined;
    this.#water = water === undefined ? undefined : layout.coarseCopyOf(steps[water]!.node);
    const gathered = [...[...this.#wholes.values()].map(({ node }) => node), ...(this.#water ? [this.#water] : [])];
    const ends = [...targets.map(({ node }) => node), ...gathered];
    const surveyed = targets.filter(({ needsRange }) => needsRange).map(({ node }) => node);
    this.#passes = new Passes({ targets: ends, surveyed, gathered }, host.store ?? new Map(), host);
    for (const node of [...ends, ...this.#passes.list.flatMap(({ nodes }) => nodes)]) checkMargins(node);

    const used = new Set(upstreamOf(ends).map(({ label }) => label));
    this.methods = [
      ...steps.map(
        ({ node: { label }, method }) => [label, used.has(label) ? method : "left out: no output needs it"] as const,
      ),
      ...methods,
    ];
    this.#host = host;
    this.findings = layout.findings;
    this.tiled = targets.map(({ output, shape, columns, rows }) => ({ output, shape, columns, rows }));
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
      if (place < group[0]!.squares.count) return tilesOf(group, place, this.#passes, this.#host);
      place -= group[0]!.squares.count;
    }
    throw new RangeError(`there is no tile ${index}: the world has ${this.tileCount}`);
  }

  /** One of the `untiled` outputs. */
  whole(output: PlannedOutput): Promise<RecipeResult> {
    const { node, index } = this.#wholes.get(output)!;
    const water = this.#water && this.#passes.wholeOf(this.#water);
    return drawn({ output, field: this.#passes.wholeOf(node), water }, index, this.#host);
  }
}

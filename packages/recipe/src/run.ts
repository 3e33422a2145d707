import {
  coverSameGround,
  type Feature,
  fitToGrid,
  Heightfield,
  isFieldKind,
  type Picture,
  type PortValue,
  type RunOptions,
} from "@orogen/heightmap";
import { evaluateWhole } from "./graph/evaluator.js";
import type { NodeInputs, NodeOutput } from "./graph/node.js";
import { StepGraph } from "./graph/step-graph.js";
import type { RecipeHost, RecipeResult } from "./host.js";
import { type Plan, type PlannedOutput, sourceOfOutput, sourceOfWater } from "./plan.js";
import { allOf, isSameSize } from "./rectangles.js";
import { labelled } from "./reports.js";

/** What one output of a recipe is made from. */
export interface OutputSources {
  readonly value: NodeOutput;
  /** Of shapes. */
  readonly land?: NodeOutput;
  readonly water?: NodeOutput;
  readonly waterSurface?: NodeOutput;
  /** Of its cover. */
  readonly inputs: NodeInputs;
  /** Of a mask, a measure or a view with an engine: the heights that are written for that engine. */
  readonly heights?: readonly NodeOutput[];
}

export async function sourcesOfOutputs(graph: StepGraph): Promise<OutputSources[]> {
  const waterSource = sourceOfWater(graph.plan);
  const water = waterSource && (await graph.outputAt(waterSource));
  const sources: OutputSources[] = [];
  for (const output of graph.plan.outputs) {
    const value = await graph.outputAt(sourceOfOutput(output), output.land);
    const waterSurface = output.waterSurface && (await graph.outputAt(output.waterSurface));
    const inputs: Record<string, NodeOutput> = {};
    for (const [name, source] of Object.entries(output.cover?.inputs ?? {}))
      inputs[name] = await graph.outputAt(source);
    sources.push({ value, land: output.land && (await graph.outputAt(output.land)), water, waterSurface, inputs });
  }
  const { outputs } = graph.plan;
  const isHeightmap = (index: number): boolean =>
    !outputs[index]!.view && (outputs[index]!.kind ?? sources[index]!.value.kind) === "heights";
  return sources.map((own, index) => {
    const { engine, view, kind = own.value.kind } = outputs[index]!;
    if (engine === undefined || !(view ?? kind !== "heights")) return own;
    return {
      ...own,
      heights: sources.flatMap(({ value }, at) => (outputs[at]!.engine === engine && isHeightmap(at) ? value : [])),
    };
  });
}

export const listOf = ({ value, land, water, waterSurface, inputs }: OutputSources): NodeOutput[] =>
  [value, land, water, waterSurface, ...Object.values(inputs)].filter((output) => output !== undefined);

function drawView(result: RecipeResult, host: RecipeHost, reports: RunOptions): Picture | Promise<Picture> {
  const { field, output } = result;
  const { definition, parameters } = output.view!;
  const range = output.range && { min: output.range[0], max: output.range[1], noDataCount: 0 };
  const options = { ...reports, ...(range && { part: { ...allOf(field), whole: { ...allOf(field), range } } }) };
  return host.draw?.(result, options) ?? definition(field, { ...parameters, ...options, water: result.waterSurface });
}

/** Of the heights that are written for an engine, those whose size a field is to have. Two places on the map are never stretched onto each other. */
function heightsUnder(
  field: Heightfield,
  grids: readonly Heightfield[],
  { onNotice }: RunOptions,
): Heightfield | undefined {
  const alike = grids.filter((grid) => coverSameGround(field, grid));
  const candidates = alike.length > 0 ? alike : grids;
  const heights = candidates.find((grid) => isSameSize(grid, field)) ?? candidates[0];
  if (!heights || alike.length > 0) return heights;
  if (field.georeference?.crs && heights.georeference?.crs) {
    onNotice?.("It covers other ground than the engine's heights, and will not lie on them. Crop both alike.", {
      code: "other-ground",
    });
    return undefined;
  }
  if (!isSameSize(heights, field))
    onNotice?.("It covers other ground than the engine's heights, and is stretched over them.", { code: "stretched" });
  return heights;
}

/** An output's result, with its picture if it has a view. */
export async function resultOf(
  output: PlannedOutput,
  index: number,
  sources: OutputSources,
  valueOf: (source: NodeOutput) => PortValue,
  host: RecipeHost,
): Promise<RecipeResult> {
  const kind = output.kind ?? sources.value.kind;
  const value = valueOf(sources.value);
  if (kind === "shapes" || kind === "picture") {
    const field = sources.land
      ? (valueOf(sources.land) as Heightfield)
      : new Heightfield({ width: 1, height: 1, data: [NaN] });
    return {
      output,
      kind,
      field,
      ...(kind === "shapes" ? { shapes: value as Feature[] } : { picture: value as Picture }),
    };
  }
  const water = sources.water && (valueOf(sources.water) as Heightfield);
  const field = value as Heightfield;
  const grids = sources.heights?.map((source) => valueOf(source) as Heightfield) ?? [];
  const onNotice: RunOptions["onNotice"] = (text, details) =>
    host.onNotice?.(`${output.label}: ${text}`, details && { ...details, path: ["outputs", index] });
  const fitted = (source: NodeOutput, input: string): PortValue =>
    isFieldKind(source.kind)
      ? fitToGrid(valueOf(source) as Heightfield, field, { id: output.label, input, kind: "measure", onNotice })
      : valueOf(source);
  const waterSurface = sources.waterSurface && (fitted(sources.waterSurface, "water") as Heightfield);
  const inputs =
    output.cover &&
    Object.fromEntries(Object.entries(sources.inputs).map(([name, source]) => [name, fitted(source, name)]));
  const result = {
    output,
    kind,
    field,
    water,
    waterSurface,
    inputs,
    heights: heightsUnder(field, grids, { onNotice }),
  };
  if (!output.view) return result;
  return {
    ...result,
    picture: await labelled(output.label, ["outputs", index], host, (options) => drawView(result, host, options)),
  };
}

/** Runs the steps that the outputs need, and keeps each result only while something needs it. Gives one result for each output. */
export async function runRecipe(plan: Plan, host: RecipeHost = {}): Promise<RecipeResult[]> {
  const sources = await sourcesOfOutputs(new StepGraph(plan, host));
  const wanted = [...new Set(sources.flatMap(listOf))];
  const values = new Map((await evaluateWhole(wanted, host)).map((value, index) => [wanted[index]!, value]));
  const results: RecipeResult[] = [];
  for (const [index, output] of plan.outputs.entries()) {
    if (output.view && !host.draw && (plan.landscape ?? output.cover ?? output.engine)) {
      const lack =
        (plan.landscape ?? output.cover)
          ? "The landscape is not in the picture. To show it"
          : "The picture is not fitted to the engine. To fit it";
      const details = { code: "not-drawn", option: "draw", path: ["outputs", index] };
      host.onNotice?.(`${output.label}: ${lack}, give runRecipe a draw function.`, details);
    }
    results.push(await resultOf(output, index, sources[index]!, (source) => values.get(source)!, host));
  }
  return results;
}

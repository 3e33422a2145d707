import { isFieldKind, type PortKind, type View } from "@orogen/heightmap";
import type * as v from "valibot";
import { labelOf } from "../errors.js";
import { edgesOf, LAND_INPUT, type PlannedOutput, type Source } from "../plan.js";
import { outputFields } from "./fields.js";
import { Place } from "./place.js";
import type { CoverPlanner } from "./plan-cover.js";
import type { StepPlanner } from "./plan-steps.js";
import { waterOn } from "./lineage.js";
import { fieldOf } from "./written-steps.js";

type Output = v.InferOutput<v.ObjectSchema<typeof outputFields, undefined>>;

const NO_LAND = "has no land, as the steps are disabled";

function claimFile(place: Place, written: string, claimed: Map<string, string>): string {
  const parts = written.split(/[/\\]/);
  // Windows drops trailing spaces from ".. ", and reads a colon as a drive.
  if (parts[0] === "" || parts.some((part) => part.trim() === "..") || /[:\p{Cc}]/u.test(written)) {
    throw place.error("file", 'must stay inside the output folder: a relative path with no ".." and no ":"');
  }
  if (["", "."].includes(parts.at(-1)!)) throw place.error("file", "must name a file, not a folder");
  const file = parts.filter((part) => part !== "" && part !== ".").join("/");
  // Many file systems ignore case.
  const earlier = claimed.get(file.toLowerCase());
  if (earlier) throw place.error("file", `is also written by ${earlier}`);
  claimed.set(file.toLowerCase(), place.label);
  return file;
}

/** The land in whose coordinates a step's shapes are: its own, the one that it works on, or else the recipe's last. */
function landUnder({ step }: Source, planner: StepPlanner): Source | undefined {
  const planned = planner.steps[step]!;
  if (planned.kind !== "read" && isFieldKind(planner.links.kindOf({ step }))) return { step };
  return edgesOf(planned)[LAND_INPUT] ?? planner.land;
}

function checkForNoField(place: Place, output: Output, kind: PortKind): void {
  const misplaced = (["engine", "kind", "range", "with", "format"] as const).find(
    (key) => output[key] !== undefined && !(key === "format" && kind === "shapes"),
  );
  if (misplaced)
    throw place.error(misplaced, `is for fields, and cannot be used with the kind ${kind}`, { code: "wrong-kind" });
  if (kind === "picture" && !/\.png$/i.test(output.file))
    throw place.error("file", "must end in .png, as its input is a picture");
}

function planView(place: Place, output: Output, id: string, views: readonly View[]): PlannedOutput["view"] {
  if (output.format !== undefined) throw place.error("format", "cannot be chosen for a view, which is a PNG");
  if (!/\.png$/i.test(output.file)) throw place.error("file", "must end in .png, as a view is a PNG");
  const definition = place.choose("view", id, "view", views);
  if (output.engine !== undefined && definition.reach === undefined)
    throw place.error("engine", `is for views with one pixel for each post, and ${id} is none`);
  if (output.range && !definition.needsRange) throw place.error("range", `means nothing to the view ${id}`);
  place.parameters.refuseUnknown(Object.keys(definition.parameters), output.with ?? {});
  place.parameters.parseParameters(definition, output.with);
  return { definition, parameters: output.with ?? {} };
}

export function planOutputs(
  written: readonly unknown[],
  covers: CoverPlanner,
  views: readonly View[],
): PlannedOutput[] {
  const { planner } = covers;
  const claimed = new Map<string, string>();
  return written.map((value, index) => {
    const path = ["outputs", index];
    const place = new Place(path, labelOf(path, fieldOf(value, "file")));
    const output = place.parseFields(outputFields, value);
    const { input, view, format, engine, kind, range, level } = output;
    const file = claimFile(place, level === undefined ? output.file : output.file.replace(/[/\\]$/, ""), claimed);
    if (range && !(range[0] < range[1])) throw place.error("range", "must have the lower value first");
    const last =
      planner.land ?? (planner.steps.length > 0 && view === undefined ? { step: planner.steps.length - 1 } : undefined);
    const source =
      input === undefined
        ? last
        : planner.links.resolve(place, "input", input, (view ?? level) === undefined ? undefined : "heights");
    if (!source) throw place.error("input", NO_LAND, { code: "no-land" });
    const waterSurface =
      output.water === undefined
        ? waterOn(planner.steps, source)
        : planner.links.resolve(place, "water", output.water, "heights");
    const planned = {
      label: place.label,
      index,
      file,
      input: source.step,
      output: source.output,
      engine,
      kind,
      range,
      ...(waterSurface && { waterSurface }),
    };
    if (level !== undefined) {
      const misplaced = (["view", "format", "engine", "kind", "range"] as const).find(
        (key) => output[key] !== undefined,
      );
      if (misplaced) throw place.error(misplaced, "cannot be used with a level");
      return { ...planned, level, parameters: output.with, cover: covers.coverOf(source, true) };
    }
    const drawn = view === undefined ? undefined : planView(place, output, view, views)!;
    const showsCover = drawn
      ? drawn.definition.showsScenery
      : /^(glb|orogen)$/i.test(format ?? file.replace(/^.*\./, ""));
    const cover = showsCover ? covers.coverOf(source, false) : undefined;
    if (drawn) return { ...planned, view: drawn, ...(cover && { cover }) };
    const given = planner.links.kindOf(source);
    if (isFieldKind(given)) return { ...planned, format, parameters: output.with, ...(cover && { cover }) };
    checkForNoField(place, output, given);
    return { ...planned, format, land: given === "shapes" ? landUnder(source, planner) : undefined };
  });
}

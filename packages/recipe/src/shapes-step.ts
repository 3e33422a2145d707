import { type Catalog, type Feature, featuresProblem, parseParameters } from "@orogen/heightmap";
import * as v from "valibot";
import type { StepDefinition } from "./step.js";

const parameters = {
  features: v.pipe(
    v.custom<readonly Feature[]>(
      (features) => featuresProblem(features) === undefined,
      ({ input }) => featuresProblem(input) ?? "",
    ),
    v.description("GeoJSON features, in the land's map coordinates"),
    v.metadata({ type: "array" }),
  ),
};

const parse = (input: object): { features: readonly Feature[] } => parseParameters("shapes", parameters, input);

const give = ({ features }: { features: readonly Feature[] }): readonly Feature[] =>
  features.map(({ geometry, properties }) => ({ type: "Feature", properties: properties ?? {}, geometry }));

/** The step that writes shapes into a recipe itself. It has no grid, and so is no generator of any catalog. */
const shapesStep = Object.assign(give, {
  kind: "generator",
  id: "shapes",
  title: "Shapes",
  description: "Points, lines and polygons for later steps",
  version: "1",
  parameters,
  example: { features: [] },
  parse,
  reach: "global",
  ports: { inputs: {}, outputs: { shapes: { kind: "shapes", description: "The features" } } },
}) as unknown as StepDefinition;

/** All that a recipe's `use` can name: the generators and operators of the catalog, and `shapes`. */
export function stepsIn({ generators, operators }: Catalog): StepDefinition[] {
  return [...generators, ...operators, shapesStep];
}

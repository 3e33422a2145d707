import type { Picture } from "../definition/view.js";
import type { Heightfield } from "../field/heightfield.js";
import type { Feature, FeatureCollection, MapFrame } from "./features.js";
import type { FieldKind, Ports } from "./ports.js";

// The types of a step's calls, derived from the ports that it declares.

type ValueAt<Port> = Port extends { kind: "shapes" }
  ? readonly Feature[]
  : Port extends { kind: "picture" }
    ? Picture
    : Heightfield;

type OptionalNames<Inputs> = {
  [Name in keyof Inputs]: Inputs[Name] extends { optional: true } ? Name : never;
}[keyof Inputs];

type Inputs<Declared, Shapes> = Declared extends { inputs: infer All }
  ? { readonly [Name in Exclude<keyof All, OptionalNames<All>>]: InputAt<All[Name], Shapes> } & {
      readonly [Name in OptionalNames<All>]?: InputAt<All[Name], Shapes>;
    }
  : unknown;

type InputAt<Port, Shapes> = Port extends { kind: "shapes" } ? Shapes : ValueAt<Port>;

/** The inputs as a caller gives them. */
export type GivenInputs<Declared> = Inputs<Declared, readonly Feature[] | FeatureCollection>;

/** The inputs as `run` gets them. */
export type CheckedInputs<Declared> = Inputs<Declared, readonly Feature[]>;

export type Outputs<Declared> = Declared extends { outputs: infer All }
  ? { readonly [Name in keyof All]: ValueAt<All[Name]> }
  : { readonly height: Heightfield };

/** If a step gives any field, its main output is one. */
export type MainOutput<Declared> = Declared extends { outputs: infer All }
  ? [Extract<All[keyof All], { kind: FieldKind }>] extends [never]
    ? ValueAt<All[keyof All]>
    : Heightfield
  : Heightfield;

/** What `run` returns: the main output, and at least those others that are wanted. */
export type RunResult<Declared> = Declared extends { outputs: Ports["outputs"] }
  ? Partial<Outputs<Declared>>
  : Heightfield;

/** What the `run` of a step with ports gets in its context. */
export interface PortContext<Declared, Values> {
  /** Whether anyone uses this output. One that is not wanted need not be made. */
  readonly wants: (output: keyof Outputs<Declared>) => boolean;
  /** The step's parameters, with those that a feature has among its properties in their place. */
  readonly parametersFor: (feature: Feature) => Values;
  readonly map: MapFrame;
}

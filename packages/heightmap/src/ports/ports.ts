import type { Picture } from "../definition/view.js";
import type { Heightfield } from "../field/heightfield.js";
import type { Feature } from "./features.js";

/** What the values of a `Heightfield` mean: metres, shares from 0 to 1, or a quantity with some other unit. */
export type FieldKind = "heights" | "mask" | "measure";

/** What passes from one step to another. A field of one kind can serve as another, but not as shapes or a picture. */
export type PortKind = FieldKind | "shapes" | "picture";

/** A value of any `PortKind`. */
export type PortValue = Heightfield | readonly Feature[] | Picture;

interface Port {
  readonly kind: PortKind;
  readonly description: string;
  /** Of a measure. */
  readonly unit?: string;
  /**
   * It is the height of the surface of lakes and rivers, with no-data where the land is dry. Recipes hand that on by themselves:
   * to the next step that takes water, and to the views and meshes of the land.
   */
  readonly isWater?: boolean;
}

/** Something that a step takes, beside the land that it works on. */
export interface InputPort extends Port {
  readonly optional?: boolean;
  /** The field is passed on as it is. Otherwise it is fitted to the step's grid. */
  readonly ownGrid?: boolean;
  /** The same, but only while the switch of this name is on. */
  readonly ownGridWith?: string;
}

/** Whether a field is passed on as it is, in a call with these parameters. */
export const keepsOwnGrid = ({ ownGrid, ownGridWith }: InputPort, parameters: object): boolean =>
  ownGrid === true || (ownGridWith !== undefined && (parameters as Record<string, unknown>)[ownGridWith] === true);

/** Something that a step gives. */
export interface OutputPort extends Port {
  /** For metres of ground, where input − removed + added = the main output. A tiled bake keeps that sum true. */
  readonly balance?: "removed" | "added";
  /** Of a mask: it is built ground, which a recipe's plants and rocks keep off. */
  readonly isBuilt?: boolean;
}

/** A step's inputs and outputs by name. The first output is its main one. */
export interface Ports {
  readonly inputs: Readonly<Record<string, InputPort>>;
  readonly outputs: Readonly<Record<string, OutputPort>>;
}

/** Whether values of this kind are a `Heightfield`. */
export function isFieldKind(kind: PortKind): kind is FieldKind {
  return kind !== "shapes" && kind !== "picture";
}

/** The kind and unit of the one output of a step that declares no `ports`. */
export type SoleOutput = Pick<Port, "unit"> & { readonly kind: FieldKind };

/** What a declaration or a definition says of its ports, in full or in short. */
export interface PortFacts {
  readonly ports?: Partial<Ports>;
  /** Short for required fields, each with its description. */
  readonly inputs?: Readonly<Record<string, string>>;
  readonly sameGrid?: boolean;
  readonly output?: SoleOutput;
  readonly masking?: string;
}

/** The ports of any generator or operator, also of one that was made by hand or by an older Orogen. */
export function portsOf({ ports, inputs = {}, sameGrid = false, output, masking }: PortFacts): Ports {
  const fields = Object.entries(inputs).map(([name, description]): [string, InputPort] => [
    name,
    { kind: "heights", description, ownGrid: !sameGrid },
  ]);
  const sole = output ?? { kind: masking === "multiply" ? "measure" : "heights" };
  const name = sole.kind === "heights" ? "height" : sole.kind;
  return {
    inputs: { ...Object.fromEntries(fields), ...ports?.inputs },
    outputs: ports?.outputs ?? { [name]: { ...sole, description: "The result" } },
  };
}

import type { Definition } from "../definition/definition.js";
import { checkField, checkSameSize, ParameterError } from "../definition/validation.js";
import type { Heightfield } from "../field/heightfield.js";
import { noticeIfMoved } from "../field/placement.js";
import { type Feature, type FeatureCollection, featuresProblem, mapFrameOf } from "./features.js";
import { fitToGrid } from "./fit.js";
import type { PortContext } from "./port-types.js";
import { type InputPort, isFieldKind, keepsOwnGrid, type Ports, type PortValue } from "./ports.js";
import { plainWiring, type PortValues, type StepCall, type WiredPorts, type Wiring } from "./wiring.js";

const KINDS = ["heights", "mask", "measure", "shapes", "picture"];

/** A plugin in plain JavaScript has no compiler to find these. */
function checkPorts({ id, parameters }: Definition, declared: Partial<Ports>): void {
  const { inputs = {}, outputs } = declared;
  const refuse = (problem: string): never => {
    throw new TypeError(`${id}: ${problem}`);
  };
  for (const [name, { kind }] of [...Object.entries(inputs), ...Object.entries(outputs ?? {})])
    if (!KINDS.includes(kind)) refuse(`the port "${name}" needs a kind: ${KINDS.join(", ")}`);
  for (const name of Object.keys(inputs))
    if (name in parameters || name === "mask")
      refuse(`an input cannot be named "${name}", as that is an option already`);
  const areFields = outputs ? Object.values(outputs).map(({ kind }) => isFieldKind(kind)) : [true];
  if (areFields.length === 0) refuse("its ports have no output");
  if (areFields.indexOf(true) > 0) refuse("its first output is the main one, and must be a field if any is");
}

function checkedField(name: string, port: InputPort, given: Heightfield, call: StepCall): Heightfield {
  const { field, notice } = call;
  const { id } = call.definition;
  checkField(id, name, given);
  const isFitted = !keepsOwnGrid(port, call.parameters);
  let value = given;
  if (isFitted && !call.isPart && isFieldKind(port.kind)) {
    value = fitToGrid(given, field, { id, input: name, kind: port.kind, onNotice: notice });
    if (value.georeference?.crs) noticeIfMoved(field, value, 0, 0, notice, name);
  }
  if (isFitted) checkSameSize(id, name, value, field);
  if (port.kind !== "mask") return value;
  const { min, max } = value.range();
  if (!(min < 0 || max > 1)) return value;
  notice(`Its ${name} runs past 0–1, and is clamped. Normalize it to use its whole range.`, { code: "mask-clamped" });
  return value.with({ data: value.data.map((share) => Math.min(Math.max(share, 0), 1)) });
}

function checkedInput(name: string, port: InputPort, given: unknown, call: StepCall): PortValue {
  const { id } = call.definition;
  if (isFieldKind(port.kind)) return checkedField(name, port, given as Heightfield, call);
  if (port.kind === "picture") {
    if ((given as { data?: unknown } | undefined)?.data instanceof Uint8ClampedArray) return given as PortValue;
    throw new TypeError(`${id}: ${name} must be a Picture`);
  }
  const features = (given as Partial<FeatureCollection> | undefined)?.features ?? given;
  const problem = featuresProblem(features);
  if (problem) throw new ParameterError(id, name, problem);
  return features as readonly Feature[];
}

/** Checked, on the step's grid, and masks within 0 to 1. */
function inputsAmong(options: object, call: StepCall): PortValues {
  const values: Record<string, PortValue> = {};
  for (const [name, port] of Object.entries(call.ports.inputs)) {
    const given = (options as Record<string, unknown>)[name];
    if (given !== undefined || !port.optional) values[name] = checkedInput(name, port, given, call);
  }
  return values;
}

function namedOutputs(result: unknown, { definition: { id }, wanted }: StepCall): PortValues {
  const made = Object(result) as Partial<PortValues>;
  const missing = wanted.find(
    (name) => made[name] === undefined || ArrayBuffer.isView(made[name]) || typeof made[name] !== "object",
  );
  if (missing !== undefined) throw new TypeError(`${id}: run must return an object that has its output "${missing}"`);
  return Object.fromEntries(wanted.map((name) => [name, made[name]!]));
}

function portContext({ definition, parameters, wanted, field, part }: StepCall): PortContext<Ports, object> {
  const { id } = definition;
  // A part's own position was rounded when it was cut, and parts must agree to the bit.
  const own = field.georeference;
  const georeference =
    part.whole.georeference ??
    (own && { ...own, west: own.west - part.x * own.cellWidth, north: own.north + part.y * own.cellHeight });
  return {
    wants: (output) => wanted.includes(output),
    map: mapFrameOf({ ...part.whole, spacing: field.spacing, georeference }),
    parametersFor({ properties }) {
      const overrides = Object.entries(properties ?? {}).filter(
        ([name, value]) => Object.hasOwn(definition.parameters, name) && value !== null,
      );
      try {
        return definition.parse({ ...parameters, ...Object.fromEntries(overrides) }, { inParts: true });
      } catch (error) {
        if (!(error instanceof ParameterError)) throw error;
        const problem = `${error.problem}, in the feature with the properties ${JSON.stringify(properties).slice(0, 120)}`;
        throw new ParameterError(id, error.parameter, problem, { code: "bad-property", option: undefined });
      }
    },
  };
}

/** The `ports` of a generator or operator that has optional inputs, inputs that are no fields, or several outputs. */
export function definePorts<const Declared extends Partial<Ports>>(ports: Declared): WiredPorts<Declared> {
  const wiring: Wiring = {
    check: (definition) => checkPorts(definition, ports),
    inputs: inputsAmong,
    context: portContext,
    outputs: (result, call) => (ports.outputs ? namedOutputs(result, call) : plainWiring.outputs(result, call)),
  };
  return { ...ports, wiring };
}

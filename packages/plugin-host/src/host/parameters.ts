import {
  booleanParameter,
  choiceParameter,
  numberParameter,
  type ParameterJsonSchema,
  type ParameterSchemas,
  type ParametersJsonSchema,
  sizeParameter,
} from "@orogen/heightmap";
import * as v from "valibot";

/** What JSON Schema can tell is checked here, before any work starts. The plugin checks the rest when it runs. */
function checksOf({ type, format, minimum, maximum, unit, enum: choices }: ParameterJsonSchema): v.GenericSchema {
  const description = "";
  if (format === "size") return v.unwrap(sizeParameter({ description, inParts: true }));
  if (choices?.every((choice) => typeof choice === "string"))
    return v.unwrap(choiceParameter({ description, choices, default: choices[0]! }));
  if (type === "boolean") return v.unwrap(booleanParameter({ description, default: false }));
  if (minimum === undefined || maximum === undefined) return v.unknown();
  return v.unwrap(numberParameter({ description, min: minimum, max: maximum, unit, integer: type === "integer" }));
}

/** Parameters that give the same JSON Schema again, and so the same flags, help and forms. */
export function parametersFrom({ properties, required }: ParametersJsonSchema): ParameterSchemas {
  return Object.fromEntries(
    Object.entries(properties).map(([name, property]) => {
      const schema = v.pipe(checksOf(property), v.metadata({ ...property }));
      return [name, required.includes(name) ? schema : v.optional(schema, property.default)];
    }),
  );
}

import { toJsonSchema } from "@valibot/to-json-schema";
import * as v from "valibot";
import type { ParameterSchemas } from "./parameters.js";

/** One parameter in JSON Schema (draft 7), with the extra keyword `unit`. The `format` of a size is "size", and of a box "bounds". */
export interface ParameterJsonSchema {
  readonly type?: string;
  readonly description?: string;
  readonly default?: unknown;
  readonly minimum?: number;
  readonly maximum?: number;
  readonly enum?: readonly unknown[];
  readonly unit?: string;
  readonly format?: string;
}

/** The JSON Schema of all of a definition's parameters. */
export interface ParametersJsonSchema {
  readonly type: "object";
  readonly properties: Readonly<Record<string, ParameterJsonSchema>>;
  readonly required: readonly string[];
  readonly additionalProperties: false;
}

/** The JSON Schema of a definition's parameters, from which flags, help and forms are built. */
export function parametersJsonSchema(parameters: ParameterSchemas): ParametersJsonSchema {
  const { properties = {}, required = [] } = toJsonSchema(v.strictObject(parameters), {
    errorMode: "ignore",
    overrideAction: ({ valibotAction, jsonSchema }) =>
      "metadata" in valibotAction ? { ...jsonSchema, ...(valibotAction.metadata as object) } : undefined,
  });
  return {
    type: "object",
    properties: properties as ParametersJsonSchema["properties"],
    required,
    additionalProperties: false,
  };
}

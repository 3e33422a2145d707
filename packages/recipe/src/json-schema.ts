import {
  builtIns,
  type Catalog,
  type Definition,
  type ParameterSchemas,
  parametersJsonSchema,
  portsOf,
} from "@orogen/heightmap";
import { outputFields, readFields, readSettingFields, recipeFields, reference, useFields } from "./planning/fields.js";
import { stepsIn } from "./shapes-step.js";

const VARIABLE = { $ref: "#/definitions/variable" };

/** Text with a variable in it, or a list that has such text, can stand for any value. */
const orVariable = ({ description, ...schema }: { description?: string }): object => ({
  description,
  anyOf: [schema, VARIABLE],
});

function objectSchema(fields: ParameterSchemas, overrides: Record<string, object> = {}): object {
  const schema = parametersJsonSchema(fields);
  const properties = Object.entries(schema.properties).map(
    ([name, property]) =>
      [name, name in overrides ? { ...property, ...overrides[name] } : orVariable(property)] as const,
  );
  return { ...schema, properties: Object.fromEntries(properties) };
}

/** A step's further inputs stand among its parameters, as the names of steps. */
function withSchema(definition: Definition & Parameters<typeof portsOf>[0]): object {
  const inputs = Object.entries(portsOf(definition).inputs).map(
    ([name, { description }]) => [name, reference(description)] as const,
  );
  return objectSchema({ ...definition.parameters, ...Object.fromEntries(inputs) });
}

/** An object whose `key` holds the id of a definition, and whose `with` then holds that definition's parameters. */
function choosing(fields: ParameterSchemas, key: string, definitions: readonly Definition[]): object {
  const ids = definitions.map(({ id, description }) => ({ const: id, description }));
  return {
    ...objectSchema(fields, { [key]: { anyOf: ids }, with: { type: "object" } }),
    allOf: definitions.map((definition) => ({
      if: { properties: { [key]: { const: definition.id } }, required: [key] },
      then: { properties: { with: withSchema(definition) } },
    })),
  };
}

/** The JSON Schema (draft 7) of recipes that use this catalog, for completion and checks in an editor. */
export function recipeJsonSchema(catalog: Catalog = builtIns): object {
  const step = {
    type: "object",
    if: { required: ["read"] },
    then: objectSchema(readFields, { with: objectSchema(readSettingFields) }),
    else: choosing(useFields, "use", stepsIn(catalog)),
  };
  return {
    $schema: "http://json-schema.org/draft-07/schema#",
    title: "Orogen recipe",
    // Editors heed these two.
    allowComments: true,
    allowTrailingCommas: true,
    definitions: {
      variable: {
        anyOf: [
          { type: "string", pattern: "\\$" },
          { type: "array", contains: VARIABLE },
        ],
      },
    },
    ...objectSchema(recipeFields, {
      steps: { items: step },
      landscape: { type: "object" },
      materials: { type: ["object", "string"] },
      scatter: { items: { type: "object" } },
      outputs: { items: choosing(outputFields, "view", catalog.views) },
    }),
  };
}

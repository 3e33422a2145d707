import {
  builtIns,
  type Catalog,
  type Definition,
  type Operator,
  type ParameterSchemas,
  parametersJsonSchema,
} from "@orogen/heightmap";
import { outputFields, readFields, readSettingFields, recipeFields, useFields } from "./shape.js";

function objectSchema(fields: ParameterSchemas, overrides: Record<string, object> = {}): object {
  const schema = parametersJsonSchema(fields);
  const properties: Record<string, object> = { ...schema.properties };
  for (const [name, override] of Object.entries(overrides)) properties[name] = { ...properties[name], ...override };
  return { ...schema, properties };
}

/** An operator's further inputs stand among its parameters, as the names of steps. */
function withSchema({ parameters, inputs = {} }: Definition & Partial<Pick<Operator, "inputs">>): object {
  const names = Object.entries(inputs).map(([name, description]) => [name, { type: "string", description }] as const);
  return objectSchema(parameters, Object.fromEntries(names));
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
  const { generators, operators, views } = catalog;
  const step = {
    type: "object",
    if: { required: ["read"] },
    then: objectSchema(readFields, { with: parametersJsonSchema(readSettingFields) }),
    else: choosing(useFields, "use", [...generators, ...operators]),
  };
  return {
    $schema: "http://json-schema.org/draft-07/schema#",
    title: "Orogen recipe",
    // Editors heed these two.
    allowComments: true,
    allowTrailingCommas: true,
    ...objectSchema(recipeFields, {
      steps: { items: step },
      landscape: { type: "object" },
      outputs: { items: choosing(outputFields, "view", views) },
    }),
  };
}

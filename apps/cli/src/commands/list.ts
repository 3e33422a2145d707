import { type Definition, type Operator, parametersJsonSchema, categories } from "@orogen/heightmap";
import type { Command } from "commander";
import { current } from "../plugins/current.js";
import { catalog, formats as offeredFormats } from "../plugins/offered.js";
import { table } from "../terminal/text.js";

// This module is loaded after the plugins are.
const { generators, operators, views } = catalog();
const commands = current.host?.commands ?? [];

const formats = offeredFormats().map((format) => {
  const { id, title, extensions } = format;
  return {
    id,
    title,
    extensions,
    read: "read" in format,
    readVectors: "readVectors" in format,
    write: "write" in format,
  };
});

type Listed = Pick<Definition, "id" | "title" | "description" | "category" | "parameters">;

function asJson(): string {
  const describe = ({
    id,
    title,
    description,
    category,
    parameters,
    inputs,
    ports,
  }: Listed & Partial<Pick<Operator, "inputs" | "ports">>): object => ({
    id,
    title,
    description,
    category,
    inputs,
    ports,
    parameters: parametersJsonSchema(parameters),
  });
  const lists = {
    generators: generators.map(describe),
    operators: operators.map(describe),
    views: views.map(describe),
    commands: commands.map(describe),
  };
  return JSON.stringify({ ...lists, formats }, null, 2);
}

function asText(): string {
  const section = (heading: string, rows: string[][]): string => [heading, ...table(rows)].join("\n  ");
  const row = ({ id, description }: Listed): string[] => [id, description];
  const order = Object.keys(categories);
  const rankOf = ({ category = "" }: Listed): number =>
    order.includes(category) ? order.indexOf(category) : order.length;
  const byCategory = (steps: readonly Listed[]): string[][] =>
    steps
      .toSorted((a, b) => rankOf(a) - rankOf(b))
      .map(({ id, category = "", description }) => [id, category, description]);
  const formatRows = formats.map(({ id, title, extensions, read, readVectors, write }) => {
    const abilities = [read && "read", readVectors && "read as shapes", write && "write"].filter(Boolean);
    return [id, title, extensions.join(" "), abilities.join(" and ")];
  });
  return [
    section("Generators (orogen generate ID)", byCategory(generators)),
    section("Operators (orogen apply ID)", byCategory(operators)),
    section("Views (orogen render --view ID)", views.map(row)),
    section("Formats (--from ID, --to ID)", formatRows),
    ...(commands.length > 0 ? [section("Commands of plugins (orogen run ID)", commands.map(row))] : []),
  ].join("\n\n");
}

export function configure(command: Command): void {
  command.option("--json", "Print JSON, with a JSON Schema of each one's parameters");
  command.action(({ json }: { json?: boolean }) => console.log(json ? asJson() : asText()));
}

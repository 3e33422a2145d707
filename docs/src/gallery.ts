// Writes docs/gallery.md and its pictures from the definitions.
import { mkdirSync, rmSync, writeFileSync } from "node:fs";
import { fullCatalog } from "@orogen/bake";
import {
  type Generator,
  type Operator,
  type OutputPort,
  type ParameterJsonSchema,
  parametersJsonSchema,
  type View,
} from "@orogen/heightmap";
import jpeg from "jpeg-js";
import { picturesOf } from "./pictures.js";

const docs = new URL("../", import.meta.url);
const PICTURES = "images/gallery/";

/** Every generator has these, and the introduction says so. */
const COMMON = ["size", "spacing", "seed"];

function rangeOf({ type, format, minimum, maximum, unit = "", enum: choices }: ParameterJsonSchema): string {
  if (choices) return choices.map((choice) => `\`${String(choice)}\``).join(", ");
  if (type === "boolean") return "switch";
  if (type === "array") return "JSON";
  if (format === "size") return "N or WxH";
  return maximum === undefined || maximum >= 1e5 ? unit : `${minimum ?? ""} to ${maximum} ${unit}`;
}

function tableOf(definition: Generator | Operator | View): string {
  const parameters = Object.entries(parametersJsonSchema(definition.parameters).properties)
    .filter(([name]) => definition.kind !== "generator" || !COMMON.includes(name))
    .map(([name, schema]) => [
      name,
      schema.description,
      rangeOf(schema),
      schema.default === undefined ? "" : `\`${JSON.stringify(schema.default)}\``,
    ]);
  const inputs = Object.entries(definition.kind === "view" ? {} : definition.ports.inputs).map(
    ([name, { description, kind, optional }]) => [name, description, `an input: ${kind}`, optional ? "none" : ""],
  );
  const rows = [...inputs, ...parameters].map(([name = "", ...cells]) => `| \`${name}\` | ${cells.join(" | ")} |`);
  return rows.length === 0
    ? ""
    : ["| Parameter | Meaning | Range | Default |", "| --- | --- | --- | --- |", ...rows].join("\n");
}

/** Nothing for a step that gives only heights. */
function outputsOf(definition: Generator | Operator | View): string {
  const outputs = definition.kind === "view" ? [] : Object.entries(definition.ports.outputs);
  const kindOf = ({ kind, unit }: OutputPort): string => (unit ? `${kind}, in ${unit}` : kind);
  if (outputs.length < 2)
    return outputs.map(([, port]) => (port.kind === "heights" ? "" : `It gives a ${kindOf(port)}.`)).join("");
  const rows = outputs.map(([name, port]) => `| \`${name}\` | ${port.description} | ${kindOf(port)} |`);
  return ["| Output | Meaning | Kind |", "| --- | --- | --- |", ...rows].join("\n");
}

function entryOf(definition: Generator | Operator | View): string {
  const { id, title, description, example } = definition;
  const images = picturesOf(definition).map((picture, index, { length }) => {
    const isInput = index < length - 1;
    const file = `${PICTURES}${id}${isInput ? "-input" : ""}.jpg`;
    writeFileSync(new URL(file, docs), jpeg.encode(picture, 85).data);
    return `![${isInput ? "Its input" : title}](${file})`;
  });
  const shown = Object.keys(example).length > 0 ? ` Shown with \`${JSON.stringify(example)}\`.` : "";
  return [
    `### \`${id}\``,
    `${description}.${shown}`,
    images.join(" "),
    tableOf(definition),
    outputsOf(definition),
  ].join("\n\n");
}

rmSync(new URL(PICTURES, docs), { recursive: true, force: true });
mkdirSync(new URL(PICTURES, docs), { recursive: true });
const sections = {
  Generators: fullCatalog.generators,
  Operators: fullCatalog.operators,
  Views: fullCatalog.views,
};
const page = [
  "# Gallery",
  "`npm run gallery` writes this page from the definitions. Every generator also takes `size`, `spacing` and `seed`; the\n" +
    "pictures are 257² posts at 60 m with seed 4. Operators and views are shown on the picture of `mountains`, with `noise`\n" +
    "as a second field.",
  ...Object.entries(sections).flatMap(([heading, definitions]) => [`## ${heading}`, ...definitions.map(entryOf)]),
];
writeFileSync(new URL("gallery.md", docs), `${page.join("\n\n")}\n`);

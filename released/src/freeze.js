// Adds the digests that are missing, and never changes one. With --reports, it also replaces the API reports.
import { cpSync, existsSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { builtIns, parametersJsonSchema } from "@orogen/heightmap";
import { digestOfCase, digestsOfBake, LANDS, pathOf, readJson } from "./digests.js";

/** Its example, its defaults, and each other choice and switch in turn. */
function parameterSets({ parameters, example }) {
  const others = Object.entries(parametersJsonSchema(parameters).properties).flatMap(([name, schema]) => {
    const values = schema.type === "boolean" ? [true, false] : (schema.enum ?? []);
    return values.filter((value) => value !== schema.default).map((value) => ({ ...example, [name]: value }));
  });
  return [example, {}, ...others];
}

function generatorCases(generator) {
  const grids = [
    { size: [97, 65], spacing: 30, seed: 7 },
    { size: 65, spacing: 120, seed: -3 },
  ];
  const [example, ...others] = parameterSets(generator);
  return [
    ...grids.map((grid) => ({ use: generator.id, with: { ...example, ...grid } })),
    ...others.map((parameters) => ({ use: generator.id, with: { ...parameters, ...grids[0] } })),
  ];
}

function operatorCases(operator) {
  const names = Object.keys(operator.inputs);
  const step = { use: operator.id, ...(names.length > 0 && { inputs: names }) };
  const [example, ...others] = parameterSets(operator);
  return [
    ...Object.keys(LANDS).map((on) => ({ ...step, on, with: example })),
    ...(operator.masking === "none" ? [] : [{ ...step, on: "holed", masked: true, with: example }]),
    ...others.map((parameters) => ({ ...step, on: "plain", with: parameters })),
  ];
}

const frozen = (file) => (existsSync(pathOf(file)) ? readJson(file) : []);

const save = (file, rows) =>
  writeFileSync(pathOf(file), `[\n${rows.map((row) => `  ${JSON.stringify(row)}`).join(",\n")}\n]\n`);

function freezeResults() {
  const keyOf = (row) => JSON.stringify({ ...row, digest: undefined });
  const rows = new Map(frozen("results.json").map((row) => [keyOf(row), row]));
  for (const row of [...builtIns.generators.flatMap(generatorCases), ...builtIns.operators.flatMap(operatorCases)]) {
    if (rows.has(keyOf(row))) continue;
    try {
      rows.set(keyOf(row), { ...row, digest: digestOfCase(row) });
    } catch (error) {
      // Some steps cannot run on their defaults alone.
      if (error.name !== "ParameterError") throw error;
    }
  }
  save("results.json", [...rows.values()]);
}

function freezeExamples() {
  const withDigests = (row) => {
    const out = mkdtempSync(join(tmpdir(), "orogen-"));
    const files = digestsOfBake(row, out);
    rmSync(out, { recursive: true });
    return { ...row, files };
  };
  save(
    "examples.json",
    frozen("examples.json").map((row) => (row.files ? row : withDigests(row))),
  );
}

function freezeReports() {
  for (const name of readdirSync(pathOf("../packages")))
    cpSync(pathOf(`../packages/${name}/api`), pathOf(`api/${name}`), { recursive: true });
  save("api/widened.json", []);
}

freezeResults();
freezeExamples();
if (process.argv.includes("--reports")) freezeReports();

import { diagnose } from "@orogen/formats";
import type { Heightfield } from "@orogen/heightmap";
import type { Landscape } from "@orogen/landscape";
import type { Command } from "commander";
import { readLand } from "../files/terrain-files.js";
import { addReadFlags } from "../flags/read-flags.js";
import { advised, type Spelling } from "../terminal/advice.js";
import { Reporter } from "../terminal/reporter.js";
import { rounded, table } from "../terminal/text.js";

function projectFacts({ layers, water, assets, recipe, seaLevel, verticalScale }: Landscape): object {
  return {
    layers: layers.map(({ id, name, polygons, lines, models }) => ({
      id,
      name,
      polygons: polygons.length,
      lines: lines.length,
      models: models.length,
    })),
    hasWater: water !== undefined,
    seaLevel,
    verticalScale,
    assets: [...assets.keys()],
    recipe: recipe ? { text: recipe.text, isOutdated: recipe.isOutdated } : null,
  };
}

function projectRows({ layers, water, assets, recipe, seaLevel, verticalScale }: Landscape): string[][] {
  const counted = (noun: string, { length }: readonly unknown[]): string[] =>
    length > 0 ? [`${length} ${noun}${length > 1 ? "s" : ""}`] : [];
  const rows = [
    ...layers.map(({ name, visible, polygons, lines, models }) => {
      const shapes = [...counted("polygon", polygons), ...counted("line", lines), ...counted("model", models)];
      return ["Layer", `${name}: ${shapes.join(", ") || "empty"}${visible ? "" : " (hidden)"}`];
    }),
    ["Water", water ? `${water.data.reduce((count, share) => count + +(share >= 0.5), 0)} posts` : ""],
    ["Sea", seaLevel === undefined ? "" : `${seaLevel} m`],
    ["Scale", verticalScale === 1 ? "" : `heights are drawn ${verticalScale}×`],
    ["Assets", [...assets.keys()].join(", ")],
    [
      "Recipe",
      recipe ? `recipe/recipe.json${recipe.isOutdated ? ", which would no longer give these heights" : ""}` : "",
    ],
  ];
  return rows.filter(([, text]) => text !== "");
}

function warningsOf(field: Heightfield, spelling: Spelling | undefined): string[] {
  const warnings: string[] = [];
  diagnose(field, { onNotice: (message, details) => warnings.push(advised(message, details, spelling)) });
  return warnings;
}

function asJson(format: string, field: Heightfield, warnings: readonly string[], landscape?: Landscape): string {
  const { width, height, spacing, edge, bounds = null, georeference } = field;
  const crs = georeference?.crs ? { epsg: georeference.crs.epsg ?? null, name: georeference.crs.name ?? null } : null;
  return JSON.stringify(
    {
      format,
      width,
      height,
      spacing,
      ...field.range(),
      edge,
      crs,
      bounds,
      project: landscape && projectFacts(landscape),
      warnings,
    },
    null,
    2,
  );
}

function asText(format: string, field: Heightfield, warnings: readonly string[], landscape?: Landscape): string {
  const { width, height, spacing, edge, bounds, georeference } = field;
  const { min, max, noDataCount } = field.range();
  const crs = georeference?.crs;
  const across = (count: number, step: number): string => rounded(((count - 1) * step) / 1000, 4);
  const sides = Object.entries<number>({ ...bounds }).map(([side, value]) => `${side} ${rounded(value, 10)}`);
  return table([
    ["Format", format],
    ["Size", `${width}×${height} posts, ${across(width, spacing.x)}×${across(height, spacing.y)} km`],
    ["Spacing", `${spacing.x === spacing.y ? "" : `${rounded(spacing.x)}×`}${rounded(spacing.y)} m`],
    ["Heights", Number.isNaN(min) ? "none" : `${rounded(min)} to ${rounded(max)} m`],
    ["No-data", noDataCount ? `${noDataCount} posts (${rounded((100 * noDataCount) / (width * height), 2)}%)` : "none"],
    ["Edge", edge],
    ["CRS", crs ? [crs.epsg && `EPSG:${crs.epsg}`, crs.name].filter(Boolean).join(", ") || "custom" : "none"],
    ["Bounds", sides.join(", ") || "none"],
    ...(landscape ? projectRows(landscape) : []),
    ...warnings.map((warning) => ["Warning", warning]),
  ]).join("\n");
}

export function configure(command: Command): void {
  command.argument("<file>").option("--json", "Print JSON");
  const readOptions = addReadFlags(command);
  command.action((file: string, { json }: { json?: boolean }) =>
    Reporter.during(command, async (reporter) => {
      const reading = readOptions();
      const { field, format, landscape } = await readLand(file, reading, reporter);
      const warnings = warningsOf(field, reading.spelling);
      reporter.endProgress();
      console.log(
        json ? asJson(format.id, field, warnings, landscape) : asText(format.title, field, warnings, landscape),
      );
    }),
  );
}

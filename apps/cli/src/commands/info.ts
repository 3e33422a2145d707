import { diagnose } from "@orogen/formats";
import type { Heightfield } from "@orogen/heightmap";
import type { Command } from "commander";
import { aboutFile } from "../failure.js";
import { openPath } from "../files/terrain-files.js";
import { addReadFlags } from "../flags/read-flags.js";
import { Reporter } from "../terminal/reporter.js";
import { rounded, table } from "../terminal/text.js";

function asJson(format: string, field: Heightfield): string {
  const { width, height, spacing, edge, bounds = null, georeference } = field;
  const crs = georeference?.crs ? { epsg: georeference.crs.epsg ?? null, name: georeference.crs.name ?? null } : null;
  return JSON.stringify(
    { format, width, height, spacing, ...field.range(), edge, crs, bounds, warnings: diagnose(field) },
    null,
    2,
  );
}

function asText(format: string, field: Heightfield): string {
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
    ...diagnose(field).map((warning) => ["Warning", warning]),
  ]).join("\n");
}

export function configure(command: Command): void {
  command.argument("<file>").option("--json", "Print JSON");
  const readOptions = addReadFlags(command);
  command.action((file: string, { json }: { json?: boolean }) =>
    Reporter.during(command, (reporter) =>
      aboutFile(file, async () => {
        const { field, format } = await openPath(file, { ...readOptions(), onNotice: reporter.about(file).onNotice });
        console.log(json ? asJson(format.id, field) : asText(format.title, field));
      }),
    ),
  );
}

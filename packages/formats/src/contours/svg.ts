import type { Heightfield } from "@orogen/heightmap";
import type { Format } from "../format.js";
import { noticePositionLost } from "../heights/losses.js";
import { TextWriter } from "../text/text-writer.js";
import { inParts } from "../writers.js";
import { type ContourOptions, contourParameters, contoursOf, levelOf, mapPoints } from "./lines.js";

/** Pixels along the longer side. */
const PAGE = 1000;
/** Every fifth contour is heavier. */
const INDEX = 5;

function writeParts(field: Heightfield, options: ContourOptions = {}): Uint8Array[] {
  const { spacing } = field;
  const lines = contoursOf("svg", field, options);
  noticePositionLost(field, options);
  const scale = PAGE / Math.max(field.width * spacing.x, field.height * spacing.y);
  const pixels = (metres: number): number => Math.round(metres * scale * 100) / 100;
  const width = pixels(field.width * spacing.x);
  const height = pixels(field.height * spacing.y);
  const levels = [...new Set(lines.map(levelOf))];
  const interval = options.interval ?? Math.min(...levels.slice(1).map((level, i) => level - levels[i]!));

  const text = new TextWriter();
  text.line(
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}" fill="none" stroke="#8a5a2b" stroke-linejoin="round">`,
  );
  lines.forEach((line, i) => {
    const level = levelOf(line);
    const weight = Math.round(level / interval) % INDEX === 0 ? 1.3 : 0.5;
    if (line.height !== lines[i - 1]?.height)
      text.line(`<g data-height="${level}" stroke-width="${weight}"><title>${level} m</title>`);
    const points = mapPoints(
      line,
      (column, row) => `${pixels((column + 0.5) * spacing.x)},${pixels((row + 0.5) * spacing.y)}`,
    );
    text.line(`<path d="M${points.join(" ")}${line.closed ? "Z" : ""}"/>`);
    if (line.height !== lines[i + 1]?.height) text.line("</g>");
  });
  text.line("</svg>");
  return text.parts();
}

/** Contours as a drawing, with north up and a group for each height. */
export const svg = {
  id: "svg",
  title: "SVG contours",
  extensions: [".svg"],
  parameters: contourParameters,
  ...inParts(writeParts),
} as const satisfies Format;

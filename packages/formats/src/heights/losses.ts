import type { Heightfield, HeightRange } from "@orogen/heightmap";
import { FormatError, type WriteOptions } from "../format.js";
import { isOnMap } from "../maps/placement.js";

/** The range of a field that is to be stored in finite numbers. It is 0 to 0 if all is no-data. */
export function finiteRange(field: Heightfield, { whole }: WriteOptions = {}): HeightRange {
  const { min, max, noDataCount } = whole ?? field.range();
  if (Math.abs(min) === Infinity || Math.abs(max) === Infinity)
    throw new FormatError("infinite heights cannot be stored", { code: "unsupported" });
  return { min: min || 0, max: max || 0, noDataCount };
}

/** The customary no-data value, or a lower one if the land goes that deep. */
export function spareNoData(field: Heightfield): number {
  const { min } = finiteRange(field);
  return min > -9999 ? -9999 : min > -99999 ? -99999 : -3.4028234663852886e38;
}

export function noticeRounding(step: number, { kind, onNotice }: WriteOptions, advice = ""): void {
  const size = +step.toPrecision(3);
  const what =
    kind === "measure" ? `Values are rounded to steps of ${size}` : `Heights are rounded to steps of ${size} m`;
  if (step > 0) onNotice?.(`${what}.${advice}`, { code: "rounded" });
}

export function noticeEdgeLost({ edge }: Heightfield, { onNotice }: WriteOptions): void {
  if (edge !== "clamp") onNotice?.(`Its edge mode, ${edge}, is not kept.`, { code: "edge-lost" });
}

export function noticePositionLost(field: Heightfield, { onNotice }: WriteOptions): void {
  if (isOnMap(field)) onNotice?.("Its position on the map is not kept.", { code: "position-lost" });
}

import {
  choiceParameter,
  defineOperator,
  definePorts,
  type FieldShape,
  fieldOf,
  type Heightfield,
  type NoticeListener,
  numberParameter,
  OrogenError,
  ParameterError,
  type Regridding,
  sizeProblem,
  textParameter,
} from "@orogen/heightmap";
import { sourceOver } from "@orogen/heightmap/simulation";
import { buildId } from "../build-id.js";
import { parseCrs } from "../crs.js";
import { boundsIn, gridIn } from "../warping/grids.js";
import { checkPlaced, placesOf, utmAt } from "../warping/places.js";
import { type Filtering, FILTERINGS, warped, type WarpOptions, windowUnder } from "../warping/warp.js";

interface Choice {
  readonly crs: string;
  readonly spacing?: number;
  readonly method: Filtering;
}

/** In degrees of longitude: wider land is badly stretched in one zone, and on twice this it has no place. */
const WIDEST_FOR_UTM = 30;

const isUtm = (crs: string): boolean => crs.trim().toLowerCase() === "utm";

function gridFor(land: FieldShape, { crs, spacing }: Choice, onNotice?: NoticeListener): FieldShape {
  checkPlaced(land);
  if (!isUtm(crs)) return gridIn(land, parseCrs(crs), spacing, onNotice);
  const { west, east, south, north } = boundsIn(land, parseCrs("EPSG:4326"));
  const middle = placesOf(land).toDegrees((land.width - 1) / 2, (land.height - 1) / 2);
  const isAroundPole = east - west > WIDEST_FOR_UTM && (south > 60 || north < -60);
  if (east - west > WIDEST_FOR_UTM && !isAroundPole)
    throw new ParameterError(
      "reproject",
      "crs",
      `cannot be utm for land that is ${Math.round(east - west)}° wide. Crop it first, or give an EPSG code`,
    );
  return gridIn(land, utmAt(isAroundPole ? [0, 90 * Math.sign(north)] : middle), spacing, onNotice);
}

function warping(land: FieldShape, shape: FieldShape, method: Filtering): Regridding {
  return {
    shape,
    sourceOf: (wanted) => windowUnder(land, shape, wanted),
    fill: (wanted, values, from) => warped(sourceOver(land, values, from), shape, { method }).read(wanted),
    ...(method !== "nearest" && { fromOverview: (overview) => warping(overview, shape, method) }),
  };
}

/** One field on the grid of another. It throws if either has no position, or if they do not meet. */
export function onGrid(field: Heightfield, grid: FieldShape, options: WarpOptions): Heightfield {
  for (const land of [field, grid]) if (!land.georeference) checkPlaced(land, "one of the two fields");
  const result = fieldOf(warped(field, grid, options));
  if (result.data.every(Number.isNaN) && !field.data.every(Number.isNaN))
    throw new OrogenError("the two fields lie at different places, and do not meet", { code: "outside-data" });
  return result;
}

/**
 * Brings land into another coordinate system, or onto the grid of other land. Posts beyond the old land are no-data.
 *
 * @example
 * ```ts
 * const inMetres = reproject(dem, { crs: "utm", spacing: 30 });
 * ```
 */
export const reproject = defineOperator({
  id: "reproject",
  title: "Reproject",
  description: "Brings the land into another coordinate system",
  category: "geometry",
  version: buildId,
  reach: "global",
  masking: "none",
  resultKind: "input",
  needsPosition: true,
  ports: definePorts({
    inputs: {
      like: {
        kind: "heights",
        optional: true,
        ownGrid: true,
        description: "Land whose grid to take, in place of a CRS and a spacing",
      },
    },
  }),
  parameters: {
    crs: textParameter({
      description: "The new system: utm for the land's own zone, EPSG:n, or well-known text",
      default: "utm",
    }),
    spacing: numberParameter({
      description: "Distance between the new posts; by default it keeps their number",
      unit: "m",
      min: 0.001,
      max: 1e6,
    }),
    method: choiceParameter({
      description: "How heights between posts are found",
      choices: FILTERINGS,
      default: "bicubic",
    }),
  },
  check({ crs }) {
    try {
      if (!isUtm(crs)) parseCrs(crs);
      return undefined;
    } catch (error) {
      return ["crs", `must be utm or a CRS, but ${(error as Error).message}`];
    }
  },
  regrid: (land, choice, _, notice) => warping(land, gridFor(land, choice, notice), choice.method),
  run(field, { like, ...choice }, { notice }) {
    if (like && (choice.spacing !== undefined || !isUtm(choice.crs)))
      throw new ParameterError("reproject", "like", "sets the CRS and the spacing, so those cannot be given too");
    if (like) return onGrid(field, like, { method: choice.method, onNotice: notice });
    const grid = gridFor(field, choice, notice);
    const problem = sizeProblem(grid.width, grid.height);
    if (problem) throw new ParameterError("reproject", "spacing", `is too fine: ${problem}`, { code: "too-large" });
    return fieldOf(warped(field, grid, { method: choice.method }));
  },
});

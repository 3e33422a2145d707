import {
  type Bounds,
  boundsParameter,
  crop as cropPosts,
  defineOperator,
  type FieldShape,
  mapFrameOf,
  type NoticeListener,
  numberParameter,
  ParameterError,
  type Size,
} from "@orogen/heightmap";
import { allPosts, overlapOf } from "@orogen/heightmap/simulation";
import { buildId } from "../build-id.js";
import { groundSpacing } from "../field-spacing.js";
import { inDegrees, middleOf, nearTo, placesOf, turnOf } from "../warping/places.js";
import { latitudeParameter, longitudeParameter } from "./parameters.js";

interface Window {
  readonly x: number;
  readonly y: number;
  readonly size?: Size;
}

interface Area extends Window {
  readonly bounds?: readonly [west: number, south: number, east: number, north: number];
  readonly latitude?: number;
  readonly longitude?: number;
  readonly extent?: number;
}

function refuse(parameter: string, problem: string): never {
  throw new ParameterError("crop", parameter, problem, { code: "outside-data" });
}

/** The posts within some bounds. It is cut off at the land's border. */
function withinBounds(land: FieldShape, { west, south, east, north }: Bounds, notice?: NoticeListener): Window {
  const frame = mapFrameOf(land);
  const turn = turnOf(land.georeference?.crs);
  if (east < west && turn === Infinity) refuse("bounds", "must have west before east");
  const span = east < west ? east - west + turn : east - west;
  const start = nearTo(west + span / 2, middleOf(land)[0], turn) - span / 2;
  const [x, y] = frame.toPosts([start, north]).map((posts) => Math.ceil(posts - 1e-6)) as [number, number];
  const [right, bottom] = frame.toPosts([start + span, south]).map((posts) => Math.floor(posts + 1e-6)) as [
    number,
    number,
  ];
  const asked = { x, y, width: right - x + 1, height: bottom - y + 1 };
  const part = overlapOf(asked, allPosts(land));
  const own = [...frame.toMap(0, land.height - 1), ...frame.toMap(land.width - 1, 0)].map(
    (value) => +value.toPrecision(9),
  );
  if (!part) refuse("bounds", `hold no post of the land, whose own are ${own.join()}`);
  if (part.width < asked.width || part.height < asked.height)
    notice?.(`The bounds reach beyond the land, and are cut off at its own: ${own.join()}.`, { code: "outside-data" });
  return { x: part.x, y: part.y, size: [part.width, part.height] };
}

function aroundPlace(land: FieldShape, latitude: number, longitude: number, extent: number): Window {
  const places = placesOf(land);
  const [column, row] = places.fromDegrees([longitude, latitude]);
  const corners = `from ${inDegrees(places.toDegrees(0, land.height - 1))} to ${inDegrees(places.toDegrees(land.width - 1, 0))}`;
  if (!(column >= -0.5 && row >= -0.5 && column <= land.width - 0.5 && row <= land.height - 0.5))
    refuse(
      "latitude",
      `and longitude are ${inDegrees([longitude, latitude])}, which is outside the land. That reaches ${corners}`,
    );
  const grid = land.georeference!;
  const here = groundSpacing({
    width: 1,
    height: 1,
    georeference: { ...grid, west: grid.west + column * grid.cellWidth, north: grid.north - row * grid.cellHeight },
  });
  const across = Math.round(extent / here.x);
  const down = Math.round(extent / here.y);
  const x = Math.round(column - across / 2);
  const y = Math.round(row - down / 2);
  if (x >= 0 && y >= 0 && x + across < land.width && y + down < land.height)
    return { x, y, size: [across + 1, down + 1] };
  const most =
    2 * Math.min(Math.min(column, land.width - 1 - column) * here.x, Math.min(row, land.height - 1 - row) * here.y);
  return refuse(
    "extent",
    `is ${extent} m, but around that place the land has only ${Math.max(Math.floor(most), 0)} m. It reaches ${corners}`,
  );
}

function windowOf(
  land: FieldShape,
  { x, y, size, bounds, latitude, longitude, extent }: Area,
  notice?: NoticeListener,
): Window {
  if (bounds)
    return withinBounds(land, { west: bounds[0], south: bounds[1], east: bounds[2], north: bounds[3] }, notice);
  return extent === undefined ? { x, y, size } : aroundPlace(land, latitude!, longitude!, extent);
}

/**
 * `crop` of `@orogen/heightmap`, which also takes its area by place.
 *
 * @example
 * ```ts
 * const square = crop(dem, { latitude: 46.56, longitude: 7.96, extent: 10_000 });
 * ```
 */
export const crop = defineOperator({
  id: "crop",
  title: cropPosts.title,
  description: cropPosts.description,
  category: cropPosts.category,
  version: buildId,
  reach: "global",
  masking: "none",
  resultKind: "input",
  parameters: {
    ...cropPosts.parameters,
    bounds: boundsParameter({ description: "Or by place: west, south, east and north in the land's map coordinates" }),
    latitude: latitudeParameter("Or a square around this latitude"),
    longitude: longitudeParameter("The longitude of that square's middle"),
    extent: numberParameter({ description: "The side of that square", unit: "m", min: 0.001, max: 2e7 }),
  },
  example: cropPosts.example,
  check({ x, y, size, bounds, latitude, longitude, extent }) {
    const square = Object.entries({ latitude, longitude, extent });
    const isSquare = square.some(([, value]) => value !== undefined);
    const missing = square.find(([, value]) => value === undefined)?.[0] as "extent" | undefined;
    if (+isSquare + +(bounds !== undefined) + +(x > 0 || y > 0 || size !== undefined) > 1)
      return [isSquare ? "extent" : "bounds", "cannot be given with another way to choose the area"];
    return isSquare && missing
      ? [missing, "is missing: a square needs a latitude, a longitude and an extent"]
      : undefined;
  },
  regrid: (land, area, _, notice) => cropPosts.regrid!(land, windowOf(land, area, notice) as never),
  run: (field, area, { notice }) => cropPosts(field, windowOf(field, area, notice)),
});

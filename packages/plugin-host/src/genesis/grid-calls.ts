import { Heightfield } from "@orogen/heightmap";
import { georeferenceOf, type Landscape, type Viewpoint } from "@orogen/landscape";
import { changesIn } from "./changes.js";
import type { Session } from "./session.js";
import { G2_NULLHEIGHT, type G2_PARAMETERS, type G2_VIEWPARAMETERS, MAXINT } from "./structs.js";

/** Calls that C declares `void` return whether they worked. */
export interface GridCalls {
  GLGGetParameters(): G2_PARAMETERS;
  GLGSetParameters(parameters: Partial<G2_PARAMETERS>): boolean;
  GLGGetViewingParameters(): G2_VIEWPARAMETERS;
  GLGSetViewingParameters(parameters: Partial<G2_VIEWPARAMETERS>): boolean;
  /** Every height is `G2_NULLHEIGHT`. The grid has no water, and no position until it is given a `GeoRef`. */
  GLGCreateNewGrid(x: number, y: number, sx: number, sy: number): boolean;
  /** Row 0 is north. Outside the grid, it gives −`MAXINT`. */
  GLGGetPointHeight(x: number, y: number): number;
  /** Outside the grid, or for what is no height, it gives −`MAXINT`. */
  GLGSetPointHeight(x: number, y: number, height: number): number | undefined;
  GLGGetPointWater(x: number, y: number): boolean;
  GLGSetPointWater(x: number, y: number, isWater: boolean): boolean;
  /** A copy. It fails if `size` is given, and is less than the number of posts. */
  GLGGetHeightField(size?: number): Float32Array | false;
  GLGSetHeightField(size: number, heights: ArrayLike<number>): boolean;
}

const toG2 = (height: number): number => (Number.isNaN(height) ? G2_NULLHEIGHT : height);
const fromG2 = (height: number): number => (height === G2_NULLHEIGHT ? NaN : height);
const isHeight = (value: unknown): boolean => typeof value === "number" && Math.abs(Math.fround(value)) !== Infinity;

function parametersOf({ landscape, shapes }: Session): G2_PARAMETERS {
  const { field, verticalScale, layers, plants } = landscape;
  const { north, west, south, east } = field.with({ georeference: georeferenceOf(field) }).bounds!;
  const { min, max } = field.range();
  return {
    GridWidth: field.width,
    GridHeight: field.height,
    GridSpacingX: field.spacing.x,
    GridSpacingY: field.spacing.y,
    MaxHeight: toG2(max),
    MinHeight: toG2(min),
    VerticalScale: verticalScale,
    GeoRef: [north, west, south, east],
    TerrainLayersCount: layers.length,
    PlantCount: plants.length,
    PolygonCount: shapes.polygons.length,
    LineCount: shapes.lines.length,
    ModelCount: shapes.models.length,
    PlantDir: "",
    ModelDir: "",
  };
}

/** What the landscape leaves open is a view from the south, in the afternoon. */
function viewOf(session: Session): G2_VIEWPARAMETERS {
  const {
    GeoRef: [north = 0, west = 0, south = 0, east = 0],
    MinHeight,
    MaxHeight,
    GridHeight,
    GridSpacingY,
  } = parametersOf(session);
  const middle = (west + east) / 2;
  const level = fromG2(MinHeight) / 2 + MaxHeight / 2 || 0;
  const {
    camera = [middle, south, level + (GridHeight * GridSpacingY) / 4],
    target = [middle, (north + south) / 2, level],
    ...angles
  } = session.landscape.view;
  const yUp = ([x, y, height]: readonly number[]): number[] => [x!, height!, y!];
  return {
    CameraPosition: yUp(camera),
    TargetPosition: yUp(target),
    Perspective: angles.fieldOfView ?? 55,
    LightAltitude: angles.sunAltitude ?? 24,
    LightAzimuth: angles.sunAzimuth ?? 275,
  };
}

function setParameters(session: Session, given: Partial<G2_PARAMETERS>): Partial<Landscape> {
  const { field, water } = session.landscape;
  const { x, y, georeference, ...rest } = changesIn<
    G2_PARAMETERS,
    Pick<Heightfield, "georeference"> & Heightfield["spacing"] & { verticalScale: number }
  >(given, parametersOf(session), {
    GridSpacingX: (value) => ({ x: value }),
    GridSpacingY: (value) => ({ y: value }),
    VerticalScale: (verticalScale) => ({ verticalScale }),
    GeoRef([north = NaN, west = NaN, south = NaN, east = NaN]) {
      if (!(north > south && east > west && Number.isFinite(north - south + east - west)))
        throw new RangeError("GeoRef must be top, left, bottom and right, with the top in the north");
      return {
        georeference: {
          ...field.georeference,
          north,
          west,
          cellWidth: (east - west) / field.width,
          cellHeight: (north - south) / field.height,
        },
      };
    },
  });
  if ((x ?? y ?? georeference) === undefined) return rest;
  const grid = {
    spacing: { x: x ?? field.spacing.x, y: y ?? field.spacing.y },
    georeference: georeference ?? field.georeference,
  };
  return { ...rest, field: field.with(grid), water: water?.with(grid) };
}

function setView(session: Session, given: Partial<G2_VIEWPARAMETERS>): Partial<Landscape> {
  const onMap = ([x, height, y]: number[]): [number, number, number] => [x!, y!, height!];
  const changes = changesIn<G2_VIEWPARAMETERS, Viewpoint>(given, viewOf(session), {
    CameraPosition: (position) => ({ camera: onMap(position) }),
    TargetPosition: (position) => ({ target: onMap(position) }),
    Perspective: (fieldOfView) => ({ fieldOfView }),
    LightAltitude: (sunAltitude) => ({ sunAltitude }),
    LightAzimuth: (degrees) => ({ sunAzimuth: degrees - 360 * Math.floor(degrees / 360) }),
  });
  const { CameraPosition, TargetPosition } = viewOf(session);
  // One alone would leave the other to defaults that the plugin has not seen.
  const both = (changes.camera ?? changes.target) && { camera: onMap(CameraPosition), target: onMap(TargetPosition) };
  return { view: { ...session.landscape.view, ...both, ...changes } };
}

export function gridCalls(current: () => Session): GridCalls {
  /** Or −1. */
  const postAt = (x: number, y: number): number => {
    const { width, height } = current().landscape.field;
    return Number.isInteger(x) && Number.isInteger(y) && x >= 0 && y >= 0 && x < width && y < height
      ? y * width + x
      : -1;
  };
  return {
    GLGGetParameters: () => parametersOf(current()),
    GLGSetParameters: (given) => current().attempt("GLGSetParameters", () => setParameters(current(), given)),
    GLGGetViewingParameters: () => viewOf(current()),
    GLGSetViewingParameters: (given) => current().attempt("GLGSetViewingParameters", () => setView(current(), given)),
    GLGCreateNewGrid: (width, height, x, y) =>
      current().attempt("GLGCreateNewGrid", () => {
        const field = new Heightfield({ width, height, spacing: { x, y } });
        field.data.fill(NaN);
        return { field, water: undefined };
      }),
    GLGGetPointHeight: (x, y) => (postAt(x, y) < 0 ? -MAXINT : toG2(current().landscape.field.data[postAt(x, y)]!)),
    GLGSetPointHeight(x, y, height) {
      if (!isHeight(height))
        current().options.onNotice?.("GLGSetPointHeight failed: a height must be a number that float32 holds", {
          code: "call-failed",
        });
      if (postAt(x, y) < 0 || !isHeight(height)) return -MAXINT;
      current().writable("field").data[postAt(x, y)] = fromG2(height);
      return undefined;
    },
    GLGGetPointWater: (x, y) => postAt(x, y) >= 0 && (current().landscape.water?.data[postAt(x, y)] ?? 0) >= 0.5,
    GLGSetPointWater(x, y, isWater) {
      if (postAt(x, y) >= 0) current().writable("water").data[postAt(x, y)] = isWater ? 1 : 0;
      return postAt(x, y) >= 0;
    },
    GLGGetHeightField: (size = Infinity) =>
      size >= current().landscape.field.data.length && current().landscape.field.data.map(toG2),
    GLGSetHeightField: (size, heights) =>
      current().attempt("GLGSetHeightField", () => {
        const { field, water } = current().landscape;
        const count = field.data.length;
        if (!(size >= count) || (heights as ArrayLike<number> | undefined)?.length !== count)
          throw new RangeError(`the grid has ${count} posts, and needs that size and that many heights`);
        const data = field.data.map((_, post) => (isHeight(heights[post]) ? fromG2(heights[post]!) : Infinity));
        if (data.includes(Infinity)) throw new RangeError(`height ${data.indexOf(Infinity)} is no finite number`);
        return { field: field.with({ data }), water };
      }),
  };
}

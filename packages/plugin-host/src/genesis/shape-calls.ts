import type { Position, Shapes } from "@orogen/landscape";
import { itemAt, type Session } from "./session.js";
import type { G2_LINEINFO, G2_MODELINFO, G2_POLYGONINFO } from "./structs.js";

/** Shapes are counted across all layers, and a deletion closes the gaps. An Add gives the new index, also in the struct's `ID`, or −1. */
export interface ShapeCalls {
  GLGDeleteAllPolygonsInLayer(layer: number): boolean;
  GLGDeleteAllLinesInLayer(layer: number): boolean;
  GLGDeleteAllModelsInLayer(layer: number): boolean;
  GLGGetPolygonInfo(index: number): G2_POLYGONINFO | false;
  /** With `Coordinates`: those of the outline. Its holes are kept, but not shown. */
  GLGGetPolygonCoordinates(index: number): G2_POLYGONINFO | false;
  GLGAddPolygon(polygon: Partial<G2_POLYGONINFO>): number;
  GLGGetLineInfo(index: number): G2_LINEINFO | false;
  GLGGetLineCoordinates(index: number): G2_LINEINFO | false;
  GLGAddLine(line: Partial<G2_LINEINFO>): number;
  GLGGetModelInfo(index: number): G2_MODELINFO | false;
  GLGAddModel(model: Partial<G2_MODELINFO>): number;
}

const isWithin = (value: unknown, min: number, max: number): value is number =>
  typeof value === "number" && value >= min && value <= max;
const isCoordinate = (value: unknown): value is number => isWithin(value, -1e12, 1e12);

/** Or what is wrong with them. */
function pointsIn(given: Partial<G2_POLYGONINFO>, least: number): Position[] | string {
  const Coordinates = given.Coordinates ?? [];
  const CoordinateCount = given.CoordinateCount ?? Coordinates.length / 2;
  if (!Number.isInteger(CoordinateCount) || !isWithin(CoordinateCount, least, Coordinates.length / 2))
    return `it needs at least ${least} points, and an x and a y in Coordinates for each of its CoordinateCount`;
  const points = Array.from({ length: CoordinateCount }, (_, at): Position => [
    Coordinates[2 * at]!,
    Coordinates[2 * at + 1]!,
  ]);
  return points.every((point) => point.every(isCoordinate)) ? points : "its Coordinates must be finite numbers";
}

export function shapeCalls(current: () => Session): ShapeCalls {
  const clear =
    (kind: keyof Shapes) =>
    (layer: number): boolean => {
      const { landscape, shapes } = current();
      if (itemAt(landscape.layers, layer))
        Object.assign(shapes, { [kind]: shapes[kind].filter((entry) => entry.layer !== layer) });
      return itemAt(landscape.layers, layer) !== undefined;
    };
  const pathInfo =
    (kind: "polygons" | "lines", hasCoordinates: boolean) =>
    (ID: number): G2_POLYGONINFO | false => {
      const entry = itemAt<Session["shapes"][typeof kind][number]>(current().shapes[kind], ID);
      if (!entry) return false;
      const given = "rings" in entry.shape ? entry.shape.rings[0]! : entry.shape.points;
      const points = kind === "polygons" && String(given[0]) === String(given.at(-1)) ? given.slice(0, -1) : given;
      return {
        ID,
        Deleted: false,
        TerrainLayerID: entry.layer,
        CoordinateCount: points.length,
        ...(hasCoordinates && { Coordinates: Float64Array.from(points.flat()) }),
      };
    };
  const add =
    <Struct extends { TerrainLayerID?: number }>(
      call: string,
      kind: keyof Shapes,
      shapeOf: (given: Struct) => object | string,
    ) =>
    (given: Struct): number => {
      const { landscape, shapes, options } = current();
      const layer = (given as Struct | null | undefined)?.TerrainLayerID;
      const shape = itemAt(landscape.layers, layer)
        ? shapeOf(given)
        : `there is no layer with the TerrainLayerID ${String(layer)}`;
      if (typeof shape === "string") {
        options.onNotice?.(`${call} failed: ${shape}`, { code: "call-failed" });
        return -1;
      }
      const index = (shapes[kind] as object[]).push({ layer, shape }) - 1;
      Reflect.set(given, "ID", index);
      return index;
    };
  const withPoints =
    (least: number, shapeOf: (points: Position[]) => object) =>
    (given: Partial<G2_POLYGONINFO>): object | string => {
      const points = pointsIn(given, least);
      return typeof points === "string" ? points : shapeOf(points);
    };
  return {
    GLGDeleteAllPolygonsInLayer: clear("polygons"),
    GLGDeleteAllLinesInLayer: clear("lines"),
    GLGDeleteAllModelsInLayer: clear("models"),
    GLGGetPolygonInfo: pathInfo("polygons", false),
    GLGGetPolygonCoordinates: pathInfo("polygons", true),
    GLGAddPolygon: add(
      "GLGAddPolygon",
      "polygons",
      withPoints(3, (ring) => ({ rings: [ring] })),
    ),
    GLGGetLineInfo: pathInfo("lines", false),
    GLGGetLineCoordinates: pathInfo("lines", true),
    GLGAddLine: add(
      "GLGAddLine",
      "lines",
      withPoints(2, (points) => ({ points })),
    ),
    GLGGetModelInfo(ID) {
      const entry = itemAt(current().shapes.models, ID);
      if (!entry) return false;
      const layer = current().landscape.layers[entry.layer]!;
      const {
        position: [x, y],
        size = layer.modelSize ?? 0,
        rotation = layer.modelRotation,
      } = entry.shape;
      return { ID, Deleted: false, TerrainLayerID: entry.layer, x, y, Size: size, Rotation: rotation };
    },
    GLGAddModel: add("GLGAddModel", "models", ({ x, y, Size = 0, Rotation, ...rest }: Partial<G2_MODELINFO>) =>
      Object.keys(rest).every((name) => ["ID", "Deleted", "TerrainLayerID"].includes(name)) &&
      isCoordinate(x) &&
      isCoordinate(y) &&
      (Size === 0 || isWithin(Size, 0.01, 1e4)) &&
      isWithin(Rotation ?? 0, -1e6, 1e6)
        ? { position: [x, y], size: Size || undefined, rotation: Rotation }
        : "it needs numbers for x, y and Rotation, and a Size of 0, or from 0.01 to 10000, and has no other fields",
    ),
  };
}

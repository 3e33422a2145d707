import { crsOf } from "@orogen/geo/keys";
import type { Position, Properties } from "@orogen/landscape";
import { Cursor } from "../binary/cursor.js";
import {
  damaged,
  type Format,
  FormatError,
  type ReadOptions,
  requireBytes,
  startsWith,
  viewOf,
  type Vectors,
} from "../format.js";
import { readPrj } from "../side-cars/prj.js";
import { extensionOf, readSideCar, sideCarBytes, siblingName } from "../side-cars/side-cars.js";
import { readTable } from "./dbase.js";
import { nested } from "./nest-rings.js";
import { ShapeList, withHeightOf } from "./vectors.js";

const HEADER_BYTES = 100;
/** Adding 10 gives each a height, and 20 a measure. Both follow the positions. Measures are not read. */
const Type = { Null: 0, Point: 1, Line: 3, Polygon: 5, Points: 8, Patches: 31 } as const;

/** `heightsAt` is how many bytes lie between the positions and their heights, if those are wanted. */
function positionsIn(record: Cursor, count: number, heightsAt?: number): Position[] {
  const view = viewOf(record.take(16 * count, "a shape"));
  const heights =
    heightsAt === undefined ? undefined : viewOf(record.take(heightsAt + 8 * count, "a shape").subarray(heightsAt));
  return Array.from({ length: count }, (_, at) => {
    const [x, y] = [view.getFloat64(16 * at, true), view.getFloat64(16 * at + 8, true)];
    if (!(Math.abs(x) + Math.abs(y) < 1e12)) throw damaged(`it has the position ${x}, ${y}`);
    const z = heights?.getFloat64(8 * at, true);
    return withHeightOf(Number.isFinite(z) ? [x, y, z!] : [], [x, y]);
  });
}

function partsIn(record: Cursor, heightsAt: number | undefined): Position[][] {
  const count = record.seek(36).number("int32");
  const total = record.number("int32");
  const table = new Cursor(record.take(4 * count, "a shape"));
  const starts = Array.from({ length: count }, () => table.number("int32"));
  if (starts.some((start, at) => start < (starts[at - 1] ?? 0))) throw damaged("the parts of a shape are out of order");
  const positions = positionsIn(record, total, heightsAt);
  return starts.map((start, at) => positions.slice(start, starts[at + 1]));
}

function addShape(shapes: ShapeList, record: Cursor, properties: Properties | undefined): void {
  const type = record.number("int32");
  const kind = type < Type.Patches ? type % 10 : NaN;
  // All but a single point give the range of their heights first.
  const heightsAt = shapes.keepsHeights && type === kind + 10 ? (kind === Type.Point ? 0 : 16) : undefined;
  if (type === Type.Null) shapes.addEmpty();
  else if (kind === Type.Point || kind === Type.Points)
    for (const position of positionsIn(record, kind === Type.Point ? 1 : record.seek(36).number("int32"), heightsAt))
      shapes.addPoint(position, properties);
  else if (kind === Type.Line) for (const part of partsIn(record, heightsAt)) shapes.addLine(part, properties);
  else if (kind === Type.Polygon)
    for (const rings of nested(partsIn(record, heightsAt).filter(({ length }) => length > 0)))
      shapes.addPolygon(rings, properties);
  else
    throw type === Type.Patches
      ? new FormatError("it holds 3D multipatches, which cannot be read", { code: "unsupported" })
      : damaged(`${type} is no type of shape`);
}

function rowsOf(options: ReadOptions): (Properties | null)[] {
  const name = siblingName(options, ".dbf");
  const bytes = sideCarBytes(name, options);
  try {
    return bytes ? readTable(bytes, readSideCar(siblingName(options, ".cpg"), options), options.onNotice) : [];
  } catch (cause) {
    if (!(cause instanceof FormatError)) throw cause;
    options.onNotice?.(`The shapes have no attributes, as ${name} cannot be read: ${cause.message}.`, {
      code: "attributes-unreadable",
    });
    return [];
  }
}

function readVectors(bytes: Uint8Array, options: ReadOptions = {}): Vectors {
  if (extensionOf(options) === ".shx") throw new FormatError("this is only an index. Open the .shp beside it.");
  const cursor = new Cursor(bytes, 24, true);
  const end = Math.max(2 * cursor.number("uint32"), HEADER_BYTES);
  requireBytes(bytes, 0, end, "its last shape");
  const shapes = new ShapeList(options.keepHeights);
  const rows = rowsOf(options);
  for (let index = 0, at = HEADER_BYTES; at < end; index++, at = cursor.at) {
    const record = new Cursor(cursor.take(2 * cursor.seek(at + 4).number("uint32"), `shape ${index + 1}`));
    const row = rows[index];
    if (row !== null) addShape(shapes, record, row);
  }
  return shapes.finish(crsOf(readPrj(options)), options.onNotice);
}

/** Esri's polygons, lines and points, with the attributes in the .dbf and the CRS in the .prj. */
export const shapefile = {
  id: "shapefile",
  title: "Shapefile",
  extensions: [".shp"],
  matches: (bytes: Uint8Array): boolean =>
    startsWith(bytes, [0, 0, 0x27, 0x0a]) && startsWith(bytes.subarray(28), [0xe8, 3, 0, 0]),
  readVectors,
} as const satisfies Format;

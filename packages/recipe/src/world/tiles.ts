import {
  type FieldKind,
  type FieldShape,
  type Heightfield,
  type HeightRange,
  isFieldKind,
  type Part,
  type Picture,
  type PortValue,
  type Rectangle,
} from "@orogen/heightmap";
import { RecipeError } from "../errors.js";
import type { Labelled, NodeInputs, NodeOutput } from "../graph/node.js";
import type { RecipeResult } from "../host.js";
import type { PlannedOutput } from "../plan.js";
import { cut, fieldAt, isSameSize, paste, Squares, withMargin } from "../rectangles.js";
import { labelled } from "../reports.js";
import type { WorldHost } from "./host.js";
import { evaluateParts } from "./parts.js";
import type { StoredResults } from "./stored-results.js";
import { shapeAt } from "./world-graph.js";

/** An output that is made in tiles. */
export interface TiledResult {
  readonly output: PlannedOutput;
  readonly kind?: FieldKind;
  /** Land that wraps in whole tiles has its first row and column again at the end. No other is said to wrap. */
  readonly shape: FieldShape;
  readonly columns: number;
  readonly rows: number;
}

/** One tile of one output. */
export interface Tile extends RecipeResult {
  readonly column: number;
  readonly row: number;
  /** The range of all tiles, for an output that is `scaled`. */
  readonly whole?: HeightRange & { readonly areIntegers: boolean };
  /** Of a level: the tile with its margin, where that lies in the land, and the posts of the land that the tile itself has. */
  readonly around?: Pick<RecipeResult, "field" | "waterSurface" | "inputs"> & {
    readonly part: Part;
    readonly own: Rectangle;
  };
}

export interface Target extends TiledResult, Labelled {
  readonly source: NodeOutput;
  readonly squares: Squares;
  readonly needsRange: boolean;
  /** In posts. */
  readonly reach: number;
  /** Of a level, on the grid of its land. */
  readonly waterSurface?: NodeOutput;
  readonly inputs?: NodeInputs;
}

export const sourcesOf = ({ source, waterSurface, inputs = {} }: Target): NodeOutput[] => [
  source,
  ...(waterSurface ? [waterSurface] : []),
  ...Object.values(inputs),
];

const MAX_TILES = 512 * 512;

export function targetOf(
  output: PlannedOutput,
  index: number,
  source: NodeOutput,
  tileSize: number,
  isScaled: boolean,
): Target {
  const { width, height, edge } = shapeAt(source);
  const wraps = edge === "wrap" && width % (tileSize - 1) === 0 && height % (tileSize - 1) === 0;
  const shape: FieldShape = {
    ...shapeAt(source),
    width: width + +wraps,
    height: height + +wraps,
    edge: wraps ? "wrap" : "clamp",
  };
  const squares = new Squares(shape, tileSize, 1);
  const { label, view } = output;
  const path = ["outputs", index];
  if (squares.count > MAX_TILES)
    throw new RecipeError(
      `${label}: ${squares.count} tiles are past the limit of ${MAX_TILES}. Make them larger.`,
      path,
    );
  const needsRange = view ? view.definition.needsRange === true && !output.range : isScaled;
  const kind = output.kind ?? (source.kind as FieldKind);
  return {
    output,
    kind,
    label,
    path,
    source,
    shape,
    squares,
    needsRange,
    reach: view?.definition.reach ?? 0,
    columns: squares.columns,
    rows: squares.rows,
  };
}

function cropped({ data }: Picture, frame: Rectangle, wanted: Rectangle): Picture {
  const pixels = new Uint32Array(wanted.width * wanted.height);
  paste(
    { frame, data: new Uint32Array(data.buffer, data.byteOffset, data.length / 4) },
    { frame: wanted, data: pixels },
  );
  return { width: wanted.width, height: wanted.height, data: new Uint8ClampedArray(pixels.buffer) };
}

/** The tile of each of some outputs of one size, at one place. */
export async function tilesOf(
  group: readonly Target[],
  place: number,
  stored: StoredResults,
  host: WorldHost,
  wanted: Rectangle = group[0]!.squares.at(place),
): Promise<Tile[]> {
  const { squares } = group[0]!;
  const frames = group.map(({ source, reach }) => withMargin(wanted, reach, shapeAt(source)));
  const fieldsOf = (target: Target): NodeOutput[] => sourcesOf(target).filter(({ kind }) => isFieldKind(kind));
  const requests = group.flatMap((target, index) =>
    fieldsOf(target).map((output) => ({ output, rectangle: frames[index]! })),
  );
  const planes = await evaluateParts(requests, stored, host);
  const tiles: Tile[] = [];
  for (const [index, target] of group.entries()) {
    const { output, kind, source, shape, needsRange, label, path, waterSurface, inputs } = target;
    const frame = frames[index]!;
    const values = new Map(fieldsOf(target).map((own) => [own, planes.shift()!]));
    const data = values.get(source)!;
    const { view } = output;
    const whole = needsRange ? stored.rangeOf(source) : undefined;
    const own = isSameSize(frame, wanted)
      ? data
      : cut({ ...wanted, x: wanted.x - frame.x, y: wanted.y - frame.y }, frame, () => ({
          frame: { ...frame, x: 0, y: 0 },
          data,
        }));
    const field: Heightfield = fieldAt({ ...shape, edge: "clamp" }, wanted, own);
    const range = output.range ? { min: output.range[0], max: output.range[1], noDataCount: 0 } : whole;
    const part = { ...frame, whole: { width: shapeAt(source).width, height: shapeAt(source).height, range } };
    const picture =
      view &&
      (await labelled(label, path, host, ({ onNotice }) =>
        cropped(
          view.definition(fieldAt(shapeAt(source), frame, data), { ...view.parameters, part, onNotice }),
          frame,
          wanted,
        ),
      ));
    const valueOf = (own: NodeOutput): PortValue =>
      values.has(own) ? fieldAt(shapeAt(source), frame, values.get(own)) : stored.whole(own);
    const around = inputs && {
      field: valueOf(source) as Heightfield,
      waterSurface: waterSurface && (valueOf(waterSurface) as Heightfield),
      inputs: Object.fromEntries(Object.entries(inputs).map(([name, own]) => [name, valueOf(own)])),
      part,
      own: wanted,
    };
    tiles.push({
      ...(around && { around }),
      output,
      kind,
      field,
      picture,
      whole,
      column: place % squares.columns,
      row: Math.floor(place / squares.columns),
    });
  }
  return tiles;
}

import { type Figure, type FigurePart, type Landscape, type Placements, placementsOf } from "@orogen/landscape";
import { Vector3 } from "@orogen/math";
import { BlendState, type Camera, InstancedMesh, MeshData, Node, Texture, TextureState } from "@orogen/scenegraph";

/** Plants are sorted into this many squares along each side of the land, each with its own level of detail. */
const SQUARES = 16;
const MOST_PLANTS = 300_000;
/** In pixels: a plant that looks smaller is drawn as four triangles. */
const DETAILED_FROM = 14;

const rgba = (rgb: ArrayLike<number>, count: number, indexOf = (at: number): number => at): Float32Array =>
  new Float32Array(4 * count).map((_, at) => (at % 4 === 3 ? 1 : rgb[3 * indexOf(at >> 2) + (at % 4)]! / 255));

/** A pyramid of a plant's size and colour. */
function standInFor({ parts }: Figure): { figure: Figure; top: number } {
  const [{ positions, colors, texture }] = parts as [FigurePart];
  const top = positions.reduce((most, value, at) => (at % 3 === 1 ? Math.max(most, value) : most), 0);
  const radius = 1.1 * positions.reduce((most, value, at) => (at % 3 === 0 ? Math.max(most, value) : most), 0);
  const mean = [0, 1, 2].map((channel) =>
    colors.reduce((sum, value, at) => sum + (at % 3 === channel ? (2.7 * value) / colors.length : 0), 0),
  );
  const part = {
    positions: Float32Array.of(0, top, 0, radius, 0, 0, 0, 0, -radius, -radius, 0, 0, 0, 0, radius),
    normals: Float32Array.of(0, 1, 0, 1, 0.4, 0, 0, 0.4, -1, -1, 0.4, 0, 0, 0.4, 1),
    indices: Uint32Array.of(0, 1, 2, 0, 2, 3, 0, 3, 4, 0, 4, 1),
    colors: new Uint8Array(15).map((_, at) => mean[at % 3]!),
  };
  return { figure: texture ? { parts } : { parts: [part] }, top };
}

const shapes = new WeakMap<FigurePart, Pick<InstancedMesh, "meshData" | "renderStates">>();

function shapeOf(part: FigurePart): Pick<InstancedMesh, "meshData" | "renderStates"> {
  const { positions, normals, indices, colors, texture } = part;
  if (!shapes.has(part)) {
    const meshData = new MeshData({
      positions,
      normals,
      indices,
      colors: rgba(colors, colors.length / 3),
      uvs: texture?.uvs,
    });
    const renderStates = texture
      ? [
          new TextureState({ textures: [new Texture({ ...texture.picture, wrap: "repeat" })] }),
          new BlendState({ blending: false, alphaCutoff: 0.5 }),
        ]
      : [];
    shapes.set(part, { meshData, renderStates });
  }
  return shapes.get(part)!;
}

function nodeOf(
  { parts }: Figure,
  { positions, rotations, scales, tints }: Placements,
  copies: readonly number[],
): Node {
  const instanceMatrices = new Float32Array(16 * copies.length);
  for (const [index, copy] of copies.entries()) {
    const angle = (rotations[copy]! * Math.PI) / 180;
    const [x = 1, y = 1, z = 1] = scales.subarray(3 * copy, 3 * copy + 3);
    const cos = Math.cos(angle);
    const sin = Math.sin(angle);
    instanceMatrices.set(
      [x * cos, 0, x * sin, 0, 0, y, 0, 0, -z * sin, 0, z * cos, 0, ...positions.subarray(3 * copy, 3 * copy + 3), 1],
      16 * index,
    );
  }
  const node = new Node();
  const instanceColors = rgba(tints, copies.length, (at) => copies[at]!);
  for (const part of parts) node.attachChild(new InstancedMesh({ ...shapeOf(part), instanceMatrices, instanceColors }));
  return node;
}

/** What stands on the land, as instanced meshes. */
export class PlacedObjects {
  readonly node = new Node("placed objects");
  readonly #choosers: ((camera: Camera) => void)[] = [];

  constructor(landscape: Landscape, onNotice?: (message: string) => void) {
    const { width, height, spacing } = landscape.field;
    const side = Math.max(width * spacing.x, height * spacing.y) / SQUARES;
    for (const placements of placementsOf(landscape, { limit: MOST_PLANTS, onNotice })) {
      const { kind, count, positions, figure } = placements;
      const squares = new Map<number, number[]>();
      const standIn = kind === "plant" ? standInFor(figure) : undefined;
      for (let copy = 0; copy < count; copy++) {
        const square = standIn
          ? Math.floor(positions[3 * copy]! / side) + SQUARES * Math.floor(positions[3 * copy + 2]! / side)
          : 0;
        (squares.get(square) ?? squares.set(square, []).get(square)!).push(copy);
      }
      for (const copies of squares.values()) {
        const coarse = nodeOf(standIn?.figure ?? figure, placements, copies);
        this.node.attachChild(coarse);
        if (standIn)
          this.#addDetail(coarse, standIn.top * placements.scales[1]!, () => nodeOf(figure, placements, copies));
      }
    }
  }

  chooseDetail(camera: Camera): void {
    for (const choose of this.#choosers) choose(camera);
  }

  #addDetail(coarse: Node, size: number, makeFine: () => Node): void {
    const centre = new Vector3().copy(coarse.worldBound.center);
    let fine: Node | undefined;
    this.#choosers.push((camera) => {
      const isNear =
        (size * camera.height) / (camera.fieldOfView * centre.distance(camera.worldTranslation)) > DETAILED_FROM;
      if (isNear && !fine) this.node.attachChild((fine = makeFine()));
      coarse.cullHint = isNear ? "always" : "inherit";
      if (fine) fine.cullHint = isNear ? "inherit" : "always";
    });
  }
}

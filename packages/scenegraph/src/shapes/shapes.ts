import { type ReadonlyVector3, Vector3 } from "@orogen/math";
import { check, positive, whole } from "../fields/rules.js";
import { Mesh } from "../meshes/mesh.js";
import type { SpatialSettings } from "../spatials/spatial.js";
import { meshDataOf, type Patch } from "./patches.js";

type ShapeSettings<Size extends string> = SpatialSettings & Partial<Record<Size, number>>;

function checkSizes(sizes: Record<string, number>): void {
  for (const [name, size] of Object.entries(sizes)) check(name, positive, size);
}

/** One side of a box of this size. `lift` is 0.5 to put it on the surface. */
function side(normal: ReadonlyVector3, up: ReadonlyVector3, size: ReadonlyVector3, lift: number): Patch {
  const right = up.cross(normal);
  return {
    columns: 1,
    rows: 1,
    vertexAt: (u, v) => [
      normal
        .scale(lift)
        .addScaledLocal(right, u - 0.5)
        .addScaledLocal(up, 0.5 - v)
        .multiplyLocal(size),
      normal,
    ],
  };
}

/** A rectangle around its origin, facing +Z. */
export class Quad extends Mesh {
  /** Its name in a saved scene. */
  static override readonly typeName: string = "Quad";

  /** Width and height are whole sides along x and y, in metres, and 1 by default. */
  constructor(options: ShapeSettings<"width" | "height"> = {}) {
    const { width = 1, height = 1, ...settings } = options;
    checkSizes({ width, height });
    super({
      meshData: meshDataOf([side(Vector3.UNIT_Z, Vector3.UNIT_Y, new Vector3(width, height, 1), 0)]),
      ...settings,
    });
  }
}

/** A box around its origin, with the whole texture on each side. */
export class Box extends Mesh {
  /** Its name in a saved scene. */
  static override readonly typeName: string = "Box";

  /** Width, height and depth are whole sides along x, y and z, in metres, and 1 by default. */
  constructor(options: ShapeSettings<"width" | "height" | "depth"> = {}) {
    const { width = 1, height = 1, depth = 1, ...settings } = options;
    checkSizes({ width, height, depth });
    const size = new Vector3(width, height, depth);
    const normals = [Vector3.UNIT_X, Vector3.UNIT_Y, Vector3.UNIT_Z].flatMap((axis) => [axis, axis.negate()]);
    const sides = normals.map((normal) =>
      side(normal, normal.y === 0 ? Vector3.UNIT_Y : Vector3.UNIT_Z.scale(-normal.y), size, 0.5),
    );
    super({ meshData: meshDataOf(sides), ...settings });
  }
}

/** A sphere around its origin, with its poles on y and a world map's texture coordinates. */
export class Sphere extends Mesh {
  /** Its name in a saved scene. */
  static override readonly typeName: string = "Sphere";

  /** `segments` go around it, and half as many from pole to pole. */
  constructor(options: ShapeSettings<"radius" | "segments"> = {}) {
    const { radius = 1, segments = 32, ...settings } = options;
    checkSizes({ radius });
    check("segments", whole(3, 2048), segments);
    const vertexAt: Patch["vertexAt"] = (u, v) => {
      // The remainders make the seam and the poles meet exactly.
      const ring = Math.sin(Math.PI * (v % 1));
      const around = 2 * Math.PI * (u % 1);
      const normal = new Vector3(-ring * Math.sin(around), Math.cos(Math.PI * v), -ring * Math.cos(around));
      return [normal.scale(radius), normal];
    };
    super({ meshData: meshDataOf([{ columns: segments, rows: Math.ceil(segments / 2), vertexAt }]), ...settings });
  }
}

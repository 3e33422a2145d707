import { oneOf } from "../fields/rules.js";
import type { Fields } from "../fields/savable.js";
import { Mesh, type MeshSettings, type Primitive } from "./mesh.js";

const PRIMITIVES = { segments: "lines", strip: "line-strip", loop: "line-loop" } as const;

/** Lines one pixel wide. */
export class Line extends Mesh {
  static override readonly typeName: string = "Line";
  static override readonly fields: Fields = { ...Mesh.fields, mode: oneOf(Object.keys(PRIMITIVES)) };

  /** Every two vertices are a line, or each is joined to the next, or the last to the first as well. */
  mode: "segments" | "strip" | "loop" = "segments";

  constructor(settings: MeshSettings & { mode?: Line["mode"] } = {}) {
    super();
    this.assign(settings);
  }

  override get primitive(): Primitive {
    return PRIMITIVES[this.mode];
  }
}

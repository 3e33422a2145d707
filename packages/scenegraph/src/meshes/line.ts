import { oneOf } from "../fields/rules.js";
import type { Fields } from "../fields/savable.js";
import { Mesh, type MeshSettings, type Primitive } from "./mesh.js";

const PRIMITIVES = { segments: "lines", strip: "line-strip", loop: "line-loop" } as const;

/** Lines one pixel wide. */
export class Line extends Mesh {
  /** Its name in a saved scene. */
  static override readonly typeName: string = "Line";
  /** The rule for each property that is checked, cloned and saved. */
  static override readonly fields: Fields = { ...Mesh.fields, mode: oneOf(Object.keys(PRIMITIVES)) };

  /** Every two vertices are a line, or each is joined to the next, or the last to the first as well. */
  mode: "segments" | "strip" | "loop" = "segments";

  /** Takes its properties by name, and refuses one that it does not know. */
  constructor(settings: MeshSettings & { mode?: Line["mode"] } = {}) {
    super();
    this.assign(settings);
  }

  /** It follows from `mode`. */
  override get primitive(): Primitive {
    return PRIMITIVES[this.mode];
  }
}

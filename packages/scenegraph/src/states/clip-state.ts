import { Plane } from "@orogen/math";
import { listOf } from "../fields/rules.js";
import type { Fields, Settings } from "../fields/savable.js";
import { RenderState } from "./render-state.js";

/** Hides what is on the negative side of any of its planes. */
export class ClipState extends RenderState {
  /** Its name in a saved scene. */
  static override readonly typeName: string = "ClipState";
  /** The rule for each property that is checked, cloned and saved. */
  static override readonly fields: Fields = {
    ...RenderState.fields,
    planes: listOf({ wanted: "a Plane", test: (value) => value instanceof Plane && Plane.isValid(value) }, 6),
  };

  /** Its slot on a spatial, which holds one state of each type. */
  readonly type = "clip";
  /** Up to six, in world space. */
  planes: Plane[] = [];

  /** Takes its properties by name, and refuses one that it does not know. */
  constructor(settings: Settings<ClipState> = {}) {
    super();
    this.assign(settings);
  }
}

import { Plane } from "@orogen/math";
import { listOf } from "../fields/rules.js";
import type { Fields, Settings } from "../fields/savable.js";
import { RenderState } from "./render-state.js";

/** Hides what is on the negative side of any of its planes. */
export class ClipState extends RenderState {
  static override readonly typeName: string = "ClipState";
  static override readonly fields: Fields = {
    ...RenderState.fields,
    planes: listOf({ wanted: "a Plane", test: (value) => value instanceof Plane && Plane.isValid(value) }, 6),
  };

  readonly type = "clip";
  /** Up to six, in world space. */
  planes: Plane[] = [];

  constructor(settings: Settings<ClipState> = {}) {
    super();
    this.assign(settings);
  }
}

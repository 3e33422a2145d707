import { oneOf, optional, whole } from "../fields/rules.js";
import type { Fields, Settings } from "../fields/savable.js";
import { type Comparison, COMPARISONS, RenderState } from "./render-state.js";

const OPERATIONS = [
  "keep",
  "zero",
  "replace",
  "increment",
  "increment-wrap",
  "decrement",
  "decrement-wrap",
  "invert",
] as const;

/** What becomes of a pixel's value in the stencil buffer, as in WebGL's `stencilOp`. */
export type StencilOperation = (typeof OPERATIONS)[number];

const byte = whole(0, 255);
const operation = oneOf(OPERATIONS);

/** Draws only where the stencil buffer passes a test, and writes to that buffer. It is 0 at the start of a frame. */
export class StencilState extends RenderState {
  /** Its name in a saved scene. */
  static override readonly typeName: string = "StencilState";
  /** The rule for each property that is checked, cloned and saved. */
  static override readonly fields: Fields = {
    ...RenderState.fields,
    test: oneOf(COMPARISONS),
    reference: byte,
    readMask: byte,
    writeMask: byte,
    onFail: operation,
    onDepthFail: operation,
    onPass: operation,
    onBackDepthFail: optional(operation),
    onBackPass: optional(operation),
  };

  /** Its slot on a spatial, which holds one state of each type. */
  readonly type = "stencil";
  /** How `reference` must compare with the buffer. */
  test: Comparison = "always";
  /** From 0 to 255: what the test compares, and `replace` writes. */
  reference = 0;
  /** The bits that the test looks at. */
  readMask = 255;
  /** The bits that may be changed. */
  writeMask = 255;
  /** What happens to the buffer where the stencil test fails. */
  onFail: StencilOperation = "keep";
  /** What happens to the buffer where the stencil test passes, but the depth test fails. */
  onDepthFail: StencilOperation = "keep";
  /** What happens to the buffer where both tests pass. */
  onPass: StencilOperation = "keep";
  /** For back faces, where they differ, as in shadow volumes. */
  onBackDepthFail: StencilOperation | undefined;
  /** In place of `onPass` for back faces, if it is set. */
  onBackPass: StencilOperation | undefined;

  /** Takes its properties by name, and refuses one that it does not know. */
  constructor(settings: Settings<StencilState> = {}) {
    super();
    this.assign(settings);
  }
}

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

export type StencilOperation = (typeof OPERATIONS)[number];

const [byte, operation] = [whole(0, 255), oneOf(OPERATIONS)];

/** Draws only where the stencil buffer passes a test, and writes to that buffer. It is 0 at the start of a frame. */
export class StencilState extends RenderState {
  static override readonly typeName: string = "StencilState";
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

  readonly type = "stencil";
  /** How `reference` must compare with the buffer. */
  test: Comparison = "always";
  reference = 0;
  readMask = 255;
  writeMask = 255;
  onFail: StencilOperation = "keep";
  onDepthFail: StencilOperation = "keep";
  onPass: StencilOperation = "keep";
  /** For back faces, where they differ, as in shadow volumes. */
  onBackDepthFail: StencilOperation | undefined;
  onBackPass: StencilOperation | undefined;

  constructor(settings: Settings<StencilState> = {}) {
    super();
    this.assign(settings);
  }
}

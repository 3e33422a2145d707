import type { BlendEquation, BlendFactor, Comparison, Primitive, StencilOperation } from "@orogen/scenegraph";

type Constant = {
  [Name in keyof WebGL2RenderingContext]: WebGL2RenderingContext[Name] extends number ? Name : never;
}[keyof WebGL2RenderingContext];

export type Word =
  | BlendEquation
  | BlendFactor
  | Comparison
  | StencilOperation
  | Primitive
  | "front"
  | "back"
  | "both"
  | "clamp"
  | "repeat"
  | "mirror";

/** Every other word is GL's own name, in lower case and with hyphens. */
const RENAMED: Partial<Record<Word, Constant>> = {
  add: "FUNC_ADD",
  subtract: "FUNC_SUBTRACT",
  "reverse-subtract": "FUNC_REVERSE_SUBTRACT",
  "less-equal": "LEQUAL",
  "greater-equal": "GEQUAL",
  "not-equal": "NOTEQUAL",
  increment: "INCR",
  "increment-wrap": "INCR_WRAP",
  decrement: "DECR",
  "decrement-wrap": "DECR_WRAP",
  both: "FRONT_AND_BACK",
  clamp: "CLAMP_TO_EDGE",
  mirror: "MIRRORED_REPEAT",
};

export function constantFor(gl: WebGL2RenderingContext, word: Word): number {
  return gl[(RENAMED[word] ??= word.toUpperCase().replaceAll("-", "_") as Constant)];
}

import type { Heightfield } from "./heightfield.js";

/** What algorithms need of a field. A working grid with a margin may be larger than a `Heightfield` is allowed to be. */
export type Grid = Pick<Heightfield, "width" | "height" | "spacing" | "data" | "edge">;

export type Extent = Pick<Heightfield, "width" | "height" | "spacing">;

import type { Catalog, View } from "@orogen/heightmap";
import type { ReadSettings } from "./shape.js";

interface Labelled {
  /** How messages name it: "step 3 (erode)". */
  readonly label: string;
}

type Parameters = Readonly<Record<string, unknown>>;

/** `input`, `mask` and `others` are indices of earlier steps. */
export type PlannedStep = Labelled &
  (
    | { readonly kind: "read"; readonly file: string; readonly settings: ReadSettings }
    | { readonly kind: "generate"; readonly definition: Catalog["generators"][number]; readonly parameters: Parameters }
    | {
        readonly kind: "apply";
        readonly definition: Catalog["operators"][number];
        readonly parameters: Parameters;
        readonly input: number;
        readonly mask?: number;
        /** The operator's further inputs, by name. */
        readonly others: Readonly<Record<string, number>>;
      }
  );

/** A file that a recipe asks for, with its input and view resolved. */
export interface PlannedOutput extends Labelled {
  /** Relative, with forward slashes, and never leaving the output folder. */
  readonly file: string;
  /** The index of a step. */
  readonly input: number;
  readonly format?: string;
  readonly engine?: string;
  /** For the format. The host knows the formats, and so must check these. */
  readonly parameters?: Parameters;
  /** Its parameters are only those that were given, so that a landscape's own view can fill in the others. */
  readonly view?: { readonly definition: View; readonly parameters: Parameters };
}

/** A valid recipe, with its ids and names resolved and its defaults filled in. */
export interface Plan {
  readonly steps: readonly PlannedStep[];
  readonly outputs: readonly PlannedOutput[];
  /** In tiles, the most posts along a side at which the steps that need the whole map run. */
  readonly baseSize: number;
  /** The host must check the settings. `water` is the index of the step that is the water mask. */
  readonly landscape?: { readonly settings: Parameters; readonly water?: number };
}

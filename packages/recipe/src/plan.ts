import type { Catalog, FieldKind, Materials, Species, View } from "@orogen/heightmap";
import type { ReadSettings } from "./recipe.js";

interface Labelled {
  /** How messages name it: "step 3 (erode)". */
  readonly label: string;
  /** Its place in the recipe's list, where disabled steps count too. */
  readonly index?: number;
}

type Parameters = Readonly<Record<string, unknown>>;

/** One output of one step. */
export interface Source {
  /** An index among the plan's steps. */
  readonly step: number;
  /** By default, its main one. A `read` step also has `shapes` and `picture`. */
  readonly output?: string;
}

/** `input`, `mask` and `others` are indices of earlier steps. `edgesOf` gives them all, with the output that each takes. */
export type PlannedStep = Labelled &
  (
    | {
        readonly kind: "read";
        readonly file: string;
        readonly settings: ReadSettings;
        readonly readsAs?: FieldKind;
        /** The step on whose grid vectors become a mask, or −1 for none. By default the one before. */
        readonly onto?: number;
      }
    | {
        readonly kind: "generate";
        readonly definition: Catalog["generators"][number];
        readonly parameters: Parameters;
        readonly others?: Readonly<Record<string, number>>;
        readonly outputsTaken?: Readonly<Record<string, string>>;
      }
    | {
        readonly kind: "apply";
        readonly definition: Catalog["operators"][number];
        readonly parameters: Parameters;
        readonly input: number;
        readonly mask?: number;
        /** The operator's further inputs, by name. */
        readonly others: Readonly<Record<string, number>>;
        /** For each input that takes another output than the main one, its name. */
        readonly outputsTaken?: Readonly<Record<string, string>>;
      }
  );

/** The materials and species on an output's land, and the results that they and a level need. */
export interface PlannedCover {
  readonly materials?: Materials;
  readonly scatter?: readonly Species[];
  readonly seed?: number;
  /** By name: the fields that rules name, and those that are listed below. */
  readonly inputs: Readonly<Record<string, Source>>;
  /** The masks of built ground, and the shapes of roads and rivers, that its land's steps give. */
  readonly avoid: readonly string[];
  readonly lines: readonly string[];
}

/** A file that a recipe asks for, with its input and view resolved. */
export interface PlannedOutput extends Labelled {
  /** Relative, with forward slashes, and never leaving the output folder. */
  readonly file: string;
  /** The index of a step. */
  readonly input: number;
  /** Which output of that step, if not the main one. */
  readonly output?: string;
  /** For shapes and pictures: the step whose land they lie on, if there is any. */
  readonly land?: Source;
  /** The surface of the lakes and rivers on its land. */
  readonly waterSurface?: Source;
  /** The engine whose level folder it is, or `web`. */
  readonly level?: string;
  /** What its land is covered by, if the output shows that. */
  readonly cover?: PlannedCover;
  readonly kind?: FieldKind;
  readonly range?: readonly [min: number, max: number];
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
  readonly landscape?: { readonly settings: Parameters; readonly water?: number; readonly waterOutput?: string };
  /** The values that its variables were given. */
  readonly variables?: Parameters;
}

/** The name of the land that an operator works on, among its inputs. No port can have it. */
export const LAND_INPUT = "";

/** What a step takes, by the names of its inputs. An operator's land is `LAND_INPUT`, and its mask is `mask`. */
export function edgesOf(step: PlannedStep): Record<string, Source> {
  if (step.kind === "read") return {};
  const own = step.kind === "apply" && {
    [LAND_INPUT]: step.input,
    ...(step.mask !== undefined && { mask: step.mask }),
  };
  const edges = Object.entries({ ...own, ...step.others });
  return Object.fromEntries(edges.map(([name, source]) => [name, { step: source, output: step.outputsTaken?.[name] }]));
}

export const sourceOfOutput = ({ input, output }: PlannedOutput): Source => ({ step: input, output });

export const sourceOfWater = ({ landscape }: Plan): Source | undefined =>
  landscape?.water === undefined ? undefined : { step: landscape.water, output: landscape.waterOutput };

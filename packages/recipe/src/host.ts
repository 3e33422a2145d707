import type {
  Feature,
  FieldShape,
  FieldSource,
  Heightfield,
  Part,
  Picture,
  PortKind,
  RunOptions,
} from "@orogen/heightmap";
import type { Helpers } from "./bands.js";
import type { Caching } from "./graph/cached-results.js";
import type { PlannedOutput } from "./plan.js";
import type { ReadSettings } from "./recipe.js";
import type { Reports } from "./reports.js";
import type { PortValues, StepCall } from "./step.js";

/** What a host can tell of the file of a `read` step without reading it. */
export interface FileFacts {
  /** Only such a file needs the step before it. */
  readonly holdsShapes: boolean;
  /** Changes whenever reading it could give something else. Without one, nothing that follows from it comes from a cache. */
  readonly version?: string;
  /** It is large or far away, so steps such as `crop` that follow it are to go through `readThrough`. */
  readonly isReadInParts?: boolean;
}

/** What a recipe needs from the program that runs it. */
export interface RecipeHost extends Reports, Caching {
  /** Opens the file of a `read` step. The path is as the recipe has it. `onto` is the step before, on whose grid vectors become a mask. `imageRange` is the black and white of a painted one. */
  readonly read?: (
    file: string,
    options: ReadSettings &
      Pick<RunOptions, "onNotice"> & {
        readonly onto?: Heightfield;
        readonly imageRange?: readonly [min: number, max: number];
      },
  ) => Heightfield | Promise<Heightfield>;
  /** Opens it to be read by windows, and gives all of what `through` makes of that. A list of files needs it. */
  readonly readThrough?: (
    file: string,
    options: ReadSettings & Pick<RunOptions, "onNotice">,
    through: (source: FieldSource) => FieldSource,
  ) => Promise<Heightfield>;
  /** Opens it for a step that takes shapes, which must be in the map coordinates of `onto`. */
  readonly readShapes?: (
    file: string,
    options: ReadSettings & Pick<RunOptions, "onNotice"> & { readonly onto?: FieldShape },
  ) => Promise<readonly Feature[]>;
  readonly readPicture?: (file: string) => Promise<Picture>;
  /** Without it, any file may hold shapes, and none is cached. */
  readonly inspect?: (file: string, settings: ReadSettings) => FileFacts | Promise<FileFacts>;
  /** Runs a step in place of `callStep`, for instance by calling that in a worker. */
  readonly run?: (call: StepCall, options: RunOptions) => Promise<PortValues>;
  /** Draws the view of an output, where it is to show more than the heights. The options are for the view. */
  readonly draw?: (result: RecipeResult, options: RunOptions & { readonly part?: Part }) => Picture | Promise<Picture>;
  /** Other threads, which then share the steps that have a known reach. The results are the same bytes. */
  readonly helpers?: Helpers;
}

/** What an output asks for. Encoding and saving it are up to the host. */
export interface RecipeResult {
  readonly output: PlannedOutput;
  /** What the step gives, or the output says in its place. It decides how the field is written. */
  readonly kind?: PortKind;
  /** For shapes, the land that they lie on. Where there is none, and for a step's picture, it is one post of no-data. */
  readonly field: Heightfield;
  /** Of a view, or of a step that gives one. */
  readonly picture?: Picture;
  readonly shapes?: readonly Feature[];
  /** For a mask or a view with an `engine`: the grid of the heights that the recipe writes for that engine. */
  readonly heights?: FieldShape;
  /** The step that the recipe's landscape names as its water. */
  readonly water?: Heightfield;
  /** The height of the lakes and rivers on the field, on its grid. */
  readonly waterSurface?: Heightfield;
  /** The inputs of the output's `cover`. Fields are on the grid of the land. */
  readonly inputs?: PortValues;
}

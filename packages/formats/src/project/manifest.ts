import { type Heightfield, sizeProblem } from "@orogen/heightmap";
import type { Landscape } from "@orogen/landscape";
import * as v from "valibot";
import { damaged, FormatError } from "../format.js";
import { toStored } from "../maps/stored-georeference.js";
import { gridFields } from "../side-cars/metadata.js";
import { isObject } from "../text/json.js";
import { coverEntries } from "./covers.js";

export const MANIFEST = "orogen.json";
export const ASSET_FOLDER = "assets/";
export const RECIPE_FOLDER = "recipe/";
const FORMAT = "orogen-project";
const VERSION = 1;

const fieldSchema = v.pipe(
  v.object({ file: v.string(), width: v.number(), height: v.number(), ...gridFields }),
  v.check(
    ({ width, height }) => !sizeProblem(width, height),
    ({ input }) => sizeProblem(input.width, input.height)!,
  ),
);

/** The other keys are the landscape's own, and it checks them. */
const manifestSchema = v.looseObject({
  field: fieldSchema,
  water: v.optional(fieldSchema),
  waterSurface: v.optional(fieldSchema),
  ...coverEntries,
  assets: v.optional(v.array(v.string()), () => []),
  recipe: v.optional(
    v.object({
      file: v.string(),
      isOutdated: v.boolean(),
      output: v.optional(v.string()),
      files: v.optional(v.array(v.string())),
    }),
  ),
});

export type FieldEntry = v.InferOutput<typeof fieldSchema>;
export type Manifest = v.InferOutput<typeof manifestSchema>;

export function manifestOf(landscape: Landscape): Manifest {
  const { field, water, seaLevel, verticalScale, seed, palette, view, plants, urbanPlans, layers, assets, recipe } =
    landscape;
  const entry = (file: string, { width, height, spacing, edge, georeference }: Heightfield): FieldEntry => {
    // This also puts the keys in one order, so that equal landscapes give equal bytes.
    const { issues, output } = v.safeParse(fieldSchema, { file, width, height, spacing, edge, georeference });
    if (issues)
      throw new FormatError(`its ${v.getDotPath(issues[0]) ?? "field"} cannot be stored: ${issues[0].message}`, {
        code: "unsupported",
      });
    return { ...output, georeference: toStored(output.georeference) };
  };
  return {
    format: FORMAT,
    version: VERSION,
    field: entry("fields/heights.f32", field),
    water: water && entry("fields/water.f32", water),
    waterSurface: landscape.waterSurface && entry("fields/water-surface.f32", landscape.waterSurface),
    recipe: recipe && {
      file: `${RECIPE_FOLDER}recipe.json`,
      isOutdated: recipe.isOutdated,
      output: recipe.output,
      files: recipe.files && [...recipe.files.keys()],
    },
    assets: [...assets.keys()],
    ...{ seaLevel, verticalScale, seed, palette, view, plants, urbanPlans, layers },
    drape: landscape.drape,
  };
}

export function parseManifest(json: unknown): Manifest {
  const { format, version, ...rest } = isObject(json) ? json : {};
  if (format !== FORMAT) throw new FormatError(`its ${MANIFEST} is not that of an Orogen project`);
  if (typeof version === "number" && version > VERSION)
    throw new FormatError(
      `it is a project of version ${version}, and this Orogen reads up to version ${VERSION}. Update Orogen to open it.`,
      { code: "newer-version" },
    );
  if (version !== VERSION) throw damaged(`${MANIFEST} has no valid version`);
  const { issues, output } = v.safeParse(manifestSchema, rest, { abortEarly: true });
  if (issues) throw damaged(`in ${MANIFEST}, ${v.getDotPath(issues[0]) ?? ""}: ${issues[0].message}`);
  return output;
}

import type { Extent } from "../field/grid.js";
import { miniatureScale } from "../field/miniature.js";
import { numberParameter, type Parameter, type ParameterSchemas } from "./parameters.js";

type Values = Readonly<Record<string, unknown>>;

interface LandDefault {
  /** The default on ordinary land, and wherever the land is not known. */
  readonly usual: number;
  /** The default on this land, which is never more. `given` lacks whatever else was left out. */
  readonly follow: (land: Extent, given: Values) => number;
}

interface Options extends Partial<LandDefault> {
  readonly description: string;
  readonly usual: number;
  /** Where it is less than usual, in words. */
  readonly where?: string;
  readonly unit?: string;
  readonly min: number;
  readonly max: number;
}

/** A number whose default follows the land; by default, its `miniatureScale`. Its schema has no default, so forms leave it empty. */
export function landParameter({ usual, follow, where = "on a small map", ...options }: Options): Parameter<number> {
  const schema = numberParameter({
    ...options,
    description: `${options.description}; by default ${usual}, and less ${where}`,
  });
  const landDefault: LandDefault = { usual, follow: follow ?? ((land) => usual * miniatureScale(land)) };
  return Object.assign(schema as unknown as Parameter<number>, { landDefault });
}

/** The values, with those of such parameters filled in. */
export function withLandDefaults<Given extends object>(
  parameters: ParameterSchemas,
  given: Given,
  land?: Extent,
): Given {
  const values: Record<string, unknown> = { ...(given as Values) };
  for (const [name, schema] of Object.entries(parameters)) {
    const { landDefault } = schema as { landDefault?: LandDefault };
    if (landDefault) values[name] ??= land ? landDefault.follow(land, given as Values) : landDefault.usual;
  }
  return values as Given;
}

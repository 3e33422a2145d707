import { applyMaterials, type Heightfield, type NoticeListener, type Part, scatter } from "@orogen/heightmap";
import { editLandscape, type Landscape, LandscapeError, type LandscapeFiles, withAssets } from "@orogen/landscape";
import type { PlannedCover, RecipeResult } from "@orogen/recipe";
import { BakeError } from "../reporting.js";

/** The cover with its textures and models among the landscape's assets, and under the names that they have there. */
export async function withCoverAssets(
  base: Landscape,
  cover: PlannedCover,
  files: LandscapeFiles,
): Promise<[Landscape, PlannedCover]> {
  const { materials, scatter: species = [] } = cover;
  const { layers = [] } = materials ?? {};
  const paths = new Map<string, (string | number)[]>();
  for (const [index, { texture }] of layers.entries())
    if (texture !== undefined) paths.set(texture, ["materials", "layers", index, "texture"]);
  for (const [index, { model }] of species.entries())
    if (model !== undefined) paths.set(model, ["scatter", index, "model"]);
  const [landscape, names] = await withAssets(base, paths, files).catch((cause: unknown) => {
    throw cause instanceof LandscapeError ? new BakeError(cause.message, { cause }) : cause;
  });
  const renamed = {
    materials: materials && {
      ...materials,
      layers: layers.map((layer) =>
        layer.texture === undefined ? layer : { ...layer, texture: names.get(layer.texture) },
      ),
    },
    scatter: species.map((own) => (own.model === undefined ? own : { ...own, model: names.get(own.model) })),
  };
  return [landscape, { ...cover, ...renamed }];
}

/** A landscape with a recipe's materials and species on it. Its assets must have the textures. */
export function covered(
  landscape: Landscape,
  cover: PlannedCover,
  inputs: RecipeResult["inputs"],
  options: { readonly part?: Part; readonly onNotice?: NoticeListener },
): Landscape {
  const { field, waterSurface, assets } = landscape;
  // A project's own materials stay, unless the recipe has any.
  if (!cover.materials && landscape.materials) return landscape;
  const { seaLevel = landscape.seaLevel } = cover.materials ?? {};
  const fields = inputs as Readonly<Record<string, Heightfield>>;
  const textures = new Map([...assets].flatMap(([name, { picture }]) => (picture ? [[name, picture] as const] : [])));
  const materials = applyMaterials(
    field,
    { seed: cover.seed, ...cover.materials, seaLevel },
    { ...options, fields, textures },
  );
  const avoid = cover.avoid.map((name) => fields[name]!);
  const stands = scatter(field, cover.scatter ?? [], {
    ...options,
    fields,
    materials,
    avoid,
    seaLevel,
    water: waterSurface,
    seed: cover.seed,
  });
  return editLandscape(landscape, {
    materials,
    seaLevel: landscape.seaLevel ?? seaLevel,
    ...(stands.length > 0 && { stands }),
  });
}

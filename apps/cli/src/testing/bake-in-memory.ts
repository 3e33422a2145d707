import { pictureToPng, writeHeightfield } from "@orogen/formats";
import { planRecipe, runRecipe } from "@orogen/recipe";

/** The bytes of each output of a recipe, by file name, with no file system. */
export async function bakeInMemory(recipe) {
  const files = {};
  for (const { output, field, picture } of await runRecipe(planRecipe(recipe))) {
    const bytes = picture ? pictureToPng(picture) : await writeHeightfield(field, { name: output.file });
    files[output.file] = [...bytes].join();
  }
  return files;
}

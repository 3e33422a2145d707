import { pictureToPng, writeHeightfield, writeLandscape } from "@orogen/formats";
import { createLandscape, drawLandscape } from "@orogen/landscape";
import { planRecipe, runRecipe } from "@orogen/recipe";

/** The bytes of each output of a recipe in base64, by file name, with no file system. */
export async function bakeInMemory(recipe) {
  const files = {};
  const landscapeOn = (field, output) =>
    createLandscape(field, {
      ...recipe.landscape,
      recipe: { text: JSON.stringify(recipe, null, 1), output },
    });
  const draw = ({ field, output: { view } }) => drawLandscape(landscapeOn(field), view.definition, view.parameters);
  const write = (field, name) =>
    recipe.landscape ? writeLandscape(landscapeOn(field, name), { name }) : writeHeightfield(field, { name });
  for (const { output, field, picture } of await runRecipe(planRecipe(recipe), recipe.landscape && { draw })) {
    const bytes = picture ? pictureToPng(picture) : await write(field, output.file);
    files[output.file] = bytes.toBase64?.() ?? btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(""));
  }
  return files;
}

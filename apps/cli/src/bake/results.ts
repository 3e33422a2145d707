import { join } from "node:path";
import { drawLandscape } from "@orogen/landscape";
import type { RecipeHost, RecipeResult } from "@orogen/recipe";
import { aboutFile } from "../failure.js";
import type { RecipeLandscapes } from "../files/recipe-landscapes.js";
import { planTarget } from "../files/target.js";
import { type Encoded, encodeLand, encodePicture } from "../files/terrain-files.js";
import type { Reporter } from "../terminal/reporter.js";
import { checkWithin } from "./checks.js";

/** Draws views with what is on the land, and passes on what a recipe reports. */
export function drawingHost(
  landscapes: RecipeLandscapes,
  reporter: Reporter,
): Required<Pick<RecipeHost, "draw" | "onProgress" | "onNotice">> {
  return {
    async draw(result, options) {
      const { definition, parameters } = result.output.view!;
      if (landscapes.isBare(result)) return definition(result.field, { ...parameters, ...options });
      return drawLandscape(await landscapes.of(result), definition, { ...parameters, ...options });
    },
    onProgress: ({ label, fraction }) => reporter.progress(label, fraction),
    onNotice: (message) => reporter.notice(message),
  };
}

/** An output as one file, and then its side-cars. */
export async function encodeResult(
  result: RecipeResult,
  out: string,
  landscapes: RecipeLandscapes,
  reporter: Reporter,
): Promise<Encoded[]> {
  const { output, field, picture } = result;
  const file = join(out, output.file);
  if (picture) return [encodePicture(file, picture, reporter)];
  const target = planTarget(file, output);
  const landscape = "writeLandscape" in target.format ? await landscapes.of(result) : undefined;
  const files = await encodeLand(target, { field, landscape }, reporter);
  for (const entry of files) await aboutFile(entry.file, () => checkWithin(out, entry.file));
  return files;
}

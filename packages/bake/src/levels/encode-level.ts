import { checkLevel, glb, type LevelId, type LevelOptions, writeLevel } from "@orogen/formats";
import { type Feature, materialLayers, type NoticeListener, parseParameters } from "@orogen/heightmap";
import type { Landscape } from "@orogen/landscape";
import type { PlannedOutput, RecipeResult } from "@orogen/recipe";
import { join } from "pathe";
import type { EncodedFile } from "../files/encode.js";

/** Finds what is wrong with a level before any step runs. */
export function checkLevelOutput({ level, cover, parameters = {} }: PlannedOutput, onNotice: NoticeListener): void {
  checkLevel(level!, materialLayers(cover?.materials ?? {}), onNotice);
  parseParameters(level, level === "web" ? glb.parameters : {}, parameters);
}

/** The files of a level in a folder. The first has the import values. */
export async function encodeLevel(
  folder: string,
  landscape: Landscape,
  { output, inputs = {} }: Pick<RecipeResult, "output" | "inputs">,
  options: Pick<LevelOptions, "tile" | "onNotice">,
): Promise<EncodedFile[]> {
  const lines = output.cover!.lines.flatMap((name) => inputs[name] as readonly Feature[]);
  const { files, settings } = await writeLevel(landscape, output.level as LevelId, {
    ...options,
    lines,
    glb: output.parameters,
  });
  return [...files].map(([name, bytes], index) => ({
    file: join(folder, name),
    parts: [bytes],
    summary: `level for ${output.level!}`,
    ...(index === 0 && settings.length > 0 && { settings }),
  }));
}

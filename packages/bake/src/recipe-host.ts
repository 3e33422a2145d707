import type { EngineId } from "@orogen/formats";
import type { Picture, RunOptions } from "@orogen/heightmap";
import type { FileFacts, ReadSettings, RecipeHost, RecipeResult } from "@orogen/recipe";
import { checkReadFormat, checkWithin } from "./checks.js";
import { type EncodedFile, encodeFile } from "./files/encode.js";
import { planTarget } from "./files/target.js";
import { type BakeJob, filesOf, outputPath, sourcePath } from "./job.js";
import { drawView } from "./landscapes/draw-view.js";
import { hasTexture } from "./landscapes/moved-land.js";
import type { RecipeLandscapes } from "./landscapes/recipe-landscapes.js";
import { encodeLevel } from "./levels/encode-level.js";
import { readThrough } from "./mosaics/pieces.js";
import { about, BakeError, noticesAbout } from "./reporting.js";

async function inspect(job: BakeJob, file: string, settings: ReadSettings): Promise<FileFacts> {
  const { sources } = job;
  const files = filesOf({ file, settings });
  const paths = files.map((each) => sourcePath(job, each));
  const isList = files.length > 1;
  checkReadFormat(settings.format, job);
  const missing = files.find((_, index) => !sources.exists(paths[index]!));
  if (missing !== undefined)
    throw new BakeError(`${isList ? `${missing}: ` : ""}no such file (paths are relative to the recipe)`, {
      code: "no-file",
    });
  const versions = job.cache ? await Promise.all(paths.map((path) => sources.stampOf(path))) : [undefined];
  return {
    isReadInParts: isList || (await sources.isReadInParts(paths[0]!, noticesAbout(file, job))),
    holdsShapes: !isList && (await sources.holdsShapes(paths[0]!, settings)),
    version: versions.includes(undefined) ? undefined : versions.join(),
  };
}

async function draw(
  landscapes: RecipeLandscapes,
  result: RecipeResult,
  { onProgress, onNotice }: RunOptions,
): Promise<Picture> {
  const { output } = result;
  const { definition: view, parameters } = output.view!;
  const landscape = (await landscapes.isBare(output)) ? undefined : await landscapes.of(result);
  const engine = output.engine as EngineId | undefined;
  return drawView({ ...result, view, parameters, landscape, engine, range: output.range, onProgress, onNotice });
}

/** What a recipe reads, draws and reports to, in a bake. */
export function hostFor(job: BakeJob, landscapes: RecipeLandscapes): RecipeHost {
  const { sources, cache, signal, onProgress, onNotice, onStep } = job;
  const inspected = new Map<string, Promise<FileFacts>>();
  return {
    cache,
    signal,
    onProgress,
    onNotice,
    onStep,
    inspect(file, settings) {
      const key = JSON.stringify([file, settings]);
      if (!inspected.has(key)) inspected.set(key, inspect(job, file, settings));
      return inspected.get(key)!;
    },
    read: (file, options) => landscapes.read(file, options),
    readThrough(file, { moreFiles = [], ...options }, through) {
      const paths = [file, ...moreFiles].map((each) => sourcePath(job, each));
      return readThrough(sources, paths, options, through);
    },
    readShapes: (file, { onto, format, entry, onNotice }) =>
      sources.readFeatures(sourcePath(job, file), onto, { format, entry, onNotice }),
    readPicture: (file) => sources.readPicture(sourcePath(job, file)),
    draw: (result, options) => draw(landscapes, result, options),
  };
}

/** An output as one file, and then its side-cars. */
export async function encodeResult(
  result: RecipeResult,
  job: BakeJob,
  landscapes: RecipeLandscapes,
): Promise<EncodedFile[]> {
  const { output, picture, shapes, kind } = result;
  const file = outputPath(job, output);
  const onNotice = noticesAbout(file, job, ["outputs", output.index ?? 0]);
  if (output.level !== undefined) {
    const level = await about(output.label, () => landscapes.of(result));
    job.onProgress?.({ label: `writing ${file}`, fraction: 1 });
    const files = await about(file, () => encodeLevel(file, level, result, { onNotice }));
    for (const entry of files) await about(entry.file, () => checkWithin(job, entry.file));
    return files;
  }
  const target = planTarget(file, picture ? { kind: "picture" } : { ...output, kind }, job.formats);
  const isDraped = hasTexture(target.format) && (await landscapes.hasDrape(output));
  const isWanted = !shapes && ("writeLandscape" in target.format || isDraped);
  const landscape = isWanted ? await about(output.label, () => landscapes.of(result)) : undefined;
  job.onProgress?.({ label: `writing ${file}`, fraction: 1 });
  const files = await about(file, () => encodeFile(target, { ...result, landscape }, { store: job.store, onNotice }));
  for (const entry of files) await about(entry.file, () => checkWithin(job, entry.file));
  return files;
}

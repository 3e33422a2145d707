import { existsSync } from "node:fs";
import { resolve } from "node:path";
import { readAsset, readShapes } from "@orogen/formats";
import type { Heightfield } from "@orogen/heightmap";
import type { LandscapeFiles, Shapes } from "@orogen/landscape";
import { aboutFile } from "../failure.js";
import type { Reporter } from "../terminal/reporter.js";
import { readBytes } from "./read-bytes.js";
import { sideCarsBeside } from "./side-cars.js";

/** `data.zip#roads.shp` names a file in an archive. */
export function splitEntry(path: string): { file: string; entry?: string } {
  const [, file, entry] = (existsSync(path) ? null : /^(.+\.(?:zip|tar|gz))#(.+)$/i.exec(path)) ?? [];
  return file === undefined ? { file: path } : { file, entry };
}

export function shapesIn(path: string, field: Heightfield, reporter: Reporter, label = path): Promise<Shapes> {
  const { file, entry } = splitEntry(path);
  const options = { name: file, entry, sideCars: sideCarsBeside(file), onNotice: reporter.about(label).onNotice };
  reporter.progress(`reading ${label}`, 0);
  return aboutFile(label, () => readShapes(readBytes(file), field, options));
}

/** The files beside a recipe. Without a reporter, vectors are only looked for, and not read. */
export function landscapeFilesIn(folder: string, reporter?: Reporter): LandscapeFiles {
  return {
    readAsset(name) {
      const path = resolve(folder, name);
      return existsSync(path) ? aboutFile(name, () => readAsset(readBytes(path))) : undefined;
    },
    readShapes(name, field) {
      const path = resolve(folder, name);
      if (!existsSync(splitEntry(path).file)) return undefined;
      return reporter
        ? shapesIn(path, field, reporter, name)
        : Promise.resolve({ polygons: [], lines: [], models: [] });
    },
  };
}

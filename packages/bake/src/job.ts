import type { Catalog } from "@orogen/heightmap";
import type { Plan, PlannedOutput, ReadSettings, RecipeHost } from "@orogen/recipe";
import { isAbsolute, join } from "pathe";
import { isUrl } from "./files/remote-files.js";
import type { FileSetup, SourceFiles } from "./files/source-files.js";
import type { Reports } from "./reporting.js";

/** All that the steps and files of a recipe can be: what a thread must have too, to make its tiles. */
export interface BakeSetup extends FileSetup {
  /** The steps and views that the recipe may use. Default `fullCatalog`. */
  readonly catalog?: Catalog;
}

/** One recipe on its way into one folder. */
export interface BakeJob extends BakeSetup, Reports, Pick<RecipeHost, "cache" | "onStep"> {
  readonly plan: Plan & { readonly text: string };
  /** The recipe's folder. */
  readonly folder: string;
  readonly out: string;
  readonly sources: SourceFiles;
}

export const sourcePath = ({ folder }: Pick<BakeJob, "folder">, file: string): string =>
  isAbsolute(file) || isUrl(file) ? file : join(folder, file);

/** The file of a `read` step, or all of its list. */
export const filesOf = ({ file, settings }: { file: string; settings: ReadSettings }): string[] => [
  file,
  ...(settings.moreFiles ?? []),
];

export const outputPath = ({ out }: Pick<BakeJob, "out">, { file }: Pick<PlannedOutput, "file">): string =>
  join(out, file);

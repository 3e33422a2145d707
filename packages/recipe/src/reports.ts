import { ParameterError, type RunOptions } from "@orogen/heightmap";
import { type Path, RecipeError } from "./errors.js";

/** How far a recipe has come. */
export interface RecipeProgress {
  /** The step or output at work: "step 3 (erode)". */
  readonly label: string;
  /** How much of it is done, from 0 to 1. */
  readonly fraction: number;
}

export interface Reports {
  /** Throw from it to cancel. */
  readonly onProgress?: (progress: RecipeProgress) => void;
  readonly onNotice?: (message: string) => void;
}

/** Runs `work` with its reports and failures labelled. What the host's `onProgress` throws passes unchanged. */
export async function labelled<Result>(
  label: string,
  path: Path,
  host: Reports,
  work: (options: RunOptions) => Result | Promise<Result>,
): Promise<Result> {
  let cancellation: unknown;
  const onProgress = (fraction: number): void => {
    try {
      host.onProgress?.({ label, fraction });
    } catch (error) {
      throw (cancellation = error);
    }
  };
  try {
    return await work({ onProgress, onNotice: (message) => host.onNotice?.(`${label}: ${message}`) });
  } catch (cause) {
    if (cause === cancellation || !(cause instanceof Error)) throw cause;
    const problem = cause instanceof ParameterError ? `${cause.parameter} ${cause.problem}` : cause.message;
    throw new RecipeError(`${label}: ${problem}`, path, { cause });
  }
}

import { type MessageDetails, type NoticeListener, ParameterError, type RunOptions } from "@orogen/heightmap";
import { type Path, RecipeError } from "./errors.js";

/** How far a recipe has come. */
export interface RecipeProgress {
  /** The step or output at work: "step 3 (erode)". */
  readonly label: string;
  /** How much of it is done, from 0 to 1. */
  readonly fraction: number;
}

export interface Reports {
  /** Ends the work at the next report of progress. */
  readonly signal?: AbortSignal;
  /** Throw from it to cancel. */
  readonly onProgress?: (progress: RecipeProgress) => void;
  readonly onNotice?: NoticeListener;
}

/** Runs `work` with its reports and failures labelled. What the host's `onProgress` throws passes unchanged. */
export async function labelled<Result>(
  label: string,
  path: Path,
  host: Reports,
  work: (options: Required<RunOptions>) => Result | Promise<Result>,
): Promise<Result> {
  let cancellation: unknown;
  const onProgress = (fraction: number): void => {
    try {
      host.onProgress?.({ label, fraction });
      host.signal?.throwIfAborted();
    } catch (error) {
      throw (cancellation = error);
    }
  };
  const onNotice = (message: string, details: MessageDetails = { code: "notice" }): void =>
    host.onNotice?.(`${label}: ${message}`, { ...details, path });
  host.signal?.throwIfAborted();
  try {
    return await work({ onProgress, onNotice });
  } catch (cause) {
    if (cause === cancellation || cause === host.signal?.reason || !(cause instanceof Error)) throw cause;
    const problem = cause instanceof ParameterError ? `${cause.parameter} ${cause.problem}` : cause.message;
    throw new RecipeError(`${label}: ${problem}`, path, { cause, problem });
  }
}

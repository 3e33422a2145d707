import { OrogenError, type OrogenErrorOptions, type RunOptions } from "@orogen/heightmap";
import type { RecipeHost } from "@orogen/recipe";

/** A bake, or the reading or saving of a file, has failed. The message starts with the file, step or output at fault. */
export class BakeError extends OrogenError {
  override readonly name = "BakeError";
  /** The keys that lead to the fault, if it is in the recipe. */
  readonly path: readonly (string | number)[] | undefined;

  constructor(message: string, options?: OrogenErrorOptions) {
    super(message, options, "bake-failed");
    const { path } = Object(options?.cause) as { path?: unknown };
    this.path = Array.isArray(path) ? path : undefined;
  }
}

/** Progress, notices and cancelling. */
export type Reports = Pick<RecipeHost, "onProgress" | "onNotice" | "signal">;

/** Runs `work`, and puts a label in front of any failure's message. A cancellation passes unchanged. */
export async function about<Result>(
  label: string,
  work: () => Result | Promise<Result>,
  signal?: AbortSignal,
): Promise<Result> {
  try {
    return await work();
  } catch (cause) {
    if (!(cause instanceof Error) || cause === signal?.reason) throw cause;
    throw new BakeError(`${label}: ${cause.message}`, { cause });
  }
}

/** The listener for notices about one file or output. `path` is its place in the recipe. */
export function noticesAbout(
  label: string,
  { onNotice }: Reports,
  path?: readonly (string | number)[],
): Required<RunOptions>["onNotice"] {
  return (message, details = { code: "notice" }) =>
    onNotice?.(`${label}: ${message}`, { ...details, ...(path && { path }) });
}

/** Lets timers and events run, as one of them may be what cancels the work. */
export async function heedSignal({ signal }: Reports): Promise<void> {
  if (signal) await new Promise((resolve) => setTimeout(resolve));
  signal?.throwIfAborted();
}

const FIRST_PAUSE_MS = 2000;

/**
 * Shows the errors that nothing else has caught. `show` settles when the user has dismissed one. So that a fault in every
 * frame cannot lock the user out, each is shown once, one at a time, with ever longer pauses. The console still gets all.
 */
export function showUncaught(target: EventTarget, show: (error: unknown) => Promise<unknown>): void {
  const shown = new Set<string>();
  let quietUntil = 0;
  let pause = FIRST_PAUSE_MS;

  async function report(error: unknown): Promise<void> {
    const isCancelled = error instanceof DOMException && error.name === "AbortError";
    if (isCancelled || performance.now() < quietUntil) return;
    const key = String(error);
    if (shown.has(key)) return;
    shown.add(key);
    quietUntil = Infinity;
    try {
      await show(error);
    } finally {
      quietUntil = performance.now() + pause;
      pause *= 2;
    }
  }

  // A failure to show one must not come back as another.
  const take = (error: unknown): void => void report(error).catch((failure: unknown) => console.error(failure));
  target.addEventListener("unhandledrejection", (event) => take((event as PromiseRejectionEvent).reason));
  target.addEventListener("error", (event) => {
    const error: unknown = (event as ErrorEvent).error;
    // With none, it is a notice such as a ResizeObserver's, or comes from an extension's script.
    if (error !== null && error !== undefined) take(error);
  });
}

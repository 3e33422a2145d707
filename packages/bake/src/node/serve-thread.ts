import { detailsOf } from "@orogen/heightmap";
import { runBand } from "@orogen/recipe";
import type { BakeSetup } from "../job.js";
import type { BakeError } from "../reporting.js";
import type { TileWorker } from "../tiles/tile-worker.js";
import { DiskStore } from "./disk-store.js";
import type { ThreadFailure, ThreadWork } from "./threads.js";

type ThreadSetup = Partial<BakeSetup>;

/**
 * Makes the default export of a thread's entry. `setUp` gives the catalog and formats that the bake has.
 *
 * @example
 * ```ts
 * export default serveThread(() => ({ catalog: { ...builtIns, operators: [...builtIns.operators, mesa] } }));
 * ```
 */
export function serveThread(
  setUp: (data: unknown) => ThreadSetup | Promise<ThreadSetup> = () => ({}),
): (work: never) => Promise<unknown> {
  let worker: Promise<TileWorker> | undefined;
  async function startWorker(data: unknown): Promise<TileWorker> {
    const { TileWorker } = await import("../tiles/tile-worker.js");
    return new TileWorker({ store: new DiskStore(), ...(await setUp(data)) });
  }
  async function perform(work: ThreadWork): Promise<unknown> {
    const { Tinypool } = await import("tinypool");
    if ("task" in work) return (await (worker ??= startWorker(Tinypool.workerData))).run(work.task);
    const result = await runBand(work.band);
    const movable = { [Tinypool.transferableSymbol]: [result.field.data.buffer], [Tinypool.valueSymbol]: result };
    return Tinypool.move(movable as never);
  }
  return (work: ThreadWork) =>
    perform(work).catch((error: unknown): ThreadFailure => {
      const { message = String(error), stack, path } = Object(error) as Partial<BakeError>;
      return { failure: { message, stack, path, ...detailsOf(error) } };
    });
}

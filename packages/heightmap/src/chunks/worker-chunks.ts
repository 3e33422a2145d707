import type { Chunk, ChunkAddress, ChunkSource } from "./chunk.js";

/** Either end of a worker: a `Worker`, its own `self`, or a `MessagePort` of a browser or of Node. */
export interface ChunkPort {
  postMessage(message: unknown, transfer: never[]): void;
  addEventListener(type: "message" | "error", listener: (event: unknown) => void): void;
}

type Facts = Omit<ChunkSource, "chunkAt">;

interface Request {
  readonly id: number;
  readonly settings: unknown;
  /** With none, it asks for the facts of the source. */
  readonly address?: ChunkAddress;
}

interface Reply {
  readonly id: number;
  readonly value?: Chunk | Facts;
  readonly error?: unknown;
}

const buffersOf = ({ heights, normals, colors, weights, stands, collider }: Chunk): unknown[] =>
  [
    heights,
    normals,
    colors,
    collider.heights,
    ...Object.values(weights),
    ...stands.map(({ instances }) => instances),
  ].map(({ buffer }) => buffer);

/**
 * In a worker: answers `workerChunks`, with the source that `sourceFor` makes of its settings.
 *
 * @example
 * ```ts
 * serveChunks(self, () => fieldChunks(mountains({ size: 1025 })));
 * ```
 */
export function serveChunks(port: ChunkPort, sourceFor: (settings: never) => ChunkSource | Promise<ChunkSource>): void {
  let last: { readonly key: string; readonly source: ChunkSource | Promise<ChunkSource> } | undefined;
  async function answer({ id, settings, address }: Request): Promise<void> {
    try {
      const key = JSON.stringify(settings);
      if (last?.key !== key) last = { key, source: sourceFor(settings as never) };
      const source = await last.source;
      const chunk = address && (await source.chunkAt(address));
      const { size, spacing, extent, seaLevel } = source;
      port.postMessage(
        { id, value: chunk ?? { size, spacing, extent, seaLevel } },
        (chunk ? buffersOf(chunk) : []) as never[],
      );
    } catch (error) {
      port.postMessage({ id, error }, []);
    }
  }
  port.addEventListener("message", (event) => void answer((event as { data: Request }).data));
}

let requestCount = 0;

/** Chunks that a worker makes, which runs `serveChunks`. It rejects if the worker does not start, or refuses the settings. */
export async function workerChunks(worker: ChunkPort, settings: object = {}): Promise<ChunkSource> {
  const waiting = new Map<number, (reply: Omit<Reply, "id">) => void>();
  worker.addEventListener("message", (event) => {
    const { data } = event as { data: Reply };
    waiting.get(data.id)?.(data);
  });
  worker.addEventListener("error", (event) => {
    const { message = "it did not load" } = event as { message?: string };
    for (const settle of waiting.values()) settle({ error: new Error(`The worker for chunks failed: ${message}`) });
  });
  async function ask(address?: ChunkAddress): Promise<unknown> {
    const id = requestCount++;
    worker.postMessage({ id, settings, address }, []);
    const { value, error } = await new Promise<Omit<Reply, "id">>((resolve) => waiting.set(id, resolve));
    waiting.delete(id);
    if (!value) throw error;
    return value;
  }
  return {
    ...((await ask()) as Facts),
    chunkAt: ({ column, row, level }) => ask({ column, row, level }) as Promise<Chunk>,
  };
}

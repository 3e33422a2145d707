import type { FieldShape, FieldSource, NoticeListener, Rectangle } from "@orogen/heightmap";
import { blocksUnder, copyOverlap, overlapOf } from "@orogen/heightmap/simulation";
import type { FormatChoice } from "../choose-format.js";
import type { ByteSource, ReadOptions } from "../format.js";
import { openWindows, prepareToRead } from "../read-write.js";
import { buffered, whileFetching } from "./buffered.js";
import type { AsyncByteSource } from "./http.js";

/** Land whose windows must be waited for. */
export interface AsyncFieldSource {
  readonly shape: FieldShape;
  read(window: Rectangle): Promise<Float32Array>;
  /** Ever coarser copies of it. */
  readonly overviews: readonly AsyncFieldSource[];
}

/** A window is read in blocks of this side, so that little is done twice and few bytes are held. */
const SIDE = 1024;

/** Land that is made from `buffered` files in any way, such as a mosaic of them, as land that fetches what it needs. */
export function fetching(source: FieldSource): AsyncFieldSource {
  async function read(window: Rectangle): Promise<Float32Array> {
    const values = new Float32Array(window.width * window.height);
    for (const square of blocksUnder(window, SIDE)) {
      const block = overlapOf(square, window)!;
      copyOverlap(await whileFetching(() => source.read(block)), block, values, window);
    }
    return values;
  }
  return { shape: source.shape, read, overviews: source.overviews?.map(fetching) ?? [] };
}

/** `openWindows` for any file, `buffered` or not, with what must be loaded first. */
export async function loadWindows(
  file: ByteSource,
  options: FormatChoice & ReadOptions = {},
): Promise<FieldSource | undefined> {
  const notices: Parameters<NoticeListener>[] = [];
  const source = await whileFetching(async () => {
    notices.length = 0;
    await prepareToRead(file, options);
    return openWindows(file, { ...options, onNotice: (...notice) => void notices.push(notice) });
  });
  for (const notice of notices) options.onNotice?.(...notice);
  return source;
}

/**
 * Opens a GeoTIFF whose bytes must be waited for, and fetches only those that a window needs. It gives `undefined` for a file
 * that must be read whole.
 *
 * @example
 * ```ts
 * const dem = await openAsyncWindows(await openUrl("https://example.org/dem.tif", { signal }));
 * const heights = await dem?.read({ x: 9000, y: 4000, width: 512, height: 512 });
 * ```
 */
export async function openAsyncWindows(
  file: AsyncByteSource,
  options: FormatChoice & ReadOptions = {},
): Promise<AsyncFieldSource | undefined> {
  const source = await loadWindows(buffered(file), options);
  return source && fetching(source);
}

import type { NoticeListener } from "@orogen/heightmap";
import { concatenate } from "../compression/concatenate.js";
import { FormatError } from "../format.js";

/** A file whose bytes must be waited for. */
export interface AsyncByteSource {
  /** In bytes. */
  readonly size: number;
  /** Changes with its content, if the server tells. */
  readonly version?: string;
  /** It is never asked for more than the file has. */
  read(position: number, length: number): Promise<Uint8Array>;
}

/** How a file on a server is read. */
export interface UrlOptions {
  /** Stops all of its requests, which then throw its reason. */
  readonly signal?: AbortSignal;
  /** Milliseconds for which the server may be silent. Default 30,000. */
  readonly timeout?: number;
  /** How often a request is repeated after a time-out, a broken connection or a busy server. Default 3. */
  readonly retries?: number;
  readonly headers?: Readonly<Record<string, string>>;
  readonly onNotice?: NoticeListener;
}

interface Reply {
  readonly bytes: Uint8Array;
  /** Of a part: the size of the file, which a browser may not be allowed to see. */
  readonly size?: number;
  readonly isWhole: boolean;
  readonly version: string | null;
}

/** The first request gets so many bytes, which hold the directories of most cloud-optimised files. */
const HEAD_BYTES = 1 << 16;
const MOST_WHOLE_BYTES = 1 << 30;
const FIRST_PAUSE = 250;
const Status = { Partial: 206, TimedOut: 408, BadRange: 416, TooMany: 429, ServerFault: 500 } as const;

const failure = (problem: string, cause?: unknown): FormatError =>
  new FormatError(problem, { code: "cannot-fetch", cause });

async function bodyOf({ body, headers }: Response, onLife: () => void): Promise<Uint8Array> {
  const parts: Uint8Array[] = [];
  const reader = body?.getReader();
  const declared = Number(headers.get("content-length"));
  for (let length = 0; reader;) {
    if (Math.max(length, declared) > MOST_WHOLE_BYTES)
      throw failure("the server cannot send parts of the file, and all of it is over 1 GB. Download it first.");
    const { value } = await reader.read();
    if (!value) break;
    parts.push(value);
    length += value.length;
    onLife();
  }
  return concatenate(parts);
}

/** Throws a `FormatError` for what would fail again, and another error for what may not. */
async function replyOf(response: Response, position: number, length: number, onLife: () => void): Promise<Reply> {
  const { status, statusText, headers } = response;
  const version = headers.get("etag") ?? headers.get("last-modified");
  if (status === Status.BadRange && position === 0) return { bytes: new Uint8Array(0), isWhole: true, version };
  if (!response.ok) {
    const problem = `the server answers ${status} ${statusText}`.trim();
    const mayPass = status >= Status.ServerFault || status === Status.TimedOut || status === Status.TooMany;
    throw mayPass ? new Error(problem) : failure(problem);
  }
  const bytes = await bodyOf(response, onLife);
  if (status !== Status.Partial) return { bytes, isWhole: true, version };
  const [, start = position, total] = /(\d+)-\d+\/(\d+)?/.exec(headers.get("content-range") ?? "") ?? [];
  const size = total === undefined ? undefined : Number(total);
  const isShort =
    size === undefined ? position > 0 && bytes.length < length : bytes.length < Math.min(length, size - position);
  if (Number(start) !== position || isShort) throw new Error("the server sent another part than it was asked for");
  return { bytes: bytes.subarray(0, length), size, isWhole: false, version };
}

/** One request, which ends if the server falls silent. */
async function attempt<Result>(
  url: string | URL,
  init: RequestInit,
  { signal, timeout = 30_000 }: UrlOptions,
  read: (response: Response, onLife: () => void) => Result | Promise<Result>,
): Promise<Result> {
  const controller = new AbortController();
  const abort = (): void => controller.abort();
  let timer: ReturnType<typeof setTimeout> | undefined;
  const onLife = (): void => {
    clearTimeout(timer);
    timer = setTimeout(abort, timeout);
  };
  signal?.addEventListener("abort", abort);
  try {
    onLife();
    return await read(await fetch(url, { ...init, signal: controller.signal }), onLife);
  } catch (cause) {
    throw controller.signal.aborted ? new Error(`the server was silent for ${timeout / 1000} s`, { cause }) : cause;
  } finally {
    clearTimeout(timer);
    signal?.removeEventListener("abort", abort);
    abort();
  }
}

function pause(milliseconds: number, signal: AbortSignal | undefined): Promise<void> {
  return new Promise((resolve) => {
    const end = (): void => {
      clearTimeout(timer);
      signal?.removeEventListener("abort", end);
      resolve();
    };
    const timer = setTimeout(end, milliseconds);
    signal?.addEventListener("abort", end);
  });
}

async function persistently<Result>(work: () => Promise<Result>, { signal, retries = 3 }: UrlOptions): Promise<Result> {
  for (let tries = 1; ; tries++) {
    signal?.throwIfAborted();
    try {
      return await work();
    } catch (error) {
      signal?.throwIfAborted();
      if (error instanceof FormatError) throw error;
      // A failed fetch says why only in its cause.
      const { message } = (error instanceof TypeError && error.cause instanceof Error ? error.cause : error) as Error;
      if (tries > retries)
        throw failure(
          `it cannot be fetched${tries > 1 ? ` in ${tries} tries` : ""}: ${message || "no connection"}`,
          error,
        );
    }
    await pause(FIRST_PAUSE * (1 << (tries - 1)), signal);
  }
}

function checkUrl(url: string | URL): void {
  if (!/^https?:/i.test(String(url))) return;
  if (!URL.canParse(String(url))) throw failure("this is no valid URL");
  if (new URL(url).username)
    throw failure("a URL cannot hold a name and a password. Use a signed one, or send a header.");
}

/**
 * A file on a server, to be read by HTTP ranges. A server that ignores them sends all of it once, up to 1 GB. It throws if the
 * file changes while it is read.
 */
export async function openUrl(url: string | URL, options: UrlOptions = {}): Promise<AsyncByteSource> {
  checkUrl(url);
  const { headers, onNotice } = options;
  const request = (position: number, length: number): Promise<Reply> => {
    const init = { headers: { ...headers, Range: `bytes=${position}-${position + length - 1}` } };
    return persistently(
      () => attempt(url, init, options, (response, onLife) => replyOf(response, position, length, onLife)),
      options,
    );
  };
  const lengthIn = (response: Response): number =>
    Number((response.ok && response.headers.get("content-length")) || NaN);
  const askForSize = (): Promise<number> =>
    persistently(() => attempt(url, { method: "HEAD", headers }, options, lengthIn), options);
  const first = await request(0, HEAD_BYTES);
  const size =
    first.size ?? (first.isWhole || first.bytes.length < HEAD_BYTES ? first.bytes.length : await askForSize());
  if (Number.isNaN(size)) throw failure("the server does not tell the size of the file");
  if (first.isWhole && size > HEAD_BYTES)
    onNotice?.(`The server cannot send parts of it, so all ${Math.ceil(size / 1e6)} MB were fetched.`, {
      code: "no-ranges",
    });
  let start = first.bytes;
  async function read(position: number, length: number): Promise<Uint8Array> {
    if (position + length <= start.length) return start.slice(position, position + length);
    const { bytes, isWhole, version, size: now = isWhole ? bytes.length : size } = await request(position, length);
    if (now !== size || (version ?? first.version) !== (first.version ?? version))
      throw failure("the file changed on the server while it was read");
    if (!isWhole) return bytes;
    start = bytes;
    return bytes.slice(position, position + length);
  }
  return { size, version: first.version ?? undefined, read };
}

import { Heightfield, type HeightfieldOptions, type MessageDetails, type PortValue } from "@orogen/heightmap";

/** A notice, and the key of the step that gave it. */
export interface KeptNotice {
  readonly key: string;
  readonly message: string;
  readonly details?: MessageDetails;
}

/** One output of one step. It has the notices of all steps that led to it, so that none is lost when they do not run. */
export interface CacheEntry {
  readonly value: PortValue;
  readonly notices: readonly KeptNotice[];
}

/** Keeps results by a digest of all that went into them. It may forget any at any time. A key is letters, digits and dashes. */
export interface StepCache {
  get(key: string): CacheEntry | undefined | Promise<CacheEntry | undefined>;
  set(key: string, entry: CacheEntry): unknown;
}

/** In bytes, roughly. */
const FEATURE_BYTES = 1000;

const sizeOf = ({ value }: CacheEntry): number =>
  "data" in value ? value.data.byteLength : FEATURE_BYTES * value.length;

/** A cache in memory. Past its budget in bytes, what was used longest ago goes. Its fields are shared, so leave them unchanged. */
export class MemoryCache implements StepCache {
  /** The one that was used longest ago is first. */
  readonly #entries = new Map<string, CacheEntry>();
  #bytes = 0;

  constructor(readonly budget = 512e6) {}

  get(key: string): CacheEntry | undefined {
    const entry = this.#entries.get(key);
    if (entry) this.set(key, entry);
    return entry;
  }

  /** The newest entry stays, even if it is past the budget alone. */
  set(key: string, entry: CacheEntry): void {
    this.#forget(key);
    this.#bytes += sizeOf(entry);
    for (const oldest of this.#entries.keys()) {
      if (this.#bytes <= this.budget) break;
      this.#forget(oldest);
    }
    this.#entries.set(key, entry);
  }

  #forget(key: string): void {
    const entry = this.#entries.get(key);
    if (entry) this.#bytes -= sizeOf(entry);
    this.#entries.delete(key);
  }
}

/** For a cache that keeps bytes: the length of a JSON header, that header, and then any samples, in pieces. */
export function entryToBytes({ value, notices }: CacheEntry): Uint8Array[] {
  const { data, ...grid } = "data" in value ? value : { data: new Uint8Array(), features: value };
  const header = new TextEncoder().encode(JSON.stringify({ notices, ...grid }));
  const samples = new Uint8Array(data.buffer, data.byteOffset, data.byteLength);
  return [new Uint8Array(Uint32Array.of(header.length).buffer), header, samples];
}

/** The inverse of `entryToBytes`. It throws if the bytes are cut short. */
export function entryFromBytes(bytes: Uint8Array): CacheEntry {
  const end = 4 + new DataView(bytes.buffer, bytes.byteOffset).getUint32(0, true);
  const { notices, features, ...grid } = JSON.parse(new TextDecoder().decode(bytes.subarray(4, end))) as Header;
  const { buffer } = new Uint8Array(bytes.subarray(end));
  if (features) return { notices, value: features };
  if (grid.spacing) return { notices, value: new Heightfield({ ...grid, data: new Float32Array(buffer) }) };
  return { notices, value: { width: grid.width, height: grid.height, data: new Uint8ClampedArray(buffer) } };
}

type Header = HeightfieldOptions &
  Pick<CacheEntry, "notices"> & { readonly features?: Extract<PortValue, readonly unknown[]> };

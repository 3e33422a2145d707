import { doubled } from "./doubled.js";

/** A float's exponent and six bits more: errors within 1.6% of each other share a bucket. */
const BUCKET_SHIFT = 17;
const BUCKETS = 1 << (31 - BUCKET_SHIFT);
const asFloat = new Float32Array(1);
const asBits = new Int32Array(asFloat.buffer);

/** Triangles by their error, nearly in order. Unlike a heap, it adds and removes one in constant time. */
export class ErrorQueue {
  /**
   * Doubly linked lists, as pairs of next and previous. The first `BUCKETS` nodes are their heads, and 0 is no node:
   * the bucket of errors that are all but zero is therefore merged with the next.
   */
  #links = new Int32Array(4 * BUCKETS);
  #highest = 0;

  add(triangle: number, error: number): void {
    const node = BUCKETS + triangle;
    while (2 * node >= this.#links.length) this.#links = doubled(this.#links);
    const links = this.#links;
    asFloat[0] = error;
    const bucket = asBits[0]! >> BUCKET_SHIFT || 1;
    const first = links[2 * bucket]!;
    links[2 * node] = first;
    links[2 * node + 1] = bucket;
    links[2 * bucket] = links[2 * first + 1] = node;
    if (bucket > this.#highest) this.#highest = bucket;
  }

  /** Does nothing if the triangle is not queued. */
  remove(triangle: number): void {
    const links = this.#links;
    const node = BUCKETS + triangle;
    if (2 * node >= links.length || links[2 * node + 1] === 0) return;
    const following = links[2 * node]!;
    const previous = links[2 * node + 1]!;
    links[2 * previous] = following;
    links[2 * following + 1] = previous;
    links[2 * node + 1] = 0;
  }

  /** A triangle of the highest bucket, which stays queued, or −1. */
  worst(): number {
    const links = this.#links;
    let bucket = this.#highest;
    while (bucket > 0 && links[2 * bucket] === 0) bucket--;
    this.#highest = bucket;
    return bucket === 0 ? -1 : links[2 * bucket]! - BUCKETS;
  }
}

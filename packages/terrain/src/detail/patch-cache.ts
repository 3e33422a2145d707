import type { Rectangle } from "@orogen/heightmap";
import type { TerrainPatch } from "./patch.js";

interface Entry {
  readonly patch: TerrainPatch;
  usedAt: number;
}

/** The patches that were used lately. */
export class PatchCache {
  readonly #entries = new Map<number, Entry>();
  #round = 0;

  get(key: number, make: () => TerrainPatch): TerrainPatch {
    let entry = this.#entries.get(key);
    if (!entry) this.#entries.set(key, (entry = { patch: make(), usedAt: 0 }));
    entry.usedAt = this.#round;
    return entry.patch;
  }

  /** Ends a round. With more than `most`, it drops those unused for longest, until a quarter of the room is free. */
  trim(most: number): void {
    this.#round++;
    if (this.#entries.size <= most) return;
    const oldestFirst = [...this.#entries].sort(([, a], [, b]) => a.usedAt - b.usedAt);
    for (const [key] of oldestFirst.slice(0, -Math.ceil(0.75 * most))) this.#entries.delete(key);
  }

  /** Drops the patches that hold any of these posts. */
  dropTouching({ x, y, width, height }: Rectangle): void {
    for (const [key, { patch }] of this.#entries) {
      const { posts } = patch;
      if (posts.x < x + width && x < posts.x + posts.width && posts.y < y + height && y < posts.y + posts.height)
        this.#entries.delete(key);
    }
  }
}

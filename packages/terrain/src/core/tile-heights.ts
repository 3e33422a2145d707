import { fillVoids, type Heightfield, HeightfieldRaycaster, heightOnMesh, type Rectangle } from "@orogen/heightmap";

/** The heights of one tile, and what follows from them alone. */
export class TileHeights {
  /** The heights with no-data filled in. Meshes are made from these, and holes are cut from them pixel by pixel. */
  filled: Float32Array;
  #raycaster: HeightfieldRaycaster | undefined;

  constructor(readonly field: Heightfield) {
    const { min, max, noDataCount } = field.range();
    if (field.width < 2 || field.height < 2)
      throw new RangeError(`terrain needs at least 2×2 posts, not ${field.width}×${field.height}`);
    if (min === -Infinity || max === Infinity) throw new RangeError("terrain cannot have infinite heights");
    this.filled = noDataCount === 0 ? field.data : fillVoids(field).data.map((height) => height || 0);
  }

  get hasHoles(): boolean {
    return this.filled !== this.field.data;
  }

  get raycaster(): HeightfieldRaycaster {
    return (this.#raycaster ??= new HeightfieldRaycaster(this.field));
  }

  update(changed: Rectangle): void {
    const { width, data } = this.field;
    this.#raycaster?.update(changed);
    for (let y = changed.y; y < changed.y + changed.height; y++) {
      for (let post = y * width + changed.x, end = post + changed.width; post < end; post++) {
        if (!Number.isNaN(data[post])) this.filled[post] = data[post]!;
        else if (!this.hasHoles) this.filled = fillVoids(this.field).data.map((height) => height || 0);
      }
    }
  }

  /** The height at a place in posts. Each cell is split from north-east to south-west, as by `gridMesh`. */
  heightAt(x: number, y: number): number {
    return heightOnMesh(this.field, x, y);
  }
}

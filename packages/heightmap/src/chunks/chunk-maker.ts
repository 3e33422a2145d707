import { gradientsOf } from "../analysis/gradient-kernel.js";
import { ParameterError } from "../definition/validation.js";
import type { Heightfield } from "../field/heightfield.js";
import type { Rectangle } from "../field/rectangle.js";
import { applyMaterials } from "../materials/apply-materials.js";
import { materialLayers } from "../materials/layers.js";
import { cutPlane } from "../materials/pack-weights.js";
import { Palette } from "../materials/palette.js";
import { materialReach } from "../materials/site-facts.js";
import { scatter, scatterReach, standWithin } from "../scatter/scatter.js";
import { checkSpecies } from "../scatter/species.js";
import type { Chunk, ChunkAddress, ChunkSettings } from "./chunk.js";

/** Endless land has no size, so rules on curvature look as far as on land of this one. */
const WHOLE = { width: 1000, height: 1000 };

/** In metres. */
const PATCH_SIZE = 1200;

const KEYS = ["size", "spacing", "materials", "scatter", "scatterSpacing", "range", "seed"];

function refuse(parameter: string, problem: string): never {
  throw new ParameterError("chunks", parameter, problem);
}

/**
 * Finishes chunks of any land that can be made window by window.
 *
 * @example
 * ```ts
 * const maker = new ChunkMaker({ spacing: 4, materials: { preset: "desert" } });
 * const address = { column: -3, row: 8 };
 * const { x, y, width, spacing } = maker.windowOf(address);
 * const chunk = maker.finish(address, noise({ size: width, spacing, offsetX: x, offsetY: y }));
 * ```
 */
export class ChunkMaker {
  readonly size: number;
  readonly spacing: number;
  readonly seaLevel: number | undefined;
  readonly #settings: ChunkSettings;

  /** Throws a `ParameterError` if a setting is wrong. */
  constructor(settings: ChunkSettings = {}) {
    const { size = 65, spacing = 2, materials = {}, scatter: species = [] } = settings;
    const unknown = Object.keys(settings).find((key) => !KEYS.includes(key));
    if (unknown !== undefined) refuse(unknown, `is not known. There are ${KEYS.join(", ")}`);
    if (![9, 17, 33, 65, 129, 257, 513, 1025].includes(size))
      refuse("size", `must be 9, 17, 33 and so on to 1025, not ${size}`);
    if (!(spacing >= 0.01 && spacing <= 1e5)) refuse("spacing", `must be a number from 0.01 to 100000, not ${spacing}`);
    checkSpecies(
      species,
      materialLayers(materials).map(({ name }) => name),
    );
    this.size = size;
    this.spacing = spacing;
    this.seaLevel = materials.seaLevel;
    this.#settings = settings;
  }

  /** The posts that `finish` needs: the chunk and a margin, on a grid that has a post at the origin. */
  windowOf({ column, row, level = 0 }: ChunkAddress): Rectangle & { readonly spacing: number } {
    if (![column, row, level].every(Number.isSafeInteger) || level < 0 || level > 20)
      refuse(
        "address",
        `must have a whole column and row, and a level from 0 to 20, not ${column}, ${row} and ${level}`,
      );
    const spacing = this.spacing * (1 << level);
    const margin = materialReach(WHOLE) + scatterReach(this.#speciesAt(spacing), { x: spacing, y: spacing });
    const side = this.size + 2 * margin;
    return {
      x: column * (this.size - 1) - margin,
      y: row * (this.size - 1) - margin,
      width: side,
      height: side,
      spacing,
    };
  }

  /** `land` and the `fields` that rules name have the posts of `windowOf`. */
  finish(
    address: ChunkAddress,
    land: Heightfield,
    fields: Readonly<Record<string, Heightfield | undefined>> = {},
  ): Chunk {
    const { size, seaLevel } = this;
    const { spacing, ...window } = this.windowOf(address);
    if (land.width !== window.width || land.height !== window.height || land.spacing.x !== spacing)
      refuse("land", `must have ${window.width}×${window.height} posts, ${spacing} m apart`);
    const { range: [min, max] = [0, 2200], seed = 1 } = this.#settings;
    const part = { ...window, whole: { ...WHOLE, range: { min, max, noDataCount: 0 } } };
    const materials = applyMaterials(
      land,
      { patchSize: PATCH_SIZE, seed, ...this.#settings.materials },
      { part, fields },
    );
    const stands = scatter(land, this.#speciesAt(spacing), { part, fields, materials, seaLevel, seed });
    const margin = (window.width - size) / 2;
    const box = { x: margin, y: margin, width: size, height: size };

    const { east, south } = gradientsOf(land);
    const palette = new Palette(materials);
    const heights = new Float32Array(size * size);
    const byColumn = new Float32Array(size * size);
    const normals = new Float32Array(3 * size * size);
    const colors = new Uint8Array(4 * size * size);
    for (let post = 0; post < heights.length; post++) {
      const x = post % size;
      const y = Math.floor(post / size);
      const from = (y + margin) * window.width + x + margin;
      heights[post] = byColumn[x * size + y] = land.data[from]!;
      const dx = east[from]! || 0;
      const dz = south[from]! || 0;
      const length = Math.sqrt(1 + dx * dx + dz * dz);
      normals[3 * post] = -dx / length;
      normals[3 * post + 1] = 1 / length;
      normals[3 * post + 2] = -dz / length;
      const color = [0, 0, 0, 0];
      for (let layer = 0; layer < materials.weights.length; layer++) {
        const weight = materials.weights[layer]![from]!;
        if (weight === 0) continue;
        palette.add(
          color,
          layer,
          weight / 255,
          (x + margin) * spacing,
          heights[post]! || 0,
          (y + margin) * spacing,
          spacing,
        );
        color[3]! += weight * palette.paints[layer]!.roughness;
      }
      for (let channel = 0; channel < 4; channel++) colors[4 * post + channel] = Math.round(color[channel]!);
    }

    const { column, row, level = 0 } = address;
    const side = (size - 1) * spacing;
    const center = { x: (column + 0.5) * side, z: (row + 0.5) * side };
    return {
      ...{ column, row, level, size, spacing, x: column * side, z: row * side, heights, normals, colors },
      weights: Object.fromEntries(
        materials.layers.map(({ name }, layer) => [name, cutPlane(materials.weights[layer]!, window.width, box)]),
      ),
      stands: stands.map((stand) => standWithin(stand, land.spacing, box)),
      collider: { cells: size - 1, heights: byColumn, scale: { x: side, y: 1, z: side }, center },
    };
  }

  #speciesAt(spacing: number): NonNullable<ChunkSettings["scatter"]> {
    const { scatter: species = [], scatterSpacing = 8 } = this.#settings;
    return spacing <= scatterSpacing ? species : [];
  }
}

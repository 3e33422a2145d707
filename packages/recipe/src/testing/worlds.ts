import { Heightfield } from "@orogen/heightmap";
import { planRecipe, runRecipe, World } from "@orogen/recipe";

/** A host whose files are fields in memory. Those named .tif are read by windows, and `windows` lists them. */
export function hostOf(files = {}) {
  const windows = [];
  const read = (field, { x, y, width, height }) => {
    windows.push({ x, y, width, height });
    return new Float32Array(width * height).map((_, post) =>
      field.get(x + (post % width), y + Math.floor(post / width)),
    );
  };
  return {
    windows,
    open: (file) =>
      file.endsWith(".tif") ? { shape: files[file], read: (rectangle) => read(files[file], rectangle) } : undefined,
    read: async (file) => files[file],
  };
}

export const planOf = (recipe, options) =>
  planRecipe({ version: 1, outputs: [{ file: "a.tif" }], ...recipe }, { tiled: true, ...options });

/** NaNs differ in their bits from one processor to the next, and are written as one. */
export const bitsOf = ({ field, picture }) =>
  new Uint32Array(
    picture ? picture.data.buffer : field.data.map((height) => (Number.isNaN(height) ? NaN : height)).buffer,
  );

export const untiled = (recipe, files = {}) => runRecipe(planOf(recipe), { read: (file) => files[file] });

/** Each output's tiles put together. Throws where two tiles disagree on a post that they share. */
export async function stitched(recipe, tileSize, files) {
  const world = await World.plan(planOf(recipe), { tileSize }, hostOf(files));
  await world.prepare();
  const results = new Map(
    world.tiled.map(({ output, shape }) => [output, { shape, bits: new Array(shape.width * shape.height) }]),
  );
  for (let index = 0; index < world.tileCount; index++) {
    for (const tile of await world.tile(index)) {
      const { shape, bits } = results.get(tile.output);
      const { width } = tile.field;
      const first = (tile.row * shape.width + tile.column) * (tileSize - 1);
      bitsOf(tile).forEach((value, post) => {
        const at = first + Math.floor(post / width) * shape.width + (post % width);
        if ((bits[at] ??= value) !== value) throw new Error(`a seam in tile ${tile.column}, ${tile.row}`);
      });
    }
  }
  return [...results.values()].map(
    ({ shape, bits }) => new Heightfield({ ...shape, data: new Float32Array(Uint32Array.from(bits).buffer) }),
  );
}

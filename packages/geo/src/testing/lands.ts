import { Heightfield } from "@orogen/heightmap";
import { groundSpacing, parseCrs, placesOf } from "../index.js";

/** Smooth all over the globe, with hills about 20 km apart. */
export function heightAt([longitude, latitude]) {
  const [east, north] = [longitude, latitude].map((degrees) => (degrees * Math.PI) / 180);
  const [x, y, z] = [Math.cos(north) * Math.cos(east), Math.cos(north) * Math.sin(east), Math.sin(north)];
  return 1000 + 200 * Math.sin(2000 * x) + 200 * Math.sin(1700 * y) + 200 * Math.cos(1900 * z);
}

/** The formula on a grid. */
export function landIn(code, west, north, cell, width, height = width) {
  const georeference = { west, north, cellWidth: cell, cellHeight: cell, crs: parseCrs(`EPSG:${code}`) };
  const shape = { width, height, georeference, edge: "clamp", spacing: groundSpacing({ width, height, georeference }) };
  const { toDegrees } = placesOf(shape);
  const data = new Float32Array(width * height).map((_, post) =>
    heightAt(toDegrees(post % width, Math.floor(post / width))),
  );
  return new Heightfield({ ...shape, data });
}

/** How far each post that has a height is from the formula, in rising order. */
export function errorsOf(field) {
  const { toDegrees } = placesOf(field);
  const errors = field.data.map((z, post) =>
    Math.abs(z - heightAt(toDegrees(post % field.width, Math.floor(post / field.width)))),
  );
  return errors.filter((error) => !Number.isNaN(error)).sort();
}

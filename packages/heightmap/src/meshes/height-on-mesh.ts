import type { Grid } from "../field/grid.js";

type Posts = Pick<Grid, "width" | "height" | "data">;

/** At a share `u` east and `v` south across the cell whose north-west post is given. A cell is split from north-east to south-west. */
export function heightInCell({ width, data }: Posts, post: number, u: number, v: number): number {
  if (u + v <= 1) return data[post]! * (1 - u - v) + data[post + 1]! * u + data[post + width]! * v;
  return data[post + width + 1]! * (u + v - 1) + data[post + 1]! * (1 - v) + data[post + width]! * (1 - u);
}

/** The height on the triangles of `gridMesh`, at a place in posts. It is `NaN` outside them. */
export function heightOnMesh(field: Posts, x: number, y: number): number {
  const { width, height } = field;
  if (!(x >= 0 && y >= 0 && x <= width - 1 && y <= height - 1)) return NaN;
  const west = Math.floor(Math.min(x, width - 2));
  const north = Math.floor(Math.min(y, height - 2));
  return heightInCell(field, north * width + west, x - west, y - north);
}

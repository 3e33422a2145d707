import { allOf, type Regridding } from "../definition/part.js";
import { Heightfield } from "../field/heightfield.js";

/** All of the result at once. */
export function regridWhole(
  field: Heightfield,
  regridding: Regridding,
  progress?: (fraction: number) => void,
): Heightfield {
  const { shape } = regridding;
  return new Heightfield({ ...shape, data: regridding.fill(allOf(shape), field.data, allOf(field), progress) });
}

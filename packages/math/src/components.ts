/** How far each component may differ in `equals`. */
const ALLOWED_DEVIANCE = 1e-8;

/** An array or typed array to write into. */
export interface NumberArray {
  readonly length: number;
  [index: number]: number;
}

export function isNear(a: number, b: number): boolean {
  return a === b || Math.abs(a - b) <= ALLOWED_DEVIANCE;
}

/** Throws unless `array` has `count` elements from `offset` on. */
export function checkSpan(array: ArrayLike<number>, offset: number, count: number): void {
  if (offset >= 0 && offset + count <= array.length && Number.isInteger(offset)) return;
  throw new RangeError(`${count} numbers from index ${offset} do not fit an array of ${array.length}`);
}

/** A plain array grows as it is written, but a typed array would silently drop what does not fit. */
export function checkRoom(array: NumberArray, offset: number, count: number): void {
  if (!Array.isArray(array)) checkSpan(array, offset, count);
}

export function checkIndex(what: string, index: number, count: number): void {
  if (index >= 0 && index < count && Number.isInteger(index)) return;
  throw new RangeError(`${what} must be from 0 to ${count - 1}, not ${index}`);
}

/** The numbers that `toJSON` gave. JSON turns NaN and infinities into null, which is refused here. */
export function numbersFromJSON(what: string, json: unknown, count: number): readonly number[] {
  if (Array.isArray(json) && json.length === count && json.every(Number.isFinite)) return json as number[];
  throw new TypeError(`${what} must be a list of ${count} finite numbers, not ${JSON.stringify(json)}`);
}

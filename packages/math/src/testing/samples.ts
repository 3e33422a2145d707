import { Matrix4, Quaternion, Transform, Vector3 } from "@orogen/math";
import { expectClose, forSeededNumbers } from "@orogen/tools/property";
import * as three from "three";

/** Runs a check on seeded cases. It gets a source of evenly spread numbers, vectors and rotations. */
export function forRandom(check, numRuns = 300) {
  forSeededNumbers((number) => {
    const numbers = (count, size) => Array.from({ length: count }, () => number(size));
    const vector = (size) => new Vector3(...numbers(3, size));
    const rotation = () => new Quaternion(...numbers(4)).normalizeLocal();
    const scale = () => new Vector3(...numbers(3, 2).map((value) => value + 0.2 * Math.sign(value)));
    const transform = () => new Transform({ translation: vector(5), rotation: rotation(), scale: scale() });
    const matrix = () => new Matrix4().fromArray(numbers(16).map((value, i) => (i % 5 ? value : value + 3)));
    check({ number, numbers, vector, rotation, transform, matrix });
  }, numRuns);
}

/** A quaternion and its negative are one rotation. */
export function expectSameRotation(actual, expected, tolerance) {
  const wanted = new Quaternion(expected.x, expected.y, expected.z, expected.w);
  expectClose(actual, wanted.scale(Math.sign(actual.dot(wanted))), tolerance);
}

/** The same value in three's class of the same name. */
export const inThree = (value) => new three[value.constructor.name]().fromArray(value.toArray());

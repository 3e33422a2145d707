import {
  Color,
  Matrix3,
  Matrix4,
  Plane,
  Quaternion,
  Ray3,
  Transform,
  Triangle,
  Vector2,
  Vector3,
  Vector4,
} from "@orogen/math";
import { describe, expect, it } from "vitest";
import { forRandom } from "./testing/samples.js";

const filled = (Class, count) => [Class, (random) => new Class().fromArray(random.numbers(count))];
const CLASSES = [
  filled(Vector2, 2),
  filled(Vector3, 3),
  filled(Vector4, 4),
  filled(Color, 4),
  filled(Matrix3, 9),
  filled(Matrix4, 16),
  [Quaternion, (random) => random.rotation()],
  [Transform, (random) => random.transform().multiply(random.transform())],
  [Plane, (random) => new Plane(random.vector(), random.number())],
  [Ray3, (random) => new Ray3(random.vector(), random.vector())],
  [Triangle, (random) => new Triangle(random.vector(), random.vector(), random.vector())],
];

/** What each operation with a `Local` twin takes, where that is not one more of its own class. */
const ARGUMENTS = {
  scale: () => [0.3],
  rotate: () => [0.3],
  addScaled: (other) => [other, 0.3],
  lerp: (other) => [other, 0.3],
  slerp: (other) => [other, 0.3],
  transform: (_, random) => [random.transform().toMatrix4()],
};
const UNARY = ["negate", "normalize", "conjugate", "invert", "transpose", "orthonormalize", "clamp"];

describe.each(CLASSES.map(([Class, make]) => [Class.name, Class, make]))("%s", (_, Class, make) => {
  const names = Object.getOwnPropertyNames(Class.prototype);
  const operations = names.filter((name) => names.includes(`${name}Local`));

  it.each(operations)("%s gives one result whether new, local, or written over an input", (name) => {
    forRandom((random) => {
      const a = make(random);
      const b = make(random);
      const before = JSON.stringify([a, b]);
      const fixed = ARGUMENTS[name]?.(b, random) ?? (UNARY.includes(name) ? [] : [b]);
      const args = (other) => fixed.map((value) => (value === b ? other : value));
      const expected = a[name](...args(b));
      expect(JSON.stringify([a, b])).toBe(before);

      const first = a.clone();
      const second = b.clone();
      const local = a.clone();
      expect(first[name](...args(b), first)).toBe(first);
      expect(a[name](...args(second), second)).toBe(second);
      expect(local[`${name}Local`](...args(b))).toBe(local);
      expect([first, second, local]).toEqual([expected, expected, expected]);
    }, 5);
  });

  it("survives JSON, and refuses other JSON", () => {
    forRandom((random) => {
      const value = make(random);
      expect(Class.fromJSON(JSON.parse(JSON.stringify(value))).equals(value)).toBe(true);
      expect(value.equals(make(random))).toBe(false);
    }, 5);
    for (const json of [null, [1], {}, Array(16).fill(null)])
      expect(() => Class.fromJSON(json)).toThrow(/finite numbers/);
  });

  it("knows a valid value from none and from NaN", () => {
    const spoil = (value) => {
      const key = Object.keys(value).at(-1);
      if (typeof value[key] === "number") value[key] = NaN;
      else spoil(value[key]);
      return value;
    };
    expect([new Class(), undefined, spoil(new Class())].map((value) => Class.isValid(value))).toEqual([
      true,
      false,
      false,
    ]);
  });
});

it("refuses an array that is too short, to read or to write", () => {
  expect(() => new Vector3().fromArray([1, 2, 3, 4], 2)).toThrow("3 numbers from index 2 do not fit an array of 4");
  expect(() => new Matrix4().toArray(new Float32Array(9))).toThrow("do not fit an array of 9");
  expect(new Quaternion().toArray(new Float32Array(5), 1)).toEqual(Float32Array.of(0, 0, 0, 0, 1));
});

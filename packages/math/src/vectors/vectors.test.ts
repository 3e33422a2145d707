import { Vector2, Vector3, Vector4 } from "@orogen/math";
import { expectClose } from "@orogen/tools/property";
import { expect, it } from "vitest";
import { forRandom, inThree } from "../testing/samples.js";

it.each([
  [2, Vector2],
  [3, Vector3],
  [4, Vector4],
])("Vector%i agrees with three", (size, Class) => {
  forRandom(({ numbers }) => {
    const a = new Class(...numbers(size, 9));
    const b = new Class(...numbers(size, 9));
    const theirA = () => inThree(a);
    const theirB = inThree(b);
    for (const [ours, theirs = ours] of [
      ["add"],
      ["subtract", "sub"],
      ["multiply"],
      ["divide"],
      ["min"],
      ["max"],
      ["dot"],
    ]) {
      expectClose(a[ours](b), theirA()[theirs](theirB));
    }
    for (const name of ["negate", "normalize", "length"]) expectClose(a[name](), theirA()[name]());
    expectClose(a.scale(-1.5), theirA().multiplyScalar(-1.5));
    expectClose(a.addScaled(b, 0.3), theirA().addScaledVector(theirB, 0.3));
    expectClose(a.lerp(b, 0.3), theirA().lerp(theirB, 0.3));
    expectClose(a.distance(b), theirA().sub(theirB).length());
    if (size < 4) expectClose(a.cross(b), theirA().cross(theirB));
    if (size < 4) expectClose(Math.abs(a.angleBetween(b)), theirA().angleTo(theirB), 1e-9);
    expect(a.lerp(b, 1).strictEquals(b)).toBe(true);
  });
});

it("turns a Vector2 by the angle that it then measures", () => {
  expectClose(Vector2.UNIT_X.rotate(Math.PI / 2), [0, 1]);
  expectClose(new Vector2(3, 1).angleBetween(new Vector2(3, 1).rotate(-2)), -2);
});

it("measures tiny angles, finds perpendiculars, and leaves zero as it is", () => {
  expectClose(Vector3.UNIT_X.angleBetween(new Vector3(1, 1e-12, 0)), 1e-12, 1e-24);
  expect(new Vector3().normalize().toArray()).toEqual([0, 0, 0]);
  for (const vector of [Vector3.UNIT_X, Vector3.UNIT_Y, Vector3.UNIT_Z, Vector3.ZERO, new Vector3(1, -2, 3)]) {
    expectClose([vector.perpendicular().dot(vector), vector.perpendicular().length()], [0, 1]);
  }
});

import { Matrix4, Quaternion, Transform, Vector3 } from "@orogen/math";
import { expectClose } from "@orogen/tools/property";
import * as three from "three";
import { expect, it } from "vitest";
import { forRandom, inThree } from "./testing/samples.js";

const matrixInThree = ({ translation, rotation, scale }) =>
  new three.Matrix4().compose(inThree(translation), inThree(rotation), inThree(scale));

it("multiplies exactly as matrices do, under uneven, negative and zero scales", () => {
  forRandom(({ transform, number }) => {
    const even = transform();
    const flat = transform();
    even.scale.copy(Vector3.ONE).scaleLocal(number(3));
    flat.scale[["x", "y", "z"][Math.floor(Math.abs(number(3)))]] = 0;
    for (const chain of [
      [transform(), transform(), transform()],
      [even, transform(), even],
      [transform(), flat, transform(), flat],
    ]) {
      const expected = chain.map(matrixInThree).reduce((parent, child) => parent.multiply(child));
      expectClose(chain.reduce((parent, child) => parent.multiply(child)).toMatrix4(), expected);
      expectClose(chain.reduceRight((child, parent) => parent.multiply(child)).toMatrix4(), expected);
    }
  });
});

it("maps points and directions both ways, with shear too", () => {
  forRandom(({ transform, vector }) => {
    const sheared = transform().multiply(transform());
    const point = vector(9);
    const matrix = sheared.toMatrix4();
    expectClose(sheared.applyForward(point), matrix.applyPoint(point));
    expectClose(sheared.applyForwardVector(point), matrix.applyVector(point));
    expectClose(sheared.applyInverse(matrix.applyPoint(point)), point, 1e-10);
    expectClose(sheared.applyInverseVector(matrix.applyVector(point)), point, 1e-10);
    expectClose(sheared.invert().toMatrix4(), inThree(matrix).invert(), 1e-9);
    expectClose(new Transform().fromMatrix4(matrix).toMatrix4(), matrix);
  });
});

it("keeps the parts that people expect where there is no shear", () => {
  forRandom(({ transform, vector }) => {
    const parent = transform();
    const child = new Transform({ translation: vector(), scale: new Vector3(2, -3, 4) });
    const { scale, shear, rotation } = parent.multiply(child);
    expectClose(scale, parent.scale.multiply(child.scale));
    expectClose([Math.abs(rotation.dot(parent.rotation)), ...shear.toArray()], [1, 0, 0, 0]);
  });
});

it("keeps a product singular if either side is", () => {
  forRandom(({ transform }) => {
    const flat = transform();
    flat.scale.y = 0;
    expect([flat.multiply(transform()).invert(), transform().multiply(flat).invert()]).toEqual([undefined, undefined]);
  });
});

it("blends its parts", () => {
  const rotation = new Quaternion().applyRotationY(1);
  const half = new Transform().lerp(
    new Transform({ translation: Vector3.ONE, rotation, scale: new Vector3(3, 3, 3) }),
    0.5,
  );
  expectClose([half.translation.x, half.rotation.toAngleAxis(), half.scale.z], [0.5, 0.5, 2]);
});

it("has no inverse with a zero scale, and holds no perspective", () => {
  const flat = new Transform({ scale: new Vector3(1, 0, 1) });
  expect([flat.invert(), flat.applyInverse(Vector3.ONE)]).toEqual([undefined, undefined]);
  expect(() => new Transform().fromMatrix4(new Matrix4().fromPerspective(1, 1, 1, 9))).toThrow("affine");
});

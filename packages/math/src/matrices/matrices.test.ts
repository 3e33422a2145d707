import { Matrix3, Matrix4, Vector3, Vector4 } from "@orogen/math";
import { expectClose } from "@orogen/tools/property";
import * as three from "three";
import { describe, expect, it } from "vitest";
import { forRandom, inThree } from "../testing/samples.js";

describe.each([
  [3, Matrix3, (random) => random.matrix().toMatrix3()],
  [4, Matrix4, (random) => random.matrix()],
])("Matrix%i", (size, Class, make) => {
  it("agrees with three", () => {
    forRandom((random) => {
      const a = make(random);
      const b = make(random);
      expectClose(a.multiply(b), inThree(a).multiply(inThree(b)));
      for (const name of ["invert", "transpose", "determinant"]) expectClose(a[name](), inThree(a)[name]());
      const vector = size === 3 ? random.vector() : new Vector4(...random.numbers(4));
      expectClose(a.apply(vector), inThree(vector)[`applyMatrix${size}`](inThree(a)));
    });
  });

  it("is set by rows, and stored by columns", () => {
    const values = Array.from({ length: size * size }, (_, i) => i);
    const matrix = new Class().set(...values);
    expectClose(matrix, new three[Class.name]().set(...values));
    expect([matrix.getValue(0, 1), matrix.getRow(1).x, matrix.getColumn(1).y]).toEqual([1, size, size + 1]);
    expect(() => matrix.getValue(0, size)).toThrow(`a column must be from 0 to ${size - 1}, not ${size}`);
    expect([matrix.isIdentity(), matrix.setIdentity().isIdentity()]).toEqual([false, true]);
  });

  it("has no inverse when singular, and leaves out alone", () => {
    const out = new Class();
    expect([new Class().setValue(1, 1, 0).invert(out), out.isIdentity()]).toEqual([undefined, true]);
  });
});

it("builds and applies affine maps as three does", () => {
  forRandom(({ transform, vector, matrix }) => {
    const { translation, rotation, scale } = transform();
    const point = vector();
    const general = matrix();
    const theirs = new three.Matrix4().compose(inThree(translation), inThree(rotation), inThree(scale));
    const ours = new Matrix4().fromComponents(translation, rotation, scale);
    expectClose(ours, theirs);
    expectClose(ours.applyVector(point), inThree(point).applyMatrix3(new three.Matrix3().setFromMatrix4(theirs)));
    expectClose(general.applyPoint(point), inThree(point).applyMatrix4(inThree(general)), 1e-9);
    expect([ours.isAffine(), general.isAffine()]).toEqual([true, false]);
  });
});

it("projects as three's cameras do", () => {
  const camera = new three.PerspectiveCamera(50, 1.5, 0.1, 900);
  camera.position.set(3, 4, 5);
  camera.lookAt(-1, 2, 0);
  camera.updateMatrixWorld();
  expectClose(new Matrix4().fromPerspective((50 * Math.PI) / 180, 1.5, 0.1, 900), camera.projectionMatrix);
  expectClose(new Matrix4().fromView(new Vector3(3, 4, 5), new Vector3(-1, 2, 0)), camera.matrixWorldInverse);
  const volume = { left: -1, right: 3, top: 2, bottom: -5, near: 1, far: 7 };
  expectClose(new Matrix4().fromFrustum(volume), new three.Matrix4().makePerspective(...Object.values(volume)));
  expectClose(new Matrix4().fromOrthographic(volume), new three.Matrix4().makeOrthographic(...Object.values(volume)));
  expectClose(new Matrix4().fromPerspective(1, 1, 1, Infinity).applyPoint(new Vector3(0, 0, -1e15)), [0, 0, 1]);
});

it("refuses projections that see nothing", () => {
  expect(() => new Matrix4().fromPerspective(60, 1, 1, 9)).toThrow("radians, not 60");
  expect(() => new Matrix4().fromPerspective(1, 1, 9, 1)).toThrow("far > near");
});

it("orthonormalizes any matrix to a rotation that leaves it triangular", () => {
  forRandom(({ vector }) => {
    const a = vector();
    const b = vector();
    const zero = Vector3.ZERO;
    const columns = [a, b, zero, a.scale(3), a.addScaled(b, 1e-15)];
    for (const [x, y, z] of columns.flatMap((x) => columns.flatMap((y) => columns.map((z) => [x, y, z])))) {
      const matrix = new Matrix3().fromAxes(x, y, z);
      const q = matrix.orthonormalize();
      const r = q.transpose().multiply(matrix);
      expectClose([...q.transpose().multiply(q).elements, q.determinant()], [...Matrix3.IDENTITY.elements, 1]);
      expectClose([r.getValue(1, 0), r.getValue(2, 0), r.getValue(2, 1)], [0, 0, 0]);
    }
  }, 20);
});

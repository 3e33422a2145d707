import { Matrix4, Quaternion, Vector3 } from "@orogen/math";
import { expectClose } from "@orogen/tools/property";
import * as three from "three";
import { describe, expect, it } from "vitest";
import { expectSameRotation, forRandom, inThree } from "../testing/samples.js";

const { UNIT_X, UNIT_Y, UNIT_Z } = Vector3;

describe("Euler angles", () => {
  it("are heading about Y, attitude about Z and bank about X", () => {
    expectClose(
      new Quaternion().fromEulerAngles(0.3, 0.7, 1.1),
      [0.529169809, 0.29689154, 0.21567241, 0.765062179],
      1e-9,
    );
    expectClose(new Quaternion().fromEulerAngles(Math.PI / 2, 0, 0).apply(UNIT_X), [0, 0, -1]);
  });

  it("agree with three, and come back at any length and sign", () => {
    forRandom(({ number }) => {
      const heading = number(3.14);
      const attitude = number(1.56);
      const bank = number(3.14);
      const q = new Quaternion().fromEulerAngles(heading, attitude, bank);
      expectClose(q, new three.Quaternion().setFromEuler(new three.Euler(bank, heading, attitude, "YZX")));
      expectClose(q.scale(-2.5).toEulerAngles(), [heading, attitude, bank]);
    });
  });

  it.each([87, 89.9, 89.99999, -89.99999])("do not snap to the pole at %f°", (degrees) => {
    const angles = [0.4, (degrees * Math.PI) / 180, -1.2];
    expectClose(new Quaternion().fromEulerAngles(...angles).toEulerAngles(), angles, 1e-8);
  });

  it("put all the turn into heading at the poles", () => {
    expectClose(new Quaternion().fromEulerAngles(0.4, Math.PI / 2, 0.3).toEulerAngles(), [0.7, Math.PI / 2, 0]);
    expectClose(new Quaternion().fromEulerAngles(0.4, -Math.PI / 2, 0.3).toEulerAngles(), [0.1, -Math.PI / 2, 0]);
  });
});

it("has the algebra of three", () => {
  forRandom(({ rotation, vector, number }) => {
    const a = rotation();
    const b = rotation();
    const point = vector(9);
    const amount = number(1.5);
    expectClose(a.multiply(b), inThree(a).multiply(inThree(b)));
    expectClose(a.conjugate(), inThree(a).conjugate());
    expectClose(a.dot(b), inThree(a).dot(inThree(b)));
    expectClose(a.add(b).subtract(a), b);
    expectClose(a.scale(3).multiply(a.scale(3).invert()), Quaternion.IDENTITY);
    expectClose(a.scale(3).apply(point), inThree(point).applyQuaternion(inThree(a)));
    expectClose(a.slerp(b, amount), inThree(a).slerp(inThree(b), amount), 1e-9);
    expectSameRotation(a.clone().multiplyMatrixLocal(b.toRotationMatrix()), a.multiply(b));
  });
});

it("slerps evenly between close rotations, and ends exactly", () => {
  const about = (angle) => new Quaternion().fromAngleAxis(angle, new Vector3(1, 2, 3));
  for (const gap of [0, 1e-12, 1e-7, 1e-3, 3]) {
    expectClose(about(1).slerp(about(1 + gap), 0.25), about(1 + gap / 4), 1e-15);
    expect([0, 1].map((amount) => about(1).slerp(about(1 + gap), amount))).toEqual([about(1), about(1 + gap)]);
  }
});

describe("angle and axis", () => {
  it("agree with three both ways", () => {
    forRandom(({ vector, number, rotation }) => {
      const axis = vector(7);
      const angle = Math.abs(number(6.2));
      const found = new Vector3();
      const start = rotation();
      const q = new Quaternion().fromAngleAxis(angle, axis);
      expectClose(q, new three.Quaternion().setFromAxisAngle(inThree(axis).normalize(), angle));
      expectClose([q.toAngleAxis(found), ...found.toArray()], [angle, ...axis.normalize().toArray()]);
      const object = new three.Object3D().applyQuaternion(inThree(start)).rotateX(0.1).rotateY(0.2).rotateZ(angle);
      expectClose(start.applyRotationX(0.1).applyRotationY(0.2).applyRotationZ(angle), object.quaternion);
    });
  });

  it("take a zero axis as no rotation, and keep a tiny angle", () => {
    expect(new Quaternion(1, 0, 0, 0).fromAngleAxis(2, Vector3.ZERO).isIdentity()).toBe(true);
    expectClose(new Quaternion().fromAngleAxis(1e-10, UNIT_Y).toAngleAxis(), 1e-10, 1e-24);
  });
});

describe("matrices and axes", () => {
  it("agree with three both ways, for half turns too", () => {
    forRandom(({ rotation, vector }) => {
      for (const q of [rotation(), new Quaternion().fromAngleAxis(Math.PI, vector())]) {
        const matrix = q.toRotationMatrix(new Matrix4());
        expectClose(matrix, new three.Matrix4().makeRotationFromQuaternion(inThree(q)));
        expectSameRotation(new Quaternion().fromRotationMatrix(matrix), q);
        expectSameRotation(new Quaternion().fromRotationMatrix(q.toRotationMatrix()), q);
        expectSameRotation(new Quaternion().fromAxes(...q.toAxes()), q);
      }
    });
  });

  it("are those of the normalised quaternion", () => {
    const q = new Quaternion(0, -0.2, 0, 0.6);
    const columns = [0.8, 0, 0.6, 0, 1, 0, -0.6, 0, 0.8];
    expectClose(q.toRotationMatrix(), columns);
    expectClose(
      [0, 1, 2].flatMap((index) => q.getRotationColumn(index).toArray()),
      columns,
    );
    expect(() => q.getRotationColumn(3)).toThrow("from 0 to 2, not 3");
  });
});

describe("fromVectorToVector", () => {
  it("is the shortest turn, between any lengths", () => {
    forRandom(({ vector }) => {
      const from = vector(9);
      const to = vector(0.01);
      const theirs = new three.Quaternion().setFromUnitVectors(inThree(from).normalize(), inThree(to).normalize());
      expectClose(new Quaternion().fromVectorToVector(from, to), theirs, 1e-9);
    });
  });

  it.each([UNIT_X, UNIT_Y, UNIT_Z, Vector3.ONE])("turns %s to its opposite", (from) => {
    expectClose(new Quaternion().fromVectorToVector(from, from.negate()).apply(from), from.negate());
  });

  it("stays precise for nearly opposite directions", () => {
    forRandom(({ vector }) => {
      for (const noise of [1e-4, 1e-8, 1e-12, 1e-15, 1e-16, 0]) {
        const from = vector().normalizeLocal();
        const to = from.scale(-3).addLocal(vector(noise));
        expectClose(new Quaternion().fromVectorToVector(from, to).apply(from), to.normalize(), 1e-13);
      }
    });
  });
});

it("looks with +Z along a direction and +Y up, straight up too", () => {
  forRandom(({ vector }) => {
    const direction = vector(5);
    const up = vector();
    const object = new three.Object3D();
    object.up.copy(up);
    object.lookAt(inThree(direction));
    expectSameRotation(new Quaternion().lookAt(direction, up), object.quaternion, 1e-9);
    expectClose(new Quaternion().lookAt(direction, direction.scale(-0.3)).apply(UNIT_Z), direction.normalize());
  });
});

it("allows 1e-8 a component in equals, and nothing in strictEquals", () => {
  const off = (by) => new Quaternion(0, by, 0, 1);
  expect([off(1e-8), off(1.1e-8)].map((q) => q.equals(Quaternion.IDENTITY))).toEqual([true, false]);
  expect([off(0), off(1e-300)].map((q) => q.strictEquals(Quaternion.IDENTITY))).toEqual([true, false]);
});

it("has no inverse of zero", () => {
  expect(() => new Quaternion(0, 0, 0, 0).invert()).toThrow("no inverse");
});

import { Quaternion, Transform, Vector3 } from "@orogen/math";
import { Box, Node } from "@orogen/scenegraph";
import { expectClose, forSeededNumbers } from "@orogen/tools/property";
import { Object3D, Vector3 as ThreeVector } from "three";
import { expect, it } from "vitest";

it("moves, turns and scales as three.js does", () => {
  forSeededNumbers((number) => {
    const ours = new Node();
    const theirs = new Object3D();
    for (let step = 0; step < 4; step++) {
      const [x, y, z] = [number(2), number(2), number(2)];
      if (step % 2) ours.move(x, y, z).rotate(x, y, z).scale(x, y, z);
      else
        ours
          .move(new Vector3(x, y, z))
          .rotate(new Quaternion().fromEulerAngles(y, z, x))
          .scale(new Vector3(x, y, z));
      theirs.position.add(new ThreeVector(x, y, z));
      theirs
        .rotateY(y)
        .rotateZ(z)
        .rotateX(x)
        .scale.multiply(new ThreeVector(x, y, z));
    }
    ours.scale(2);
    theirs.scale.multiplyScalar(2);
    theirs.updateMatrix();
    const copy = Object.assign(new Node(), { localTransform: ours.localTransform });
    for (const matrix of [ours.worldMatrix, ours.localTransform.toMatrix4(), copy.worldMatrix])
      expectClose(matrix.elements, theirs.matrix.elements, 1e-9);
  });
});

it("centres its bound on its parent's origin", () => {
  forSeededNumbers((number) => {
    const root = new Node();
    const group = new Node();
    const box = new Box();
    root.attachChild(group);
    group.attachChild(box);
    for (const spatial of [root, group, box])
      spatial
        .move(number(9), number(9), number(9))
        .rotate(number(3), number(3), number(3))
        .scale(2 + number(), 1, 3);
    group.center();
    expectClose(box.worldTranslation.toJSON(), root.worldTranslation.toJSON(), 1e-9);
    root.center();
    expectClose(box.worldTranslation.toJSON(), [0, 0, 0], 1e-9);
  });
  expect(new Node().move(1, 2, 3).center().localTranslation.toJSON()).toEqual([1, 2, 3]);
});

it("refuses wrong values, and changes nothing", () => {
  const node = new Node();
  const translation = Vector3.ONE;
  expect(() => node.setLocalTransform(new Transform({ translation, shear: Vector3.UNIT_X }))).toThrow("no shear");
  expect(() => node.setLocalTransform(new Transform({ translation, rotation: new Quaternion(0, 0, 0, 0) }))).toThrow(
    "not zero",
  );
  expect(() => node.move(1, 2)).toThrow("three finite numbers");
  expect(() => node.rotate(1)).toThrow("three finite numbers");
  expect(() => node.rotate(Vector3.ONE)).toThrow("a rotation must be finite");
  expect(() => node.scale("2")).toThrow("three finite numbers");
  expect(node.localTransform.isIdentity()).toBe(true);
});

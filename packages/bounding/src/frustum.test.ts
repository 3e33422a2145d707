import { BoundingBox, BoundingSphere, Frustum } from "@orogen/bounding";
import { Matrix4 } from "@orogen/math";
import * as three from "three";
import { expect, it, vi } from "vitest";
import { at, forRandom, surfacePoints, TYPES } from "./testing/samples.js";

const projection = new Matrix4().fromPerspective(1, 1.5, 0.5, 9);
const camera = (vector) => projection.multiply(new Matrix4().fromView(vector(6), vector(3)));

it("culls boxes, spheres and points as three does", () => {
  forRandom(({ vector, volume }) => {
    const matrix = camera(vector);
    const box = volume("box");
    const sphere = volume("sphere");
    const point = vector(3);
    const ours = new Frustum(matrix);
    const theirs = new three.Frustum().setFromProjectionMatrix(matrix);
    expect(ours.intersects(box)).toBe(theirs.intersectsBox(new three.Box3(box.getMin(), box.getMax())));
    expect(ours.intersects(sphere)).toBe(theirs.intersectsSphere(sphere));
    expect(ours.intersectsPoint(point)).toBe(theirs.containsPoint(point));
  }, 600);
});

it.each(TYPES)("never rejects a %s in view, and gives a child one answer with its parent's mask or without", (type) => {
  forRandom(({ vector, volume }) => {
    const matrix = camera(vector);
    const child = volume(type);
    const frustum = new Frustum(matrix);
    const inView = surfacePoints(child, vector).map((point) =>
      matrix
        .applyPoint(point)
        .toArray()
        .every((part) => Math.abs(part) < 1),
    );
    const result = frustum.cull(child);
    if (result === Frustum.OUTSIDE) expect(inView).not.toContain(true);
    if (result === 0) expect(inView).not.toContain(false);
    expect(frustum.cull(child, frustum.cull(child.merge(volume("box"))))).toBe(result);
  });
});

it("tries the plane that rejected last time first, and skips planes that a parent passed", () => {
  const frustum = new Frustum(projection);
  const testsFor = (volume, mask) => {
    const whichSide = vi.spyOn(volume, "whichSide").mockClear();
    frustum.cull(volume, mask);
    return whichSide.mock.calls.length;
  };
  const beyond = new BoundingSphere(at(0, 0, -20), 1);
  expect([testsFor(beyond), testsFor(beyond), beyond.checkPlane]).toEqual([6, 1, 5]);
  const acrossFar = frustum.cull(new BoundingSphere(at(0, 0, -9), 1));
  const child = new BoundingSphere(at(0, 0, -8.5), 0.1);
  expect([acrossFar, testsFor(child, acrossFar), testsFor(child, 0)]).toEqual([1 << 5, 1, 0]);
});

it("sees to infinity with no far plane, and never sees an empty volume", () => {
  const frustum = new Frustum(new Matrix4().fromPerspective(1, 1, 1, Infinity));
  expect([frustum.cull(new BoundingSphere(at(0, 0, -1e12), 1)), frustum.intersects(new BoundingBox())]).toEqual([
    0,
    false,
  ]);
});

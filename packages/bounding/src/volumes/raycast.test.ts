import { BoundingBox, BoundingSphere, VolumeHit } from "@orogen/bounding";
import { Ray3, Vector3 } from "@orogen/math";
import { expectClose } from "@orogen/tools/property";
import * as three from "three";
import { describe, expect, it } from "vitest";
import { aimed, at, forRandom, surfacePoints, TYPES } from "../testing/samples.js";

/** It too reports the exit of a ray that starts inside. */
function distanceByThree(volume, { origin, direction }) {
  const local = (vector) => new three.Vector3(...(volume.axes?.map((axis) => axis.dot(vector)) ?? vector.toArray()));
  const ray = new three.Ray(local(origin.subtract(volume.center)), local(direction));
  const point = new three.Vector3();
  const isSphere = volume.type === "sphere";
  const shape = isSphere
    ? new three.Sphere(new three.Vector3(), volume.radius)
    : new three.Box3(volume.extent.negate(), volume.extent);
  return ray[isSphere ? "intersectSphere" : "intersectBox"](shape, point)?.distanceTo(ray.origin);
}

describe.each(TYPES)("a %s", (type) => {
  it("is hit where three hits it, from outside and inside", () => {
    forRandom(({ volume, vector }) => {
      const shape = volume(type);
      const out = new VolumeHit();
      const ray = aimed(shape.center.add(vector(2)), shape.center.add(vector(2)));
      const hit = shape.intersectsWhere(ray, out);
      const expected = distanceByThree(shape, ray);
      expect([hit, shape.intersectsRay(ray)]).toEqual(expected === undefined ? [undefined, false] : [out, true]);
      if (!hit) return;
      expectClose([hit.distance, ...hit.point.toArray()], [expected, ...ray.pointAt(expected).toArray()], 1e-10);
      expectClose(
        hit.exitDistance,
        99 - distanceByThree(shape, new Ray3(ray.pointAt(99), ray.direction.negate())),
        1e-8,
      );
    }, 500);
  });

  it("is hit at 0 from its surface, and is hit by a ray aimed at a corner", () => {
    forRandom(({ volume, vector }) => {
      const shape = volume(type);
      for (const point of surfacePoints(shape, vector)) {
        expect(shape.intersectsWhere(new Ray3(point, vector())).distance).toBe(0);
        expect(shape.intersectsRay(aimed(vector(30), point))).toBe(true);
      }
    }, 20);
  });
});

it("hits a box along its edge, also when both are turned", () => {
  const box = new BoundingBox(at(0), Vector3.ONE);
  const ray = new Ray3(at(1, -2, 1), Vector3.UNIT_Y);
  expect(box.intersectsWhere(ray)).toMatchObject({ distance: 1, exitDistance: 3, point: at(1, -1, 1) });
  forRandom(({ transform }) => {
    const move = transform();
    const hit = box.asType("oriented-box").transform(move).intersectsWhere(ray.transform(move.toMatrix4()));
    expectClose(hit.point, move.applyForward(at(1, -1, 1)), 1e-10);
  });
});

it("hits a small sphere from very far, and a tangent one", () => {
  const sphere = new BoundingSphere(at(1e9), 1);
  const distanceAt = (y) => sphere.intersectsWhere(new Ray3(at(0, y), Vector3.UNIT_X))?.distance;
  expect([0.6, 1, 1.001].map(distanceAt)).toEqual([1e9 - 0.8, 1e9, undefined]);
});

import { BoundingBox, BoundingSphere, OrientedBoundingBox, volumeFromJSON } from "@orogen/bounding";
import { Matrix4, Plane, Ray3, Transform, Triangle, Vector3 } from "@orogen/math";
import { expectClose } from "@orogen/tools/property";
import * as three from "three";
import { describe, expect, it } from "vitest";
import {
  at,
  CLASSES,
  forRandom,
  holds,
  project,
  soup,
  surfacePoints,
  times,
  trianglesOf,
  TYPES,
} from "../testing/samples.js";

const infinite = (type) => new BoundingSphere(at(1, 2, 3), Infinity).asType(type);

describe.each(TYPES)("a %s", (type) => {
  const Class = CLASSES[type];

  it("holds every point that it was fitted to, far from the origin too", () => {
    forRandom(({ vector, number }) => {
      const far = vector(10 ** number(8));
      const points = times(1 + Math.floor(Math.abs(number(20))), () => vector().add(far));
      const volume = Class.fromPoints(points);
      expect(points.filter((point) => !volume.intersectsPoint(point))).toEqual([]);
      expect(points.some((point) => !volume.contains(point))).toBe(true);
    });
  });

  it("fits chosen triangles of a mesh", () => {
    forRandom((random) => {
      const mesh = soup(random, 9);
      const corners = [2, 5].flatMap((number, _, __, { a, b, c } = trianglesOf(mesh)[number]) => [a, b, c]);
      expect(Class.fromPrimitives(mesh, [2, 5])).toEqual(Class.fromPoints(corners));
    }, 3);
  });

  it("holds its surface after any transform, and a similarity adds no space", () => {
    forRandom(({ volume, transform, vector }) => {
      const before = volume(type);
      const sheared = transform().multiply(transform());
      const flat = transform();
      const similar = transform();
      flat.scale.y = 0;
      similar.scale.set(-2, 2, 2);
      for (const move of [sheared, flat, similar]) {
        const points = surfacePoints(before, vector).map((point) => move.applyForward(point));
        expect(holds(before.transform(move), points)).toBe(true);
        expect(before.clone().transformLocal(move.toMatrix4())).toEqual(before.transform(move));
      }
      if (type !== "box") expectClose(before.transform(similar).volume, 8 * before.volume, 1e-10);
    }, 60);
  });

  it.each(TYPES)("merges with a %s and converts to one", (otherType) => {
    forRandom(({ volume, vector }) => {
      const a = volume(type);
      const b = volume(otherType);
      const merged = a.merge(b);
      const inner = b.transform(new Transform({ scale: at(1e-3, 1e-3, 1e-3) }));
      expect([merged.type, a.asType(otherType).type]).toEqual([type, otherType]);
      expect(holds(merged, [...surfacePoints(a, vector), ...surfacePoints(b, vector)])).toBe(true);
      expect(holds(a.asType(otherType), surfacePoints(a, vector))).toBe(true);
      inner.center.copy(a.center);
      expect(a.merge(inner).equals(a)).toBe(true);
      if (type === otherType) expect(holds(a.merge(b, b), surfacePoints(a, vector))).toBe(true);
    }, 60);
  });

  it("measures distances, and tells inside from on and outside", () => {
    forRandom(({ volume, vector }) => {
      const shape = volume(type);
      const point = vector(3);
      const nearest = project(shape, point);
      const distance = shape.distanceToEdge(point);
      const gap = nearest.distance(point);
      expectClose([Math.max(distance, 0), shape.distanceTo(point)], [gap, shape.center.distance(point)]);
      expect([shape.contains(point), shape.intersectsPoint(point), distance < 0]).toEqual(times(3, () => gap < 1e-12));
      if (gap > 1e-12) expect([shape.contains(nearest), shape.intersectsPoint(nearest)]).toEqual([false, true]);
      expectClose(shape.distanceToEdge(shape.center), -Math.min(...shape.extent.toArray()));
    });
  });

  it("knows its side of a plane, and is on none when it touches", () => {
    forRandom(({ volume, vector }) => {
      const shape = volume(type);
      const normal = vector().normalize();
      const top = project(shape, shape.center.addScaled(normal, 1e9));
      const sideAt = (lift, sign = 1) =>
        shape.whichSide(new Plane().fromPointAndNormal(top.addScaled(normal, lift), normal.scale(sign)));
      expect([sideAt(1e-9), sideAt(1e-9, -1), sideAt(0), sideAt(-0.05)]).toEqual([
        "negative",
        "positive",
        "none",
        "none",
      ]);
    });
  });

  it("survives JSON and cloning, when empty or infinite too", () => {
    forRandom(({ volume }) => {
      for (const shape of [volume(type), new Class(), infinite(type)]) {
        const json = JSON.parse(JSON.stringify(shape));
        expect([volumeFromJSON(json), Class.fromJSON(json), shape.clone()]).toEqual([shape, shape, shape]);
        expect(shape.equals(volume(type))).toBe(false);
      }
    }, 5);
  });

  it("meets nothing and changes no merge when it is empty", () => {
    const empty = Class.fromPoints([]);
    const unit = Class.fromPoints([at(5), at(7)]);
    const answers = [empty.intersects(infinite(type)), empty.intersectsPoint(at(0)), empty.intersectsRay(new Ray3())];
    expect([empty.isEmpty, empty.volume, ...answers]).toEqual([true, 0, false, false, false]);
    expect([empty.merge(unit), unit.merge(empty)].map((merged) => merged.equals(unit))).toEqual([true, true]);
    expect(empty.transform(new Transform({ translation: at(3) })).isEmpty).toBe(true);
  });

  it("keeps a finite centre when it is infinite", () => {
    const all = infinite(type);
    const unit = Class.fromPoints([at(5), at(7)]);
    const flattened = all.transform(new Transform({ scale: at(0, 1, 1) }));
    for (const result of [
      all.merge(unit),
      unit.merge(all),
      unit.merge(infinite("sphere")),
      all.merge(all.clone()),
      flattened,
    ]) {
      expect([result.radius, Vector3.isValid(result.center), result.contains(at(1e30))]).toEqual([
        Infinity,
        true,
        true,
      ]);
    }
    expect([all.intersects(unit), all.intersectsRay(new Ray3()), all.whichSide(new Plane())]).toEqual([
      true,
      true,
      "none",
    ]);
  });

  const unit = Class.fromPoints([at(0), at(1)]);
  it.each([
    ["the y coordinate of point 1 is NaN", () => Class.fromPoints([0, 0, 0, 1, NaN, 1])],
    ["the x coordinate of point 0 is Infinity", () => Class.fromPoints([at(Infinity)])],
    ["multiple of 3, not 4", () => Class.fromPoints(new Float32Array(4))],
    ["triangle 1 is out of range", () => Class.fromPrimitives({ positions: new Float32Array(9) }, [1])],
    ["0 or more", () => new Class(at(0), type === "sphere" ? -1 : at(1, -1, 1))],
    ["a centre has a NaN", () => new Class(at(NaN))],
    ["a point has a NaN", () => unit.contains(at(NaN))],
    ["no NaN", () => unit.intersectsWhere(new Ray3(at(NaN)))],
    ["a triangle has a NaN", () => unit.intersectsTriangle(new Triangle(at(NaN)))],
    ["a transform has a NaN", () => unit.transform(new Transform({ scale: at(NaN) }))],
    ["must be affine", () => unit.transform(new Matrix4().fromPerspective(1, 1, 1, 9))],
    ["the x coordinate of point 1 is NaN", () => Class.fromPoints([5, 5, 5, null, 6, 6])],
    ["cannot be written into", () => unit.transform(new Transform(), unit.asType(type === "box" ? "sphere" : "box"))],
    ["NaN centre", () => unit.intersects(Object.assign(unit.clone(), { center: at(NaN) }))],
    ["see intersectsRay", () => unit.intersects(new Ray3())],
    ["one of box, sphere, oriented-box", () => unit.asType("obb")],
    ["expected a volume of type", () => Class.fromJSON({ type: "capsule" })],
  ])("says: %s", (message, call) => {
    expect(call).toThrow(message);
  });
});

it("fits, moves and merges boxes and spheres as tightly as three does", () => {
  forRandom(({ vector, transform, volume }) => {
    const points = times(9, () => vector(5));
    const matrix = transform().toMatrix4();
    const a = volume("sphere");
    const b = volume("sphere");
    const theirs = new three.Box3().setFromPoints(points).applyMatrix4(new three.Matrix4().fromArray(matrix.elements));
    const ours = BoundingBox.fromPoints(points.slice(4))
      .merge(BoundingBox.fromPoints(points.slice(0, 4)))
      .transform(matrix);
    expectClose([...ours.getMin().toArray(), ...ours.getMax().toArray()], [...theirs.min, ...theirs.max]);
    expectClose(
      a.merge(b).radius,
      Math.max(a.radius, b.radius, (a.center.distance(b.center) + a.radius + b.radius) / 2),
    );
  });
});

it("grows a sphere by the largest scale and no more", () => {
  forRandom(({ transform, volume }) => {
    const sphere = volume("sphere");
    const outer = transform();
    const inner = transform();
    inner.scale.set(1, 1, 1);
    const largest = Math.max(...outer.scale.toArray().map(Math.abs));
    expectClose(sphere.transform(outer.multiply(inner)).radius, sphere.radius * largest);
  });
});

it("recovers an oriented box from its corners, longest axis first", () => {
  forRandom(({ vector, rotation }) => {
    const box = new OrientedBoundingBox(vector(100), at(1, 5, 2), rotation());
    const fitted = OrientedBoundingBox.fromPoints(box.getCorners());
    expectClose(
      [...fitted.extent.toArray(), ...fitted.center.toArray(), fitted.volume],
      [5, 2, 1, ...box.center.toArray(), 80],
      1e-10,
    );
    expectClose(Math.abs(fitted.axes[0].dot(box.getRotation().apply(Vector3.UNIT_Y))), 1);
  });
});

it("counts a vertex once when it fits an oriented box to triangles that share it", () => {
  const quad = { positions: [0, 0, 0, 0, 0, 4, 3, 0, 0, 3, 0, 4], indices: [0, 1, 2, 2, 1, 3] };
  expectClose(OrientedBoundingBox.fromPrimitives(quad).extent, [2, 1.5, 0]);
});

it("numbers a box's corners by their sides", () => {
  const corners = BoundingBox.fromMinMax(at(0), Vector3.ONE).getCorners();
  expect(corners.map(({ x, y, z }) => x + 2 * y + 4 * z)).toEqual(times(8, (index) => index));
});

import { Plane, Ray3, Triangle, TriangleRaycaster, Vector3 } from "@orogen/math";
import { expectClose } from "@orogen/tools/property";
import * as three from "three";
import { describe, expect, it } from "vitest";
import { forRandom, inThree } from "../testing/samples.js";

const aimed = (from, at) => new Ray3(from, at.subtract(from));
const rayInThree = ({ origin, direction }) => new three.Ray(inThree(origin), inThree(direction));
const at = (x, y, z = 0) => new Vector3(x, y, z);

describe("triangles", () => {
  it("are hit where three hits them, at the (t, u, v) reported", () => {
    let hits = 0;
    forRandom(({ vector }) => {
      const a = vector(4);
      const b = vector(4);
      const c = vector(4);
      const ray = aimed(vector(3), vector());
      const expected = rayInThree(ray).intersectTriangle(
        inThree(a),
        inThree(b),
        inThree(c),
        false,
        new three.Vector3(),
      );
      const point = at(7, 7, 7);
      const planar = at(7, 7, 7);
      expect([ray.intersectsTriangle(a, b, c, point), ray.intersectsTrianglePlanar(a, b, c, planar)]).toEqual([
        !!expected,
        !!expected,
      ]);
      expectClose(point, expected ?? [7, 7, 7], 1e-10);
      if (!expected) return;
      hits++;
      expectClose(ray.pointAt(planar.x), point);
      expectClose(a.addScaled(b.subtract(a), planar.y).addScaled(c.subtract(a), planar.z), point, 1e-10);
    }, 2000);
    expect(hits).toBeGreaterThan(150);
  });

  it.each([1e-9, 1, 1e9])("with legs of %d are hit through edges and corners, and missed just beside", (leg) => {
    const corners = [at(0, 0), at(leg, 0), at(0, leg)];
    forRandom(({ vector, number }) => {
      const share = Math.abs(number());
      const from = vector()
        .addLocal(at(0, 0, 2))
        .scaleLocal(Math.max(leg, 1));
      for (const target of corners.flatMap((corner, i) => [corner, corner.lerp(corners[(i + 1) % 3], share)])) {
        expect(aimed(from, target).intersectsTriangle(...corners)).toBe(true);
        expect(new Ray3(target.add(at(0, 0, 1)), at(0, 0, -1)).intersectsTriangle(...corners)).toBe(true);
      }
      expect(aimed(from, at(share * leg, -1e-4 * leg)).intersectsTriangle(...corners)).toBe(false);
    });
  });

  it.each([0, 1e7])(
    "let no ray out of a closed surface %d from the origin, whichever edge or corner it aims at",
    (far) => {
      const { position } = new three.IcosahedronGeometry(1, 1).attributes;
      forRandom(({ transform, vector, number }) => {
        const place = transform();
        place.translation.addLocal(vector(far));
        const corners = Array.from({ length: position.count }, (_, i) =>
          place.applyForward(new Vector3().fromArray(position.array, 3 * i)),
        );
        const positions = Float64Array.from(corners.flatMap((corner) => corner.toArray()));
        const indices = [...corners.keys()];
        const inside = place.applyForward(vector(0.4));
        const escapes = (target) => {
          const caster = new TriangleRaycaster().setRay(aimed(inside, target));
          caster.select(positions, 0, corners.length);
          return caster.findHit(indices, 0, corners.length / 3) < 0;
        };
        const targets = corners.flatMap((corner, i) => [
          corner,
          corner.lerp(corners[i % 3 ? i - 1 : i + 2], Math.abs(number())),
        ]);
        expect(targets.filter(escapes)).toEqual([]);
      }, 40);
    },
  );

  it("are hit at distance 0 from their surface, in any direction, and not from just past it", () => {
    forRandom(({ vector }) => {
      const corners = [vector(5), vector(5), vector(5)];
      const ray = new Ray3(corners[0].lerp(corners[1], 0.3).lerp(corners[2], 0.4), vector());
      expect(ray.getDistanceToPrimitive(corners)).toBe(0);
      expect(new Ray3(ray.pointAt(1e-7), ray.direction).getDistanceToPrimitive(corners)).toBeUndefined();
    });
  });

  it.each([0, 6.4e6])("are hit on the triangle itself by a grazing ray, %d from the origin", (far) => {
    forRandom(({ vector, number }) => {
      const base = vector(far);
      const triangle = new Triangle(...[vector(3), vector(3), vector(3)].map((corner) => corner.add(base)));
      const { a, b, c } = triangle;
      const lifted = (point) => point.addScaled(triangle.getNormal(), (far + 10) * 10 ** (number(2) - 14));
      for (const target of [triangle.getCenter(), a, b.lerp(c, 0.4)]) {
        const ray = aimed(lifted(a.lerp(b, 3).lerp(c, number(3))), target);
        const point = new Vector3();
        if (ray.intersectsTriangle(a, b, c, point)) expectClose(triangle.closestPoint(point), point, 0.05);
      }
      const skimming = aimed(triangle.getCenter(), a.addScaled(triangle.getNormal(), number(1e-3)));
      expect(skimming.getDistanceToPrimitive([a, b, c])).toBe(0);
    });
  });

  it("are not hit beside them in their own plane, or when they have no area", () => {
    forRandom(({ transform }) => {
      const place = transform();
      const [a, b, c, from, to] = [at(0, 0), at(1, 0), at(0, 1), at(-3, 2), at(3, 1.5)].map((p) =>
        place.applyForward(p),
      );
      expect(aimed(from, to).intersectsTriangle(a, b, c)).toBe(false);
      expect(aimed(from, a.lerp(b, 2)).intersectsTriangle(a, b, a.lerp(b, 0.5))).toBe(false);
    });
  });
});

it("hits quads and polygons just inside their outlines, with one (u, v) for a whole quad", () => {
  const hexagon = Array.from({ length: 6 }, (_, i) => at(Math.cos((i * Math.PI) / 3), Math.sin((i * Math.PI) / 3)));
  const quad = [at(0, 0), at(2, 0), at(2, 1), at(0, 1)];
  forRandom(({ number }) => {
    const x = number(2.5);
    const y = number(1.2);
    const out = new Vector3();
    const ray = new Ray3(at(x, y, 3), at(0, 0, -5));
    const inHexagon = Math.abs(y) < Math.sqrt(3) * Math.min(0.5, 1 - Math.abs(x));
    const inQuad = x > 0 && x < 2 && y > 0 && y < 1;
    expect([
      ray.intersectsPolygon(hexagon),
      ray.intersectsQuad(...quad),
      ray.intersectsQuadPlanar(...quad, out),
    ]).toEqual([inHexagon, inQuad, inQuad]);
    expectClose(ray.getDistanceToPrimitive(hexagon) ?? -1, inHexagon ? 3 : -1);
    if (inQuad) expectClose(out, [3, x / 2, y]);
  });
});

it("meets planes, nears points and moves as three's ray does", () => {
  forRandom(({ vector, number, transform }) => {
    const ray = new Ray3(vector(5), vector());
    const plane = new Plane(vector(), number());
    const point = vector(9);
    const out = new Vector3();
    const theirs = rayInThree(ray);
    const crossing = theirs.intersectPlane(
      new three.Plane(inThree(plane.normal), -plane.constant),
      new three.Vector3(),
    );
    expect(ray.intersectsPlane(plane, out)).toBe(!!crossing);
    if (crossing) expectClose(out, crossing, 1e-7);
    expectClose(ray.distanceSquared(point, out), theirs.distanceSqToPoint(inThree(point)), 1e-10);
    expectClose(out, theirs.closestPointToPoint(inThree(point), new three.Vector3()));
    const matrix = transform().toMatrix4();
    expectClose(ray.transform(matrix).pointAt(2), theirs.applyMatrix4(inThree(matrix)).at(2, new three.Vector3()));
  });
});

it("meets a parallel plane only by starting on it", () => {
  expect([0, 1].map((y) => new Ray3(at(0, y), Vector3.UNIT_X).intersectsPlane(new Plane()))).toEqual([true, false]);
});

it("misses a plane that only rounding keeps from being parallel", () => {
  forRandom(({ vector }) => {
    const normal = vector();
    expect(new Ray3(normal, normal.perpendicular()).intersectsPlane(new Plane(normal, 0))).toBe(false);
  });
});

it("says what is wrong with a query", () => {
  expect(() => new Ray3().intersectsQuad(at(-1, -1), at(2, -1), at(0, 2), at(NaN, 0))).toThrow("NaN");
  expect(() => new Ray3().intersectsPlane(Object.assign(new Plane(), { constant: NaN }))).toThrow("NaN");
  const corners = [at(0, 0), at(1, 0), at(0, 1)];
  expect(() => new Ray3(at(NaN, 0)).intersectsTriangle(...corners)).toThrow("no NaN");
  expect(() => new Ray3(Vector3.ZERO, Vector3.ZERO).intersectsPlane(new Plane())).toThrow("a direction");
  expect(() => new Ray3().intersectsTriangle(at(NaN, 0), corners[1], corners[2])).toThrow("NaN");
  expect(() => new Ray3().intersectsPolygon(corners.slice(1))).toThrow("at least 3 corners");
});

import { BoundingBox } from "@orogen/bounding";
import { Triangle } from "@orogen/math";
import { describe, expect, it } from "vitest";
import { at, forRandom, project, TYPES } from "../testing/samples.js";

/** The nearest points of two convex shapes, by projecting back and forth. It is `undefined` if they are slow to settle. */
function nearestPair(ontoA, ontoB) {
  let b = ontoB(at(0));
  for (let step = 0; step < 3000; step++) {
    const a = ontoA(b);
    const last = b;
    b = ontoB(a);
    if (b.distance(last) < 1e-15) return [a, b];
  }
  return undefined;
}

describe.each(TYPES)("a %s", (type) => {
  const onto = (volume) => (point) => project(volume, point);

  it.each(TYPES)("meets a %s just when no gap is between them", (otherType) => {
    const seen = { apart: 0, meeting: 0 };
    forRandom(({ volume }) => {
      const a = volume(type);
      const b = volume(otherType);
      const [onA, onB] = nearestPair(onto(a), onto(b)) ?? [];
      if (!onA) return;
      const meets = onA.distance(onB) < 1e-9;
      seen[meets ? "meeting" : "apart"]++;
      expect([a.intersects(b), b.intersects(a)]).toEqual([meets, meets]);
      if (meets) return;
      const gap = onA.subtract(onB);
      b.center.addLocal(gap);
      expect(a.intersects(b)).toBe(true);
      b.center.addScaledLocal(gap.normalize(), -1e-7);
      expect(a.intersects(b)).toBe(false);
    });
    expect(Math.min(seen.apart, seen.meeting)).toBeGreaterThan(30);
  });

  it("meets a triangle just when no gap is between them", () => {
    forRandom(({ volume, vector, number }) => {
      const shape = volume(type);
      const a = vector(3);
      const b = vector(3);
      const triangle = new Triangle(a, b, number() > 0.7 ? b : vector(3));
      const [onShape, onTriangle] = nearestPair(onto(shape), (point) => triangle.closestPoint(point)) ?? [];
      if (!onShape) return;
      expect(shape.intersectsTriangle(triangle)).toBe(onShape.distance(onTriangle) < 1e-9);
      shape.center.addLocal(onTriangle.subtract(onShape));
      expect(shape.intersectsTriangle(triangle)).toBe(true);
    }, 400);
  });
});

it("counts tiles that share a face or a corner as meeting, whatever the rounding or rotation", () => {
  forRandom(({ vector, transform }) => {
    const corner = vector(1000);
    const move = transform();
    const [below, above] = [at(-0.1, -0.7, -0.3), at(0.3, 0.1, 0.9)].map((step) =>
      BoundingBox.fromPoints([corner, corner.add(step)]),
    );
    expect(below.intersects(above)).toBe(true);
    expect(below.asType("oriented-box").transform(move).intersects(above.asType("oriented-box").transform(move))).toBe(
      true,
    );
  });
});

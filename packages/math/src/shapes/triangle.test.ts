import { Triangle, Vector3 } from "@orogen/math";
import { expectClose } from "@orogen/tools/property";
import * as three from "three";
import { expect, it } from "vitest";
import { forRandom, inThree } from "../testing/samples.js";

const target = () => new three.Vector3();

it("agrees with three", () => {
  forRandom(({ vector }) => {
    const corners = [vector(5), vector(5), vector(5)];
    const point = vector(4);
    const ours = new Triangle(...corners);
    const theirs = new three.Triangle(...corners.map(inThree));
    expectClose(ours.area(), theirs.getArea());
    expectClose(ours.getNormal(), theirs.getNormal(target()));
    expectClose(ours.getCenter(), theirs.getMidpoint(target()));
    expectClose(ours.barycentric(point), theirs.getBarycoord(inThree(point), target()), 1e-8);
    expectClose(ours.closestPoint(point), theirs.closestPointToPoint(inThree(point), target()), 1e-10);
  });
});

it("finds the closest point of a triangle that has collapsed", () => {
  forRandom(({ vector }) => {
    const a = vector();
    const b = vector();
    const point = vector(2);
    const onLine = new three.Line3(inThree(a), inThree(b)).closestPointToPoint(inThree(point), true, target());
    expectClose(new Triangle(a, a.lerp(b, 0.3), b).closestPoint(point), onLine);
    expectClose(new Triangle(a, a, a).closestPoint(point), a);
  });
});

/**
 * For corners that are small whole numbers: two hulls meet if the origin is among the differences of their corners, and
 * they are apart if some whole direction has all differences ahead of it.
 */
function meetOnLattice(first, second) {
  const differences = first.flatMap((a) => second.map((b) => b.subtract(a)));
  const steps = differences.flatMap((a, i) => differences.slice(0, i).map((b) => a.subtract(b)));
  // The hull's point nearest the origin lies at a corner, on an edge or on a face, and is such a direction.
  const toEdges = steps.flatMap((step) => differences.map((from) => step.cross(from).cross(step)));
  const toFaces = steps.flatMap((a, i) => steps.slice(0, i).flatMap((b) => [a.cross(b), b.cross(a)]));
  return ![...differences, ...toEdges, ...toFaces].some((axis) => differences.every((gap) => gap.dot(axis) > 0));
}

it("tells exactly whether two triangles meet, when they touch, share a plane or have collapsed", () => {
  let meetings = 0;
  forRandom(({ numbers, number, transform }) => {
    const size = number() > 0 ? 1.5 : 3.5;
    const flatten = new Vector3(1, +(number() > -0.8), +(number() > -0.3));
    const corner = () => new Vector3(...numbers(3, size).map(Math.round)).multiplyLocal(flatten);
    const corners = (a = corner(), b = number() > 0.7 ? a : corner()) => [a, b, number() > 0.4 ? b : corner()];
    const first = corners();
    const second = corners();
    const expected = meetOnLattice(first, second);
    meetings += expected;
    expect(new Triangle(...first).intersectsTriangle(new Triangle(...second))).toBe(expected);
    // Moved off the lattice, touching must survive the rounding.
    const move = transform();
    const [a, b] = [first, second].map((points) => new Triangle(...points.map((point) => move.applyForward(point))));
    expect(a.intersectsTriangle(b)).toBe(expected);
  }, 2500);
  expect(meetings).toBeGreaterThan(400);
});

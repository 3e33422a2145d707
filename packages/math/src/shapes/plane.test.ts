import { Plane, Vector3 } from "@orogen/math";
import { expectClose } from "@orogen/tools/property";
import * as three from "three";
import { expect, it } from "vitest";
import { forRandom, inThree } from "../testing/samples.js";

it("agrees with three", () => {
  forRandom(({ vector }) => {
    const corners = [vector(5), vector(5), vector(5)];
    const point = vector(9);
    const ours = new Plane().fromPoints(...corners);
    const theirs = new three.Plane().setFromCoplanarPoints(...corners.map(inThree));
    expectClose(ours.pseudoDistance(point), theirs.distanceToPoint(point));
    expectClose(ours.closestPoint(point), theirs.projectPoint(inThree(point), new three.Vector3()));
    expectClose(ours.reflectVector(point), inThree(point).reflect(theirs.normal));
    expectClose(ours.reflectPoint(point).lerp(point, 0.5), ours.closestPoint(point));
    expect([point, corners[0]].map((p) => ours.whichSide(p))).toEqual([
      theirs.distanceToPoint(point) > 0 ? "positive" : "negative",
      "none",
    ]);
  });
});

it("scales its constant with its normal", () => {
  expect(new Plane(new Vector3(0, 0, 4), 8).toJSON()).toEqual([0, 0, 1, 2]);
});

it("refuses what defines no plane", () => {
  expect(() => new Plane(Vector3.ZERO, 1)).toThrow("needs a direction");
  expect(() => new Plane().fromPoints(...[1, 2, 7].map((step) => new Vector3(0.1, 0.2, 0.3).scale(step)))).toThrow(
    "one line",
  );
});

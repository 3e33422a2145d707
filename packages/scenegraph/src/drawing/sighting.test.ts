import { Vector3 } from "@orogen/math";
import { Box, Camera, Node, RenderQueue } from "@orogen/scenegraph";
import { forSeededNumbers } from "@orogen/tools/property";
import { expect, it } from "vitest";

it("agrees with a test of each bound alone, also in branches that culling skips", () => {
  const root = new Node();
  const camera = new Camera();
  const queue = new RenderQueue();
  const seen = new Set();
  for (let group = 0; group < 6; group++) {
    const node = new Node().rotate(0, group, 0);
    for (let at = 0; at < 4; at++) node.attachChild(new Box().move(at, at - 2, 9));
    root.attachChild(node);
  }
  expect(root.lastFrustumIntersection).toBeUndefined();
  forSeededNumbers((number) => {
    queue.fill(root, camera.lookAt(new Vector3(number(), number(0.2), number())));
    for (const spatial of root.depthFirst()) {
      const planes = camera.getFrustum().cull(spatial.worldBound);
      expect(spatial.lastFrustumIntersection).toBe(planes < 0 ? "outside" : planes > 0 ? "intersects" : "inside");
      seen.add(spatial.lastFrustumIntersection);
    }
  });
  expect(seen.size).toBe(3);
});

it("follows the hints, and counts what has come since as outside", () => {
  const root = new Node();
  const ahead = new Box().move(0, 0, 9);
  const behind = new Box({ cullHint: "never" }).move(0, 0, -9);
  for (const box of [ahead, behind]) root.attachChild(box);
  const draw = () =>
    new RenderQueue().fill(root, new Camera()) && root.children.map((box) => box.lastFrustumIntersection);
  expect(draw()).toEqual(["inside", "intersects"]);
  root.attachChild(ahead.clone());
  expect(root.children[2].lastFrustumIntersection).toBe("outside");
  root.cullHint = "always";
  expect(draw()).toEqual(["outside", "outside", "outside"]);
});

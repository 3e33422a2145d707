import { noise } from "@orogen/heightmap";
import { Vector3 } from "@orogen/math";
import { TerrainQuad } from "@orogen/terrain";
import { expect, it } from "vitest";
import { digCrater } from "./crater.js";
import { Player } from "./player.js";
import { Trees } from "./trees.js";
import { SPACING } from "./world.js";

const hills = () =>
  new TerrainQuad(noise({ size: 129, spacing: SPACING, wavelength: 700, amplitude: 200 })).setLocalTranslation(
    0,
    400,
    0,
  );

it.each(["walking", "flying"])("keeps a player who is %s into the ground at eye height", (mode) => {
  const player = Object.assign(new Player(hills()), { mode });
  player.camera.setLocalTranslation(1000, 0, 100);
  player.turn(0, 1.2);
  for (let frame = 0; frame < 200; frame++) {
    player.move(new Set(["KeyW"]), 1 / 60);
    const { x, y, z } = player.camera.localTranslation;
    expect(y - player.ground.getHeight(x, z)).toBeCloseTo(1.8);
  }
  expect(player.camera.localTranslation.z).toBeGreaterThan(130);
});

it("lets trees sink with a crater that is dug under them", () => {
  const ground = hills();
  const center = new Vector3(64 * SPACING, 0, 64 * SPACING);
  const trees = new Trees(ground);
  trees.plantGrove(center);
  const before = ground.getHeight(center.x, center.z);
  digCrater(ground, center);
  trees.settle();
  expect(trees.node.children[0].localTranslation.y).toBeCloseTo(before - 55, 3);
});

import { Quaternion, Vector3 } from "@orogen/math";
import { Camera } from "@orogen/scenegraph";
import type { Terrain } from "@orogen/terrain";
import { HORIZON, SEA_LEVEL } from "./world.js";

// In metres and seconds.
const EYE_HEIGHT = 1.8;
const GRAVITY = 30;
const SPEEDS = { walking: 12, flying: 350 };
const BOOST = 5;
const STEEPEST_LOOK = 1.5;

/** A camera that flies or walks, and never goes through the ground or under the sea. */
export class Player {
  readonly camera = new Camera({ near: 0.5, far: 3 * HORIZON, fieldOfView: 0.8 });
  mode: keyof typeof SPEEDS = "flying";
  #heading = 0;
  #pitch = 0;
  #fallSpeed = 0;

  constructor(readonly ground: Terrain) {}

  /** By radians to the right and downwards. */
  turn(right: number, down: number): void {
    this.#heading -= right;
    this.#pitch = Math.min(Math.max(this.#pitch + down, -STEEPEST_LOOK), STEEPEST_LOOK);
    this.camera.setLocalRotation(new Quaternion().applyRotationY(this.#heading).applyRotationX(this.#pitch));
  }

  /** `keys` are the codes of those that are down. Returns whether it moved. */
  move(keys: ReadonlySet<string>, seconds: number): boolean {
    const { camera } = this;
    const axis = (plus: string, minus: string): number => +keys.has(`Key${plus}`) - +keys.has(`Key${minus}`);
    const step = camera.localRotation.apply(new Vector3(axis("A", "D"), 0, axis("W", "S")));
    step.y = this.mode === "flying" ? step.y + axis("E", "Q") : 0;
    const speed = SPEEDS[this.mode] * (keys.has("ShiftLeft") || keys.has("ShiftRight") ? BOOST : 1);
    const next = camera.localTranslation.addScaled(step.normalizeLocal(), speed * seconds);

    // Where the land has not come yet, a walker waits for it.
    const ground = this.ground.getHeight(next.x, next.z);
    if (ground === undefined && this.mode === "walking") return false;
    this.#fallSpeed = this.mode === "walking" ? this.#fallSpeed + GRAVITY * seconds : 0;
    const floor = Math.max(ground ?? SEA_LEVEL, SEA_LEVEL) + EYE_HEIGHT;
    next.y = Math.max(next.y - this.#fallSpeed * seconds, floor);
    // Enough to keep to the ground on the way downhill.
    if (next.y === floor) this.#fallSpeed = speed;
    const hasMoved = !next.equals(camera.localTranslation);
    camera.setLocalTranslation(next);
    return hasMoved;
  }
}

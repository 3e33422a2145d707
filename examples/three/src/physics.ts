import RAPIER from "@dimforge/rapier3d-compat";
import type { Chunk } from "@orogen/heightmap";
import type { Terrain } from "@orogen/three";
import * as THREE from "three";

/** From the middle of the walker to the eyes, and to the feet. */
const TO_EYES = 0.8;
const TO_FEET = 0.9;
const MOST_BALLS = 30;

const ballShape = new THREE.SphereGeometry(0.4);
const ballPaint = new THREE.MeshStandardMaterial({ color: "orangered" });

/** A walker and some balls, on the finest chunks of a terrain. */
export class Physics {
  readonly #world = new RAPIER.World({ x: 0, y: -9.81, z: 0 });
  readonly #controller = this.#world.createCharacterController(0.05);
  readonly #walker = this.#world.createCollider(RAPIER.ColliderDesc.capsule(0.5, 0.4));
  readonly #ground = new Map<Chunk, RAPIER.Collider>();
  readonly #balls: [RAPIER.RigidBody, THREE.Mesh][] = [];
  #rise = 0;

  static async start(terrain: Terrain, scene: THREE.Scene): Promise<Physics> {
    await RAPIER.init();
    return new Physics(terrain, scene);
  }

  private constructor(
    readonly terrain: Terrain,
    readonly scene: THREE.Scene,
  ) {
    this.#controller.enableSnapToGround(0.5);
  }

  throwBall(camera: THREE.Camera): void {
    const way = camera.getWorldDirection(new THREE.Vector3());
    const { x, y, z } = camera.position.clone().addScaledVector(way, 1.5);
    const body = this.#world.createRigidBody(
      RAPIER.RigidBodyDesc.dynamic().setTranslation(x, y, z).setCcdEnabled(true),
    );
    this.#world.createCollider(RAPIER.ColliderDesc.ball(0.4).setRestitution(0.6), body);
    body.setLinvel(way.multiplyScalar(22), true);
    const mesh = Object.assign(new THREE.Mesh(ballShape, ballPaint), { castShadow: true });
    this.scene.add(mesh);
    if (this.#balls.push([body, mesh]) <= MOST_BALLS) return;
    const [oldBody, oldMesh] = this.#balls.shift()!;
    this.#world.removeRigidBody(oldBody);
    oldMesh.removeFromParent();
  }

  step(camera: THREE.Camera, keys: ReadonlySet<string>, seconds: number): void {
    this.#followChunks();
    this.#world.timestep = seconds;
    this.#world.step();
    for (const [body, mesh] of this.#balls) mesh.position.copy(body.translation());

    const { position } = camera;
    const isOnCollider = [...this.#ground.keys()].some(
      ({ collider: { center, scale } }) =>
        Math.max(Math.abs(position.x - center.x), Math.abs(position.z - center.z)) <= scale.x / 2,
    );
    // Until the finest chunks have come, the walker stands on what is drawn.
    const least = (this.terrain.heightAt(position.x, position.z) ?? 0) + TO_FEET + TO_EYES;
    if (!isOnCollider || position.y < least - TO_FEET) {
      position.y = least + 0.3;
      return;
    }
    const pressed = (code: string): number => +keys.has(code);
    const move = new THREE.Vector3(pressed("KeyD") - pressed("KeyA"), 0, pressed("KeyS") - pressed("KeyW"))
      .applyQuaternion(camera.quaternion)
      .setY(0);
    this.#rise = this.#controller.computedGrounded() ? 6 * pressed("Space") - 0.5 : this.#rise - 9.81 * seconds;
    move
      .setLength(keys.has("ShiftLeft") ? 18 : 5)
      .setY(this.#rise)
      .multiplyScalar(seconds);
    this.#walker.setTranslation({ x: position.x, y: position.y - TO_EYES, z: position.z });
    this.#controller.computeColliderMovement(this.#walker, move);
    position.add(this.#controller.computedMovement());
  }

  #followChunks(): void {
    const finest = new Set(this.terrain.chunks.filter(({ level }) => level === 0));
    for (const [chunk, collider] of this.#ground) {
      if (finest.has(chunk)) continue;
      this.#world.removeCollider(collider, false);
      this.#ground.delete(chunk);
    }
    for (const chunk of finest) {
      if (this.#ground.has(chunk)) continue;
      const { cells, heights, scale, center } = chunk.collider;
      const shape = RAPIER.ColliderDesc.heightfield(cells, cells, heights, scale).setTranslation(center.x, 0, center.z);
      this.#ground.set(chunk, this.#world.createCollider(shape));
    }
  }
}

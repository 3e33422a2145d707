import { BoundingSphere, type BoundingVolume } from "@orogen/bounding";
import { Vector3 } from "@orogen/math";
import type { Camera } from "../drawing/camera.js";
import { oneOf } from "../fields/rules.js";
import type { Fields } from "../fields/savable.js";
import { Node } from "./node.js";
import type { SpatialSettings } from "./spatial.js";

const origin = new Vector3();
const target = new Vector3();
const up = new Vector3();
const UNIT_SPHERE = new BoundingSphere(Vector3.ZERO, 1);

/** A node that turns its +Z to the camera that draws it. */
export class Billboard extends Node {
  /** Its name in a saved scene. */
  static override readonly typeName: string = "Billboard";
  /** The rule for each property that is checked, cloned and saved. */
  static override readonly fields: Fields = { ...Node.fields, alignment: oneOf(["screen", "camera", "axial"]) };

  /** It stays parallel to the screen, faces the camera's position, or turns only about the world's y axis, as a tree does. */
  alignment: "screen" | "camera" | "axial" = "screen";

  /** Takes its properties by name, and refuses one that it does not know. */
  constructor(settings: SpatialSettings & { alignment?: Billboard["alignment"] } = {}) {
    super();
    this.assign(settings);
  }

  /** Replaces its local rotation, so that it faces this camera. */
  override beforeDraw(camera: Camera): void {
    this.worldMatrix.getTranslation(origin);
    if (this.alignment === "screen") origin.subtract(camera.direction, target);
    else target.copy(camera.worldTranslation);
    if (this.alignment === "axial") target.y = origin.y;
    this.lookAt(
      target,
      this.alignment === "axial" ? Vector3.UNIT_Y : camera.worldMatrix.applyVector(Vector3.UNIT_Y, up),
    );
  }

  /** A sphere that holds the children however it turns, since it turns only after it is found to be in view. */
  protected override fitBound(): BoundingVolume {
    const children = super.fitBound(undefined);
    if (children.isEmpty || children.isInfinite) return children;
    this.worldMatrix.getTranslation(origin);
    return new BoundingSphere(origin, (children.distanceTo(origin) + children.radius) * this.#unevenness());
  }

  /** How much longer a child can become by turning, under a parent of uneven scale. */
  #unevenness(): number {
    const matrix = this.parent?.worldMatrix;
    const inverse = matrix?.invert();
    return matrix && inverse ? UNIT_SPHERE.transform(matrix).radius * UNIT_SPHERE.transform(inverse).radius : 1;
  }
}

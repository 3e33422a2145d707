import { Frustum } from "@orogen/bounding";
import { Matrix4, Ray3, type ReadonlyMatrix4, type ReadonlyVector3, Vector3 } from "@orogen/math";
import { between, finite, oneOf, positive } from "../fields/rules.js";
import type { Fields } from "../fields/savable.js";
import { Spatial, type SpatialSettings } from "../spatials/spatial.js";

type Own = "projection" | "fieldOfView" | "viewHeight" | "near" | "far" | "width" | "height";

const target = new Vector3();
const up = new Vector3();

/** It looks along its +Z, which is what `lookAt` turns, with its +Y up. It need not be in the scene, and its scale is ignored. */
export class Camera extends Spatial {
  /** Its name in a saved scene. */
  static override readonly typeName: string = "Camera";
  /** The rule for each property that is checked, cloned and saved. */
  static override readonly fields: Fields = {
    ...Spatial.fields,
    projection: oneOf(["perspective", "orthographic"]),
    fieldOfView: between(1e-6, 3.14),
    viewHeight: positive,
    near: finite,
    far: between(0),
    width: positive,
    height: positive,
  };

  /** A perspective goes by `fieldOfView`, and an orthographic one by `viewHeight`. */
  projection: "perspective" | "orthographic" = "perspective";
  /** Of a perspective: from bottom to top, in radians. */
  fieldOfView = Math.PI / 4;
  /** Of an orthographic camera: how much of the world it sees from bottom to top. */
  viewHeight = 2;
  /** Nothing nearer than this is drawn, in metres along its direction. */
  near = 0.1;
  /** For a perspective, it may be infinite. */
  far = 10_000;
  /** Of the picture, in pixels. A renderer sets them. */
  width = 1;
  /** Of the picture, in pixels. A renderer sets it. */
  height = 1;
  readonly #view = new Matrix4();
  readonly #projection = new Matrix4();
  readonly #direction = new Vector3();

  /** Takes its properties by name, and refuses one that it does not know. */
  constructor(settings: SpatialSettings & { [Name in Own]?: Camera[Name] } = {}) {
    super();
    this.assign(settings);
  }

  /** The way that it looks, in world space. */
  get direction(): ReadonlyVector3 {
    return this.worldMatrix.applyVector(Vector3.UNIT_Z, this.#direction).normalizeLocal();
  }

  /** From the world to the space of the eye, which looks along −Z as in WebGL. */
  get viewMatrix(): ReadonlyMatrix4 {
    const view = this.#view.fromView(Vector3.ZERO, this.direction, this.worldMatrix.applyVector(Vector3.UNIT_Y, up));
    view.applyVector(this.worldTranslation, target).negateLocal().toArray(view.elements, 12);
    return view;
  }

  /** From the space of the eye to clip space, with WebGL's depth of −1 … 1. */
  get projectionMatrix(): ReadonlyMatrix4 {
    const { near, far, width, height } = this;
    if (this.projection === "perspective")
      return this.#projection.fromPerspective(this.fieldOfView, width / height, near, far);
    const top = this.viewHeight / 2;
    const right = (this.viewHeight * width) / height / 2;
    return this.#projection.fromOrthographic({ left: -right, right, bottom: -top, top, near, far });
  }

  /** What it sees now, as planes in world space. */
  getFrustum(out = new Frustum()): Frustum {
    return out.fromMatrix(this.projectionMatrix.multiply(this.viewMatrix));
  }

  /** The ray through a point of the picture, from (0, 0) at its top left to (1, 1). Its distances count from the eye, or if orthographic from the near plane. */
  getPickRay(x: number, y: number, out = new Ray3()): Ray3 {
    const { elements } = this.projectionMatrix;
    const toWorld = this.viewMatrix.toMatrix3().transposeLocal();
    target.set(
      (2 * x - 1) / elements[0]!,
      (1 - 2 * y) / elements[5]!,
      this.projection === "perspective" ? -1 : -this.near,
    );
    toWorld.apply(target, target);
    return this.projection === "perspective"
      ? out.set(this.worldTranslation, target)
      : out.set(target.addLocal(this.worldTranslation), this.direction);
  }

  /** Where a point of the world is in the picture, as `getPickRay` counts, with z its depth. Behind the eye, it is `undefined`. */
  getScreenCoordinates(point: ReadonlyVector3, out = new Vector3()): Vector3 | undefined {
    const { x, y, z } = this.viewMatrix.applyPoint(point, target);
    const { elements } = this.projectionMatrix;
    const divisor = this.projection === "perspective" ? -z : 1;
    return divisor > 0
      ? out.set((1 + (x * elements[0]!) / divisor) / 2, (1 - (y * elements[5]!) / divisor) / 2, -z)
      : undefined;
  }
}

import { Frustum } from "@orogen/bounding";
import { Vector3 } from "@orogen/math";
import { Mesh } from "../meshes/mesh.js";
import type { Spatial } from "../spatials/spatial.js";
import { Appearance } from "./appearance.js";
import type { Camera } from "./camera.js";
import { beginFrame, INSIDE, INTERSECTS, OUTSIDE, sightingOf } from "./sighting.js";

/** A mesh to draw. */
export interface DrawItem {
  readonly mesh: Mesh;
  readonly appearance: Appearance;
  /** Of the centre of its bound, along the camera's direction. */
  readonly depth: number;
}

/** Any order will do that keeps like with like. */
function compareLooks(a: Appearance, b: Appearance): number {
  if (a === b) return 0;
  return (
    (a.states.shader?.fragmentShader.length ?? 0) - (b.states.shader?.fragmentShader.length ?? 0) ||
    (a.textures[0]?.id ?? 0) - (b.textures[0]?.id ?? 0) ||
    (a.states.material?.id ?? 0) - (b.states.material?.id ?? 0)
  );
}

/** What a camera sees, in four buckets that are drawn in the order that they have here. */
export class RenderQueue {
  /** In the order of the tree. */
  readonly immediate: DrawItem[] = [];
  /** Those with the same shader, texture and material together, and then from the front. */
  readonly opaque: DrawItem[] = [];
  /** From the back. */
  readonly transparent: DrawItem[] = [];
  /** By `zOrder`, and then in the order of the tree. They are in pixels from the bottom left, and are never culled. */
  readonly ortho: DrawItem[] = [];
  /** How many bounds the last `fill` tested. */
  tested = 0;
  readonly #frustum = new Frustum();
  readonly #direction = new Vector3();
  #eyeDepth = 0;

  /** Replaces what it holds by what the camera sees of `root` and all below it. */
  fill(root: Spatial, camera: Camera): this {
    for (const bucket of [this.immediate, this.opaque, this.transparent, this.ortho]) bucket.length = 0;
    this.tested = 0;
    beginFrame();
    camera.getFrustum(this.#frustum);
    this.#eyeDepth = this.#direction.copy(camera.direction).dot(camera.worldTranslation);
    this.#visit(root, Appearance.of(root.parent), Frustum.ALL_PLANES, camera);
    this.opaque.sort((a, b) => compareLooks(a.appearance, b.appearance) || a.depth - b.depth);
    this.transparent.sort((a, b) => b.depth - a.depth);
    this.ortho.sort((a, b) => a.mesh.zOrder - b.mesh.zOrder);
    return this;
  }

  /** `planes` are those that cut the parent's bound: only they can reject this one. */
  #visit(spatial: Spatial, inherited: Appearance, planes: number, camera: Camera): void {
    const { cullHint, queueBucket } = spatial.hintsUnder(inherited.hints);
    if (cullHint === "always") {
      spatial.markSighted(sightingOf(OUTSIDE));
      return;
    }
    const bound = spatial.worldBound;
    if (planes > 0) {
      planes = this.#frustum.cull(bound, planes);
      this.tested++;
    }
    const isSeen = planes !== Frustum.OUTSIDE || cullHint === "never" || queueBucket === "ortho";
    spatial.markSighted(sightingOf(!isSeen ? OUTSIDE : planes === 0 && queueBucket !== "ortho" ? INSIDE : INTERSECTS));
    if (!isSeen && !spatial.hasUnculledBelow) return;
    spatial.beforeDraw?.(camera);
    const appearance = inherited.below(spatial);
    if (isSeen && spatial instanceof Mesh && spatial.vertexCount > 0) {
      const { blend } = appearance.states;
      const bucket =
        queueBucket !== "automatic" ? queueBucket : blend?.enabled && blend.blending ? "transparent" : "opaque";
      this[bucket].push({ mesh: spatial, appearance, depth: bound.center.dot(this.#direction) - this.#eyeDepth });
    }
    if (isSeen) {
      for (const part of spatial.partsToDraw?.(camera) ?? []) {
        this.#visit(part, appearance, 0, camera);
        // A part is not tested, so it is known to be wholly in view only if its maker is.
        if (planes !== 0) part.markSighted(sightingOf(INTERSECTS));
      }
    }
    for (const child of spatial.children) this.#visit(child, appearance, planes, camera);
  }
}

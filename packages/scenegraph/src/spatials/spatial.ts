import { BoundingVolume } from "@orogen/bounding";
import { Quaternion, type ReadonlyRay3 } from "@orogen/math";
import type { Camera } from "../drawing/camera.js";
import { type FrustumIntersection, intersectionOf } from "../drawing/sighting.js";
import { Copier } from "../fields/copier.js";
import {
  check,
  finite,
  flag,
  instanceOf,
  isPlainObject,
  listOf,
  oneOf,
  optional,
  type Rule,
  text,
  vector,
} from "../fields/rules.js";
import { classOf, type Fields, type Savable } from "../fields/savable.js";
import type { Mesh } from "../meshes/mesh.js";
import { MeshData } from "../meshes/mesh-data.js";
import { type Collision, collisionsBetween } from "../queries/collisions.js";
import { type PickResult, PickQuery, type PickOptions } from "../queries/picking.js";
import type { QueryOptions } from "../queries/trees.js";
import { collisionsWithVolume, type VolumeCollision } from "../queries/volume-collisions.js";
import { saveScene, type SceneJSON } from "../saving/save.js";
import { CustomMaterial } from "../states/custom-material.js";
import { MaterialState } from "../states/material-state.js";
import { RenderState } from "../states/render-state.js";
import { HINTS, type Hints } from "./hints.js";
import type { Node } from "./node.js";
import { Styled } from "./styled.js";

/** Moves or changes a spatial, once in each update. */
export type Controller<Class extends Spatial = Spatial> = (spatial: Class, seconds: number) => void;

/** The properties and hints that the constructor of any spatial takes. */
export type SpatialSettings = Partial<Hints> & {
  [
    Name in
      | "name"
      | "localTranslation"
      | "localRotation"
      | "localScale"
      | "renderStates"
      | "zOrder"
      | "collidable"
      | "userData"
  ]?: Spatial[Name];
};

export type SpatialClass<Class extends Spatial> = abstract new (...args: never[]) => Class;

const MOST_LEVELS = 2000;
const NO_CONTROLLERS: readonly Controller[] = [];

const anyMaterial = instanceOf("a MaterialState, or one such as a TerrainMaterial", MaterialState, CustomMaterial);
const cloneOptions: Rule = { wanted: "an object such as { shareStates: true }", test: isPlainObject };
const collider: Rule = {
  wanted: "a Spatial or a BoundingVolume (findPick takes a ray)",
  test: (value) => value instanceof Spatial || value instanceof BoundingVolume,
};

/** Anything in a scene: a node, a mesh or a camera. */
export abstract class Spatial extends Styled {
  /** The rule for each property that is checked, cloned and saved. */
  static override readonly fields: Fields = {
    name: text,
    localTranslation: vector,
    localRotation: instanceOf("a Quaternion", Quaternion),
    localScale: vector,
    ...Object.fromEntries(Object.entries(HINTS).map(([name, choices]) => [name, oneOf(choices)])),
    renderStates: listOf(instanceOf("a RenderState", RenderState)),
    zOrder: finite,
    collidable: flag,
    userData: { wanted: "a plain object", test: isPlainObject },
  };

  /** @internal */
  declare protected above: Node | undefined;
  /** @internal */
  declare protected below: Spatial[];
  /** What `getChild` and `matches` find it by. It need not be unique. */
  name = "";
  /** In the ortho bucket, the higher is drawn over the lower. */
  zOrder = 0;
  /** Whether picks and collisions find it and what is below it. */
  collidable = true;
  #userData: Record<string, unknown> | undefined;
  #controllers = NO_CONTROLLERS;
  /** Its own and all below it. */
  #controllerCount = 0;
  #sighting = 0;
  /** At and below it. Detaching does not lower it. */
  #mostLevels = 1;

  /** A root has none. It changes by attaching and detaching. */
  get parent(): Node | undefined {
    return this.above;
  }

  /** Only a `Node` has any. */
  get children(): readonly Spatial[] {
    return this.below;
  }

  /** Yours. To be saved, it may hold JSON, the values of `@orogen/math`, typed arrays, and what is in the scene. */
  get userData(): Record<string, unknown> {
    return (this.#userData ??= {});
  }

  set userData(data) {
    this.#userData = data;
  }

  /** Its own, in the order that they run. */
  get controllers(): readonly Controller[] {
    return this.#controllers;
  }

  /** Of all meshes at or below it, at their levels of detail. */
  get triangleCount(): number {
    return this.children.reduce((sum, child) => sum + child.triangleCount, 0);
  }

  /** Of all meshes at or below it. Shared data counts once for each. */
  get vertexCount(): number {
    return this.children.reduce((sum, child) => sum + child.vertexCount, 0);
  }

  /** How it lay in the view when its scene was last drawn, or `undefined` before that. What is hidden is `outside`. */
  get lastFrustumIntersection(): FrustumIntersection | undefined {
    let latest = this.#sighting;
    for (let node: Spatial | undefined = this.parent; node; node = node.parent)
      latest = Math.max(latest, node.#sighting);
    return intersectionOf(this.#sighting, latest);
  }

  /** @internal */
  markSighted(sighting: number): void {
    this.#sighting = sighting;
  }

  /** Returns whether it had one. */
  removeFromParent(): boolean {
    return (this.parent?.detachChild(this) ?? -1) >= 0;
  }

  /** Its own child at an index, or the first at any depth with exactly that name. */
  getChild(indexOrName: number | string): Spatial | undefined {
    if (typeof indexOrName === "number") return this.children[indexOrName];
    for (const other of this.depthFirst()) if (other !== this && other.name === indexOrName) return other;
    return undefined;
  }

  /** Whether it is below the other, at any depth. Nothing is its own ancestor. */
  hasAncestor(ancestor: Spatial): boolean {
    for (let node = this.parent; node; node = node.parent) if (node === ancestor) return true;
    return false;
  }

  /** Whether it is of a class, and its whole name fits a pattern. Either may be left out. */
  matches<Class extends Spatial>(type?: SpatialClass<Class>, name?: string | RegExp): this is Class {
    const pattern = typeof name === "string" ? new RegExp(name) : name;
    const whole = pattern && new RegExp(`^(?:${pattern.source})$`, pattern.flags.replace(/[gmy]/g, ""));
    return (!type || this instanceof type) && (!whole || whole.test(this.name));
  }

  /** Itself and all below it, each before its children. */
  *depthFirst(): Generator<Spatial, void> {
    for (let stack: Spatial[] = [this], next; (next = stack.pop());) {
      yield next;
      for (let i = next.children.length - 1; i >= 0; i--) stack.push(next.children[i]!);
    }
  }

  /** Itself and all below it, level by level. */
  *breadthFirst(): Generator<Spatial, void> {
    const queue: Spatial[] = [this];
    for (const next of queue) {
      yield next;
      for (const child of next.children) queue.push(child);
    }
  }

  /** Sets it here and on all below. */
  setZOrder(zOrder: number): void {
    for (const spatial of this.depthFirst()) spatial.zOrder = zOrder;
  }

  /** A `MaterialState` goes on every mesh at or below it, and a `TerrainMaterial` on all terrain, in place of their own. */
  setMaterial(material: MaterialState | CustomMaterial): void {
    check("a material", anyMaterial, material);
    for (const child of this.children)
      if (material instanceof MaterialState || !("meshData" in child)) child.setMaterial(material);
  }

  /** For every mesh at or below it. 0 is the finest, and a mesh with fewer levels takes its last. */
  setLodLevel(level: number): void {
    for (const child of this.children) child.setLodLevel(level);
  }

  /** For every mesh at or below it. An empty volume gives the type to fit, and any other is taken as it is. */
  setModelBound(bound: BoundingVolume): void {
    for (const child of this.children) child.setModelBound(bound);
  }

  /** Fits the bound of every mesh at or below it to its vertices. */
  updateModelBound(): void {
    for (const child of this.children) child.updateModelBound();
  }

  /** It runs after those already there, in each `updateGeometricState(seconds)`. */
  addController(controller: Controller<this>): void {
    check("a controller", instanceOf("a function", Function), controller);
    this.#setControllers([...this.#controllers, controller as Controller]);
  }

  /** Returns whether it had it. */
  removeController(controller: Controller<this>): boolean {
    const index = this.#controllers.indexOf(controller as Controller);
    this.#setControllers(this.#controllers.filter((_, at) => at !== index));
    return index >= 0;
  }

  /** Removes its own, and leaves those below it. */
  clearControllers(): void {
    this.#setControllers(NO_CONTROLLERS);
  }

  /** Given the time since the last frame, runs the controllers at and below it. Then it updates what has moved. */
  updateGeometricState(seconds?: number): void {
    if (seconds !== undefined) {
      // Listed first, so that a controller may attach and detach freely.
      for (const spatial of this.#listControlled([])) {
        for (const controller of spatial.#controllers)
          if (spatial === this || spatial.hasAncestor(this)) controller(spatial, seconds);
      }
    }
    this.settle();
  }

  /** Called when it is in view, before its children are culled: the place to turn to the camera, or to choose detail. */
  beforeDraw?(camera: Camera): void;

  /** For a spatial that makes its own meshes, such as terrain: those that the camera sees. They inherit its states. */
  partsToDraw?(camera: Camera): readonly Mesh[];

  /** For such a spatial: its meshes, in full detail, that may touch a volume of the world. */
  partsNear?(volume: BoundingVolume): Iterable<Mesh>;

  /** Everything at or below it that a ray in world space meets, nearest first. */
  findPick(ray: ReadonlyRay3, options?: PickOptions): PickResult[] {
    return new PickQuery(ray, options).run(this);
  }

  /** The first of `findPick`, found with less work. */
  raycastFirst(ray: ReadonlyRay3, options?: PickOptions): PickResult | undefined {
    return new PickQuery(ray, options, true).run(this)[0];
  }

  /** Adds the hits on this one itself. A subclass with a shape of its own overrides it. */
  pickSelf?(query: PickQuery): void;

  /** The pairs of a mesh at or below it and one at or below `other` that touch, nearest first. */
  findCollisions(other: Spatial, options?: QueryOptions): Collision[];
  /** The meshes at or below it that touch or enter a volume of the world, nearest to its centre first. */
  findCollisions(other: Spatial | BoundingVolume, options?: QueryOptions): VolumeCollision[];
  findCollisions(other: Spatial | BoundingVolume, options?: QueryOptions): VolumeCollision[] {
    return [...this.#collisions(other, options, false)].sort((a, b) => a.distance - b.distance);
  }

  /** Whether `findCollisions` would find any. It stops at the first. */
  hasCollision(other: Spatial | BoundingVolume, options?: QueryOptions): boolean {
    return !this.#collisions(other, options, true).next().done;
  }

  /** A copy of it and all below it, with no parent. Mesh data, textures and lights are shared. */
  clone(options: { readonly shareStates?: boolean } = {}): this {
    check("the options of clone", cloneOptions, options);
    const { shareStates } = options;
    check("shareStates", optional(flag), shareStates);
    return this.#copy((value) => !shareStates && value instanceof RenderState);
  }

  /** A copy with mesh data of its own. */
  deepClone(): this {
    return this.#copy(
      (value) => value instanceof RenderState || value instanceof MeshData || ArrayBuffer.isView(value),
    );
  }

  /** It and all below it, for `sceneFromJSON`. Controllers are code, and are not saved. */
  toJSON(): SceneJSON {
    return saveScene(this);
  }

  /** Its name and class, such as `crate (Box)`. */
  override toString(): string {
    const type = classOf(this);
    // A type name survives minifying, but one that is inherited names another class.
    return `${this.name} (${Object.hasOwn(type, "typeName") ? type.typeName : type.name})`.trimStart();
  }

  /** @internal Updates, picks and drawing go down a scene by recursion, so its depth is limited as it is built. */
  protected static checkDepth(child: Spatial, parent: Spatial): void {
    let above = 0;
    for (let node: Spatial | undefined = parent; node; node = node.parent) above++;
    if (above + child.#mostLevels > MOST_LEVELS) {
      child.#mostLevels = 0;
      for (let level = [child]; level.length > 0; level = level.flatMap(({ children }) => children))
        child.#mostLevels++;
    }
    if (above + child.#mostLevels > MOST_LEVELS) throw new RangeError(`a scene has at most ${MOST_LEVELS} levels`);
    let levels = child.#mostLevels;
    for (let node: Spatial | undefined = parent; node; node = node.parent)
      node.#mostLevels = Math.max(node.#mostLevels, ++levels);
  }

  /** @internal Makes a spatial its child, or with `parent` undefined a root. The list of children is the caller's to change. */
  protected static reparent(child: Spatial, parent: Spatial | undefined): void {
    if (child.parent) (child.parent as Spatial).#childrenChanged(-child.#controllerCount);
    child.placeUnder(parent);
    if (parent) parent.#childrenChanged(child.#controllerCount);
  }

  #collisions(
    other: Spatial | BoundingVolume,
    options: QueryOptions | undefined,
    anyWillDo: boolean,
  ): Generator<VolumeCollision> {
    check("what to collide with", collider, other);
    return other instanceof Spatial
      ? collisionsBetween(this, other, options, anyWillDo)
      : collisionsWithVolume(this, other, options, anyWillDo);
  }

  #childrenChanged(controllers: number): void {
    this.markBoundChanged();
    this.#countControllers(controllers);
  }

  #countControllers(change: number): void {
    this.#controllerCount += change;
    if (change !== 0 && this.parent) (this.parent as Spatial).#countControllers(change);
  }

  #setControllers(controllers: readonly Controller[]): void {
    this.#countControllers(controllers.length - this.#controllers.length);
    this.#controllers = controllers;
  }

  #listControlled(list: Spatial[]): Spatial[] {
    if (this.#controllerCount === 0 || this.isLocked("branch")) return list;
    if (this.#controllers.length > 0) list.push(this);
    if (this.#controllerCount > this.#controllers.length)
      for (const child of this.children) child.#listControlled(list);
    return list;
  }

  #copy(isCopied: (value: Savable | ArrayBufferView) => boolean): this {
    const copier = new Copier(isCopied);
    const copies = new Map([...this.depthFirst()].map((original) => [original, copier.begin(original)]));
    for (const [original, copy] of copies) {
      copier.finish(original);
      copy.#setControllers(original.#controllers);
      // What its constructor attached is among the original's children.
      for (const child of [...copy.children]) child.removeFromParent();
      if (original !== this) (copies.get(original.parent!) as Node).attachChild(copy);
    }
    for (const [original, copy] of copies) copy.locks = original.locks;
    return copies.get(this) as this;
  }
}

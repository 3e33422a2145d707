import { BoundingBox, BoundingSphere, OrientedBoundingBox } from "@orogen/bounding";
import { Quaternion, Ray3, Transform, Vector3 } from "@orogen/math";
import { Box, Camera, InstancedMesh, Mesh, Node, RenderQueue, sceneFromJSON } from "@orogen/scenegraph";
import { expectClose, forSeededNumbers } from "@orogen/tools/property";
import { expect, it } from "vitest";
import {
  cornersOf,
  everything,
  lineage,
  matrixOf,
  meshesOf,
  picksOf,
  searchedMeshes,
  trianglesOf,
} from "./testing/recompute.js";

class Editor {
  root = new Node("root");
  /** Some are in the tree, and some in branches that were cut off. */
  all = [this.root];
  data = [new Box().meshData, new Box({ width: 3 }).meshData];

  constructor(number) {
    this.number = number;
  }

  any = (list) => list[Math.floor(Math.abs(this.number()) * list.length)];
  vector = (size) => new Vector3(this.number(size), this.number(size), this.number(size));
  rotation = () => new Quaternion().fromEulerAngles(this.number(3), this.number(3), this.number(3));
  node = () => this.any(this.all.filter((spatial) => spatial instanceof Node));
  mesh = () => this.any(this.all.filter((spatial) => spatial instanceof Mesh));

  add(spatial) {
    for (const added of everything(spatial)) added.name = `s${this.all.push(added)}`;
    this.attach(spatial.setLocalTranslation(this.vector(5)));
  }

  attach(child, parent = this.node()) {
    if (child === this.root) return;
    if (lineage(parent).includes(child)) expect(() => parent.attachChild(child)).toThrow("below itself");
    else parent.attachChildAt(child, this.any([0, parent.children.filter((other) => other !== child).length]));
  }

  edits = [
    () => this.add(new Node()),
    () => this.add(new Mesh({ meshData: this.any(this.data) })),
    () => this.add(new Mesh({ meshData: this.any(this.data) })),
    () => this.add(new InstancedMesh({ meshData: this.any(this.data), count: 1 })),
    () => this.all.length < 30 && this.add(this.any(this.all)[this.any(["clone", "deepClone"])]()),
    () => this.attach(this.any(this.all)),
    () => this.attach(this.any(this.all), this.root),
    () => this.any(this.all).removeFromParent(),
    () => this.any(this.all).setLocalTranslation(this.vector(5)),
    () => this.any(this.all).setLocalRotation(this.rotation()),
    () => this.any(this.all).setLocalScale(this.vector(0.5).addLocal(new Vector3(this.any([1, -1]), 1, 1))),
    () => this.any(this.all).lookAt(this.vector(20)),
    () => this.any(this.all).setModelBound(new (this.any([BoundingBox, BoundingSphere, OrientedBoundingBox]))()),
    () => (this.any(this.all).cullHint = this.any(["inherit", "dynamic", "always", "never"])),
    () => (this.any(this.all).collidable = this.number() > -0.5),
    () => this.mesh() && (this.mesh().meshData = this.any(this.data)),
    () => this.mesh()?.setInstance?.(0, new Transform({ translation: this.vector(4), rotation: this.rotation() })),
    () => {
      const data = this.mesh()?.meshData;
      data?.positions.set(this.vector(3).toJSON(), 3);
      data?.markChanged("positions", 1, 1);
    },
    () => {
      const spatial = this.any(this.all);
      const lock = this.any(["transforms", "bounds", "branch"]);
      spatial.lock(lock);
      this.any(this.all).setLocalTranslation(this.vector(5));
      this.root.worldBound.toString();
      spatial.unlock(lock);
    },
    () => this.any(this.all).updateGeometricState(),
    () => this.any(this.all).worldBound,
    () => this.any(this.all).worldMatrix,
  ];
}

/** The bound that each spatial would have if none had been kept. */
function freshBound(spatial) {
  if (spatial instanceof Node)
    return spatial.children.reduce((bound, child) => bound.mergeLocal(freshBound(child)), new BoundingBox());
  const matrix = spatial.worldMatrix.clone().fromArray(matrixOf(spatial).elements);
  const model = spatial.modelBound.clone().computeFromPoints(spatial.meshData.positions);
  return (spatial instanceof InstancedMesh ? model.transform(spatial.getInstance(0)).asType("box") : model).transform(
    matrix,
  );
}

function checkPlaces({ all }) {
  for (const spatial of all) {
    expectClose(spatial.worldMatrix, matrixOf(spatial).elements, 1e-9);
    expectClose(spatial.worldTransform.toMatrix4(), matrixOf(spatial).elements, 1e-9);
    const bound = spatial.worldBound;
    const fresh = freshBound(spatial);
    expect(bound.isEmpty).toBe(fresh.isEmpty);
    if (!fresh.isEmpty)
      expectClose([...bound.center.toJSON(), bound.radius], [...fresh.center.toJSON(), fresh.radius], 1e-6);
    expect(
      meshesOf(spatial)
        .flatMap(cornersOf)
        .every((corner) => bound.distanceToEdge(corner) < 1e-6),
    ).toBe(true);
  }
}

function checkCulling({ root, vector }) {
  const camera = new Camera({ localTranslation: vector(12), far: 20 }).lookAt(vector(8));
  const frustum = camera.getFrustum();
  const expected = meshesOf(root).filter((mesh) => {
    const hints = lineage(mesh).map(({ cullHint }) => cullHint);
    return (
      !hints.includes("always") &&
      (hints.find((hint) => hint !== "inherit") === "never" || frustum.intersects(freshBound(mesh)))
    );
  });
  const drawn = new RenderQueue().fill(root, camera).opaque.map(({ mesh }) => mesh.name);
  expect(drawn.sort()).toEqual(expected.map(({ name }) => name).sort());
  return drawn.length;
}

function checkPicks({ root, vector, any }) {
  const copies = [root, root.clone(), root.deepClone(), sceneFromJSON(JSON.stringify(root))];
  const origin = vector(15);
  const target = any(meshesOf(root))?.worldBound.center.add(vector(0.3)) ?? vector(1);
  const ray = new Ray3(origin, target.subtract(origin));
  const expected = picksOf(root, ray);
  const distancesOf = (picks) => picks.map(({ distance }) => distance);
  for (const copy of copies) {
    const picks = copy.findPick(ray);
    expectClose(distancesOf(picks), distancesOf(expected), 1e-7);
    expect(picks.map(({ spatial }) => spatial.name).sort()).toEqual(expected.map(({ name }) => name).sort());
    expect(picks.every(({ spatial }) => spatial.hasAncestor(copy))).toBe(true);
    expect(copy.raycastFirst(ray)?.distance).toBe(picks[0]?.distance);
  }
  return expected.length;
}

function checkCollisions({ root, any }) {
  const mesh = any(searchedMeshes(root));
  if (!mesh) return 0;
  const own = trianglesOf(mesh);
  const touches = (other) =>
    other !== mesh && trianglesOf(other).some((theirs) => own.some((triangle) => triangle.intersectsTriangle(theirs)));
  const expected = searchedMeshes(root).filter(touches);
  expect(
    mesh
      .findCollisions(root)
      .map(({ other }) => other.name)
      .sort(),
  ).toEqual(expected.map(({ name }) => name).sort());
  expect(mesh.hasCollision(root)).toBe(expected.length > 0);
  return expected.length;
}

it("after random edits, transforms, bounds, culling, picks and collisions equal those computed from nothing", () => {
  const found = { drawn: 0, picked: 0, touching: 0 };
  forSeededNumbers((number) => {
    const editor = new Editor(number);
    for (let round = 0; round < 8; round++) {
      for (let edit = 0; edit < 15; edit++) editor.any(editor.edits)();
      // Each check is sometimes the first to read, as any of them must bring the tree up to date.
      const checks = [
        () => checkPlaces(editor),
        () => (found.drawn += checkCulling(editor)),
        () => (found.picked += checkPicks(editor)),
        () => (found.touching += checkCollisions(editor)),
      ];
      for (let check = 0; check < 4; check++) checks[(round + check) % 4]();
    }
  }, 60);
  expect(Math.min(...Object.values(found))).toBeGreaterThan(30);
});

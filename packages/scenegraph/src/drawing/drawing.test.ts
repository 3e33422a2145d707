import { BoundingBox, BoundingSphere, CollisionTreeManager, OrientedBoundingBox } from "@orogen/bounding";
import { Quaternion, Ray3, Transform, Vector3 } from "@orogen/math";
import {
  Appearance,
  Billboard,
  BlendState,
  Box,
  Camera,
  DirectionalLight,
  FogState,
  InstancedMesh,
  LightState,
  MeshData,
  Node,
  outlineOf,
  Quad,
  RenderQueue,
  Texture,
  TextureState,
} from "@orogen/scenegraph";
import { expectClose } from "@orogen/tools/property";
import { PerspectiveCamera, Vector3 as ThreeVector } from "three";
import { describe, expect, it } from "vitest";

const at = (x, y, z, settings) => new Box({ localTranslation: new Vector3(x, y, z), ...settings });
const namesIn = (bucket) => bucket.map(({ mesh }) => mesh.name).join("");

function nodeOf(children, settings) {
  const node = new Node(settings);
  for (const child of children) node.attachChild(child);
  return node;
}

describe("a camera", () => {
  const eye = new Vector3(3, 4, 5);
  const target = new Vector3(-1, 0, 2);
  const point = new Vector3(-2, 1, 0.5);

  it("projects as three.js does", () => {
    const ours = new Camera({ fieldOfView: Math.PI / 3, width: 300, height: 200, localTranslation: eye }).lookAt(
      target,
    );
    const theirs = new PerspectiveCamera(60, 1.5, 0.1, 10_000);
    theirs.position.copy(eye);
    theirs.lookAt(new ThreeVector().copy(target));
    theirs.updateMatrixWorld();
    const { x, y } = new ThreeVector().copy(point).project(theirs);
    expectClose(ours.viewMatrix, theirs.matrixWorldInverse.elements);
    expectClose(ours.projectionMatrix, theirs.projectionMatrix.elements);
    expectClose(ours.getScreenCoordinates(point).toJSON().slice(0, 2), [(1 + x) / 2, (1 - y) / 2]);
    expect(ours.getScreenCoordinates(eye.scale(2))).toBeUndefined();
  });

  it.each(["perspective", "orthographic"])(
    "casts a %s ray back through a point, from under a scaled parent",
    (projection) => {
      const camera = new Camera({ projection, width: 300, height: 200, localTranslation: eye });
      nodeOf([camera]).setLocalScale(-3, 5, 1);
      const { x, y } = camera.lookAt(target).getScreenCoordinates(point);
      expectClose(camera.getScreenCoordinates(target).toJSON().slice(0, 2), [0.5, 0.5]);
      expect(camera.getPickRay(x, y).distanceSquared(point)).toBeLessThan(1e-20);
    },
  );
});

describe("the queue", () => {
  it("sorts each bucket, and keeps what is never culled under a parent that is", () => {
    const glass = nodeOf([at(0, 0, 5, { name: "n" }), at(0, 0, 9, { name: "f" })], {
      renderStates: [new BlendState()],
    });
    const hud = nodeOf([at(0, 0, -9, { name: "2", zOrder: 2 }), at(0, 0, -9, { name: "1", zOrder: 1 })], {
      queueBucket: "ortho",
    });
    const behind = nodeOf([
      hud,
      at(0, 0, -9, { name: "x" }),
      at(0, 0, -9, { name: "s", cullHint: "never", queueBucket: "immediate" }),
    ]);
    const queue = new RenderQueue().fill(
      nodeOf([at(0, 0, 8, { name: "b" }), at(0, 0, 3, { name: "a" }), glass, behind]),
      new Camera(),
    );
    expect([queue.immediate, queue.opaque, queue.transparent, queue.ortho].map(namesIn)).toEqual([
      "s",
      "ab",
      "fn",
      "12",
    ]);
  });

  it("tests no bound below one that is wholly in or out of view", () => {
    const cluster = (z) => nodeOf(Array.from({ length: 50 }, (_, i) => at(i / 50, 0, z)));
    const queue = new RenderQueue().fill(nodeOf([cluster(20), cluster(-20)]), new Camera());
    expect([queue.opaque.length, queue.tested]).toEqual([50, 3]);
  });

  it.each([
    ["screen", [0, 0, -1]],
    ["camera", [-2 / 15, -5 / 15, -14 / 15]],
    ["axial", [-2, 0, -14].map((value) => value / Math.hypot(2, 14))],
  ])("turns a %s billboard, within its bound", (alignment, facing) => {
    const billboard = new Billboard({ alignment, localTranslation: new Vector3(2, 5, 14) });
    billboard.attachChild(at(3, 0, 0));
    const before = billboard.worldBound.clone();
    new RenderQueue().fill(nodeOf([billboard]), new Camera());
    expectClose(billboard.worldRotation.apply(Vector3.UNIT_Z), facing);
    expect(before.contains(billboard.children[0].localToWorld(Vector3.ONE.scale(0.5)))).toBe(true);
  });
});

describe("states", () => {
  it.each([
    ["combine-first", [1, 3, 4], [1, 4, 1]],
    ["combine-closest", [4, 3, 1], [3, 4, 1]],
    ["combine-closest-enabled", [4, 3], [3, 4]],
    ["replace", [4], [undefined, 4]],
    ["off", [], []],
  ])("combine as %s", (mode, intensities, anisotropies) => {
    const units = { 1: [0, 2], 2: [0, 1, 2, 3], 3: [0], 4: [1] };
    const levels = [1, 2, 3, 4].map((level) => {
      const textures = [];
      for (const unit of units[level]) textures[unit] = new Texture({ anisotropy: level });
      const enabled = level !== 2;
      return new Node({
        renderStates: [
          new LightState({ enabled, lights: [new DirectionalLight({ intensity: level })] }),
          new TextureState({ enabled, textures }),
        ],
      });
    });
    levels.slice(1).forEach((node, i) => levels[i].attachChild(node));
    Object.assign(levels[0], { lightCombineMode: mode, textureCombineMode: mode });
    const { lights, textures } = Appearance.of(levels[3]);
    expect([lights.map(({ intensity }) => intensity), textures.map((texture) => texture?.anisotropy)]).toEqual([
      intensities,
      anisotropies,
    ]);
  });

  it("need a refresh after any change, also inside a colour or a light", () => {
    const fog = new FogState();
    const lighting = new LightState({ lights: [new DirectionalLight()] });
    const changes = [
      [fog, () => (fog.end = 5)],
      [fog, () => (fog.color.r = 0)],
      [fog, () => (fog.enabled = false)],
      [fog, () => (fog.needsRefresh = true)],
      [lighting, () => (lighting.lights[0].direction.x = 1)],
      [lighting, () => lighting.lights.pop()],
    ];
    expect(fog.needsRefresh).toBe(true);
    for (const [state, change] of changes) {
      state.needsRefresh = false;
      const before = state.needsRefresh;
      change();
      expect([before, state.needsRefresh]).toEqual([false, true]);
    }
    fog.mode = "thick";
    expect(() => fog.needsRefresh).toThrow(
      'FogState.mode must be one of linear, exponential, exponential-squared, not "thick"',
    );
  });
});

describe("queries", () => {
  const ray = new Ray3(new Vector3(0.1, 0.2, 0), Vector3.UNIT_Z);

  it("pick by bounds or triangles, with normals in the world and the instance", () => {
    const many = new InstancedMesh({ meshData: new Quad().meshData, count: 2 });
    many.setInstance(0, new Transform({ translation: new Vector3(9, 0, 3) }));
    many.setInstance(
      1,
      new Transform({ translation: new Vector3(0, 0, 3), rotation: new Quaternion().applyRotationY(Math.PI / 4) }),
    );
    const root = nodeOf([at(0, 0, 20), many.setLocalScale(1, 1, 2), at(0, 0, 1, { queueBucket: "ortho" })]);
    const first = root.raycastFirst(ray);
    expect(first).toMatchObject({ spatial: many, instance: 1 });
    expectClose([first.distance, ...first.normal.toJSON()], [5.8, 2 / Math.sqrt(5), 0, 1 / Math.sqrt(5)], 1e-6);
    expectClose(
      root.findPick(ray, { by: "bounds" }).map(({ distance }) => distance),
      [6 - Math.SQRT1_2, 19.5],
      1e-6,
    );
    expect(root.findPick(ray, { maxDistance: 20 })).toHaveLength(2);
  });

  it("collide by bounds or triangles, nearest first, through the given manager", () => {
    const big = new Box({ width: 4, height: 4, depth: 4 });
    const trees = new CollisionTreeManager();
    const root = nodeOf([
      at(2.2, 0.1, 0, { name: "far" }),
      at(0, 0, 0.1, { name: "inside" }),
      at(0, 1.9, 0.1, { name: "near" }),
      at(9, 0, 0),
      big,
    ]);
    const found = (options) => big.findCollisions(root, options).map(({ other }) => other.name);
    expect([found({ trees }), found({ by: "bounds" }), trees.has(big.meshData)]).toEqual([
      ["near", "far"],
      ["inside", "near", "far"],
      true,
    ]);
    expect([root.findCollisions(root).length, root.findCollisions(big).length]).toEqual([2, 2]);
  });
});

it.each([BoundingBox, BoundingSphere, OrientedBoundingBox])("the outline of a volume lies on it", (Volume) => {
  const volume = Volume.fromPoints([0, 0, 0, 4, 5, 1, -1, 2, 3, 2, 0, 7]);
  const { positions } = outlineOf(volume).meshData;
  expect(positions.length / 6).toBe(Volume === BoundingSphere ? 144 : 12);
  for (let i = 0; i < positions.length; i += 3)
    expect(volume.distanceToEdge(new Vector3().fromArray(positions, i))).toBeCloseTo(0, 5);
  expect(outlineOf(new Volume()).vertexCount).toBe(0);
});

it("mesh data names what does not fit, and tells each reader what changed", () => {
  const data = new MeshData({ positions: new Float32Array(300) });
  expect(() => data.set({ normals: new Float32Array(9) })).toThrow(
    "normals must have 3 numbers for each of 100 vertices, but has 9",
  );
  expect(() => data.set({ indices: Uint16Array.of(0, 1, 100) })).toThrow("an index is 100");
  expect(() => new MeshData({ positions: [0, 0, 0] })).toThrow("must be a Float32Array");
  for (let vertex = 10; vertex < 60; vertex++) {
    data.markChanged("positions", vertex, 1);
    expect(data.changes.since(data.changes.version - 1)).toMatchObject([{ start: 3 * vertex, end: 3 * vertex + 3 }]);
  }
  expect(data.changes.since(0)).toMatchObject([{ name: "positions", start: 30, end: 180 }]);
});

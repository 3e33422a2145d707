import { BoundingSphere } from "@orogen/bounding";
import { Color, Matrix3, Quaternion, Ray3, Vector3 } from "@orogen/math";
import {
  Box,
  Camera,
  RenderQueue,
  Line,
  MaterialState,
  Mesh,
  Node,
  Quad,
  Sphere,
  Texture,
  TextureState,
} from "@orogen/scenegraph";
import { expectClose } from "@orogen/tools/property";
import { describe, expect, it } from "vitest";

const names = (spatials) => [...spatials].map(({ name }) => name).join(" ");

function tree() {
  const [root, a, b] = ["root", "a", "b"].map((name) => new Node(name));
  const box = new Box({ name: "a.box" });
  const quad = new Quad({ name: "b.quad" });
  [
    [root, a],
    [root, b],
    [a, box],
    [b, quad],
  ].forEach(([parent, child]) => parent.attachChild(child));
  return { root, a, b, box, quad };
}

describe("a node", () => {
  it("attaches, moves, swaps and detaches children", () => {
    const { root, a, b, box } = tree();
    expect(root.attachChildAt(box, 1)).toBe(3);
    expect([names(root.children), a.children.length]).toEqual(["a a.box b", 0]);
    root.swapChildren(0, 2);
    root.attachChild(b);
    expect(names(root.children)).toBe("a.box a b");
    expect([
      root.detachChildNamed("a"),
      root.detachChild(a),
      root.detachChildNamed("b.quad"),
      root.detachChildAt(7),
    ]).toEqual([1, -1, -1, undefined]);
    expect([root.detachChildAt(0), box.parent, box.removeFromParent()]).toEqual([box, undefined, false]);
    root.detachAllChildren();
    expect([root.children, b.parent, new Node().children]).toEqual([[], undefined, []]);
  });

  it("refuses a cycle or a wrong place, and changes nothing", () => {
    const { root, a, b, box } = tree();
    expect(() => a.attachChild(root)).toThrow('"root" cannot be attached below itself');
    expect(() => b.attachChildAt(box, 5)).toThrow("a whole number from 0 to 1, not 5");
    expect(() => b.attachChild(null)).toThrow("must be a Spatial");
    expect(() => box.setLocalTranslation(1, NaN, 0)).toThrow("three finite numbers");
    expect(() => new Node({ nmae: "x" })).toThrow('a Node has no "nmae"');
    expect(names(root.depthFirst())).toBe("root a a.box b b.quad");
  });

  it("finds, walks and counts", () => {
    const { root, a, box } = tree();
    expect(names(root.breadthFirst())).toBe("root a b a.box b.quad");
    expect([
      root.getChild("a.box"),
      root.getChild(0),
      root.getChild("root"),
      root.hasChild(a),
      root.hasChild(box),
      box.hasAncestor(root),
      root.getChildIndex(box),
    ]).toEqual([box, a, undefined, true, false, true, -1]);
    expect(
      [
        root.descendantMatches(Mesh),
        root.descendantMatches("a|b"),
        root.descendantMatches(Mesh, /A\..*/gi),
        root.descendantMatches("box"),
      ].map(names),
    ).toEqual(["a.box b.quad", "a b", "a.box", ""]);
    root.attachChild(new Line({ meshData: { positions: new Float32Array(18) } }));
    expect([root.triangleCount, root.vertexCount]).toEqual([14, 34]);
  });

  it("passes material, detail, bounds and z-order down", () => {
    const { root, box, quad } = tree();
    const material = new MaterialState();
    box.meshData.set({ lods: [box.meshData.indices.slice(0, 9)] });
    root.setMaterial(material);
    root.setLodLevel(4);
    root.setZOrder(3);
    root.setModelBound(new BoundingSphere());
    expect([quad.getRenderState("material"), root.triangleCount, quad.zOrder]).toEqual([material, 5, 3]);
    expect(box.worldBound.radius).toBeCloseTo(Math.sqrt(0.75));
    box.setModelBound(new BoundingSphere(Vector3.ZERO, 9));
    expect(root.worldBound.extent.x).toBe(9);
    root.updateModelBound();
    expect(root.worldBound.extent.x).toBeCloseTo(Math.sqrt(0.75));
  });

  it("inherits hints", () => {
    const { root, a, box, quad } = tree();
    Object.assign(root, { queueBucket: "ortho", normalsMode: "off" });
    a.queueBucket = "opaque";
    expect([
      box.queueBucket,
      box.worldHints.queueBucket,
      quad.worldHints.queueBucket,
      box.worldHints.normalsMode,
      box.worldHints.cullHint,
    ]).toEqual(["inherit", "opaque", "ortho", "off", "dynamic"]);
    expect(() => (a.cullHint = "Always")).toThrow("cullHint must be one of");
  });
});

describe("a transform", () => {
  it("maps both ways, and looks at a point of the world from under an uneven parent", () => {
    const { a, box } = tree();
    a.setLocalScale(2, 5, -1).setLocalRotation(new Matrix3().fromQuaternion(new Quaternion().fromEulerAngles(1, 2, 3)));
    const target = new Vector3(4, -7, 2);
    const seen = box.setLocalTranslation(1, 2, 3).lookAt(target).worldToLocal(target);
    expectClose([seen.x, seen.y, Math.sign(seen.z)], [0, 0, 1]);
    expectClose(box.localToWorld(seen), target);
    expect(box.setLocalScale(0).worldToLocal(target)).toBeUndefined();
  });

  it("turns its up to a direction, and keeps its heading", () => {
    const spatial = new Node().lookAt(Vector3.UNIT_X).rotateUpTo(new Vector3(0, 1, 1));
    expectClose(spatial.localToWorld(Vector3.UNIT_Y), [0, Math.SQRT1_2, Math.SQRT1_2]);
    expectClose(spatial.localToWorld(Vector3.UNIT_Z), [1, 0, 0]);
  });

  it("is updated only where something changed", () => {
    const fitted = [];
    class Watched extends Node {
      fitBound(previous) {
        fitted.push(this);
        return super.fitBound(previous);
      }
    }
    const nodes = Array.from({ length: 1000 }, (_, i) => new Watched(`${i}`));
    nodes.slice(1).forEach((node, i) => nodes[Math.floor(i / 10)].attachChild(node));
    expect(nodes[0].worldBound.isEmpty && fitted.splice(0).length).toBe(1000);
    nodes[555].setLocalTranslation(1, 2, 3);
    nodes[0].updateGeometricState(0.1);
    expect(nodes[0].worldBound.isEmpty && names(fitted)).toBe("0 5 55 555");
  });
});

describe("locks and controllers", () => {
  it("keep transforms or bounds until they are taken off", () => {
    const { root, a, b, box, quad } = tree();
    a.setLocalTranslation(1, 0, 0).lock("transforms");
    b.lock("bounds");
    root.setLocalTranslation(10, 0, 0);
    expect([box.worldTranslation.x, quad.worldTranslation.x, quad.worldBound.center.x, box.locks]).toEqual([
      1,
      10,
      0,
      ["transforms"],
    ]);
    root.unlock();
    expect([box.worldTranslation.x, b.worldBound.center.x]).toEqual([11, 10]);
    expect(root.lock().locks).toEqual(["bounds", "transforms", "meshes", "shadows"]);
  });

  it("do not keep what is attached from taking its place, nor the ortho bucket from being drawn", () => {
    const { a, b, box, quad } = tree();
    a.setLocalTranslation(100, 0, 0).lock();
    b.setLocalTranslation(-50, 0, 0).lock("branch");
    const copy = box.clone();
    a.attachChild(copy);
    b.attachChild(box);
    expect([copy.worldTranslation.x, copy.worldBound.center.x, box.worldTranslation.x]).toEqual([100, 100, -50]);
    a.attachChild(Object.assign(quad, { queueBucket: "ortho" }));
    expect(new RenderQueue().fill(a, new Camera()).ortho).toHaveLength(1);
  });

  it("run once in an update with a time, but not in a locked branch or once detached", () => {
    const { root, a, b, box, quad } = tree();
    const drift = (spatial, seconds) => spatial.setLocalTranslation(spatial.localTranslation.x + seconds, 0, 0);
    for (const spatial of [box, quad]) spatial.addController(drift);
    root.updateGeometricState();
    root.updateGeometricState(2);
    a.lock("branch");
    root.updateGeometricState(3);
    expect([box.worldTranslation.x, quad.worldTranslation.x]).toEqual([2, 5]);
    a.unlock();
    a.addController(() => b.removeFromParent());
    root.updateGeometricState(1);
    expect([
      box.worldTranslation.x,
      quad.worldTranslation.x,
      box.removeController(drift),
      box.removeController(drift),
    ]).toEqual([3, 5, true, false]);
  });
});

it("clones share mesh data and textures, deep ones only textures, and both keep what was shared within them", () => {
  const { root, a, box, quad } = tree();
  const material = new MaterialState({ diffuse: new Color(1, 0, 0) });
  const texture = new Texture();
  quad.meshData = box.meshData;
  root.setMaterial(material);
  root.setRenderState(new TextureState({ textures: [texture] }));
  a.userData = { target: quad, path: [new Vector3(1, 2, 3)] };
  for (const copy of [root.clone(), root.deepClone()]) {
    const [first, second] = copy.descendantMatches(Mesh);
    expect([
      first.constructor,
      second.meshData === first.meshData,
      copy.getChild("a").userData.target === second,
    ]).toEqual([Box, true, true]);
    expect(copy.getRenderState("texture").textures[0]).toBe(texture);
    first.getRenderState("material").diffuse.g = 1;
    copy.getChild("a").userData.path[0].x = 9;
    expect([second.getRenderState("material").diffuse.g, material.diffuse.g, a.userData.path[0].x]).toEqual([1, 0, 1]);
  }
  expect(box.clone().meshData).toBe(box.meshData);
  expect(box.deepClone().meshData.positions).not.toBe(box.meshData.positions);
  expect(box.clone({ shareStates: true }).getRenderState("material")).toBe(material);
});

it.each([
  [new Box({ width: 2, height: 3, depth: 4 }), 24],
  [new Sphere({ radius: 2, segments: 200 }), (32 * Math.PI) / 3],
])("a shape is closed, faces out, and has its volume", ({ meshData: { positions, normals, indices } }, expected) => {
  let volume = 0;
  for (let at = 0; at < indices.length; at += 3) {
    const [a, b, c] = [0, 1, 2].map((i) => new Vector3().fromArray(positions, 3 * indices[at + i]));
    volume += a.dot(b.cross(c)) / 6;
    expect(
      b
        .subtract(a)
        .cross(c.subtract(a))
        .normalize()
        .dot(new Vector3().fromArray(normals, 3 * indices[at])),
    ).toBeGreaterThan(0.99);
  }
  expect(volume / expected).toBeCloseTo(1, 2);
});

it("prints its name and class", () => {
  class Tank extends Node {}
  expect([new Box({ name: "crate" }), new Node(), new Tank("t")].map(String)).toEqual([
    "crate (Box)",
    "(Node)",
    "t (Tank)",
  ]);
});

it("refuses a flag in place of options, and what is no material", () => {
  const { root, box } = tree();
  for (const flag of [false, true]) {
    expect(() => root.clone(flag)).toThrow(
      new TypeError(`the options of clone must be an object such as { shareStates: true }, not ${flag}`),
    );
    expect(() => root.hasCollision(box, flag)).toThrow(
      new TypeError(`the options of a query must be an object such as { by: "bounds" }, not ${flag}`),
    );
  }
  for (const spatial of [new Node(), box])
    expect(() => spatial.setMaterial(new TextureState())).toThrow("must be a MaterialState");
});

it("takes as many levels as it can update and draw, from either end, and no more", () => {
  const chain = (levels) => {
    const nodes = Array.from({ length: levels }, () => new Node());
    nodes.slice(1).forEach((node, above) => nodes[above].attachChild(node));
    return nodes;
  };
  const upper = chain(1000);
  const lower = chain(1001);
  expect(() => upper.at(-1).attachChild(lower[0])).toThrow("at most 2000 levels");
  expect(lower[0].parent).toBeUndefined();
  lower.at(-1).removeFromParent();
  lower.at(-2).removeFromParent();
  upper.at(-1).attachChild(lower[0]);
  const box = new Box();
  lower.at(-3).attachChild(box);
  upper[0].setLocalTranslation(0, 0, -9);
  upper[0].updateGeometricState(0);
  const ray = new Ray3(new Vector3(), new Vector3(0, 0, -1));
  expect([upper[0].triangleCount, upper[0].findPick(ray).length > 0, upper[0].hasCollision(box.worldBound)]).toEqual([
    12,
    true,
    true,
  ]);
  expect(() => new Node().attachChild(upper[0])).toThrow("at most 2000 levels");
});

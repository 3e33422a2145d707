import { readFileSync } from "node:fs";
import { Box, Node, SceneError, sceneFromJSON, Texture, TextureState } from "@orogen/scenegraph";
import { forSeededNumbers } from "@orogen/tools/property";
import { expect, it } from "vitest";
import { fullScene } from "../testing/full-scene.js";

/** Every field of everything, read without the code that saves. */
function fieldsOf(value, seen = new Map()) {
  if (typeof value !== "object" || value === null || ArrayBuffer.isView(value)) return value;
  if (seen.has(value) && value.constructor.fields) return `the same as ${seen.get(value)}`;
  if (value.constructor.fields) seen.set(value, seen.size);
  const names = value.constructor.fields
    ? [...Object.keys(value.constructor.fields), "locks", "children"]
    : Object.keys(value);
  return [value.constructor.name, ...names.map((name) => [name, fieldsOf(value[name], seen)])];
}

it("keeps every field, and what was shared", () => {
  const loaded = sceneFromJSON(JSON.stringify(fullScene()));
  expect(fieldsOf(loaded)).toEqual(fieldsOf(fullScene()));
  expect(loaded.getChild("many").meshData).toBe(loaded.userData.target.meshData);
  expect(loaded.getChild("many").worldBound.equals(fullScene().getChild("many").worldBound)).toBe(true);
});

it("opens a file of version 1", () => {
  const loaded = sceneFromJSON(readFileSync(new URL("../testing/version-1.json", import.meta.url), "utf8"));
  expect(fieldsOf(loaded)).toEqual(fieldsOf(fullScene()));
});

it("keeps a class of the user's, if it is named and given", () => {
  class Nameless extends Node {}
  class Tank extends Node {
    static typeName = "Tank";
    static fields = { ...Node.fields, fuel: { wanted: "a number", test: Number.isFinite } };
    fuel = 0;
    constructor() {
      super();
      this.attachChild(new Box());
    }
  }
  const tank = Object.assign(new Tank(), { fuel: 7 });
  for (const copy of [sceneFromJSON(tank.toJSON(), { types: [Tank] }), tank.clone()])
    expect([copy.constructor, copy.fuel, copy.children.length]).toEqual([Tank, 7, 1]);
  expect(() => sceneFromJSON(tank.toJSON())).toThrow("object 0 (Tank): this type is unknown");
  expect(() => new Nameless().toJSON()).toThrow("Nameless needs a static typeName");
});

it("names what it cannot save, and never drops it", () => {
  const loop = {};
  loop.loop = loop;
  expect(() => new Node({ userData: { a: [() => 1] } }).toJSON()).toThrow(
    "Node.userData.a[0] cannot be saved: it is a Function",
  );
  expect(() => new Node({ userData: { a: new Node() } }).toJSON()).toThrow("outside the scene");
  expect(() => new Node({ userData: loop }).toJSON()).toThrow("it holds itself");
  const textures = [new Texture({ image: { width: 1, height: 1 } })];
  expect(() => new Node({ renderStates: [new TextureState({ textures })] }).toJSON()).toThrow(
    "Texture.image cannot be saved",
  );
});

it("takes 1000 levels and no more, and refuses a newer version or another kind of file", () => {
  const chain = (depth) => ({
    format: "orogen-scene",
    version: 1,
    objects: Array.from({ length: depth }, (_, i) => ({ type: "Node", parent: i - 1 })),
  });
  const deepest = sceneFromJSON(chain(1000));
  expect([deepest.worldBound.isEmpty, deepest.clone().toJSON().objects.length]).toEqual([true, 1000]);
  expect(() => sceneFromJSON(chain(100_000))).toThrow("nested deeper than 1000");
  [...deepest.depthFirst()].at(-1).attachChild(new Node());
  expect(() => deepest.toJSON()).toThrow("nested deeper than 1000");
  expect(() => sceneFromJSON({ ...chain(1), version: 2 })).toThrow("needs a newer Orogen");
  expect(() => sceneFromJSON("{}")).toThrow("not a saved scene");
});

it("answers a damaged file with a sound scene or a SceneError", () => {
  const text = JSON.stringify(fullScene());
  const tokens = text.match(/"(?:[^"\\]|\\.)*"|[^",:[\]{}]+|./g);
  const values = [
    ...tokens.filter((token) => !/^[,:[\]{}]$/.test(token)),
    "null",
    "[]",
    "{}",
    "-1",
    "1e9",
    '"__proto__"',
  ];
  forSeededNumbers((number) => {
    const any = (list) => Math.floor(Math.abs(number()) * list.length);
    try {
      const loaded = sceneFromJSON(tokens.with(any(tokens), values[any(values)]).join(""));
      expect(loaded.clone().worldBound.radius).not.toBeNaN();
    } catch (error) {
      expect(error, error.stack).toBeInstanceOf(SceneError);
    }
  }, 3000);
});

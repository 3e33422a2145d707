import { Camera } from "../drawing/camera.js";
import { check, isPlainObject, listOf, oneOf, text } from "../fields/rules.js";
import { Savable, type SavableClass, setField } from "../fields/savable.js";
import { InstancedMesh } from "../meshes/instanced-mesh.js";
import { Line } from "../meshes/line.js";
import { Mesh } from "../meshes/mesh.js";
import { MeshData } from "../meshes/mesh-data.js";
import { Point } from "../meshes/point.js";
import * as shapes from "../shapes/shapes.js";
import { Billboard } from "../spatials/billboard.js";
import { type Lock, LOCKS } from "../spatials/bounded.js";
import { Node } from "../spatials/node.js";
import { Spatial } from "../spatials/spatial.js";
import * as states from "../states/index.js";
import { ARRAY_CLASSES, DEEPEST, fromBase64, SCENE_FORMAT, SCENE_VERSION, valueFromJSON } from "./values.js";

/** A saved scene is damaged, or is not one that this version can open. */
export class SceneError extends Error {
  /** Tells it from other errors where `instanceof` cannot. */
  override readonly name = "SceneError";
}

type Entry = Record<string, unknown>;

const BUILT_IN = [
  Node,
  Billboard,
  Camera,
  Mesh,
  Line,
  Point,
  InstancedMesh,
  MeshData,
  ...Object.values(shapes),
  ...Object.values(states),
] as SavableClass[];

function entriesOf(json: unknown): Entry[] {
  let scene = json;
  try {
    if (typeof json === "string") scene = JSON.parse(json.replace(/^\uFEFF/, ""));
  } catch (cause) {
    throw new SceneError(`this is not JSON: ${(cause as Error).message}`, { cause });
  }
  if (!isPlainObject(scene) || scene.format !== SCENE_FORMAT)
    throw new SceneError(`this is not a saved scene: its format must be "${SCENE_FORMAT}"`);
  const { version, objects } = scene;
  if (typeof version === "number" && version > SCENE_VERSION)
    throw new SceneError(`the scene is of version ${version}, which needs a newer Orogen`);
  if (version !== SCENE_VERSION || !Array.isArray(objects) || !objects.every(isPlainObject))
    throw new SceneError("the scene is damaged: it has no version, or no list of objects");
  return objects;
}

function create({ type, base64 }: Entry, types: readonly SavableClass[]): Savable | ArrayBufferView {
  if (typeof type === "string" && Object.hasOwn(ARRAY_CLASSES, type)) {
    check("base64", text, base64);
    return new ARRAY_CLASSES[type as "Uint8Array"](fromBase64(base64 as string));
  }
  const found = types.find((candidate) => Object.hasOwn(candidate, "typeName") && candidate.typeName === type);
  if (!found)
    throw new TypeError("this type is unknown. Give its class in types; terrain exports its own as terrainTypes");
  return new found();
}

function decode(json: unknown, objects: readonly unknown[], depth = 0): unknown {
  if (depth > DEEPEST) throw new RangeError(`a value is nested deeper than ${DEEPEST}`);
  if (Array.isArray(json)) return json.map((item) => decode(item, objects, depth + 1));
  if (!isPlainObject(json)) return json;
  const { $: tag, value } = json;
  if (typeof tag === "number") {
    if (objects[tag] === undefined) throw new RangeError(`there is no object ${tag}`);
    return objects[tag];
  }
  if (tag === "undefined") return undefined;
  if (tag === "number") return Number(value);
  if (typeof tag === "string" && tag !== "object") return valueFromJSON(tag, value);
  return Object.fromEntries(
    Object.entries(tag === "object" ? (value as object) : json).map(([key, item]) => [
      key,
      decode(item, objects, depth + 1),
    ]),
  );
}

/** The scene that `toJSON` gave, as text or parsed. `types` are your own classes in it. */
export function sceneFromJSON(json: unknown, options: { readonly types?: readonly SavableClass[] } = {}): Spatial {
  const { types = [] } = options;
  const entries = entriesOf(json);
  const forEach = <Result>(work: (entry: Entry, index: number) => Result): Result[] =>
    entries.map((entry, index) => {
      try {
        return work(entry, index);
      } catch (cause) {
        throw new SceneError(`object ${index} (${String(entry.type)}): ${(cause as Error).message}`, { cause });
      }
    });

  const known = [...types, ...BUILT_IN];
  const objects = forEach((entry) => create(entry, known));
  if (!(objects[0] instanceof Spatial)) throw new SceneError("the scene is damaged: its first object is not a spatial");
  const depths = [1];
  forEach(({ fields = {}, parent }, index) => {
    const object = objects[index];
    if (!(object instanceof Savable)) return;
    for (const [name, value] of Object.entries(fields as object)) setField(object, name, decode(value, objects));
    if (!(object instanceof Spatial)) return;
    // What its constructor attached is among the saved children.
    if (object instanceof Node) object.detachAllChildren();
    if (index === 0) return;
    const node = typeof parent === "number" && parent < index ? objects[parent] : undefined;
    if (!(node instanceof Node)) throw new TypeError("its parent must be a Node that comes before it");
    if ((depths[index] = depths[parent as number]! + 1) > DEEPEST)
      throw new RangeError(`it is nested deeper than ${DEEPEST}`);
    node.attachChild(object);
  });
  forEach((_, index) => objects[index] instanceof Savable && objects[index].validate());
  // Last, since a lock keeps the transform and the bound that it finds.
  forEach(({ locks = [] }, index) => {
    check("locks", listOf(oneOf(LOCKS)), locks);
    if (objects[index] instanceof Spatial) objects[index].locks = locks as Lock[];
  });
  return objects[0];
}

import { isPlainObject } from "../fields/rules.js";
import { classOf, Savable, valuesOf } from "../fields/savable.js";
import type { Spatial } from "../spatials/spatial.js";
import { Texture } from "../states/texture.js";
import { ARRAY_CLASSES, DEEPEST, SCENE_FORMAT, SCENE_VERSION, toBase64, valueNameOf } from "./values.js";

/** A saved scene. Each object is in the list once, the root first, and is referred to by its place there. */
export interface SceneJSON {
  readonly format: typeof SCENE_FORMAT;
  readonly version: number;
  readonly objects: readonly Readonly<Record<string, unknown>>[];
}

class Saver {
  readonly numbers = new Map<Savable | ArrayBufferView, number>();

  numberOf(object: Savable | ArrayBufferView): number {
    if (!this.numbers.has(object)) this.numbers.set(object, this.numbers.size);
    return this.numbers.get(object)!;
  }

  entryOf(object: Savable | ArrayBufferView): Record<string, unknown> {
    if (!(object instanceof Savable))
      return {
        type: Object.entries(ARRAY_CLASSES).find(([, type]) => object instanceof type)![0],
        base64: toBase64(object),
      };
    const type = classOf(object);
    if (!Object.hasOwn(type, "typeName"))
      throw new TypeError(`to be saved, the class ${type.name} needs a static typeName of its own`);
    object.validate();
    const fields = Object.keys(type.fields).map((name) => {
      const value = valuesOf(object)[name];
      if (name === "image" && value && object instanceof Texture)
        throw new TypeError("Texture.image cannot be saved: give the texture its pixels as data");
      return [name, this.#encode(value, `${type.typeName}.${name}`, 0)] as const;
    });
    return { type: type.typeName, fields: Object.fromEntries(fields) };
  }

  #encode(value: unknown, path: string, depth: number): unknown {
    if (depth > DEEPEST)
      throw new RangeError(
        `${path.slice(0, 80)}… cannot be saved: it holds itself, or is nested deeper than ${DEEPEST}`,
      );
    if (value === undefined) return { $: "undefined" };
    if (typeof value === "number" && !Number.isFinite(value)) return { $: "number", value: String(value) };
    if (value === null || ["number", "string", "boolean"].includes(typeof value)) return value;
    if (Array.isArray(value))
      return Array.from(value, (item, index) => this.#encode(item, `${path}[${index}]`, depth + 1));
    if (isPlainObject(value)) {
      const plain = Object.fromEntries(
        Object.entries(value).map(([key, item]) => [key, this.#encode(item, `${path}.${key}`, depth + 1)]),
      );
      return "$" in value ? { $: "object", value: plain } : plain;
    }
    if (
      value instanceof Savable ||
      (ArrayBuffer.isView(value) && Object.values(ARRAY_CLASSES).some((type) => value instanceof type))
    ) {
      // All spatials of the scene were numbered first.
      if ("worldBound" in value && !this.numbers.has(value))
        throw new TypeError(`${path} cannot be saved: it is a spatial outside the scene`);
      return { $: this.numberOf(value) };
    }
    const name = typeof value === "object" ? valueNameOf(value) : undefined;
    if (name === undefined) throw new TypeError(`${path} cannot be saved: it is a ${value.constructor.name}`);
    const json = (value as { toJSON(): unknown }).toJSON();
    if (JSON.stringify(json).includes("null"))
      throw new RangeError(`${path} cannot be saved: it is a ${name} that is not finite`);
    return { $: name, value: json };
  }
}

export function saveScene(root: Spatial): SceneJSON {
  const saver = new Saver();
  const depths = new Map<Spatial | undefined, number>();
  for (const spatial of root.depthFirst()) {
    depths.set(spatial, (depths.get(spatial.parent) ?? 0) + 1);
    if (depths.get(spatial)! > DEEPEST)
      throw new RangeError(`a scene that is nested deeper than ${DEEPEST} cannot be saved`);
    saver.numberOf(spatial);
  }
  const objects: Record<string, unknown>[] = [];
  // The map grows as it is read, by what each entry refers to.
  for (const object of saver.numbers.keys()) {
    const { parent, locks = [] } = depths.has(object as Spatial) ? (object as Spatial) : {};
    objects.push({
      ...saver.entryOf(object),
      ...(parent && object !== root && { parent: saver.numberOf(parent) }),
      ...(locks.length > 0 && { locks }),
    });
  }
  return { format: SCENE_FORMAT, version: SCENE_VERSION, objects };
}

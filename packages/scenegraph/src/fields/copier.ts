import { isPlainObject } from "./rules.js";
import { classOf, Savable, valuesOf } from "./savable.js";

/** Copies objects by their fields. What was shared among the originals is shared among the copies. */
export class Copier {
  readonly #copies = new Map<object, unknown>();

  /** `isCopied` says which savables and typed arrays are copied. The rest are shared with the original. */
  constructor(readonly isCopied: (value: Savable | ArrayBufferView) => boolean) {}

  /** Makes a blank copy, which references to the original will lead to. */
  begin<Class extends Savable>(original: Class): Class {
    const copy = new (classOf(original))();
    this.#copies.set(original, copy);
    return copy as Class;
  }

  finish<Class extends Savable>(original: Class): Class {
    const copy = this.#copies.get(original) as Class;
    for (const name in classOf(original).fields) valuesOf(copy)[name] = this.#copy(valuesOf(original)[name]);
    return copy;
  }

  #copy(value: unknown): unknown {
    if (typeof value !== "object" || value === null) return value;
    if (this.#copies.has(value)) return this.#copies.get(value);
    if (value instanceof Savable) {
      if (!this.isCopied(value)) return value;
      this.begin(value);
      return this.finish(value);
    }
    if (ArrayBuffer.isView(value)) {
      this.#copies.set(
        value,
        this.isCopied(value) && !(value instanceof DataView) ? (value as Uint8Array).slice() : value,
      );
      return this.#copies.get(value);
    }
    if (!Array.isArray(value) && !isPlainObject(value))
      return "toJSON" in value && "clone" in value ? (value as { clone(): unknown }).clone() : value;
    const copy = Array.isArray(value) ? [] : {};
    this.#copies.set(value, copy);
    for (const [key, item] of Object.entries(value)) {
      Object.defineProperty(copy, key, {
        value: this.#copy(item),
        writable: true,
        enumerable: true,
        configurable: true,
      });
    }
    return copy;
  }
}

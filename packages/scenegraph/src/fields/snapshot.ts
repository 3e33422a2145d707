import { Color, Matrix3, Matrix4, Plane, Quaternion, Vector2, Vector3, Vector4 } from "@orogen/math";
import { isPlainObject } from "./rules.js";
import { classOf, type Savable, valuesOf } from "./savable.js";

/** Notices any change to an object's fields, also one made inside a colour or a list, by keeping their values. */
export class Snapshot {
  readonly #values: unknown[] = [];
  #at = 0;
  #differs = false;

  /** Takes the present values, and tells whether they differ from the last. */
  retake(objects: Iterable<Savable>): boolean {
    this.#at = 0;
    this.#differs = false;
    for (const object of objects) for (const name in classOf(object).fields) this.#take(valuesOf(object)[name]);
    if (this.#at === this.#values.length) return this.#differs;
    this.#values.length = this.#at;
    return true;
  }

  #note(value: unknown): void {
    if (!Object.is(this.#values[this.#at], value) || this.#at === this.#values.length) {
      this.#differs = true;
      this.#values[this.#at] = value;
    }
    this.#at++;
  }

  #take(value: unknown): void {
    if (typeof value !== "object" || value === null) this.#note(value);
    else if (
      value instanceof Color ||
      value instanceof Vector3 ||
      value instanceof Vector2 ||
      value instanceof Vector4 ||
      value instanceof Quaternion ||
      value instanceof Plane ||
      isPlainObject(value)
    ) {
      for (const key in value) {
        this.#note(key);
        this.#take((value as Record<string, unknown>)[key]);
      }
    } else if (value instanceof Matrix4 || value instanceof Matrix3) this.#take(value.elements);
    else if (Array.isArray(value) || value instanceof Float32Array) {
      this.#note(value.length);
      for (const item of value) this.#take(item);
    } else this.#note(value);
  }
}

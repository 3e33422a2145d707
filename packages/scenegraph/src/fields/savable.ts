import { Color, type ReadonlyColor, type ReadonlyVector3, Vector3 } from "@orogen/math";
import { check, isPlainObject, type Rule } from "./rules.js";

/** The rule for each property that a class checks, clones and saves. */
export type Fields = Readonly<Record<string, Rule>>;

/** A class that can be cloned, saved and loaded: it can be made with no arguments, and its `fields` then set. */
export interface SavableClass {
  new (): Savable;
  /** Its name in a saved scene. Each class needs one of its own. */
  readonly typeName: string;
  readonly fields: Fields;
}

/** The data properties of a class, as its constructor takes them. */
export type Settings<Class> = {
  -readonly [
    Key in keyof Class as Class[Key] extends (...args: never[]) => unknown
      ? never
      : Key extends "type" | "id" | "version" | "needsRefresh"
        ? never
        : Key
  ]?: Class[Key] extends Vector3 ? ReadonlyVector3 : Class[Key] extends Color ? ReadonlyColor : Class[Key];
};

/** What everything in a scene has in common: a list of fields, from which checking, cloning and saving follow. */
export abstract class Savable {
  /** Its name in a saved scene. Each class that is saved needs one of its own. */
  static readonly typeName: string = "";
  /** The rule for each property that is checked, cloned and saved. */
  static readonly fields: Fields = {};

  /** Throws if a field holds what it may not, or the fields do not fit together. */
  validate(): void {
    const { typeName, fields } = classOf(this);
    for (const name in fields) check(`${typeName}.${name}`, fields[name]!, valuesOf(this)[name]);
  }

  /** Sets the fields that are given. Vectors and colours are copied, and all else is kept. */
  protected assign(settings: object): void {
    // Text that was spread into an object has numbered keys.
    if (!isPlainObject(settings) || "0" in settings)
      throw new TypeError(`a ${classOf(this).typeName} takes its settings in an object, by name`);
    for (const [name, value] of Object.entries(settings))
      if (value !== undefined)
        setField(this, name, value instanceof Vector3 || value instanceof Color ? value.clone() : value);
  }
}

export const classOf = (object: Savable): SavableClass => object.constructor as SavableClass;

export const valuesOf = (object: Savable): Record<string, unknown> => object as unknown as Record<string, unknown>;

export function setField(object: Savable, name: string, value: unknown): void {
  const { typeName, fields } = classOf(object);
  if (!Object.hasOwn(fields, name))
    throw new TypeError(`a ${typeName} has no "${name}". It has ${Object.keys(fields).join(", ")}.`);
  check(`${typeName}.${name}`, fields[name]!, value);
  valuesOf(object)[name] = value;
}

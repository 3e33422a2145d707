import { BoundingVolume, volumeFromJSON } from "@orogen/bounding";
import { Color, Matrix3, Matrix4, Plane, Quaternion, Ray3, Transform, Vector2, Vector3, Vector4 } from "@orogen/math";

export const SCENE_FORMAT = "orogen-scene";
export const SCENE_VERSION = 1;
export const DEEPEST = 1000;

/** The small values that are saved in place, as `{ "$": name, "value": … }`. */
export const VALUE_CLASSES = { Color, Matrix3, Matrix4, Plane, Quaternion, Ray3, Transform, Vector2, Vector3, Vector4 };

export function valueNameOf(value: object): string | undefined {
  return value instanceof BoundingVolume
    ? "Volume"
    : Object.entries(VALUE_CLASSES).find(([, type]) => value instanceof type)?.[0];
}

export function valueFromJSON(name: string, json: unknown): unknown {
  if (name === "Volume") return volumeFromJSON(json);
  if (!Object.hasOwn(VALUE_CLASSES, name)) throw new TypeError(`there is no kind of value "${name}"`);
  return VALUE_CLASSES[name as keyof typeof VALUE_CLASSES].fromJSON(json);
}

export const ARRAY_CLASSES = {
  Float32Array,
  Float64Array,
  Int8Array,
  Int16Array,
  Int32Array,
  Uint8Array,
  Uint8ClampedArray,
  Uint16Array,
  Uint32Array,
};

const PIECE = 3 * 4096;

export function toBase64({ buffer, byteOffset, byteLength }: ArrayBufferView): string {
  const bytes = new Uint8Array(buffer, byteOffset, byteLength);
  let text = "";
  for (let at = 0; at < bytes.length; at += PIECE)
    text += btoa(String.fromCharCode.apply(undefined, bytes.subarray(at, at + PIECE) as unknown as number[]));
  return text;
}

export function fromBase64(text: string): ArrayBuffer {
  const binary = atob(text);
  const bytes = new Uint8Array(binary.length);
  for (let at = 0; at < bytes.length; at++) bytes[at] = binary.charCodeAt(at);
  return bytes.buffer;
}

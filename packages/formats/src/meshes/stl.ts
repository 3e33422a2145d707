import type { Heightfield, ParameterInput } from "@orogen/heightmap";
import { pack } from "../binary/pack.js";
import { type Format, viewOf, type WriteOptions } from "../format.js";
import { ownParameters } from "../writers.js";
import { meshOf, meshParameters, withZUp } from "./surface.js";

const HEADER_BYTES = 84;
const TRIANGLE_BYTES = 50;
/** Of the longer side: thick enough to print. */
const BASE_SHARE = 0.02;

function normalOf([
  ax = 0,
  ay = 0,
  az = 0,
  bx = 0,
  by = 0,
  bz = 0,
  cx = 0,
  cy = 0,
  cz = 0,
]: readonly number[]): number[] {
  const x = (by - ay) * (cz - az) - (bz - az) * (cy - ay);
  const y = (bz - az) * (cx - ax) - (bx - ax) * (cz - az);
  const z = (bx - ax) * (cy - ay) - (by - ay) * (cx - ax);
  const length = Math.sqrt(x * x + y * y + z * z) || 1;
  return [x / length, y / length, z / length];
}

function write(
  field: Heightfield,
  options: WriteOptions & ParameterInput<typeof meshParameters> = {},
): Uint8Array<ArrayBuffer> {
  const { width, height, spacing } = field;
  const thickness = Math.min(BASE_SHARE * Math.max(width * spacing.x, height * spacing.y), 1e6);
  const { maxError, base = thickness } = ownParameters("stl", meshParameters, options);
  const mesh = meshOf(field, { maxError, base }, options);
  const positions = withZUp(mesh, field);
  const { indices } = mesh;
  const count = indices.length / 3;
  const bytes = new Uint8Array(HEADER_BYTES + TRIANGLE_BYTES * count);
  bytes.set(pack("Orogen terrain, in metres".padEnd(80), ["uint32", count]));
  const view = viewOf(bytes);
  const corners = new Array<number>(9);
  for (let triangle = 0, at = HEADER_BYTES; triangle < count; triangle++, at += TRIANGLE_BYTES) {
    for (let i = 0; i < 9; i++) {
      corners[i] = positions[3 * indices[3 * triangle + Math.floor(i / 3)]! + (i % 3)]!;
      view.setFloat32(at + 12 + 4 * i, corners[i]!, true);
    }
    normalOf(corners).forEach((value, i) => view.setFloat32(at + 4 * i, value, true));
  }
  return bytes;
}

/** Binary STL of a watertight solid, unless `base` is 0. In metres, with z up. */
export const stl = {
  id: "stl",
  title: "STL",
  extensions: [".stl"],
  parameters: meshParameters,
  write,
} as const satisfies Format;

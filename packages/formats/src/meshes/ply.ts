import type { Heightfield, ParameterInput } from "@orogen/heightmap";
import { type Format, viewOf, type WriteOptions } from "../format.js";
import { encodeText } from "../text/encoding.js";
import { inParts, ownParameters } from "../writers.js";
import { bytesOf, meshOf, texturedParameters, textureOf, vertexColors, withZUp } from "./surface.js";

const POSITION_BYTES = 12;
const FACE_BYTES = 13;

function writeParts(
  field: Heightfield,
  options: WriteOptions & ParameterInput<typeof texturedParameters> = {},
): Uint8Array[] {
  const { texture, ...shape } = ownParameters("ply", texturedParameters, options);
  const mesh = meshOf(field, shape, options);
  const picture = textureOf(field, texture, { scenery: options.scenery });
  const colors = picture && vertexColors(mesh, picture);
  const vertexCount = mesh.positions.length / 3;
  const faceCount = mesh.indices.length / 3;

  const positions = bytesOf(withZUp(mesh, field));
  const vertexBytes = POSITION_BYTES + (colors ? 3 : 0);
  const vertices = new Uint8Array(vertexBytes * vertexCount);
  for (let vertex = 0; vertex < vertexCount; vertex++) {
    vertices.set(positions.subarray(POSITION_BYTES * vertex, POSITION_BYTES * (vertex + 1)), vertexBytes * vertex);
    if (colors) vertices.set(colors.subarray(3 * vertex, 3 * vertex + 3), vertexBytes * vertex + POSITION_BYTES);
  }
  // Each face starts with its number of corners.
  const faces = new Uint8Array(FACE_BYTES * faceCount).fill(3);
  const view = viewOf(faces);
  mesh.indices.forEach((index, at) => view.setUint32(4 * at + Math.floor(at / 3) + 1, index, true));

  const header = [
    "ply\nformat binary_little_endian 1.0",
    `element vertex ${vertexCount}`,
    ...["x", "y", "z"].map((axis) => `property float ${axis}`),
    ...(colors ? ["red", "green", "blue"] : []).map((channel) => `property uchar ${channel}`),
    `element face ${faceCount}\nproperty list uchar int vertex_indices\nend_header\n`,
  ];
  return [encodeText(header.join("\n")), vertices, faces];
}

/** Binary PLY, with a colour for each vertex. In metres, with z up. */
export const ply = {
  id: "ply",
  title: "PLY",
  extensions: [".ply"],
  parameters: texturedParameters,
  ...inParts(writeParts),
} as const satisfies Format;

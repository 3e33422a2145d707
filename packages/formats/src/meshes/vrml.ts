import type { Heightfield, ParameterInput } from "@orogen/heightmap";
import type { Format, WriteOptions } from "../format.js";
import { TextWriter } from "../text/text-writer.js";
import { shortFloat } from "../text/written-number.js";
import { inParts, ownParameters } from "../writers.js";
import { meshOf, texturedParameters, textureOf, vertexColors } from "./surface.js";
import { fourPlaces, writeTuples } from "./tuples.js";
import { PITCH, viewpointOf } from "./viewpoint.js";

function writeParts(
  field: Heightfield,
  options: WriteOptions & ParameterInput<typeof texturedParameters> = {},
): Uint8Array[] {
  const { texture, ...shape } = ownParameters("vrml", texturedParameters, options);
  const mesh = meshOf(field, shape, options);
  const picture = textureOf(field, texture, { scenery: options.scenery });
  const { eye, size } = viewpointOf(field);
  const text = new TextWriter();
  text.line(`#VRML V2.0 utf8
NavigationInfo { type [ "EXAMINE", "ANY" ] speed ${fourPlaces(size / 20)} }
Viewpoint { position ${eye.map(fourPlaces).join(" ")} orientation 1 0 0 ${-PITCH} description "From the south" }
Shape {
appearance Appearance { material Material { diffuseColor 0.8 0.8 0.8 } }
geometry IndexedFaceSet {
creaseAngle 1
coord Coordinate { point [`);
  writeTuples(text, mesh.positions, 3, (position) => `${position.map(shortFloat).join(" ")},`);
  if (picture) {
    text.line("] }\ncolor Color { color [");
    writeTuples(
      text,
      vertexColors(mesh, picture),
      3,
      (color) => `${color.map((channel) => fourPlaces(channel / 255)).join(" ")},`,
    );
  }
  text.line("] }\ncoordIndex [");
  writeTuples(text, mesh.indices, 3, (corners) => `${corners.join(" ")} -1,`);
  text.line("]\n}\n}");
  return text.parts();
}

/** VRML 97, with a colour for each vertex. In metres, with y up. */
export const vrml = {
  id: "vrml",
  title: "VRML",
  extensions: [".wrl"],
  parameters: texturedParameters,
  ...inParts(writeParts),
} as const satisfies Format;

import type { Heightfield, ParameterInput } from "@orogen/heightmap";
import type { Format, WriteOptions } from "../format.js";
import { TextWriter } from "../text/text-writer.js";
import { shortFloat } from "../text/written-number.js";
import { inParts, ownParameters } from "../writers.js";
import { meshOf, meshParameters } from "./surface.js";
import { fourPlaces, writeTuples } from "./tuples.js";
import { viewpointOf } from "./viewpoint.js";

const vector = (values: readonly number[]): string => `<${values.map(fourPlaces).join(", ")}>`;

/** Everything but the mesh, and before it, where people will look for it. */
function settingsOf(field: Heightfield): string {
  const { min, max } = field.range();
  const { eye, target, size } = viewpointOf(field);
  return `// Render with: povray +W1600 +H900 +A THIS.pov
#version 3.7;
global_settings { assumed_gamma 1 }

// In metres, with x east, y up and z south. The land is then shrunk to one unit, which suits POV-Ray's tolerances.
#declare Size = ${fourPlaces(size)};
#declare Lowest = ${shortFloat(min)};
#declare Relief = ${fourPlaces(max - min) || 1};

camera { location ${vector(eye)} / Size right -x * image_width / image_height angle 58 look_at ${vector(target)} / Size }
light_source { <-70, 42, 35> color rgb <1.9, 1.7, 1.35> parallel point_at 0 }
light_source { <20, 100, 30> color rgb <0.24, 0.31, 0.45> parallel point_at 0 shadowless }
sky_sphere { pigment { gradient y color_map { [0.2 rgb <0.16, 0.22, 0.32>] [0.5 rgb <0.5, 0.62, 0.8>] } scale 2 translate -y } }

#declare Soil = pigment {
  gradient y
  color_map { [0 rgb <0.14, 0.21, 0.06>] [0.25 rgb <0.05, 0.11, 0.04>] [0.55 rgb <0.22, 0.19, 0.1>] [0.66 rgb <0.24, 0.22, 0.2>] [0.72 rgb 0.8] }
  scale 1.1 * Relief translate (Lowest - 0.05 * Relief) * y
}
#declare Ground = texture {
  pigment { slope { y } pigment_map { [0.72 rgb <0.2, 0.18, 0.16>] [0.8 Soil] } }
  finish { ambient 0 diffuse 0.9 }
}

mesh2 {`;
}

function writeParts(
  field: Heightfield,
  options: WriteOptions & ParameterInput<typeof meshParameters> = {},
): Uint8Array[] {
  const { positions, normals, indices } = meshOf(field, ownParameters("povray", meshParameters, options), options);
  const text = new TextWriter();
  text.line(settingsOf(field));
  for (const [list, values] of Object.entries({
    vertex_vectors: positions,
    normal_vectors: normals,
    face_indices: indices,
  })) {
    text.line(`${list} { ${values.length / 3},`);
    writeTuples(text, values, 3, (tuple, isLast) => vector(tuple) + (isLast ? " }" : ","));
  }
  text.line("texture { Ground }\nscale 1 / Size\n}");
  return text.parts();
}

/** A whole POV-Ray scene in one file: the mesh, its colours by height and slope, a camera, the sun and a sky. */
export const povray = {
  id: "povray",
  title: "POV-Ray scene",
  extensions: [".pov"],
  parameters: meshParameters,
  ...inParts(writeParts),
} as const satisfies Format;

import type { Heightfield, ParameterInput } from "@orogen/heightmap";
import type { Format, WriteOptions } from "../format.js";
import { pictureToPng } from "../png/picture.js";
import { fileName } from "../side-cars/side-cars.js";
import { encodeText } from "../text/encoding.js";
import { TextWriter } from "../text/text-writer.js";
import { shortFloat } from "../text/written-number.js";
import { inParts, ownParameters } from "../writers.js";
import { meshOf, pixelCentred, texturedParameters, textureOf } from "./surface.js";
import { fourPlaces, writeTuples } from "./tuples.js";

/** No two names become one. */
const escaped = (character: string): string => `~${character.codePointAt(0)!.toString(16)}~`;

function writeParts(
  field: Heightfield,
  options: WriteOptions & ParameterInput<typeof texturedParameters> = {},
): Uint8Array[] {
  const { sideCars } = options;
  const { texture, ...shape } = ownParameters("obj", texturedParameters, options);
  const { positions, normals, uvs, indices } = meshOf(field, shape, options);
  const picture = sideCars && textureOf(field, texture, { scenery: options.scenery });
  const text = new TextWriter();
  if (picture) {
    // OBJ cannot quote a name. And `land.png` may well be the heightmap, so the texture is `land.obj.png`.
    const name = fileName(options).replace(/[^\p{L}\p{N}._-]|^-/gu, escaped);
    sideCars.set(`${name}.mtl`, encodeText(`newmtl ground\nKd 1 1 1\nKs 0 0 0\nillum 1\nmap_Kd ${name}.png\n`));
    sideCars.set(`${name}.png`, pictureToPng(picture));
    text.line(`mtllib ${name}.mtl`);
  }
  text.line("o terrain");
  writeTuples(text, positions, 3, (position) => `v ${position.map(shortFloat).join(" ")}`);
  writeTuples(
    text,
    picture ? pixelCentred(uvs, picture) : uvs,
    2,
    ([u, v]) => `vt ${shortFloat(u!)} ${shortFloat(Math.fround(1 - v!))}`,
  );
  writeTuples(text, normals, 3, (normal) => `vn ${normal.map(fourPlaces).join(" ")}`);
  if (picture) text.line("usemtl ground");
  writeTuples(
    text,
    indices,
    3,
    (corners) => `f ${corners.map((index) => `${index + 1}/${index + 1}/${index + 1}`).join(" ")}`,
  );
  return text.parts();
}

/** Wavefront OBJ, with its material and texture as side-cars. In metres, with y up. */
export const obj = {
  id: "obj",
  title: "OBJ",
  extensions: [".obj"],
  parameters: texturedParameters,
  ...inParts(writeParts),
} as const satisfies Format;

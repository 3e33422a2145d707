import type { Asset } from "@orogen/landscape";
import { startsWith } from "../format.js";
import { readFigure } from "../gltf/read-figure.js";
import { readPicture } from "./read-picture.js";

/** A model (.glb) or a picture (PNG, JPEG or BMP), for a landscape's `assets`. */
export async function readAsset(bytes: Uint8Array): Promise<Asset> {
  return startsWith(bytes, "glTF")
    ? { bytes, figure: await readFigure(bytes) }
    : { bytes, picture: await readPicture(bytes) };
}

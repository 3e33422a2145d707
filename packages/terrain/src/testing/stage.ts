import * as heightmap from "@orogen/heightmap";
import * as math from "@orogen/math";
import { Renderer } from "@orogen/renderer";
import * as graph from "@orogen/scenegraph";
import * as terrain from "../index.js";

/** The background is magenta, which no land is. */
export function stage(width, height) {
  const canvas = new OffscreenCanvas(width, height);
  const renderer = Object.assign(new Renderer(canvas, { antialias: false }), { background: new math.Color(1, 0, 1) });
  const gl = canvas.getContext("webgl2");
  const camera = new graph.Camera({ near: 0.2, far: 1e6 });
  const xyz = (...values) => new math.Vector3(...values);
  /** Rows of pixels, from the top. */
  function shoot(scene, eye, target) {
    const pixels = new Uint8Array(4 * width * height);
    renderer.render(scene, camera.setLocalTranslation(...eye).lookAt(xyz(...target)));
    gl.readPixels(0, 0, width, height, gl.RGBA, gl.UNSIGNED_BYTE, pixels);
    if (gl.getError() !== gl.NO_ERROR) throw new Error("GL error");
    const pixelAt = (x, y) => pixels.subarray(4 * ((height - 1 - y) * width + x)).subarray(0, 3);
    return Array.from({ length: height }, (_, y) => Array.from({ length: width }, (_, x) => pixelAt(x, y)));
  }
  const isBackground = ([red, green, blue]) => red === 255 && green === 0 && blue === 255;
  const colorAt = (rows, ...point) => {
    const { x, y } = camera.getScreenCoordinates(xyz(...point));
    return [...rows[Math.floor(y * height)][Math.floor(x * width)]];
  };
  return { ...heightmap, ...math, ...graph, ...terrain, renderer, camera, xyz, shoot, isBackground, colorAt };
}

import * as math from "@orogen/math";
import * as graph from "@orogen/scenegraph";
import * as drawing from "../index.js";

const SIZE = 64;
const { Camera, MaterialState, Node, Quad } = graph;

/** A canvas of 64² pixels. The camera is at z = 10, and sees x and y from −1 to 1 of the plane z = 0. */
export function stage(options) {
  const canvas = Object.assign(document.createElement("canvas"), { width: SIZE, height: SIZE });
  const renderer = new drawing.Renderer(canvas, { antialias: false, ...options });
  const gl = canvas.getContext("webgl2");
  const root = new Node();
  const camera = new Camera({ projection: "orthographic" }).setLocalTranslation(0, 0, 10).lookAt(math.Vector3.ZERO);
  const pixels = new Uint8Array(4 * SIZE * SIZE);
  const rgb = (...channels) => new math.Color(...channels);
  const add = (spatial) => root.attachChild(spatial) && spatial;
  const draw = () => {
    renderer.render(root, camera);
    gl.readPixels(0, 0, SIZE, SIZE, gl.RGBA, gl.UNSIGNED_BYTE, pixels);
    const error = gl.getError();
    if (error !== gl.NO_ERROR) throw new Error(`GL error ${error}`);
    return { ...renderer.statistics };
  };
  return {
    ...math,
    ...graph,
    ...drawing,
    canvas,
    gl,
    renderer,
    root,
    camera,
    rgb,
    add,
    draw,
    xyz: (x, y, z) => new math.Vector3(x, y, z),
    floats: (...values) => Float32Array.from(values),
    /** A square that fills the view. */
    sheet: (color, z = 0, ...states) =>
      add(
        new Quad({
          width: 2,
          height: 2,
          renderStates: [new MaterialState({ diffuse: rgb(...color) }), ...states],
        }).setLocalTranslation(0, 0, z),
      ),
    /** Draws, and gives the colour of the pixel that a point of the plane is in. */
    at(x = 0, y = 0) {
      draw();
      const pixel = Math.floor(((y + 1) * SIZE) / 2) * SIZE + Math.floor(((x + 1) * SIZE) / 2);
      return [...pixels.subarray(4 * pixel, 4 * pixel + 3)];
    },
    /** Draws, and gives how many pixels' worth of red there is. */
    area: () => draw() && pixels.reduce((sum, value, at) => sum + (at % 4 === 0 ? value / 255 : 0), 0),
  };
}

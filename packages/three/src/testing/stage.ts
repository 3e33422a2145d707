import * as heightmap from "@orogen/heightmap";
import { endlessChunks } from "@orogen/landforms";
import * as THREE from "three";
import * as own from "../index.js";

/** The background is magenta, which no land is. */
export function stage(width, height) {
  const canvas = new OffscreenCanvas(width, height);
  const renderer = new THREE.WebGLRenderer({ canvas });
  const sun = new THREE.DirectionalLight("white", 4);
  sun.position.set(-1, 1.2, 1.5);
  const scene = new THREE.Scene().add(sun, new THREE.AmbientLight("white", 1));
  scene.background = new THREE.Color(1, 0, 1);
  const camera = new THREE.PerspectiveCamera(50, width / height, 1, 60_000);
  function shoot() {
    const gl = renderer.getContext();
    const pixels = new Uint8Array(4 * width * height);
    renderer.render(scene, camera);
    gl.readPixels(0, 0, width, height, gl.RGBA, gl.UNSIGNED_BYTE, pixels);
    return Array.from({ length: width * height }, (_, at) => [...pixels.subarray(4 * at, 4 * at + 3)]);
  }
  return { ...heightmap, ...own, endlessChunks, THREE, canvas, renderer, scene, sun, camera, shoot };
}

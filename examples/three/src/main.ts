import { adaptiveMesh, colorMap, HeightfieldRaycaster, mountains } from "@orogen/heightmap";
import * as THREE from "three";
import { OrbitControls } from "three/addons/controls/OrbitControls.js";

// Orogen gives plain typed arrays, in metres with y up, which three.js takes as they are.
const land = mountains({ size: 513, spacing: 30, seed: 7 });
const { positions, normals, uvs, indices } = adaptiveMesh(land, { maxError: 3, base: 300 });
const geometry = new THREE.BufferGeometry()
  .setAttribute("position", new THREE.BufferAttribute(positions, 3))
  .setAttribute("normal", new THREE.BufferAttribute(normals, 3))
  .setAttribute("uv", new THREE.BufferAttribute(uvs, 2))
  .setIndex(new THREE.BufferAttribute(indices, 1));
const picture = colorMap(land);
const map = new THREE.DataTexture(picture.data, picture.width, picture.height);
Object.assign(map, { colorSpace: THREE.SRGBColorSpace, magFilter: THREE.LinearFilter, needsUpdate: true });

const marker = new THREE.Mesh(new THREE.SphereGeometry(120), new THREE.MeshLambertMaterial({ color: "crimson" }));
const sun = new THREE.DirectionalLight("#fff4e0", 3);
sun.position.set(-1, 0.7, 0.2);
const scene = new THREE.Scene().add(
  new THREE.Mesh(geometry, new THREE.MeshLambertMaterial({ map })),
  marker,
  sun,
  new THREE.AmbientLight("#b4c8ff", 0.6),
);
scene.background = new THREE.Color("#b9cde2");

const renderer = new THREE.WebGLRenderer({ antialias: true });
const camera = new THREE.PerspectiveCamera(40, 1, 50, 200_000);
const controls = new OrbitControls(camera, document.body.appendChild(renderer.domElement));
camera.position.set(14_000, 9000, 25_000);
controls.target.set(7680, -1000, 7680);
controls.update();

function draw(): void {
  if (renderer.domElement.width !== innerWidth || renderer.domElement.height !== innerHeight)
    renderer.setSize(innerWidth, innerHeight);
  camera.aspect = innerWidth / innerHeight;
  camera.updateProjectionMatrix();
  renderer.render(scene, camera);
}
controls.addEventListener("change", draw);
addEventListener("resize", draw);
draw();

// A ray of three.js can be cast straight at the heights, which is far quicker than at the mesh.
const ground = new HeightfieldRaycaster(land);
const pointer = new THREE.Raycaster();
addEventListener("pointermove", ({ clientX, clientY }) => {
  pointer.setFromCamera(new THREE.Vector2((2 * clientX) / innerWidth - 1, 1 - (2 * clientY) / innerHeight), camera);
  const hit = ground.raycastFirst(pointer.ray);
  if (hit) marker.position.copy(hit.point);
  draw();
});

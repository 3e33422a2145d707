import { workerChunks } from "@orogen/heightmap";
import { Terrain } from "@orogen/three";
import * as THREE from "three";
import { PointerLockControls } from "three/addons/controls/PointerLockControls.js";
import { Physics } from "./physics.js";

const SKY = "#a9c4e4";
const query = new URLSearchParams(location.search);
const numberOf = (name: string, usual: number): number => Number(query.get(name) ?? usual);

const worker = new Worker(new URL("@orogen/landforms/worker", import.meta.url), { type: "module" });
const terrain = new Terrain(await workerChunks(worker, { seed: numberOf("seed", 1) }));
terrain.castShadow = true;

const sun = new THREE.DirectionalLight("#fff1dc", 4);
sun.castShadow = true;
sun.shadow.mapSize.setScalar(2048);
sun.shadow.normalBias = 0.5;
Object.assign(sun.shadow.camera, { left: -200, right: 200, top: 200, bottom: -200, far: 1200 });

const scene = new THREE.Scene().add(terrain, sun, sun.target, new THREE.HemisphereLight("#c4d6ee", "#6b6450", 2.2));
scene.background = new THREE.Color(SKY);
scene.fog = new THREE.FogExp2(SKY, 4.5e-5);

const renderer = new THREE.WebGLRenderer({ antialias: true });
renderer.shadowMap.enabled = true;
const camera = new THREE.PerspectiveCamera(60, 1, 0.5, 50_000);
camera.position.set(numberOf("x", 1500), 0, numberOf("z", 300));
camera.rotation.set(0.05, -Math.PI / 2, 0, "YXZ");

function resize(): void {
  renderer.setSize(innerWidth, innerHeight);
  camera.aspect = innerWidth / innerHeight;
  camera.updateProjectionMatrix();
}
addEventListener("resize", resize);
resize();

const physics = await Physics.start(terrain, scene);
const controls = new PointerLockControls(camera, document.body.appendChild(renderer.domElement));
const keys = new Set<string>();
addEventListener("keydown", ({ code }) => keys.add(code));
addEventListener("keyup", ({ code }) => keys.delete(code));
addEventListener("click", () => (controls.isLocked ? physics.throwBall(camera) : controls.lock()));

const timer = new THREE.Timer();
renderer.setAnimationLoop(() => {
  physics.step(camera, keys, Math.min(timer.update().getDelta(), 0.05));
  terrain.update(camera);
  sun.target.position.copy(camera.position);
  sun.position.set(-250, 300, 400).add(camera.position);
  renderer.render(scene, camera);
});

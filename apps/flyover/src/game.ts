import { Vector3 } from "@orogen/math";
import { Renderer } from "@orogen/renderer";
import { Node } from "@orogen/scenegraph";
import { Atmosphere, Sky, temperateLayers, TerrainGrid, TerrainMaterial } from "@orogen/terrain";
import { listen } from "./controls.js";
import { digCrater } from "./crater.js";
import { Player } from "./player.js";
import { Trees } from "./trees.js";
import { SEA_LEVEL, type World } from "./world.js";

/** After a pause, no step is longer than this many seconds. */
const LONGEST_STEP = 0.25;

export function play(canvas: HTMLCanvasElement, status: HTMLElement, world: World): void {
  const { source, tileSize, spacing, horizon, snowLine } = world;
  let isStale = true;
  const redraw = (): void => void (isStale = true);
  const renderer = new Renderer(canvas, { onRestored: redraw });

  const atmosphere = new Atmosphere({ sun: new Vector3(-0.85, 0.4, 0.25), seaLevel: SEA_LEVEL, horizon });
  const ground = new TerrainGrid({
    source,
    tileSize,
    spacing,
    radius: horizon,
    material: new TerrainMaterial({ atmosphere, layers: temperateLayers({ seaLevel: SEA_LEVEL, snowLine }) }),
    onAttach: redraw,
  });
  const player = new Player(ground);
  const trees = new Trees(ground);
  const scene = new Node({ renderStates: atmosphere.renderStates() });
  for (const child of [new Sky({ atmosphere }), ground, trees.node]) scene.attachChild(child);

  const { camera } = player;
  const [x = 0, y = 0, z = 0, heading = 0, pitch = 0] = world.start;
  camera.setLocalTranslation(x, y, z);
  player.turn(((heading + 180) * Math.PI) / 180, (-pitch * Math.PI) / 180);

  const keys = listen(canvas, {
    drag(right, down) {
      player.turn(-right * camera.fieldOfView, -down * camera.fieldOfView);
      redraw();
    },
    click(across, down, isSecondary) {
      const hit = ground.raycastFirst(camera.getPickRay(across, down));
      if (!hit) return;
      if (isSecondary) digCrater(ground, hit.point);
      else trees.plantGrove(hit.point);
      trees.settle();
      redraw();
    },
    press(code) {
      if (code === "KeyF") player.mode = player.mode === "flying" ? "walking" : "flying";
      redraw();
    },
  });

  new ResizeObserver(() => {
    const scale = Math.min(devicePixelRatio, 2);
    canvas.width = canvas.clientWidth * scale;
    canvas.height = canvas.clientHeight * scale;
    redraw();
  }).observe(canvas);

  let last = performance.now();
  let isLoading = true;
  function frame(now: number): void {
    requestAnimationFrame(frame);
    if (player.move(keys, Math.min(Math.max(now - last, 0) / 1000, LONGEST_STEP))) redraw();
    last = now;
    ground.update(camera.worldTranslation);
    if (!isStale) return;
    isStale = false;
    renderer.render(scene, camera);
    const facts = [
      player.mode,
      `${camera.worldTranslation.y.toFixed(0)} m`,
      `${renderer.statistics.triangles.toLocaleString("en")} triangles`,
    ];
    status.textContent = [...(isLoading ? ["making land…"] : []), ...facts].join(" · ");
  }
  frame(last);
  void ground.settled().then(() => {
    isLoading = false;
    redraw();
  });
}

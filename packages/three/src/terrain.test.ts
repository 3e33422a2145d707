import { fileURLToPath } from "node:url";
import RAPIER from "@dimforge/rapier3d-compat";
import { chunkHeightAt, fieldChunks, heightOnMesh, noise } from "@orogen/heightmap";
import { Terrain } from "@orogen/three";
import { pageWith } from "@orogen/tools/browser";
import { describeWith } from "@orogen/tools/programs";
import * as THREE from "three";
import { expect, it } from "vitest";

const land = noise({ size: [129, 97], spacing: 4, wavelength: 150, amplitude: 40 });
const source = fieldChunks(land, { size: 17, scatter: [{ name: "fir", form: "conifer", density: 30 }] });

async function settled(settings) {
  const terrain = new Terrain(source, settings);
  const eye = new THREE.Object3D();
  terrain.position.set(1000, 5, 0);
  eye.position.set(1100, 30, 100);
  await terrain.settle(eye);
  return terrain;
}

it("is picked by three's raycaster, on the field's own triangles near the eye", async () => {
  const terrain = await settled();
  for (const [x, z] of [
    [100.3, 99],
    [90, 121.7],
  ]) {
    const hits = new THREE.Raycaster(new THREE.Vector3(1000 + x, 999, z), new THREE.Vector3(0, -1, 0)).intersectObject(
      terrain,
    );
    expect(hits.find(({ object }) => object.name === "ground").point.y).toBeCloseTo(
      5 + heightOnMesh(land, x / 4, z / 4),
      3,
    );
    expect(terrain.heightAt(x, z)).toBeCloseTo(heightOnMesh(land, x / 4, z / 4), 3);
  }
  expect([terrain.heightAt(512, 384), terrain.heightAt(-1, 5), terrain.heightAt(5, 400)]).toEqual([
    expect.any(Number),
    undefined,
    undefined,
  ]);
});

it("stands instances on the ground that is drawn, and leaves a given model alone when it is disposed", async () => {
  const model = { geometry: new THREE.BoxGeometry(), material: new THREE.MeshBasicMaterial() };
  const terrain = await settled({ models: { fir: model } });
  const stands = terrain.getObjectsByProperty("name", "fir");
  const matrix = new THREE.Matrix4();
  expect(stands.length).toBeGreaterThan(9);
  for (const stand of stands) {
    stand.getMatrixAt(0, matrix);
    const { x, y, z } = new THREE.Vector3().setFromMatrixPosition(matrix).add(stand.parent.position);
    expect([stand.geometry, y]).toEqual([model.geometry, expect.closeTo(terrain.heightAt(x, z), 3)]);
  }
  const freed = [];
  const owned = [terrain.material, ...terrain.children.map(({ geometry }) => geometry)];
  for (const part of [...owned, model.geometry]) part.addEventListener("dispose", () => freed.push(part));
  terrain.dispose();
  expect([freed.length, freed.includes(model.geometry), terrain.children]).toEqual([owned.length, false, []]);
});

it("gives Rapier the same ground", async () => {
  await RAPIER.init();
  const chunk = await source.chunkAt({ column: 3, row: 1 });
  const { cells, heights, scale, center } = chunk.collider;
  const world = new RAPIER.World({ x: 0, y: 0, z: 0 });
  const collider = world.createCollider(
    RAPIER.ColliderDesc.heightfield(cells, cells, heights, scale).setTranslation(center.x, 0, center.z),
  );
  for (let step = 1; step < 40; step++) {
    const [x, z] = [chunk.x + 1.57 * step, chunk.z + ((step * 23.3) % 64)];
    expect(100 - collider.castRay(new RAPIER.Ray({ x, y: 100, z }, { x: 0, y: -1, z: 0 }), 999, true)).toBeCloseTo(
      chunkHeightAt(chunk, x, z),
      2,
    );
  }
});

describeWith("chromium", "In Chromium", () => {
  const run = async (script) =>
    (await pageWith(fileURLToPath(new URL("testing/stage.ts", import.meta.url)))).evaluate(
      `(${script})(bundle.stage(160, 120))`,
    );

  it("draws endless land with no gap 1,000 km from the origin, and its buffers do not pile up on a long flight", async () => {
    const { gaps, counts } = await run(async ({ endlessChunks, Terrain, scene, camera, renderer, shoot }) => {
      const terrain = new Terrain(endlessChunks({ size: 17, spacing: 32 }), { horizon: 9000 });
      const found = { gaps: 0, counts: [] };
      scene.add(terrain);
      camera.rotation.x = -1;
      for (let leg = 0; leg < 4; leg++) {
        camera.position.set(1e6 + 5000 * leg, 0, -1e6);
        await terrain.settle(camera);
        camera.position.y = Math.max(terrain.heightAt(camera.position.x, -1e6), 0) + 600;
        await terrain.settle(camera);
        found.gaps += shoot().filter((pixel) => pixel.join() === "255,0,255").length;
        found.counts.push(renderer.info.memory.geometries - terrain.children.length);
      }
      terrain.dispose();
      return { ...found, counts: [Math.max(...found.counts, 0), renderer.info.memory.geometries] };
    });
    expect([gaps, counts]).toEqual([0, [0, 0]]);
  });

  it("takes three's lights, shadows and fog", async () => {
    const { lit, shaded, foggy } = await run(
      async ({ THREE, Heightfield, fieldChunks, Terrain, scene, sun, camera, renderer, shoot }) => {
        const materials = { layers: [{ name: "clay", color: "#c04020" }] };
        const terrain = new Terrain(fieldChunks(new Heightfield({ width: 33, height: 33, spacing: 1 }), { materials }));
        const roof = new THREE.Mesh(new THREE.BoxGeometry(3, 0.1, 3));
        renderer.shadowMap.enabled = sun.castShadow = roof.castShadow = true;
        terrain.position.set(-16, 0, -16);
        sun.position.set(20, 20, 0);
        roof.position.set(8, 8, 0);
        camera.position.y = 7;
        camera.rotation.x = -Math.PI / 2;
        await terrain.settle(camera);
        scene.add(terrain, roof);
        const pixels = shoot();
        scene.fog = new THREE.Fog("blue", 1, 2);
        return { lit: pixels[60 * 160 + 5], shaded: pixels[60 * 160 + 80], foggy: shoot()[5] };
      },
    );
    expect([lit[0] > 2 * lit[2], lit[0] > 1.4 * shaded[0], foggy]).toEqual([true, true, [0, 0, 255]]);
  });
});

import { fileURLToPath } from "node:url";
import { pageWith } from "@orogen/tools/browser";
import { describeWith } from "@orogen/tools/programs";
import { afterAll, beforeAll, expect, it } from "vitest";

describeWith("chromium", "Terrain in Chromium", () => {
  let page, close;
  beforeAll(async () => {
    page = await pageWith(
      fileURLToPath(new URL("../testing/stage.ts", import.meta.url)),
      (closing) => (close = closing),
    );
  });
  afterAll(() => close?.());
  const run = (script, size = "160, 160") => page.evaluate(`(${script})(bundle.stage(${size}))`);

  it("shows no background through tall land, in one piece or in tiles, from any of several places", async () => {
    const { leaks, levels, land } = await run(
      async ({ noise, TerrainQuad, TerrainGrid, TerrainMaterial, shoot, camera, xyz, isBackground }) => {
        const tall = (size, offsetX, offsetY) =>
          noise({ size, spacing: 7.3, wavelength: 900, amplitude: 900, offsetX, offsetY });
        const settings = { patchSize: 8, pixelError: 12, material: new TerrainMaterial({ layers: [] }) };
        const grid = new TerrainGrid({
          source: ({ column, row }) => tall(65, 64 * column, 64 * row),
          tileSize: 65,
          spacing: 7.3,
          radius: 2000,
          ...settings,
        });
        grid.update(xyz(1800, 0, 1500));
        await grid.settled();
        const found = { leaks: 0, land: 0, levels: new Set() };
        for (const terrain of [new TerrainQuad(tall([500, 411]), settings), grid]) {
          for (const [angle, height, tilt] of [
            [0, 30, 0],
            [1, 400, 0.6],
            [2.5, 5, 0.1],
            [4, 1500, 2],
            [5.2, 900, 0.9],
          ]) {
            const eye = [1800, terrain.getHeight(1800, 1500) + height, 1500];
            const rows = shoot(terrain, eye, [eye[0] + Math.sin(angle), eye[1] - tilt, eye[2] + Math.cos(angle)]);
            for (const tile of terrain.tiles ?? [terrain])
              for (const { level } of tile.selectPatches(camera)) found.levels.add(level);
            // Seen from above it, land hides all that is below its outline, but for what lies beyond its border.
            const isInside = (x, y) =>
              [-14, 0, 14].every((dx) =>
                [-14, 0, 14].every((dy) => terrain.raycastFirst(camera.getPickRay((x + dx) / 640, (y + dy) / 360))),
              );
            rows.forEach((row, y) =>
              row.forEach((pixel, x) => (isBackground(pixel) ? (found.leaks += +isInside(x, y)) : found.land++)),
            );
          }
        }
        return { ...found, levels: found.levels.size };
      },
      "640, 360",
    );
    expect([leaks, levels >= 3, land > 5 * 640 * 360]).toEqual([0, true, true]);
  });

  it("shows materials by their weights", async () => {
    const { wrong, counts } = await run(
      ({ noise, applyMaterials, materialLook, TerrainMaterial, TerrainQuad, shoot, colorAt }) => {
        const land = noise({ size: [49, 33], spacing: 10, wavelength: 200, amplitude: 12, octaves: 2 });
        const colors = ["#ff0000", "#00ff00", "#0000ff", "#ff0000", "#00ff00", "#0000ff"];
        const layers = colors.map((color, index) => ({
          name: `l${index}`,
          color,
          roughness: 0,
          height: { min: `${5 + 14 * index}%`, fade: 0 },
        }));
        const materials = applyMaterials(land, { layers });
        const terrain = new TerrainQuad(land, { material: new TerrainMaterial(materialLook(land, materials)) });
        const rows = shoot(terrain, [240, 700, 161], [240, 0, 160]);
        const found = { wrong: 0, counts: colors.map(() => 0) };
        for (let row = 1; row < 32; row++)
          for (let column = 1; column < 48; column++) {
            const layer = materials.weights.findIndex((plane) => plane[row * 49 + column] === 255);
            const pixel = colorAt(rows, 10 * column, land.get(column, row), 10 * row);
            found.counts[layer]++;
            found.wrong += +(pixel.indexOf(Math.max(...pixel)) !== layer % 3);
          }
        return found;
      },
      "480, 480",
    );
    expect([wrong, Math.min(...counts) > 30]).toEqual([0, true]);
  });

  it("cuts holes exactly where rays pass, even at the coarsest level", async () => {
    const { wrong, open, triangles } = await run(
      ({ Heightfield, TerrainQuad, shoot, camera, renderer, isBackground }) => {
        const field = new Heightfield({ width: 33, height: 33 });
        for (const [x, y] of [
          [5, 7],
          [6, 7],
          [16, 16],
          [25, 9],
        ])
          field.set(x, y, NaN);
        const terrain = new TerrainQuad(field, { patchSize: 4 });
        const pixels = shoot(terrain, [16.03, 36, 16.4], [16, 0, 16]).flatMap((row, y) =>
          row.map((pixel, x) => [
            isBackground(pixel),
            !terrain.raycastFirst(camera.getPickRay((x + 0.5) / 160, (y + 0.5) / 160)),
          ]),
        );
        return {
          wrong: pixels.filter(([seen, cast]) => seen !== cast).length,
          open: pixels.filter(([seen]) => seen).length,
          triangles: renderer.statistics.triangles,
        };
      },
    );
    expect([wrong <= 3, open > 250, triangles]).toEqual([true, true, 32]);
  });

  it("paints layers by height and slope or a colour map, and casts shadows that follow an edit", async () => {
    const seen = await run(({ Heightfield, TerrainQuad, TerrainMaterial, Color, Texture, shoot, colorAt }) => {
      const data = Array.from({ length: 65 * 65 }, (_, post) => Math.min(Math.max((post % 65) - 40, 0), 10));
      const layers = [
        { color: new Color(0, 0.6, 0) },
        { color: new Color(0, 0, 0.6), minHeight: 8, heightFade: 1 },
        { color: new Color(0.6, 0, 0), minSlope: 30 },
      ];
      const terrain = new TerrainQuad(new Heightfield({ width: 65, height: 65, data }), {
        material: new TerrainMaterial({ layers, raggedness: 0 }),
      });
      const at = (x, z) => colorAt(shoot(terrain, [32, 100, 33], [32, 0, 32]), x, terrain.getHeight(x, z), z);
      const painted = [at(20, 32), at(45, 32), at(58, 32)];
      terrain.setHeights(Array.from({ length: 65 }, (_, z) => [10, z, 12]));
      const shadowed = at(20, 32);
      terrain.material = new TerrainMaterial({
        colorMap: new Texture({ width: 1, height: 2, data: Uint8Array.of(255, 0, 0, 255, 0, 0, 255, 255) }),
      });
      const mapped = [at(58, 5), at(58, 60)];
      terrain.material.overlay = new Texture({
        width: 1,
        height: 2,
        data: Uint8Array.of(0, 255, 0, 255, 0, 255, 0, 0),
      });
      return { painted, shadowed, mapped: [...mapped, at(58, 5), at(58, 60)] };
    });
    const strongest = (color) => color.indexOf(Math.max(...color));
    expect([seen.painted.map(strongest), seen.mapped.map(strongest)]).toEqual([
      [1, 0, 2],
      [0, 2, 1, 2],
    ]);
    expect(seen.shadowed[1]).toBeLessThan(0.65 * seen.painted[0][1]);
  });

  it("does not stretch a texture on a cliff", async () => {
    const stripes = await run(({ Heightfield, TerrainQuad, TerrainMaterial, Texture, shoot, camera }) => {
      const texture = new Texture({
        width: 1,
        height: 2,
        data: Uint8Array.of(255, 255, 255, 255, 0, 0, 0, 255),
        wrap: "repeat",
        filter: "nearest",
      });
      const field = new Heightfield({
        width: 9,
        height: 3,
        spacing: 10,
        data: Array.from({ length: 27 }, (_, post) => -100 * Math.floor(post / 9)),
      });
      Object.assign(camera, { projection: "orthographic", viewHeight: 80 });
      const terrain = new TerrainQuad(field, {
        material: new TerrainMaterial({ layers: [{ texture, textureSize: 10 }] }),
      });
      const column = shoot(terrain, [40, -100, 90], [40, -100, 0]).map((row) => row[80][1] > 60);
      return column.filter((isLight, y) => isLight && !column[y - 1]).length;
    });
    expect(Math.abs(stripes - 8)).toBeLessThanOrEqual(1);
  });

  it("has a sky, a sea that hides what is under it, and haze", async () => {
    const { sky, sea, sunken, afloat, background, near, far } = await run(
      ({ Heightfield, TerrainQuad, TerrainMaterial, Atmosphere, Sky, Node, Box, shoot, colorAt, isBackground }) => {
        const atmosphere = new Atmosphere({ seaLevel: 40, clouds: 0 });
        const root = new Node();
        const ground = new TerrainQuad(new Heightfield({ width: 9, height: 9, spacing: 20 }), {
          material: new TerrainMaterial({ atmosphere }),
        });
        const post = new Box({ width: 10, height: 50, depth: 10 }).setLocalTranslation(80, 30, 80);
        for (const child of [post, ground, new Sky({ atmosphere })]) root.attachChild(child);
        const rows = shoot(root, [80, 70, -40], [80, 45, 80]);
        const seen = {
          sky: [...rows[0][80]],
          sea: colorAt(rows, 60, 40, 75),
          sunken: colorAt(rows, 80, 30, 75),
          afloat: colorAt(rows, 80, 48, 75),
          background: rows.flat().some(isBackground),
        };
        atmosphere.seaLevel = undefined;
        const [near, far] = [1e5, 100].map(
          (hazeDistance) =>
            Object.assign(atmosphere, { hazeDistance }) &&
            colorAt(shoot(root, [80, 70, -40], [80, 45, 80]), 40, 0, 130),
        );
        return { ...seen, near, far };
      },
    );
    const isBlue = ([red, green, blue]) => blue > green && green > red;
    expect([isBlue(sky), isBlue(sea), isBlue(sunken), afloat, background, isBlue(near), far[2] > near[2] + 40]).toEqual(
      [true, true, true, [255, 255, 255], false, false, true],
    );
  });
});

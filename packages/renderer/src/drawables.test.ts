import { describeWith } from "@orogen/tools/programs";
import { BLACK, BLUE, GREEN, inBrowser, RED } from "./testing/in-browser.js";

describeWith("chromium", "Buckets and drawables", () => {
  const { shows } = inBrowser();

  shows(
    "transparent sheets are drawn from the back, whatever their order in the tree",
    ({ sheet, at, camera, xyz, BlendState }) => {
      sheet([1, 0, 0, 0.5], 2, new BlendState());
      sheet([0, 0, 1, 0.5], 0, new BlendState());
      sheet([0, 1, 0, 0.5], 1, new BlendState());
      return [at(), camera.setLocalTranslation(0, 0, -10).lookAt(xyz(0, 0, 0)) && at()];
    },
    [
      [128, 64, 32],
      [32, 64, 128],
    ],
  );

  shows(
    "the ortho bucket is in pixels, on top, by z-order, and unlit",
    ({ sheet, at, root, LightState, FogState }) => {
      sheet([1, 1, 1], 5, new FogState({ enabled: false }));
      root.renderStates = [new LightState(), new FogState({ end: 1 })];
      const [red] = [
        [1, 0, 0],
        [0, 1, 0],
      ].map((color) =>
        Object.assign(sheet(color).setLocalTranslation(48, 16, 0).setLocalScale(8), { queueBucket: "ortho" }),
      );
      return [at(0.5, -0.5), Object.assign(red, { zOrder: 1 }) && at(0.5, -0.5), at(0.5, 0.5)];
    },
    [GREEN, RED, BLACK],
  );

  shows(
    "points have their size, rounded, or are round",
    ({ add, area, floats, Point, BlendState }) => {
      const point = add(
        new Point({ meshData: { positions: floats(0, 0, 0) }, pointSize: 10.4, renderStates: [new BlendState()] }),
      );
      return [area(), Object.assign(point, { antialiased: true, pointSize: 20 }) && area()];
    },
    [100, Math.PI * 100],
    3,
  );

  shows(
    "point sprites shrink with distance, between their least and greatest size",
    ({ add, area, at, floats, camera, Point, Texture, TextureState }) => {
      const data = Uint8Array.of(255, 0, 0, 255, 255, 0, 0, 255, 255, 0, 0, 255, 255, 0, 255, 255);
      const renderStates = [
        new TextureState({ textures: [new Texture({ width: 2, height: 2, data, filter: "nearest", mipmaps: false })] }),
      ];
      const point = add(
        new Point({
          meshData: { positions: floats(0, 0, 0) },
          renderStates,
          sprite: true,
          distanceAttenuation: true,
          minPointSize: 4,
          maxPointSize: 40,
        }),
      );
      camera.projection = "perspective";
      const sides = [2, 1000, 50, 25].map(
        (distance) => camera.setLocalTranslation(0, 0, distance) && Math.sqrt(area()),
      );
      const corners = [at(-0.2, 0.2), at(0.2, -0.2)];
      return [
        sides,
        ...corners,
        Object.assign(point, { pointSize: 24, attenuationCoefficients: [1, 0.2, 0.016] }) && Math.sqrt(area()),
      ];
    },
    [[40, 4, 10, 20], RED, [255, 0, 255], 6],
    0,
  );

  shows(
    "lines are segments, a strip or a loop",
    ({ add, area, floats, Line }) => {
      const line = add(
        new Line({ meshData: { positions: floats(-0.49, -0.49, 0, 0.51, -0.49, 0, 0.51, 0.51, 0, -0.49, 0.51, 0) } }),
      );
      return ["segments", "strip", "loop"].map((mode) => (line.mode = mode) && area());
    },
    [64, 96, 128],
  );

  shows(
    "instances have their places and colours in one call, and can be moved",
    ({ add, at, draw, xyz, rgb, InstancedMesh, Quad, Transform }) => {
      const many = add(new InstancedMesh({ meshData: new Quad({ width: 0.2, height: 0.2 }).meshData, count: 3 }));
      [-0.5, 0, 0.5].forEach((x, i) => many.setInstance(i, new Transform({ translation: xyz(x, 0, 0) })));
      draw();
      [rgb(1, 0, 0), rgb(0, 1, 0), rgb(0, 0, 1)].forEach((color, i) => many.setInstanceColor(i, color));
      const row = [at(-0.5), at(0), at(0.5), at(0.25)];
      many.setInstance(2, new Transform({ translation: xyz(0, 0.5, 0) }));
      const { drawCalls, triangles, uploadedBytes } = draw();
      return [...row, at(0, 0.5), drawCalls, triangles, uploadedBytes];
    },
    [RED, GREEN, BLUE, BLACK, BLUE, 1, 6, 64],
    0,
  );

  shows(
    "a billboard shows its face from the side, and a level of detail its own triangles",
    ({ add, area, sheet, camera, xyz, Billboard }) => {
      const quad = sheet([1, 0, 0]).setLocalScale(0.5);
      camera.setLocalTranslation(10, 0, 0).lookAt(xyz(0, 0, 0));
      const edgeOn = area();
      add(new Billboard()).attachChild(quad);
      quad.meshData.set({ lods: [Uint16Array.of(0, 2, 1)] });
      return [edgeOn, area(), Object.assign(quad, { lodLevel: 1 }) && area()];
    },
    [0, 1024, 512],
    16,
  );

  shows(
    "a sphere is round, its outline fits, and both stay exact a million kilometres out",
    ({ add, area, root, camera, Sphere, outlineOf }) => {
      const sphere = add(new Sphere({ radius: 0.49, segments: 128 }));
      add(outlineOf(sphere.worldBound));
      const near = area();
      root.setLocalTranslation(1e9, 0, 1e9).attachChild(camera);
      return [near, area()];
    },
    new Array(2).fill(Math.PI * 15.68 ** 2 + 88),
    20,
  );
});

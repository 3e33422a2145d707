import { describeWith } from "@orogen/tools/programs";
import { BLACK, BLUE, GREEN, grey, inBrowser, RED, WHITE } from "./testing/in-browser.js";

describeWith("chromium", "Render states", () => {
  const { shows } = inBrowser();

  shows(
    "blend: over, added, subtracted, by a constant, cut by alpha, and disabled",
    ({ sheet, at, rgb, BlendState }) => {
      const blend = new BlendState();
      sheet([0, 0.5, 1]);
      sheet([1, 0.25, 0, 0.25], 1, blend);
      const changes = [
        {},
        { source: "one", destination: "one" },
        { equation: "reverse-subtract" },
        { equation: "add", source: "constant-color", destination: "zero", constantColor: rgb(0.2, 0, 0) },
        { alphaCutoff: 0.3 },
        { enabled: false },
      ];
      return changes.map((change) => Object.assign(blend, change) && at());
    },
    [
      [64, 112, 191],
      [255, 191, 255],
      [0, 64, 255],
      [51, 0, 0],
      [0, 128, 255],
      [255, 64, 0],
    ],
  );

  shows(
    "clip: planes in the world, inherited",
    ({ sheet, at, root, xyz, ClipState, Plane }) => {
      sheet([1, 0, 0]).setLocalScale(3);
      root.setRenderState(new ClipState({ planes: [new Plane(xyz(1, 0, 0), 0.5), new Plane(xyz(0, -1, 0), 0)] }));
      return [at(0.6, -0.5), at(0.4, -0.5), at(0.6, 0.5)];
    },
    [RED, BLACK, BLACK],
  );

  shows(
    "colour mask, which does not keep the next frame from being cleared",
    ({ sheet, at, ColorMaskState }) => {
      const white = sheet([1, 1, 1]);
      const first = at();
      white.setRenderState(new ColorMaskState({ red: false, blue: false }));
      return [first, at(), at()];
    },
    [WHITE, GREEN, GREEN],
  );

  shows(
    "cull: by side and winding, and through a mirror",
    ({ sheet, at, CullState }) => {
      const cull = new CullState();
      const red = sheet([1, 0, 0], 0, cull);
      const changes = [
        {},
        { face: "front" },
        { winding: "clockwise" },
        { face: "both" },
        { face: "back", winding: "counter-clockwise" },
      ];
      return [
        ...changes.map((change) => Object.assign(cull, change) && at()),
        red.setLocalScale(-1, 1, 1) && at(),
        red.setLocalScale(1, 1, -1) && at(),
      ];
    },
    [RED, BLACK, RED, BLACK, RED, RED, BLACK],
  );

  shows(
    "fog: each law, a colour changed in place, and off below a disabled state",
    ({ sheet, at, root, rgb, FogState }) => {
      const fog = new FogState({ color: rgb(0, 0, 1), start: 5, end: 25, density: 0.05 });
      const red = sheet([1, 0, 0]);
      root.setRenderState(fog);
      const laws = ["linear", "exponential", "exponential-squared"].map((mode) => Object.assign(fog, { mode }) && at());
      return [...laws, fog.color.set(0, 0, 0) && at(), red.setRenderState(new FogState({ enabled: false })) ?? at()];
    },
    [
      ...[0.75, Math.exp(-0.5), Math.exp(-0.25)].map((left) => [255 * left, 0, 255 * (1 - left)]),
      [255 * Math.exp(-0.25), 0, 0],
      RED,
    ],
  );

  shows(
    "light: Lambert's law, ambient light, and the back",
    ({ sheet, at, root, xyz, rgb, LightState, DirectionalLight }) => {
      const sun = new DirectionalLight({ direction: xyz(Math.sqrt(3), 0, -1) });
      const lighting = new LightState({ lights: [sun] });
      const white = sheet([1, 1, 1]);
      root.setRenderState(lighting);
      const seen = [at(), white.lookAt(xyz(0, 0, -1)) && at(), Object.assign(lighting, { twoSided: false }) && at()];
      return [...seen, Object.assign(lighting, { globalAmbient: rgb(0.4, 0, 0) }) && at()];
    },
    [grey(0.5), grey(0.5), BLACK, [102, 0, 0]],
  );

  shows(
    "light: a point fades with distance, and a spot ends at its cone",
    ({ sheet, at, xyz, LightState, PointLight, SpotLight }) => {
      const lighting = new LightState({
        lights: [new PointLight({ location: xyz(0, 0, 2), linear: 0.5, quadratic: 0.5 })],
      });
      sheet([1, 1, 1], 0, lighting);
      const point = at();
      lighting.lights = [
        new SpotLight({ location: xyz(0, 0, 1), direction: xyz(0, 0, -1), angle: Math.PI / 6, softness: 0.1 }),
      ];
      return [point, at(), at(0.39), at(0.65)];
    },
    [grey(0.25), WHITE, grey(Math.cos(Math.atan(0.39))), BLACK],
  );

  shows(
    "light: those of several levels add up, replace, or are off",
    ({ sheet, at, root, xyz, rgb, LightState, DirectionalLight }) => {
      const lighting = (...color) =>
        new LightState({ lights: [new DirectionalLight({ direction: xyz(0, 0, -1), color: rgb(...color) })] });
      const white = sheet([1, 1, 1], 0, lighting(0, 1, 0));
      root.setRenderState(lighting(1, 0, 0));
      return ["inherit", "replace", "off"].map((mode) => (white.lightCombineMode = mode) && at());
    },
    [[255, 255, 0], GREEN, WHITE],
  );

  shows(
    "material: emission, vertex colours and the highlight",
    ({ sheet, at, xyz, rgb, floats, LightState, DirectionalLight }) => {
      const quad = sheet([1, 1, 0]);
      const material = Object.assign(quad.getRenderState("material"), { emissive: rgb(0, 0, 1) });
      quad.meshData.set({ colors: floats(1, 0, 0, 1, 0, 0, 1, 0, 0, 1, 0, 0) });
      const unlit = [at(), Object.assign(material, { vertexColors: false }) && at()];
      Object.assign(material, { diffuse: rgb(0, 0, 0), emissive: rgb(0, 0, 0), specular: rgb(1, 1, 1), shininess: 10 });
      quad.setRenderState(new LightState({ lights: [new DirectionalLight({ direction: xyz(Math.sqrt(3), 0, -1) })] }));
      return [...unlit, at()];
    },
    [[255, 0, 255], WHITE, grey(Math.cos(Math.PI / 6) ** 10)],
  );

  shows(
    "normals: normalised, as provided, only if scaled, or the triangle's own",
    ({ sheet, at, xyz, floats, LightState, DirectionalLight }) => {
      const quad = sheet(
        [1, 1, 1],
        0,
        new LightState({ lights: [new DirectionalLight({ direction: xyz(0, 0, -1) })] }),
      );
      quad.meshData.set({ normals: floats(...[0, 1, 2, 3].flatMap(() => [0.4, 0, 0.3])) });
      const modes = ["inherit", "use-provided", "off", "normalize-if-scaled"].map(
        (mode) => (quad.normalsMode = mode) && at(),
      );
      return [...modes, quad.setLocalScale(2) && at()];
    },
    [grey(0.6), grey(0.3), WHITE, grey(0.3), grey(0.6)],
  );

  shows(
    "offset: decides between two sheets at one depth",
    ({ sheet, at, OffsetState }) => {
      const offset = new OffsetState();
      sheet([1, 0, 0], 0, offset);
      sheet([0, 1, 0]);
      return [at(), Object.assign(offset, { enabled: false }) && at()];
    },
    [RED, GREEN],
  );

  shows(
    "shading: flat takes the last vertex's colour and the triangle's normal",
    ({ add, at, xyz, floats, Mesh, ShadingState, LightState, DirectionalLight }) => {
      const meshData = {
        positions: floats(-2, -1, 0, 2, -1, 0, 0, 2, 0),
        colors: floats(1, 0, 0, 0, 1, 0, 0, 0, 1),
        normals: floats(1, 0, 0, 1, 0, 0, 1, 0, 0),
      };
      const mesh = add(new Mesh({ meshData }));
      const smooth = at();
      mesh.renderStates = [
        new ShadingState({ mode: "flat" }),
        new LightState({ lights: [new DirectionalLight({ direction: xyz(0, 0, -1) })] }),
      ];
      return [smooth, at()];
    },
    [[83, 85, 86], BLUE],
  );

  shows(
    "stencil: draws only where a mask was, and is cleared each frame",
    ({ sheet, at, StencilState, ColorMaskState }) => {
      const mask = sheet(
        [1, 1, 1],
        -1,
        new StencilState({ reference: 5, onPass: "replace", onBackPass: "increment" }),
        new ColorMaskState({ red: false, green: false, blue: false }),
      );
      mask.setLocalScale(0.5).queueBucket = "immediate";
      sheet([1, 0, 0], 0, new StencilState({ test: "equal", reference: 5, writeMask: 0 }));
      return [at(), at(0.7), mask.setLocalScale(0.5, 0.5, -1) && at()];
    },
    [RED, BLACK, BLACK],
  );

  shows(
    "texture: the first row is the top; filters and wrapping",
    ({ sheet, at, Texture, TextureState }) => {
      const data = Uint8ClampedArray.of(255, 0, 0, 255, 0, 255, 0, 255, 0, 0, 255, 255, 255, 255, 255, 255);
      const texture = new Texture({ width: 2, height: 2, data, filter: "nearest" });
      sheet([1, 1, 1], 0, new TextureState({ textures: [texture] }));
      const corners = [at(-0.1, 0.1), at(0.1, 0.1), at(-0.1, -0.1)];
      const blended = Object.assign(texture, { filter: "linear" }) && at(0, 0.9);
      texture.repeat.set(2, 1);
      return [
        ...corners,
        blended,
        ...["clamp", "repeat", "mirror"].map(
          (wrap) => Object.assign(texture, { wrap, filter: "nearest" }) && at(0.2, 0.9),
        ),
        at(0.7, 0.9),
      ];
    },
    [RED, GREEN, BLUE, [124, 131, 0], GREEN, RED, GREEN, RED],
  );

  shows(
    "texture: units from two levels, each way to apply one, floats and a canvas",
    ({ sheet, at, root, floats, Texture, TextureState }) => {
      const top = new Texture({ data: Uint8Array.of(0, 255, 102, 128) });
      sheet([1, 1, 1], 0, new TextureState({ textures: [undefined, top] }));
      root.setRenderState(new TextureState({ textures: [new Texture({ data: floats(1, 0.4, 0.5, 1) })] }));
      const modes = ["modulate", "decal", "add", "replace"].map((apply) => Object.assign(top, { apply }) && at());
      top.image = new OffscreenCanvas(4, 4);
      Object.assign(top.image.getContext("2d"), { fillStyle: "#00f" }).fillRect(0, 0, 4, 4);
      return [...modes, at()];
    },
    [[0, 102, 51], [127, 179, 115], [255, 255, 230], [0, 255, 102], BLUE],
  );

  shows(
    "wireframe: the edges, and not the faces",
    ({ sheet, at, WireframeState }) => {
      sheet([1, 0, 0], 0, new WireframeState()).setLocalScale(0.515);
      return [at(0.51, 0.2), at(0.2, 0.2), at(0.2, -0.2), at(0.7, 0.2)];
    },
    [RED, RED, BLACK, BLACK],
  );

  shows(
    "z-buffer: the test, writing, and off",
    ({ sheet, at, root, ZBufferState }) => {
      const near = new ZBufferState();
      const far = new ZBufferState();
      root.queueBucket = "immediate";
      sheet([1, 0, 0], 1, near);
      sheet([0, 1, 0], 0, far);
      const changes = [
        [far, {}],
        [far, { test: "greater" }],
        [far, { test: "less", enabled: false }],
        [far, { enabled: true }],
        [near, { writable: false }],
      ];
      return changes.map(([state, change]) => Object.assign(state, change) && at());
    },
    [RED, GREEN, GREEN, RED, GREEN],
  );

  shows(
    "shader: its own uniforms, attributes and textures, or one stage alone",
    ({ sheet, at, rgb, floats, ShaderState, Texture }) => {
      const shader = new ShaderState({
        vertexShader:
          "in vec3 position; in float weight; uniform mat4 modelViewMatrix, projectionMatrix; out float v; void main() { v = weight; gl_Position = projectionMatrix * modelViewMatrix * vec4(position, 1); }",
        fragmentShader:
          "#version 300 es\nin float v; uniform vec3 tint; uniform int pick; uniform float list[2]; uniform sampler2D map; out vec4 c; void main() { c = vec4(tint.r * v, list[pick], texture(map, vec2(0)).r, 1); }",
        uniforms: { tint: rgb(1, 0, 0), pick: 1, list: [0, 0.2], map: new Texture({ data: Uint8Array.of(77) }) },
      });
      sheet([1, 1, 1], 0, shader).meshData.set({ attributes: { weight: floats(0.4, 0.4, 0.4, 0.4) } });
      const both = [at(), shader.uniforms.list.fill(1) && at()];
      return [
        ...both,
        Object.assign(shader, {
          vertexShader: "",
          fragmentShader: "in vec2 vertexUv; out vec4 c; void main() { c = vec4(vertexUv, 0, 1); }",
        }) && at(0.99, 0.99),
      ];
    },
    [
      [102, 51, 77],
      [102, 255, 77],
      [253, 2, 0],
    ],
  );

  shows(
    "shader: a mesh's own uniforms, and none left over for the next",
    ({ sheet, at, ShaderState }) => {
      const fragmentShader =
        "uniform float glow, shininess; out vec4 c; void main() { c = vec4(glow, shininess, 0, 1); }";
      const shared = new ShaderState({ fragmentShader, uniforms: { shininess: 0.2 } });
      const [first] = [-0.6, 0, 0.6].map((x, i) =>
        sheet([1, 1, 1], 0, i < 2 ? shared : new ShaderState({ fragmentShader }))
          .setLocalScale(0.2)
          .setLocalTranslation(x, 0, 0),
      );
      first.uniforms = { glow: 1 };
      return [at(-0.6), at(0), at(0.6)];
    },
    [[255, 51, 0], [0, 51, 0], GREEN],
  );
});

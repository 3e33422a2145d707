import { describeWith } from "@orogen/tools/programs";
import { expect, it } from "vitest";
import { BLACK, GREEN, inBrowser, RED } from "./testing/in-browser.js";

describeWith("chromium", "The renderer", () => {
  const { run, shows } = inBrowser();

  it("counts what GL is really asked, skips what would change nothing, and uploads once", async () => {
    const { first, second, calls } = await run(({ sheet, draw, add, gl, BlendState, CullState }) => {
      const original = sheet([1, 0, 0], 0, new BlendState(), new CullState());
      for (let i = 1; i < 50; i++) add(original.clone()).setLocalTranslation(0, 0, i / 10);
      add(original.clone()).setLocalTranslation(99, 0, 0);
      const first = draw();
      const calls = {};
      for (const name in gl) {
        const method = gl[name];
        if (typeof method === "function")
          gl[name] = (...values) => (calls[name] = (calls[name] ?? 0) + 1) && method.apply(gl, values);
      }
      return { first, second: draw(), calls };
    });
    expect(first).toMatchObject({ drawCalls: 50, triangles: 100, uploadedBytes: 4 * (12 + 12 + 8 + 6) });
    expect(second).toEqual({ drawCalls: 50, triangles: 100, uploadedBytes: 0, stateChanges: 50 });
    expect(calls).toEqual({
      clear: 1,
      drawElementsInstanced: 50,
      uniformMatrix4fv: 50,
      isContextLost: 1,
      readPixels: 1,
      getError: 1,
    });
  });

  shows(
    "uploads only the vertices, indices and rows that changed",
    ({ sheet, draw, at, Texture, TextureState }) => {
      const texture = new Texture({ width: 4, height: 4, data: new Uint8Array(16).fill(255), filter: "nearest" });
      const { meshData } = sheet([1, 0, 0], 0, new TextureState({ textures: [texture] }));
      const before = at(-0.9, 0.9);
      meshData.positions[0] = 0;
      meshData.markChanged("positions", 0, 1);
      const vertex = [draw().uploadedBytes, ...at(-0.9, 0.9)];
      texture.data.fill(0, 12);
      texture.markChanged(3, 1);
      const row = [draw().uploadedBytes, ...at(0.9, -0.9), ...at(0.9, -0.4)];
      meshData.indices.fill(0, 3);
      meshData.markChanged("indices", 3, 3);
      return [before, vertex, row, draw().uploadedBytes, at(0.9, -0.4)];
    },
    [RED, [12, ...BLACK], [4, ...BLACK, ...RED], 12, BLACK],
    0,
  );

  it("frees what is released, draws it again if asked, and leaves its canvas usable", async () => {
    const result = await run(({ sheet, at, gl, renderer, root, camera, canvas, Renderer, Texture, TextureState }) => {
      const live = new Set();
      for (const kind of ["Buffer", "Texture", "Program", "VertexArray"]) {
        const create = gl[`create${kind}`];
        const remove = gl[`delete${kind}`];
        gl[`create${kind}`] = () => [...live.add(create.call(gl))].at(-1);
        gl[`delete${kind}`] = (object) => live.delete(object) && remove.call(gl, object);
      }
      const texture = new Texture();
      sheet([1, 0, 0], 0, new TextureState({ textures: [texture] }));
      const held = at() && renderer.resources;
      [root, texture].forEach((target) => renderer.release(target));
      const released = [renderer.resources, live.size];
      const again = at();
      renderer.dispose();
      const left = live.size;
      const next = new Renderer(canvas);
      const pixel = new Uint8Array(4);
      next.render(root, camera);
      gl.readPixels(9, 9, 1, 1, gl.RGBA, gl.UNSIGNED_BYTE, pixel);
      return { held, released, again, left, next: [...pixel.subarray(0, 3)] };
    });
    expect(result).toEqual({
      held: { vertices: 1, indices: 1, textures: 1, programs: 1 },
      released: [{ vertices: 0, indices: 0, textures: 0, programs: 1 }, 1],
      again: RED,
      left: 0,
      next: RED,
    });
  });

  shows(
    "draws the same, and what changed meanwhile, after its context was lost",
    async () => {
      let restored;
      const { sheet, at, gl, renderer, root, camera, Texture, TextureState, BlendState } = globalThis.bundle.stage({
        onRestored: () => restored(),
      });
      const texture = new Texture({ data: Uint8Array.of(255, 0, 0, 128) });
      sheet([1, 1, 1], 0, new TextureState({ textures: [texture] }), new BlendState());
      const before = at();
      const loser = gl.getExtension("WEBGL_lose_context");
      loser.loseContext();
      renderer.render(root, camera);
      await new Promise((resolve) => setTimeout(resolve, 50));
      const wasLost = +renderer.isContextLost;
      texture.data.set([0, 255]);
      texture.markChanged();
      await new Promise((resolve) => (restored = resolve) && loser.restoreContext());
      gl.getError();
      return [before, 9 * wasLost, at()];
    },
    [[128, 0, 0], 9, [0, 128, 0]],
  );

  it("reports a shader's log with its own line, and draws once it is mended", async () => {
    const [error, mended] = await run(({ sheet, at, ShaderState }) => {
      const shader = new ShaderState({ fragmentShader: "out vec4 c;\nvoid main() {\n  c = vec4(0, grene, 0, 1);\n}" });
      sheet([1, 1, 1], 0, shader);
      try {
        return at();
      } catch ({ name, message }) {
        shader.fragmentShader = shader.fragmentShader.replace("grene", "1");
        return [{ name, message }, at()];
      }
    });
    expect(error).toEqual({
      name: "ShaderError",
      message: expect.stringMatching(/fragment shader does not compile:\n.*0:3: 'grene'[^]*The line is: c = vec4/),
    });
    expect(mended).toEqual(GREEN);
  });

  it.each([
    [
      ({ Renderer }) => new Renderer(document.createElement("canvas").getContext("2d").canvas),
      "This browser cannot draw in 3D",
    ],
    [
      ({ sheet, at }) => Object.assign(sheet([1, 1, 1]).getRenderState("material"), { diffuse: "red" }) && at(),
      'MaterialState.diffuse must be a Color, not "red"',
    ],
    [
      ({ sheet, at, ShaderState }) =>
        sheet(
          [1, 1, 1],
          0,
          new ShaderState({ fragmentShader: "uniform vec4 u; out vec4 c; void main() { c = u; }", uniforms: { u: 1 } }),
        ) && at(),
      "u takes 4 numbers, but was given 1",
    ],
    [({ renderer, root, camera }) => renderer.render(camera, root), "a Spatial and then a Camera"],
  ])("says plainly what is wrong: %#", (script, message) => expect(run(script)).rejects.toThrow(message));
});

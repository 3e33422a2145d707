import { BoundingSphere } from "@orogen/bounding";
import { Color, Matrix4, Plane, Quaternion, Vector3 } from "@orogen/math";
import * as scene from "@orogen/scenegraph";

/** One of everything, with settings that are not the defaults. */
export function fullScene() {
  const texture = new scene.Texture({
    width: 2,
    height: 1,
    data: Uint8Array.of(1, 2, 3, 4, 5, 6, 7, 8),
    wrap: "mirror",
  });
  const root = new scene.Node({
    name: 'Höhe "1"',
    renderStates: [
      new scene.BlendState({ alphaCutoff: 0.5 }),
      new scene.ClipState({ planes: [new Plane(Vector3.UNIT_X, 2)] }),
      new scene.ColorMaskState({ red: false }),
      new scene.CullState({ face: "front" }),
      new scene.FogState({ enabled: false }),
      new scene.LightState({
        lights: [new scene.DirectionalLight(), new scene.PointLight({ linear: 2 }), new scene.SpotLight({ angle: 1 })],
      }),
      new scene.OffsetState({ units: 3 }),
      new scene.ShaderState({
        vertexShader: "void main() {}",
        uniforms: { picture: texture, list: [1, 2], place: new Matrix4() },
      }),
      new scene.ShadingState({ mode: "flat" }),
      new scene.StencilState({ onBackPass: "invert" }),
      new scene.TextureState({ textures: [undefined, texture] }),
      new scene.WireframeState(),
      new scene.ZBufferState({ writable: false }),
    ],
  });
  const quad = new scene.Quad({
    name: "quad",
    localRotation: new Quaternion().fromEulerAngles(1, 2, 3),
    cullHint: "never",
  });
  const { meshData } = quad;
  meshData.set({ lods: [Uint16Array.of(0, 1, 2)], attributes: { weight: Float32Array.of(1, 2, 3, NaN) } });
  quad.setModelBound(new BoundingSphere(Vector3.ONE, 4));
  const billboard = new scene.Billboard({ alignment: "axial", localScale: new Vector3(1, -2, 3) });
  billboard.attachChild(new scene.Point({ meshData, sprite: true, attenuationCoefficients: [1, 2, 3] }));
  const many = new scene.InstancedMesh({ name: "many", meshData, count: 2 });
  many.setInstanceColor(1, new Color(1, 0, 0));
  const others = [
    new scene.Line({ meshData, mode: "loop" }),
    new scene.Camera({ far: Infinity }),
    new scene.Sphere({ segments: 3 }),
  ];
  for (const child of [quad, billboard, many, ...others]) root.attachChild(child);
  root.setMaterial(new scene.MaterialState({ shininess: 5 }));
  root.userData = { $: 1, target: quad, self: root, nested: { list: [null, undefined, NaN, new Color(0, 1, 0)] } };
  many.lock();
  return root;
}

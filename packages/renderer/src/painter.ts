import type { ReadonlyColor } from "@orogen/math";
import {
  type Appearance,
  type DrawItem,
  InstancedMesh,
  type Light,
  LightState,
  MaterialState,
  type Mesh,
  Point,
  type RenderState,
  type StateSet,
  Texture,
  ZBufferState,
} from "@orogen/scenegraph";
import { Device } from "./gl/device.js";
import { applyColorMask, applyStencil, FIXED_STATES } from "./gl/fixed-states.js";
import { Meshes } from "./resources/meshes.js";
import { Textures } from "./resources/textures.js";
import { LOCATIONS } from "./shaders/compile.js";
import type { Program } from "./shaders/program.js";
import { Programs } from "./shaders/programs.js";
import * as uniforms from "./shaders/uniforms.js";
import { emptyStatistics } from "./statistics.js";

const PLAIN_MATERIAL = new MaterialState();
const DEPTH_TEST = new ZBufferState();
const WHITE = new Texture();

function isScaled({ worldMatrix: { elements: m } }: Mesh): boolean {
  return [0, 4, 8].some((at) => Math.abs(Math.hypot(m[at]!, m[at + 1]!, m[at + 2]!) - 1) > 1e-6);
}

/** What meshes that are alike have in common. */
interface Setup {
  readonly program: Program;
  readonly states: StateSet;
  readonly asWireframe: boolean;
  /** There are more lights than one mesh can have, so each gets a choice of its own. */
  readonly choosesLights: boolean;
}

function isAlike({ mesh, appearance }: DrawItem, other: DrawItem): boolean {
  if (appearance !== other.appearance || mesh.constructor !== other.mesh.constructor || mesh instanceof Point)
    return false;
  // The next must set again whatever the last set for itself.
  for (const name in other.mesh.uniforms) if (!(mesh.uniforms && name in mesh.uniforms)) return false;
  return !mesh.meshData.normals === !other.mesh.meshData.normals;
}

/** Draws meshes into one GL context. When that is lost, so is this. */
export class Painter {
  readonly device: Device;
  readonly meshes: Meshes;
  readonly textures: Textures;
  readonly programs: Programs;
  // These hold for one frame, in which the states cannot change.
  readonly #seen = new Set<RenderState>();
  readonly #applied = new Map<string, RenderState | undefined>();
  readonly #lights = new Map<readonly LightState[], readonly Light[]>();
  /** The choice of lights that was last uploaded, since the last setup. */
  #chosen: readonly Light[] | undefined;

  constructor(gl: WebGL2RenderingContext) {
    this.device = new Device(gl);
    this.meshes = new Meshes(this.device);
    this.textures = new Textures(this.device);
    this.programs = new Programs(this.device);
    for (const location of [LOCATIONS.color, LOCATIONS.instanceColor]) gl.vertexAttrib4f(location, 1, 1, 1, 1);
    for (let column = 0; column < 4; column++)
      gl.vertexAttrib4fv(
        LOCATIONS.instanceMatrix + column,
        [0, 1, 2, 3].map((row) => +(row === column)),
      );
  }

  beginFrame({ r, g, b, a }: ReadonlyColor): void {
    const { device } = this;
    const { gl } = device;
    device.statistics = emptyStatistics();
    for (const memory of [this.#seen, this.#applied, this.#lights]) memory.clear();
    for (const program of this.programs) program.sources.clear();
    // The masks hold for clearing too.
    applyColorMask(device, undefined);
    applyStencil(device, undefined);
    device.set("depthMask", true);
    device.set("viewport", 0, 0, gl.drawingBufferWidth, gl.drawingBufferHeight);
    device.set("clearColor", r * a, g * a, b * a, a);
    gl.clear(gl.COLOR_BUFFER_BIT | gl.DEPTH_BUFFER_BIT | gl.STENCIL_BUFFER_BIT);
  }

  /** On the screen, the world's lights, fog, clip planes and depth mean nothing. */
  draw(bucket: readonly DrawItem[], view: uniforms.View, isOnScreen: boolean): void {
    const { device } = this;
    if (isOnScreen) {
      device.set("depthMask", true);
      this.#applied.delete("zBuffer");
      device.gl.clear(device.gl.DEPTH_BUFFER_BIT);
    }
    let previous: DrawItem | undefined;
    let setup: Setup | undefined;
    for (const item of bucket) {
      if (!setup || !isAlike(item, previous!)) setup = this.#setUp(item, view, isOnScreen);
      const { program, states, asWireframe } = setup;
      const { mesh, appearance } = (previous = item);
      if (setup.choosesLights) this.#chooseLights(program, item, view);
      const { worldMatrix } = mesh;
      const { normalsMode } = appearance.hints;
      const isClockwise = (states.cull?.winding === "clockwise") !== worldMatrix.determinant() < 0;
      device.set("frontFace", isClockwise ? device.gl.CW : device.gl.CCW);
      uniforms.setModel(program, worldMatrix, view);
      program.set("normalizes", [
        +(normalsMode === "normalize-if-scaled"
          ? mesh instanceof InstancedMesh || isScaled(mesh)
          : normalsMode !== "use-provided"),
      ]);
      if (mesh.uniforms) {
        uniforms.setOwnUniforms(program, mesh.uniforms);
      }
      this.meshes.draw(mesh, program, asWireframe);
    }
  }

  #setUp({ mesh, appearance }: DrawItem, view: uniforms.View, isOnScreen: boolean): Setup {
    const { device } = this;
    const states = this.#enabledStates(appearance, isOnScreen);
    const asWireframe = states.wireframe !== undefined && mesh.primitive === "triangles";
    const hasFaces = mesh.primitive === "triangles" && !asWireframe;
    const hasNormals = mesh.meshData.normals !== undefined && appearance.hints.normalsMode !== "off";
    const isFlat = states.shading?.mode === "flat";
    const lights = isOnScreen || !(hasFaces || hasNormals) ? undefined : this.#lightsOf(appearance);
    const lightCount = Math.min(lights?.length ?? 0, LightState.MAX_LIGHTS);
    const choosesLights = lightCount < (lights?.length ?? 0);
    const point = mesh instanceof Point ? mesh : undefined;
    const hasOwnVertices = !!states.shader?.vertexShader;
    const program = this.programs.get(states.shader, {
      LIT: +!!lights,
      LIGHTS: lightCount,
      TEXTURES: appearance.textures.length,
      FOG: +!!states.fog,
      CLIP_PLANES: states.clip?.planes.length ?? 0,
      ALPHA_CUTOFF: +(states.blend?.alphaCutoff !== undefined),
      BLENDED: +!!states.blend?.blending,
      FACE_NORMALS: +(hasFaces && (isFlat || !hasNormals)),
      FLAT_COLOR: +(isFlat && !hasOwnVertices && !states.shader?.fragmentShader),
      INSTANCED: +(mesh instanceof InstancedMesh),
      POINTS: +!!point,
      SPRITE: +!!point?.sprite,
      ROUND: +(!!point?.antialiased && !hasOwnVertices),
    });
    device.set("useProgram", program.object);

    const own = states.shader?.uniforms ?? {};
    program.forgetOwn((name) => name in own || name in (mesh.uniforms ?? {}));
    this.#applyFixedStates(states);
    this.#setSharedUniforms(program, states, view);
    this.#chosen = undefined;
    if (lights && !choosesLights && program.needs("lights", lights))
      uniforms.setLights(program, appearance.lightStates[0]!, lights, view);
    this.#bindTextures(program, appearance, states);
    if (point) uniforms.setPoint(program, point);
    uniforms.setOwnUniforms(program, own);
    return { program, states, asWireframe, choosesLights };
  }

  /** Neighbours mostly choose alike, and then nothing is uploaded. */
  #chooseLights(program: Program, { mesh, appearance }: DrawItem, view: uniforms.View): void {
    const lights = appearance.lightsFor(mesh);
    if (this.#chosen?.every((light, index) => light === lights[index])) return;
    program.sources.delete("lights");
    uniforms.setLights(program, appearance.lightStates[0]!, lights, view);
    this.#chosen = lights;
  }

  /** Clearing `needsRefresh` reads the state's version, which throws if it has been given a wrong value. */
  #see(state: RenderState): void {
    if (this.#seen.has(state)) return;
    state.needsRefresh = false;
    this.#seen.add(state);
  }

  #enabledStates({ states }: Appearance, isOnScreen: boolean): StateSet {
    const enabled: Record<string, RenderState | undefined> = {
      zBuffer: states.zBuffer || isOnScreen ? undefined : DEPTH_TEST,
    };
    for (const state of Object.values(states)) {
      this.#see(state);
      if (state.enabled && !(isOnScreen && (state.type === "fog" || state.type === "clip")))
        enabled[state.type] = state;
    }
    return enabled;
  }

  #lightsOf(appearance: Appearance): readonly Light[] | undefined {
    const { lightStates } = appearance;
    if (lightStates.length === 0) return undefined;
    if (!this.#lights.has(lightStates)) {
      for (const state of lightStates) this.#see(state);
      this.#lights.set(lightStates, appearance.lights);
    }
    return this.#lights.get(lightStates);
  }

  #applyFixedStates(states: StateSet): void {
    const { device } = this;
    for (const [type, apply] of FIXED_STATES) {
      if (this.#applied.has(type) && this.#applied.get(type) === states[type]) continue;
      apply(device, states[type]);
      this.#applied.set(type, states[type]);
    }
  }

  #setSharedUniforms(
    program: Program,
    { material = PLAIN_MATERIAL, fog, clip, blend }: StateSet,
    view: uniforms.View,
  ): void {
    if (program.needs("view", view)) uniforms.setView(program, view);
    if (program.needs("material", material)) uniforms.setMaterial(program, material);
    if (fog && program.needs("fog", fog)) uniforms.setFog(program, fog);
    if (clip && program.needs("clip", clip)) uniforms.setClipPlanes(program, clip, view);
    if (blend?.alphaCutoff !== undefined) program.set("alphaCutoff", [blend.alphaCutoff]);
  }

  #bindTextures(program: Program, { textures }: Appearance, { shader }: StateSet): void {
    if (textures.length > 0 && program.needs("textures", textures))
      uniforms.setTextureSettings(
        program,
        Array.from(textures, (texture) => texture ?? WHITE),
      );
    for (const [name, unit] of program.samplers) {
      const texture =
        shader?.uniforms[name] ?? (name.startsWith("texture") ? textures[Number(name.slice(7))] : undefined) ?? WHITE;
      if (!(texture instanceof Texture)) throw new TypeError(`the uniform ${name} takes a Texture`);
      this.textures.bind(unit, texture);
    }
  }
}

import { Color, Matrix4, Vector3 } from "@orogen/math";
import { Camera, InstancedMesh, Mesh, MeshData, RenderQueue, ShaderState, Spatial, Texture } from "@orogen/scenegraph";
import { Painter } from "./painter.js";
import { emptyStatistics, type FrameStatistics } from "./statistics.js";

/** What is fixed when a renderer is made. */
export interface RendererOptions {
  /** Default true. */
  readonly antialias?: boolean;
  /** Whether the page shows through where the background is clear. Default false. */
  readonly alpha?: boolean;
  /** Keeps the picture after it is shown, for `toBlob` at any time. Default false. */
  readonly preserveDrawingBuffer?: boolean;
  /** The GPU was lost and is back: draw again. Everything is uploaded afresh by itself. */
  readonly onRestored?: () => void;
}

/** The browser cannot draw with WebGL2. The message can be shown to a visitor as it is. */
export class WebGLUnavailableError extends Error {
  /** Tells it from other errors where `instanceof` cannot. */
  override readonly name = "WebGLUnavailableError";
  /** The same, as Orogen's other errors have it. */
  readonly code: string = "no-webgl";
}

/** How far in front of and behind the screen the ortho bucket reaches. */
const SCREEN_DEPTH = 10_000;

/** Draws a scene graph on a canvas, at the size that the canvas has. */
export class Renderer {
  /** What each frame is cleared to. Its alpha shows only with the `alpha` option. */
  background = new Color(0, 0, 0);
  readonly #gl: WebGL2RenderingContext;
  readonly #queue = new RenderQueue();
  readonly #listeners = new AbortController();
  #painter: Painter | undefined;

  /** Takes the canvas's WebGL2 context, or throws a `WebGLUnavailableError`. */
  constructor(
    /** Its `width` and `height`, in pixels, are the size of the picture. */
    readonly canvas: HTMLCanvasElement | OffscreenCanvas,
    options: RendererOptions = {},
  ) {
    const { antialias = true, alpha = false, preserveDrawingBuffer = false, onRestored } = options;
    if (typeof (canvas as Partial<OffscreenCanvas> | null)?.getContext !== "function")
      throw new TypeError("a Renderer needs a canvas");
    const gl = (canvas as HTMLCanvasElement).getContext("webgl2", {
      antialias,
      alpha,
      preserveDrawingBuffer,
      stencil: true,
    });
    if (!gl)
      throw new WebGLUnavailableError(
        "This browser cannot draw in 3D, because WebGL2 is not available. Turn on hardware acceleration, or use a newer browser.",
      );
    this.#gl = gl;
    const { signal } = this.#listeners;
    const onLost = (event: Event): void => {
      // Without this, the context would not come back.
      event.preventDefault();
      this.#dropPainter(true);
    };
    canvas.addEventListener("webglcontextlost", onLost, { signal });
    canvas.addEventListener("webglcontextrestored", () => onRestored?.(), { signal });
  }

  /** While it is, `render` draws nothing. */
  get isContextLost(): boolean {
    return this.#gl.isContextLost();
  }

  /** Of the last frame. */
  get statistics(): Readonly<FrameStatistics> {
    return this.#painter?.device.statistics ?? emptyStatistics();
  }

  /** How many sets of vertices, index arrays, textures and programs are on the GPU. */
  get resources(): Readonly<Record<"vertices" | "indices" | "textures" | "programs", number>> {
    if (!this.#painter) return { vertices: 0, indices: 0, textures: 0, programs: 0 };
    const { meshes, textures, programs } = this.#painter;
    return {
      vertices: meshes.vertices.size,
      indices: meshes.indices.size + meshes.edges.size,
      textures: textures.store.size,
      programs: [...programs].length,
    };
  }

  /** Clears the canvas, and draws what the camera sees. It gives the camera the size of the canvas. */
  render(scene: Spatial, camera: Camera): void {
    if (!(scene instanceof Spatial && camera instanceof Camera))
      throw new TypeError("render takes a Spatial and then a Camera");
    if (this.#listeners.signal.aborted) throw new Error("this Renderer has been disposed of");
    const { width, height } = this.canvas;
    if (this.isContextLost || width * height === 0) return;
    Object.assign(camera, { width, height }).validate();
    const { immediate, opaque, transparent, ortho } = this.#queue.fill(scene, camera);
    const painter = (this.#painter ??= new Painter(this.#gl));
    painter.beginFrame(this.background);

    const world = {
      viewMatrix: camera.viewMatrix,
      projectionMatrix: camera.projectionMatrix,
      position: camera.worldTranslation,
    };
    for (const bucket of [immediate, opaque, transparent]) painter.draw(bucket, world, false);
    if (ortho.length === 0) return;
    const projectionMatrix = new Matrix4().fromOrthographic({
      left: 0,
      right: width,
      bottom: 0,
      top: height,
      near: -SCREEN_DEPTH,
      far: SCREEN_DEPTH,
    });
    const screen = { viewMatrix: Matrix4.IDENTITY, projectionMatrix, position: Vector3.ZERO };
    painter.draw(ortho, screen, true);
  }

  /**
   * Frees something on the GPU now, and not when it is collected. For a spatial, that is the mesh data at and below it.
   * Whatever is drawn again is uploaded again.
   */
  release(target: Spatial | MeshData | Texture | ShaderState): void {
    if (!this.#painter) return;
    const { meshes, textures, programs } = this.#painter;
    if (target instanceof MeshData) meshes.release(target);
    else if (target instanceof Texture) textures.store.release(target);
    else if (target instanceof ShaderState) {
      for (const program of programs.release(target))
        for (const vertices of meshes.vertices.all) vertices.forget(program);
    } else {
      for (const spatial of target.depthFirst()) {
        if (spatial instanceof Mesh) meshes.release(spatial.meshData);
        if (spatial instanceof InstancedMesh) meshes.vertices.release(spatial);
      }
    }
  }

  /** Frees everything. The canvas can then be given to another renderer. */
  dispose(): void {
    this.#listeners.abort();
    this.#dropPainter(this.isContextLost);
  }

  #dropPainter(isLost: boolean): void {
    if (!this.#painter) return;
    const { meshes, textures, programs } = this.#painter;
    for (const store of [meshes.vertices, meshes.indices, meshes.edges, textures.store]) store.clear(isLost);
    if (!isLost) programs.clear();
    this.#painter = undefined;
  }
}

import { applyBrush, type Brush, colorMap, type Heightfield, type RunOptions } from "@orogen/heightmap";
import { type Landscape, materialsOf, paletteParameters } from "@orogen/landscape";
import { Color, Vector3 } from "@orogen/math";
import { Renderer } from "@orogen/renderer";
import { type Mesh, Node, Texture, WireframeState } from "@orogen/scenegraph";
import { Atmosphere, materialLook, Sky, temperateLayers, TerrainMaterial, TerrainQuad } from "@orogen/terrain";
import { landscapeOf, type Scene } from "../document/document.js";
import { reduce } from "../work/land-jobs.js";
import { inlandWaterOf } from "./inland-water.js";
import { cameraOf, type Orbit } from "./orbit.js";
import { overlayOf } from "./overlay.js";
import { sidesOf } from "./sides.js";
import { PlacedObjects } from "./placed-objects.js";

export type ReliefStyle = "wire" | "relief" | "lit";

/** One picture. What is left out is as it was in the last. */
export interface Frame {
  readonly field?: Heightfield;
  readonly scene?: Scene;
  /** They change the scene for this picture, and need nothing to be made again. */
  readonly light: { readonly sunAzimuth: number; readonly sunAltitude: number; readonly seaLevel: number | undefined };
  /** Of a stroke that is still being made. */
  readonly dabs: readonly Brush[];
  readonly style: ReliefStyle;
  readonly orbit: Orbit;
  readonly width: number;
  readonly height: number;
}

type Source = Required<Pick<Frame, "field" | "scene">>;

/** Posts along a side. Every GPU has textures this large. */
const LARGEST = 4096;
/** Along a side of the wire view, which is unreadable with more. */
const WIRES = 97;

/** The 3D view, which lives in a worker so that the page never waits for it. */
class Stage {
  readonly #canvas = new OffscreenCanvas(1, 1);
  readonly #renderer = new Renderer(this.#canvas);
  readonly #atmosphere = new Atmosphere();
  readonly #sky = new Sky({ atmosphere: this.#atmosphere });
  #source!: Source;
  #landscape!: Landscape;
  /** Each is made when it is first shown. */
  #ground: TerrainQuad | undefined;
  #wires: TerrainQuad | undefined;
  #objects: PlacedObjects | undefined;
  #sides: { readonly mesh: Mesh; readonly seaLevel: number | undefined } | undefined;
  #water: Mesh | undefined;
  #overlay: readonly [Texture | undefined] | undefined;
  #look: ReturnType<typeof materialLook> | undefined;
  #colors: Texture | undefined;

  draw(frame: Frame, { onNotice }: RunOptions): ImageBitmap {
    const { style, orbit, width, height, dabs, light } = frame;
    this.#take(frame);
    const landscape = this.#landscape;
    const root = new Node();
    const { field, verticalScale } = landscape;
    const ground = (this.#ground ??= new TerrainQuad(field));
    const ratio = (field.width - 1) / (this.#source.field.width - 1);
    for (const dab of dabs) ground.markChanged(applyBrush(field, { ...dab, x: dab.x * ratio, y: dab.y * ratio }));
    if (dabs.length > 0) this.#wires = this.#sides = undefined;

    const [azimuth, altitude] = [light.sunAzimuth, light.sunAltitude].map((degrees) => (degrees * Math.PI) / 180) as [
      number,
      number,
    ];
    const extent = Math.max(field.width * field.spacing.x, field.height * field.spacing.y);
    Object.assign(this.#atmosphere, {
      sun: new Vector3(
        Math.cos(altitude) * Math.sin(azimuth),
        Math.sin(altitude),
        -Math.cos(altitude) * Math.cos(azimuth),
      ),
      seaLevel: style === "lit" && light.seaLevel !== undefined ? light.seaLevel * verticalScale : undefined,
      hazeDistance: style === "lit" ? 3.5 * Math.max(extent, orbit.distance) : 1e12,
    });
    const camera = cameraOf(orbit, width, height);
    const shown =
      style === "wire" ? this.#wireframe() : Object.assign(ground, { material: this.#materialFor(style, extent) });
    root.attachChild(shown.setLocalScale(1, verticalScale, 1));
    if (style !== "wire") root.attachChild(this.#sidesDownTo(style === "lit" ? light.seaLevel : undefined, extent));
    if (style === "lit" && landscape.waterSurface) {
      this.#water ??= inlandWaterOf(field, landscape.waterSurface);
      this.#water.renderStates = this.#atmosphere.renderStates();
      root.attachChild(this.#water.setLocalScale(1, verticalScale, 1));
    }
    if (style === "lit") {
      (this.#objects ??= new PlacedObjects(landscape, onNotice)).chooseDetail(camera);
      this.#objects.node.renderStates = this.#atmosphere.renderStates();
      for (const child of [this.#sky, this.#objects.node]) root.attachChild(child);
    }
    if (this.#canvas.width !== width || this.#canvas.height !== height) Object.assign(this.#canvas, { width, height });
    this.#renderer.background = new Color(0.11, 0.12, 0.14);
    this.#renderer.render(root, camera);
    return this.#canvas.transferToImageBitmap();
  }

  #take({ field, scene }: Frame): void {
    if (!field && !scene) return;
    const before = this.#source as Source | undefined;
    this.#source = { field: field ?? before!.field, scene: scene ?? before!.scene };
    const land = field ? reduce({ field, side: LARGEST }) : this.#landscape.field;
    const hasMoved =
      field &&
      JSON.stringify([field.width, field.spacing, field.bounds]) !==
        JSON.stringify([before?.field.width, before?.field.spacing, before?.field.bounds]);
    this.#landscape = landscapeOf(this.#source.scene, land);
    if (this.#objects) this.#renderer.release(this.#objects.node);
    this.#objects = this.#colors = this.#look = this.#water = undefined;
    if (field) this.#ground = this.#wires = this.#sides = undefined;
    // New heights alone hardly change it, and it is the slowest part to make.
    if (scene ?? hasMoved) this.#overlay = undefined;
  }

  #sidesDownTo(seaLevel: number | undefined, extent: number): Mesh {
    const { field, verticalScale } = this.#landscape;
    if (!this.#sides || this.#sides.seaLevel !== seaLevel)
      this.#sides = { mesh: sidesOf(field, seaLevel ?? (field.range().min || 0) - extent / 80), seaLevel };
    return Object.assign(this.#sides.mesh, { renderStates: this.#atmosphere.renderStates() }).setLocalScale(
      1,
      verticalScale,
      1,
    );
  }

  #wireframe(): TerrainQuad {
    const material = new TerrainMaterial({
      atmosphere: this.#atmosphere,
      layers: [{ color: new Color(0.6, 0.85, 1) }],
    });
    return (this.#wires ??= new TerrainQuad(reduce({ field: this.#landscape.field, side: WIRES }), {
      material,
      pixelError: 1e-6,
      renderStates: [new WireframeState()],
    }));
  }

  #materialFor(style: ReliefStyle, extent: number): TerrainMaterial {
    const landscape = this.#landscape;
    const atmosphere = this.#atmosphere;
    if (style !== "lit")
      return new TerrainMaterial({
        atmosphere,
        colorMap: (this.#colors ??= new Texture(colorMap(landscape.field, paletteParameters(landscape)))),
      });
    const { center, extent: half } = this.#ground!.setLocalScale(1, landscape.verticalScale, 1).worldBound.asType(
      "box",
    );
    const lowest = Math.max(center.y - half.y || 0, atmosphere.seaLevel ?? -Infinity);
    const relief = Math.max(center.y + half.y - lowest || 0, 1);
    const layers = temperateLayers({
      lowest,
      seaLevel: atmosphere.seaLevel,
      snowLine: lowest + Math.max(0.62 * relief, 1000),
    });
    const [overlay] = (this.#overlay ??= [overlayOf(landscape)]);
    const materials = materialsOf(landscape);
    if (materials)
      return new TerrainMaterial({ atmosphere, overlay, ...(this.#look ??= materialLook(landscape.field, materials)) });
    // Painted woods would be mistaken for those that are planted.
    const isPlanted = landscape.layers.some(({ plants }) => plants.length > 0);
    return new TerrainMaterial({
      atmosphere,
      overlay,
      layers: layers.filter(({ cover = 1 }) => !isPlanted || cover === 1),
      grain: extent / 1000,
      raggedness: 0.08 * relief,
    });
  }
}

let stage: Stage | undefined;

export const drawRelief = (frame: Frame, options: RunOptions): ImageBitmap =>
  (stage ??= new Stage()).draw(frame, options);

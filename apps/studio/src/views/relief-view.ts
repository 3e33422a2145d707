import { type Brush, type Heightfield, HeightfieldRaycaster } from "@orogen/heightmap";
import { georeferenceOf, type Viewpoint } from "@orogen/landscape";
import { Vector3 } from "@orogen/math";
import type { Camera } from "@orogen/scenegraph";
import type { Scene } from "../document/document.js";
import type { Editor } from "../editor.js";
import { cameraOf, type Orbit } from "../relief/orbit.js";
import type { Frame, ReliefStyle } from "../relief/stage.js";
import { coalesced, JobWorker } from "../work/job-worker.js";
import { positionOf, postOf } from "./places.js";
import { type Canvas, clamp, extentOf, onLand, type Pixel, type Post, type View } from "./view.js";

/** Radians for a drag of one pixel. */
const TURN = 0.005;

export const lightOf = ({ view, seaLevel }: Scene): Frame["light"] => ({
  sunAzimuth: view?.sunAzimuth ?? 255,
  sunAltitude: view?.sunAltitude ?? 24,
  seaLevel,
});

/** All of a scene but its light, which the stage takes with each frame. The sea also decides where plants stand. */
const solidParts = ({
  layers = [],
  plants,
  urbanPlans,
  assets,
  water,
  waterSurface,
  materials,
  stands,
  palette,
  seed = 1,
  verticalScale = 1,
  seaLevel,
}: Scene): unknown[] =>
  layers.length > 0 || stands
    ? [
        layers,
        stands,
        materials,
        plants,
        urbanPlans,
        assets,
        water,
        waterSurface,
        palette,
        seed,
        verticalScale,
        seaLevel,
      ]
    : [materials, water, waterSurface, palette, verticalScale];

export class ReliefView implements View {
  style: ReliefStyle = "lit";
  /** The camera has moved since the document was opened. */
  hasMoved = false;
  #orbit: Orbit = { target: [0, 0, 0], distance: 1, heading: 0, pitch: 0.4 };
  /** The last picture, and the camera that it was taken with. */
  #shown: { readonly picture: ImageBitmap; readonly camera: Camera } | undefined;
  /** What the worker has. */
  #sent: { field?: Heightfield; parts?: unknown[]; frame?: string } = {};
  #dabs: Brush[] = [];
  #isSculpted = false;
  #caster: HeightfieldRaycaster | undefined;
  readonly #redraw: () => void;

  /** `onFailure` hears if there can be no 3D here. */
  constructor(
    readonly editor: Editor,
    readonly canvas: Canvas,
    onFailure: (error: unknown) => void,
  ) {
    const worker = new JobWorker();
    worker.warm();
    this.#redraw = coalesced(async () => {
      const frame = this.#nextFrame();
      if (!frame) return;
      const camera = cameraOf(frame.orbit, ...canvas.size);
      try {
        const picture = await canvas.awaiting(
          worker.call("drawRelief", frame, { onNotice: (text) => editor.emit("notice", [text]) }),
        );
        this.#shown?.picture.close();
        this.#shown = { picture, camera };
        canvas.repaint();
      } catch (error) {
        this.#sent = {};
        onFailure(error);
      }
    });
  }

  get #field(): Heightfield {
    return this.editor.landscape.field;
  }

  /** The camera, as a project keeps it. */
  get viewpoint(): Viewpoint {
    const { field, verticalScale } = this.editor.landscape;
    const camera = cameraOf(this.#orbit, ...this.canvas.size);
    const onMap = ([x, y, z]: readonly number[]): [number, number, number] => [
      ...positionOf(field, [x! / field.spacing.x, z! / field.spacing.y]),
      y! / verticalScale,
    ];
    const fieldOfView = (360 / Math.PI) * Math.atan((Math.tan(camera.fieldOfView / 2) * camera.width) / camera.height);
    return { camera: onMap(camera.worldTranslation.toJSON()), target: onMap(this.#orbit.target), fieldOfView };
  }

  update(): void {
    if (this.#isSculpted) {
      this.#sent.field = undefined;
      this.#dabs = [];
      this.#isSculpted = false;
    }
    this.#redraw();
  }

  /** While another view was shown, the land may have changed, and the last picture would pass for the new one. */
  dropOutdatedPicture(): void {
    if (this.#sent.field === this.#field) return;
    this.#shown?.picture.close();
    this.#shown = undefined;
  }

  paint(context: CanvasRenderingContext2D): void {
    if (this.#shown) context.drawImage(this.#shown.picture, 0, 0, ...this.canvas.size);
  }

  dab(brush: Brush): void {
    this.#dabs.push(brush);
    this.#isSculpted = true;
    this.#redraw();
  }

  postAt([x, y]: Pixel, isClamped?: boolean): Post | undefined {
    const { field, verticalScale } = this.editor.landscape;
    const [width, height] = this.canvas.size;
    const ray = this.#shown?.camera.getPickRay(x / width, y / height);
    if (!ray) return undefined;
    if (this.#caster?.field !== field) this.#caster = new HeightfieldRaycaster(field);
    const [origin, direction] = [ray.origin, ray.direction].map(
      (vector) => new Vector3(vector.x, vector.y / verticalScale, vector.z),
    ) as [Vector3, Vector3];
    // What misses the land is taken to meet the level of the target.
    const level =
      isClamped && direction.y < 0
        ? origin.addScaled(direction, (this.#orbit.target[1] / verticalScale - origin.y) / direction.y)
        : undefined;
    const point = this.#caster.raycastFirst({ origin, direction })?.point ?? level;
    return point && onLand(field, [point.x / field.spacing.x, point.z / field.spacing.y], true);
  }

  pixelOf([column, row]: Post): Pixel | undefined {
    const { field, verticalScale } = this.editor.landscape;
    const camera = this.#shown?.camera;
    const point = new Vector3(
      column * field.spacing.x,
      verticalScale * field.sample(...onLand(field, [column, row], true)!),
      row * field.spacing.y,
    );
    if (!camera || !(point.subtract(camera.worldTranslation).dot(camera.direction) > camera.near)) return undefined;
    const at = camera.getScreenCoordinates(point);
    return at && [at.x * this.canvas.size[0], at.y * this.canvas.size[1]];
  }

  drag(right: number, down: number, isSecondary: boolean): void {
    const {
      target: [x, , z],
      distance,
      heading,
      pitch,
    } = this.#orbit;
    if (isSecondary) {
      const metres = (0.64 * distance) / this.canvas.size[1];
      const aside = -right * metres;
      const ahead = (down * metres) / Math.max(Math.sin(pitch), 0.3);
      this.#aim(
        x + aside * Math.cos(heading) + ahead * Math.sin(heading),
        z + aside * Math.sin(heading) - ahead * Math.cos(heading),
      );
    } else {
      this.#orbit = { ...this.#orbit, heading: heading + right * TURN, pitch: clamp(pitch + down * TURN, 0.02, 1.55) };
    }
    this.#keepAboveGround();
  }

  zoom(factor: number, around?: Pixel): void {
    const { target, distance } = this.#orbit;
    const { spacing } = this.#field;
    const next = clamp(distance / factor, 3 * spacing.x, 5 * Math.max(...extentOf(this.#field)));
    const post = around && factor > 1 ? this.postAt(around) : undefined;
    const share = 1 - next / distance;
    if (post)
      this.#aim(
        target[0] + (post[0] * spacing.x - target[0]) * share,
        target[2] + (post[1] * spacing.y - target[2]) * share,
      );
    this.#orbit = { ...this.#orbit, distance: next };
    this.#keepAboveGround();
  }

  fit(): void {
    const [across, down] = extentOf(this.#field);
    const { field, verticalScale } = this.editor.landscape;
    const { min, max } = field.range();
    const distance = 1.15 * Math.max(across, down, 2.5 * verticalScale * (max - min) || 0);
    this.#orbit = {
      target: [across / 2, verticalScale * (min + 0.25 * (max - min)) || 0, down / 2],
      distance,
      heading: 0.35,
      pitch: 0.33,
    };
    this.#keepAboveGround();
  }

  /** Goes to the landscape's own camera, if it has one. */
  restore(): void {
    this.hasMoved = false;
    const {
      field,
      verticalScale,
      view: { camera, target },
    } = this.editor.landscape;
    if (!camera || !target) return;
    const [eye, centre] = [camera, target].map(([x, y, height]) => {
      const [column, row] = postOf(georeferenceOf(field), [x, y]);
      return new Vector3(column * field.spacing.x, height * verticalScale, row * field.spacing.y);
    }) as [Vector3, Vector3];
    const ahead = centre.subtract(eye);
    const distance = centre.distance(eye);
    if (distance > 0)
      this.#orbit = {
        target: centre.toJSON(),
        distance,
        heading: Math.atan2(ahead.x, -ahead.z),
        pitch: clamp(Math.asin(-ahead.y / distance), -1.5, 1.55),
      };
    this.#redraw();
  }

  #heightAt(x: number, z: number): number {
    const { field, verticalScale, seaLevel = -Infinity } = this.editor.landscape;
    return (
      verticalScale *
      Math.max(field.sample(...onLand(field, [x / field.spacing.x, z / field.spacing.y], true)!), seaLevel)
    );
  }

  #aim(east: number, south: number): void {
    const [across, down] = extentOf(this.#field);
    const old = this.#orbit.target[1];
    const [x, z] = [clamp(east, 0, across), clamp(south, 0, down)];
    // It follows the ground slowly, so that the picture does not bob.
    this.#orbit = { ...this.#orbit, target: [x, old + (0.2 * (this.#heightAt(x, z) - old) || 0), z] };
  }

  #keepAboveGround(): void {
    this.hasMoved = true;
    for (; this.#orbit.pitch < 1.5; this.#orbit = { ...this.#orbit, pitch: this.#orbit.pitch + 0.01 }) {
      const { x, y, z } = cameraOf(this.#orbit, 1, 1).worldTranslation;
      if (!(y < this.#heightAt(x, z) + this.#orbit.distance / 40)) break;
    }
    this.#redraw();
  }

  /** With only what the worker lacks, or `undefined` if the picture would be the same. */
  #nextFrame(): Frame | undefined {
    const field = this.#field;
    const { scene } = this.editor;
    const scale = Math.min(devicePixelRatio, 2);
    const [width = 0, height = 0] = this.canvas.size.map((pixels) => Math.round(scale * pixels));
    const frame = { style: this.style, orbit: this.#orbit, light: lightOf(scene), width, height };
    const parts = solidParts(scene);
    const hasField = field === this.#sent.field;
    const hasScene =
      parts.length === this.#sent.parts?.length && parts.every((part, at) => part === this.#sent.parts![at]);
    if (
      !this.canvas.isShowing(this) ||
      width * height === 0 ||
      (hasField && hasScene && this.#dabs.length === 0 && JSON.stringify(frame) === this.#sent.frame)
    )
      return undefined;
    this.#sent = { field, parts, frame: JSON.stringify(frame) };
    return {
      ...frame,
      dabs: this.#dabs.splice(0),
      field: hasField ? undefined : field,
      scene: hasScene ? undefined : scene,
    };
  }
}

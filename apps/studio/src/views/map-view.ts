import { gettext as _ } from "@orogen/gtk-compat-ui";
import { applyBrush, type Brush, type Heightfield } from "@orogen/heightmap";
import type { Editor } from "../editor.js";
import type { MapStyle } from "../work/land-jobs.js";
import { coalesced, type JobWorker } from "../work/job-worker.js";
import { type Canvas, clamp, extentOf, onLand, type Pixel, type Post, type View } from "./view.js";

/** How much of the viewport the land takes when it fits. */
const FILL = 0.94;

export class MapView implements View {
  style: MapStyle = "shaded";
  #picture: ImageBitmap | undefined;
  #drawn: readonly unknown[] = [];
  /** A copy with the dabs of a stroke that is being made. */
  #sculpted: Heightfield | undefined;
  /** As shares of the land, and times the scale at which it fits. */
  #centre: Pixel = [0.5, 0.5];
  #zoom = 1;
  readonly #redraw: () => void;

  constructor(
    readonly editor: Editor,
    readonly canvas: Canvas,
    worker: JobWorker,
  ) {
    this.#redraw = coalesced(async () => {
      const job = { field: this.#sculpted ?? this.#field, scene: editor.scene, style: this.style };
      try {
        const picture = await canvas.awaiting(worker.call("drawMap", job));
        this.#picture?.close();
        this.#picture = picture;
        canvas.repaint();
      } catch (error) {
        editor.emit("failed", _("Drawing the map"), error);
      }
    });
  }

  get #field(): Heightfield {
    return this.editor.landscape.field;
  }

  /** Pixels across the whole land. */
  get #span(): Pixel {
    const [across, down] = extentOf(this.#field);
    const [width, height] = this.canvas.size;
    const scale = (this.#zoom * FILL * Math.min(width / across, height / down)) / (this.style === "tiled" ? 2.2 : 1);
    return [scale * across, scale * down];
  }

  update(): void {
    const wanted = [this.#field, this.editor.scene, this.style];
    if (!this.#sculpted && wanted.every((part, at) => part === this.#drawn[at])) return;
    this.#drawn = wanted;
    this.#sculpted = undefined;
    this.#redraw();
  }

  paint(context: CanvasRenderingContext2D): void {
    if (!this.#picture) return;
    const { width, height } = this.#field;
    const [left, top] = this.pixelOf([-0.5, -0.5]);
    const [right, bottom] = this.pixelOf([this.#field.width - 0.5, this.#field.height - 0.5]);
    // Close up, each post is a square, so that it can be told apart.
    Object.assign(context, {
      imageSmoothingEnabled: (right - left) / width < 8 && (bottom - top) / height < 8,
      imageSmoothingQuality: "high",
    });
    const copies = this.style === "tiled" ? [-2, -1, 0, 1, 2] : [0];
    const across = right - left;
    const down = bottom - top;
    for (const row of copies) {
      for (const column of copies) {
        const [x, y] = [Math.round(left + column * across), Math.round(top + row * down)];
        context.drawImage(
          this.#picture,
          x,
          y,
          Math.round(left + (column + 1) * across) - x,
          Math.round(top + (row + 1) * down) - y,
        );
      }
    }
  }

  dab(brush: Brush): void {
    applyBrush((this.#sculpted ??= this.#field.clone()), brush);
    this.#redraw();
  }

  postAt(pixel: Pixel, isClamped?: boolean): Post | undefined {
    const along = (axis: 0 | 1, posts: number): number =>
      ((pixel[axis] - this.canvas.size[axis] / 2) / this.#span[axis] + this.#centre[axis]) * Math.max(posts - 1, 1);
    return onLand(this.#field, [along(0, this.#field.width), along(1, this.#field.height)], isClamped);
  }

  pixelOf(post: Post): Pixel {
    const span = this.#span;
    const along = (axis: 0 | 1, posts: number): number =>
      (post[axis] / Math.max(posts - 1, 1) - this.#centre[axis]) * span[axis] + this.canvas.size[axis] / 2;
    return [along(0, this.#field.width), along(1, this.#field.height)];
  }

  drag(right: number, down: number): void {
    const [x, y] = this.#centre;
    const [across, deep] = this.#span;
    this.#centre = [clamp(x - right / across, 0, 1), clamp(y - down / deep, 0, 1)];
    this.canvas.repaint();
  }

  zoom(factor: number, around?: Pixel): void {
    const [width, height] = this.canvas.size;
    const before = this.#zoom;
    const [x, y] = around ? [around[0] - width / 2, around[1] - height / 2] : [0, 0];
    this.#zoom = clamp(before * factor, 0.5, Math.max(this.#field.width / 8, 2));
    this.drag(x * (1 - this.#zoom / before), y * (1 - this.#zoom / before));
  }

  fit(): void {
    this.#centre = [0.5, 0.5];
    this.#zoom = 1;
    this.canvas.repaint();
  }
}

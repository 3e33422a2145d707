import type { Properties } from "../model/g-object.js";
import { create } from "../widgets/dom.js";
import { Widget } from "../widgets/widget.js";

/** Sizes are in CSS pixels, and the context is scaled to them. */
export type DrawFunction = (
  area: DrawingArea,
  context: CanvasRenderingContext2D,
  width: number,
  height: number,
) => void;

/** A canvas that fills its room. For WebGL, set no draw function, and draw on `canvas` at the signal `render`. */
export class DrawingArea extends Widget {
  static override readonly signalNames = ["resize", "render"];
  declare readonly signals: { destroy: []; resize: [width: number, height: number]; render: [] };

  readonly canvas: HTMLCanvasElement;
  /** If so, it is an application to a screen reader, and should answer to keys. Otherwise it is a picture. */
  focusable = false;
  #draw: DrawFunction | undefined;
  #frame = 0;

  constructor(properties: Properties<DrawingArea> = {}) {
    const canvas = create("canvas");
    super(create("div", { class: "gtk-drawing" }, canvas), canvas);
    this.canvas = canvas;
    this.bind("focusable", (isOn) => {
      canvas.role = isOn ? "application" : "img";
      if (isOn) canvas.tabIndex = 0;
      else canvas.removeAttribute("tabindex");
    });
    const observer = new ResizeObserver(() => {
      const { clientWidth, clientHeight } = this.element;
      if (clientWidth * clientHeight === 0) return;
      Object.assign(canvas, {
        width: Math.round(clientWidth * devicePixelRatio),
        height: Math.round(clientHeight * devicePixelRatio),
      });
      this.emit("resize", clientWidth, clientHeight);
      // At once, as a new size has cleared it.
      this.#render();
    });
    observer.observe(this.element);
    this.lifetime.signal.addEventListener("abort", () => observer.disconnect());
    this.set(properties);
  }

  setDrawFunc(draw: DrawFunction | undefined): void {
    this.#draw = draw;
    this.queueDraw();
  }

  /** Draws once before the next frame, however often it is called. */
  queueDraw(): void {
    this.#frame ||= requestAnimationFrame(() => this.#render());
  }

  #render(): void {
    cancelAnimationFrame(this.#frame);
    this.#frame = 0;
    const { clientWidth, clientHeight } = this.element;
    if (clientWidth * clientHeight === 0) return;
    const context = this.#draw && this.canvas.getContext("2d");
    context?.reset();
    context?.scale(this.canvas.width / clientWidth, this.canvas.height / clientHeight);
    if (context) this.#draw?.(this, context, clientWidth, clientHeight);
    this.emit("render");
  }
}

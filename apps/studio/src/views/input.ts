import type { DrawingArea } from "@orogen/gtk-compat-ui";
import type { Tool } from "./tools.js";
import type { Pixel, Post, View } from "./view.js";

interface Surface {
  readonly area: DrawingArea;
  readonly view: View;
  readonly tool: Tool | undefined;
  pointer: Post | undefined;
  isPressed: boolean;
}

const ARROWS: Record<string, Pixel | undefined> = {
  ArrowLeft: [40, 0],
  ArrowRight: [-40, 0],
  ArrowUp: [0, 40],
  ArrowDown: [0, -40],
};

/** The primary button works the tool. With none, and with the middle button, Shift or Alt, a drag moves the view. */
export function listenToInput(surface: Surface): void {
  const { area } = surface;
  const { canvas } = area;
  const pixelOf = ({ offsetX, offsetY }: MouseEvent): Pixel => [offsetX, offsetY];
  let last: Pixel | undefined;
  const release = (): void => {
    if (surface.isPressed) surface.tool?.release?.();
    surface.isPressed = false;
    last = undefined;
    area.queueDraw();
  };
  const press = (pixel: Pixel): void => {
    const post = surface.view.postAt(pixel, surface.tool?.clamps);
    surface.isPressed = post !== undefined;
    if (post) surface.tool?.press?.(post, surface.view);
  };

  canvas.addEventListener("pointerdown", (event) => {
    if (event.button === 2) return;
    canvas.setPointerCapture(event.pointerId);
    if (surface.tool && event.button === 0 && !event.shiftKey && !event.altKey) press(pixelOf(event));
    else last = pixelOf(event);
  });
  canvas.addEventListener("pointermove", (event) => {
    const { view, tool } = surface;
    const pixel = pixelOf(event);
    if (last) view.drag(pixel[0] - last[0], pixel[1] - last[1], event.shiftKey || (!tool && (event.buttons & 4) !== 0));
    last &&= pixel;
    surface.pointer = last ? undefined : view.postAt(pixel);
    const post = surface.isPressed
      ? (surface.pointer ?? (tool?.clamps ? view.postAt(pixel, true) : undefined))
      : undefined;
    if (post) tool?.drag?.(post, view);
  });
  canvas.addEventListener("lostpointercapture", release);
  canvas.addEventListener("pointerleave", () => (surface.pointer = undefined));
  canvas.addEventListener("dblclick", () => surface.tool?.finish?.());
  canvas.addEventListener(
    "wheel",
    (event) => {
      event.preventDefault();
      surface.view.zoom(Math.exp(-event.deltaY * (event.deltaMode === 0 ? 0.0015 : 0.05)), pixelOf(event));
    },
    { passive: false },
  );
  canvas.addEventListener("keydown", (event) => {
    const { view, tool } = surface;
    const { key } = event;
    const arrow = ARROWS[event.key];
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    if (arrow) view.drag(...arrow, event.shiftKey);
    else if (key === "Enter") tool?.finish?.();
    else if (key === "Escape") {
      tool?.abandon?.();
      view.update();
    } else if (key === " ") {
      // The keyboard's click, in the middle of the picture.
      press([canvas.clientWidth / 2, canvas.clientHeight / 2]);
      release();
    } else return;
    event.preventDefault();
    area.queueDraw();
  });
}

export interface Actions {
  /** By a share of the canvas's height. */
  readonly drag: (right: number, down: number) => void;
  /** At a share of its width and height. */
  readonly click: (x: number, y: number, isSecondary: boolean) => void;
  readonly press: (code: string) => void;
}

/** Pixels that the pointer may stray in a click. */
const SLOP = 4;

/** Reports the pointer and key presses, and returns the live set of keys that are down. */
export function listen(canvas: HTMLCanvasElement, { drag, click, press }: Actions): ReadonlySet<string> {
  const keys = new Set<string>();
  addEventListener("keydown", ({ code, repeat, ctrlKey, metaKey }) => {
    if (repeat || ctrlKey || metaKey) return;
    keys.add(code);
    press(code);
  });
  addEventListener("keyup", ({ code }) => keys.delete(code));
  addEventListener("blur", () => keys.clear());

  let travelled = 0;
  canvas.addEventListener("contextmenu", (event) => event.preventDefault());
  canvas.addEventListener("pointerdown", ({ pointerId }) => {
    canvas.setPointerCapture(pointerId);
    travelled = 0;
  });
  canvas.addEventListener("pointermove", ({ buttons, movementX, movementY }) => {
    if (buttons === 0) return;
    travelled += Math.hypot(movementX, movementY);
    drag(movementX / canvas.clientHeight, movementY / canvas.clientHeight);
  });
  canvas.addEventListener("pointerup", ({ offsetX, offsetY, button }) => {
    if (travelled <= SLOP) click(offsetX / canvas.clientWidth, offsetY / canvas.clientHeight, button === 2);
  });
  return keys;
}

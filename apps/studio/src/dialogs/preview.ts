import { DrawingArea, gettext as _, Label } from "@orogen/gtk-compat-ui";
import type { Heightfield } from "@orogen/heightmap";
import { RecipeError } from "@orogen/recipe";
import type { Scene } from "../document/document.js";
import { metres } from "../numbers.js";
import { extentOf } from "../views/view.js";
import type { MapStyle } from "../work/land-jobs.js";
import { coalesced, JobWorker, type WorkOptions } from "../work/job-worker.js";
import { messageOf } from "../work/messages.js";
import { sentence } from "./messages.js";

/** Posts along the longer side. */
const FINE = 257;
const COARSE = 129;
const PIXELS = 340;
/** In milliseconds. Work that takes longer than `SLOW` is shown coarse, and fine after a `PAUSE` in the changes. */
const SLOW = 45;
const PAUSE = 250;
/** In milliseconds. A preview that has run longer is given up for a newer one, which costs the start of a worker. */
const PATIENCE = 500;

export const previewWorker = new JobWorker();

export interface Sample {
  readonly field: Heightfield;
  readonly scene?: Scene;
  readonly style?: MapStyle;
  /** Its values are no heights. */
  readonly isMask?: boolean;
}

/** Makes the result with at most `side` posts along a side. */
export type Sampler = (side: number, work: WorkOptions) => Promise<Sample>;

export const problemOf = (error: unknown): string =>
  sentence(error instanceof RecipeError ? error.problem : messageOf(error));

const reductions = new WeakMap<Heightfield, Map<number, Heightfield>>();

export async function reduced(field: Heightfield, side: number, { signal }: WorkOptions): Promise<Heightfield> {
  const known = reductions.get(field) ?? reductions.set(field, new Map()).get(field)!;
  return known.get(side) ?? known.set(side, await previewWorker.call("reduce", { field, side }, { signal })).get(side)!;
}

/** A small picture of work that has not been done yet, and a line about it. */
export class Preview {
  readonly area = new DrawingArea({
    widthRequest: PIXELS,
    heightRequest: PIXELS,
    cssClasses: ["preview"],
    accessibleLabel: _("Preview"),
  });
  readonly caption = new Label({ wrap: true, xalign: 0.5 });
  /** The side to draw next, if any. */
  #wanted: number | undefined;
  #running: { readonly stop: AbortController; readonly started: number } | undefined;
  #isSlow = false;
  #isHalted = false;
  #refining: ReturnType<typeof setTimeout> | undefined;
  readonly #draw = coalesced(() => this.#drawWanted());

  constructor(readonly sample: Sampler) {
    this.#say(_("Making the preview…"));
  }

  refresh(): void {
    clearTimeout(this.#refining);
    if (this.#running && performance.now() - this.#running.started > PATIENCE) {
      this.#running.stop.abort();
      this.#isSlow = true;
    }
    this.#wanted = this.#isSlow ? COARSE : FINE;
    this.#isHalted = false;
    this.#draw();
  }

  /** Until the next refresh. */
  halt(problem?: unknown): void {
    clearTimeout(this.#refining);
    this.#wanted = undefined;
    this.#isHalted = true;
    this.#running?.stop.abort();
    if (problem !== undefined) this.#say(problemOf(problem), true);
  }

  #say(label: string, isProblem = false): void {
    this.caption.set({ label, cssClasses: ["caption", isProblem ? "error" : "dim-label"] });
  }

  async #drawWanted(): Promise<void> {
    const side = this.#wanted;
    const stop = new AbortController();
    const started = performance.now();
    const notices = new Set<string>();
    if (side === undefined) return;
    this.#wanted = undefined;
    this.#running = { stop, started };
    this.area.canvas.ariaBusy = "true";
    const { signal } = stop;
    try {
      const {
        field,
        scene = {},
        style = "shaded",
        isMask,
      } = await this.sample(side, { signal, onNotice: (text) => notices.add(text) });
      const { picture, min, max } = await previewWorker.call("drawPreview", { field, scene, style }, { signal });
      const [across, down] = extentOf(field).map((length) => (PIXELS * length) / Math.max(...extentOf(field))) as [
        number,
        number,
      ];
      this.area.setDrawFunc((_, context) =>
        context.drawImage(picture, (PIXELS - across) / 2, (PIXELS - down) / 2, across, down),
      );
      const [lowest, highest] = [min, max].map((value) => metres(value, isMask ? "" : "m")) as [string, string];
      this.#say([_("Preview, from {lowest} to {highest}.", { lowest, highest }), ...notices].join(" "));
      if (side === FINE) this.#isSlow = performance.now() - started > SLOW;
      else this.#refineSoon();
    } catch (error) {
      if (!signal.aborted) this.#say(problemOf(error), true);
    }
    this.#running = undefined;
    this.area.canvas.ariaBusy = "false";
  }

  #refineSoon(): void {
    if (this.#isHalted || this.#wanted !== undefined) return;
    this.#refining = setTimeout(() => {
      this.#wanted = FINE;
      this.#draw();
    }, PAUSE);
  }
}

import { fullCatalog } from "@orogen/bake";
import { builtInFormats } from "@orogen/formats";
import { gettext as _, GObject, ProgressBar } from "@orogen/gtk-compat-ui";
import { Heightfield } from "@orogen/heightmap";
import type { Landscape } from "@orogen/landscape";
import { PluginHost } from "@orogen/plugin-host";
import { type RecipeHost, type StepDefinition, stepsIn } from "@orogen/recipe";
import { advised } from "./dialogs/advice.js";
import {
  baseName,
  type Document,
  landscapeOf,
  type Scene,
  sceneOf,
  type Selection,
  STARTER,
  type Step,
  withSteps,
} from "./document/document.js";
import { History } from "./document/history.js";
import { Results } from "./document/results.js";
import { JobWorker, type WorkOptions } from "./work/job-worker.js";
import { WorkerHost } from "./work/steps.js";

type Change = (document: Document, work: Required<WorkOptions>) => Document | undefined | Promise<Document | undefined>;

/** In milliseconds: changes by one slider that come this close together are undone as one. */
const ONE_GESTURE = 1500;

const hasLeftItsLayers = ({ field: old, layers, water, drape }: Landscape, { field }: Landscape): boolean =>
  (layers.length > 0 || (water ?? drape) !== undefined) &&
  JSON.stringify(old.georeference?.crs) !== JSON.stringify(field.georeference?.crs);

/** The document, its heights, and the one way to change them. */
export class Editor extends GObject {
  static override readonly signalNames = ["changed", "replaced", "coloured", "notice", "failed"];
  /** `changed` comes after every task, so that what a widget showed ahead of a failure goes back. `replaced` is a new document, and `coloured` a new palette. */
  declare readonly signals: {
    changed: [];
    replaced: [];
    coloured: [];
    notice: [texts: readonly string[]];
    failed: [task: string, error: unknown];
  };

  readonly worker = new JobWorker();
  readonly plugins = new PluginHost({
    builtIns: fullCatalog,
    formats: builtInFormats,
    readAsset: (bytes) => this.worker.call("readAsset", bytes),
  });
  readonly results = new Results(() => this.plugins.catalog);
  readonly progress = new ProgressBar({ showText: true });
  history = new History(STARTER);
  /** The document on its heights. At first there are none. */
  landscape: Landscape = landscapeOf({}, new Heightfield({ width: 2, height: 2, data: [NaN, NaN, NaN, NaN] }));
  /** The document's scene, with the water that its steps have carved. */
  scene: Scene = STARTER.scene;
  /** The version that is in a file, if there is one. */
  saved: Document | undefined = STARTER;
  selection: Selection | undefined;
  /** The layer that shapes are drawn into. */
  layerId: string | undefined;
  isBusy = false;
  /** Does the last generator, operator or plugin again. */
  rerun: { readonly title: string; readonly run: () => unknown } | undefined;

  #queue: Promise<unknown> = Promise.resolve();
  #pending = 0;
  #cancel = new AbortController();
  #lastGesture = 0;

  constructor() {
    super();
    for (const name of ["selection", "layerId", "isBusy", "saved", "rerun"] as const) this.bind(name);
  }

  get document(): Document {
    return this.history.current;
  }

  definitionOf(id: string | undefined): StepDefinition | undefined {
    return stepsIn(this.plugins.catalog).find((definition) => definition.id === id);
  }

  /** What a step is called in lists. */
  nameOf({ use, read }: Step): string {
    return use === undefined ? baseName(read ?? "") : _(this.definitionOf(use)?.title ?? use);
  }

  get isDirty(): boolean {
    return this.document !== this.saved;
  }

  /** Runs work in its turn, with the progress bar and Cancel. If it fails, it says why and gives `undefined`. */
  task<Result>(
    label: string,
    work: (options: Required<WorkOptions>) => Result | Promise<Result>,
  ): Promise<Result | undefined> {
    const { signal } = this.#cancel;
    this.#pending++;
    this.isBusy = true;
    const result = this.#queue.then(async () => {
      const notices: string[] = [];
      try {
        signal.throwIfAborted();
        this.progress.set({ text: label }).pulse();
        const onProgress = (fraction?: number): void =>
          fraction ? void (this.progress.fraction = fraction) : this.progress.pulse();
        const value = await work({
          signal,
          onProgress,
          onNotice: (text, details) => notices.push(advised(text, details)),
        });
        if (notices.length > 0) this.emit("notice", [...new Set(notices)]);
        return value;
      } catch (error) {
        if (!signal.aborted) this.emit("failed", label, error);
        return undefined;
      } finally {
        this.emit("changed");
        this.isBusy = --this.#pending > 0;
      }
    });
    return (this.#queue = result);
  }

  /** Resolves once the tasks that are there now have ended. */
  settled(): Promise<unknown> {
    return this.#queue;
  }

  /** Also what is waiting its turn. */
  cancel(): void {
    this.#cancel.abort();
    this.#cancel = new AbortController();
  }

  /** What runs a document's steps. It names each in the progress bar. */
  hostFor(document: Document, options: WorkOptions): RecipeHost {
    const onStart = (title: string): void => this.progress.set({ text: _(title) }).pulse();
    return new WorkerHost(this.worker, this.plugins, document, options, onStart).forRecipes;
  }

  heightsOf(document: Document, options: WorkOptions): Promise<Heightfield> {
    return this.results.heightsOf(document, this.hostFor(document, options));
  }

  /** Takes the heights that a document is known to give, so that its steps need not run. */
  remember(document: Document, field: Heightfield, options: WorkOptions = {}, water?: Heightfield): Promise<void> {
    return this.results.remember(document, this.hostFor(document, options), field, water);
  }

  /** A change counts only once its heights are there. With `isGesture`, it may merge with the one before. Returns whether it was made. */
  async commit(label: string, change: Change, isGesture = false): Promise<boolean> {
    const isMade = await this.task(label, async (work) => {
      const document = await change(this.document, work);
      if (!document) return false;
      const before = this.landscape;
      await this.#show(document, work);
      if (hasLeftItsLayers(before, this.landscape))
        work.onNotice(
          _("The land has left its place on the map, so layers and water no longer lie on it. Undo brings it back."),
        );
      this.history.push(document, label, isGesture && performance.now() - this.#lastGesture < ONE_GESTURE);
      this.#lastGesture = isGesture ? performance.now() : -Infinity;
      return true;
    });
    return isMade ?? false;
  }

  editSteps(label: string, edit: (steps: readonly Step[]) => readonly Step[]): Promise<boolean> {
    return this.commit(label, (document) => withSteps(document, edit(document.steps)));
  }

  editLandscape(
    label: string,
    edit: (landscape: Landscape, work: WorkOptions) => Landscape | Promise<Landscape>,
    isGesture = false,
  ): Promise<boolean> {
    return this.commit(
      label,
      async (document, work) => ({ ...document, scene: sceneOf(await edit(this.landscape, work), document.scene) }),
      isGesture,
    );
  }

  /** Undoes, or redoes. */
  travel(way: -1 | 1): Promise<unknown> {
    return this.task(way < 0 ? _("Undo") : _("Redo"), async (work) => {
      const entry = this.history.neighbour(way);
      if (entry) await this.#show(entry.document, work);
      this.history.move(way);
      this.#lastGesture = -Infinity;
    });
  }

  /** Starts over with another document. Ask first, if this one is not saved. */
  async replace(label: string, make: Change, isSaved = true): Promise<boolean> {
    const isMade = await this.task(label, async (work) => {
      const document = await make(this.document, work);
      if (!document) return false;
      await this.#show(document, work);
      this.history = new History(document);
      this.saved = isSaved ? document : undefined;
      this.selection = undefined;
      this.emit("replaced");
      return true;
    });
    return isMade ?? false;
  }

  async #show(document: Document, work: WorkOptions): Promise<void> {
    const field = await this.heightsOf(document, work);
    const waterSurface = await this.results.waterOf(document, this.hostFor(document, work));
    work.signal?.throwIfAborted();
    this.scene = waterSurface ? { ...document.scene, waterSurface } : document.scene;
    this.landscape = landscapeOf(this.scene, field);
  }
}

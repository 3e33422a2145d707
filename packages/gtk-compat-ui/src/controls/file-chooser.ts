import { gettext, ngettext } from "../model/catalog.js";
import type { Properties } from "../model/g-object.js";
import { create } from "../widgets/dom.js";
import { Button } from "./button.js";

/** In milliseconds: how long a download may take to start. */
const DOWNLOAD_TIME = 60_000;

/** A button that opens the browser's own dialog, and takes files that are dropped on it. It need not be on the page to `choose`. */
export class FileChooser extends Button {
  static override readonly signalNames = ["file-set"];
  declare readonly signals: { destroy: []; clicked: []; "file-set": [files: readonly File[]] };

  selectMultiple = false;
  /** Extensions with their dots, or media types. With none, it offers all files. */
  filter: readonly string[] = [];
  #files: readonly File[] = [];

  constructor(properties: Properties<FileChooser> = {}) {
    super({ iconName: "document-open", label: gettext("Choose a File…") });
    this.bind("selectMultiple");
    this.bind("filter");
    this.element.addEventListener("dragover", (event) => event.preventDefault());
    this.element.addEventListener("drop", (event) => {
      event.preventDefault();
      event.stopPropagation();
      this.#take([...(event.dataTransfer?.files ?? [])]);
    });
    this.set(properties);
  }

  /** Hands a file to the browser, which asks where to put it or downloads it. */
  static save(name: string, content: BlobPart): void {
    const url = URL.createObjectURL(new Blob([content], { type: "application/octet-stream" }));
    create("a", { href: url, download: name }).click();
    setTimeout(() => URL.revokeObjectURL(url), DOWNLOAD_TIME);
  }

  get files(): readonly File[] {
    return this.#files;
  }

  /** Gives no files if the user cancels. Browsers allow it only in answer to a click or a key. */
  choose(): Promise<readonly File[]> {
    const input = create("input", {
      type: "file",
      accept: this.filter.join(),
      multiple: this.selectMultiple || undefined,
    });
    return new Promise((resolve) => {
      for (const type of ["change", "cancel"])
        input.addEventListener(type, () => resolve(this.#take([...(input.files ?? [])])));
      input.click();
    });
  }

  protected override clicked(): void {
    super.clicked();
    void this.choose();
  }

  #take(given: readonly File[]): readonly File[] {
    if (given.length === 0) return given;
    const files = (this.#files = this.selectMultiple ? given : given.slice(0, 1));
    this.set({
      useUnderline: false,
      label: files.length === 1 ? files[0]!.name : ngettext("{count} file", "{count} files", files.length),
    });
    this.emit("file-set", files);
    return files;
  }
}

import type { Properties } from "../model/g-object.js";
import { Box } from "../containers/box.js";
import { create } from "../widgets/dom.js";

/** Shows the last message that was pushed and not popped. Children that are appended stand at its end. */
export class Statusbar extends Box {
  static override readonly signalNames = ["text-pushed", "text-popped"];
  declare readonly signals: {
    destroy: [];
    "text-pushed": [contextId: number, text: string];
    "text-popped": [contextId: number, text: string];
  };

  readonly #output = create("output");
  readonly #contexts: string[] = [];
  #messages: { readonly contextId: number; readonly text: string }[] = [];

  constructor(properties: Properties<Statusbar> = {}) {
    super({ spacing: 12 });
    this.element.classList.add("gtk-statusbar");
    this.element.append(this.#output);
    this.set(properties);
  }

  get text(): string {
    return this.#messages.at(-1)?.text ?? "";
  }

  /** The same for the same description. Each part of a program pops only its own messages. */
  getContextId(description: string): number {
    return this.#contexts.indexOf(description) + 1 || this.#contexts.push(description);
  }

  push(contextId: number, text: string): void {
    this.#messages.push({ contextId, text });
    this.#show("text-pushed");
  }

  pop(contextId: number): void {
    const last = this.#messages.findLast((message) => message.contextId === contextId);
    this.#messages = this.#messages.filter((message) => message !== last);
    this.#show("text-popped");
  }

  removeAll(contextId: number): void {
    this.#messages = this.#messages.filter((message) => message.contextId !== contextId);
    this.#show("text-popped");
  }

  #show(signal: string): void {
    this.#output.textContent = this.#output.title = this.text;
    this.emit(signal, this.#messages.at(-1)?.contextId ?? 0, this.text);
  }
}

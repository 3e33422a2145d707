import { GObject } from "../model/g-object.js";
import { setAttribute } from "./dom.js";

export type Align = "fill" | "start" | "center" | "end";
export type Orientation = "horizontal" | "vertical";

const widgets = new WeakMap<Element, Widget>();

/** The widgets of those elements that are one. */
export const widgetsOf = (elements: Iterable<Element>): Widget[] =>
  [...elements].flatMap((element) => widgets.get(element) ?? []);

/** What all widgets have. To put one on a page of your own, append its `element`. */
export abstract class Widget<Root extends HTMLElement = HTMLElement> extends GObject {
  static override readonly signalNames: readonly string[] = ["destroy"];
  declare readonly signals: { destroy: [] };

  visible = true;
  /** A container that is not passes that on to all in it. */
  sensitive = true;
  tooltipText = "";
  /** What a screen reader calls it, where no label does. */
  accessibleLabel = "";
  /** Whether it takes the room that a box has to spare. */
  hexpand = false;
  vexpand = false;
  halign: Align = "fill";
  valign: Align = "fill";
  /** In pixels. */
  marginTop = 0;
  marginBottom = 0;
  marginStart = 0;
  marginEnd = 0;
  /** The least size in pixels, or −1. */
  widthRequest = -1;
  heightRequest = -1;
  /** The theme knows `suggested-action`, `destructive-action`, `flat`, `linked`, `heading`, `caption`, `dim-label` and `error`. */
  cssClasses: readonly string[] = [];

  /** It is aborted when the widget is destroyed. */
  protected readonly lifetime = new AbortController();

  /** `control` is the element that takes the focus. */
  constructor(
    readonly element: Root,
    readonly control: HTMLElement = element,
  ) {
    super();
    widgets.set(element, this);
    element.classList.add("gtk");
    this.bind("visible", (visible) => (element.hidden = !visible));
    this.bind("sensitive", (sensitive) => {
      element.classList.toggle("insensitive", !sensitive);
      if (!("disabled" in control)) element.inert = !sensitive;
      for (const part of "disabled" in control ? [control, ...element.querySelectorAll("button")] : [])
        part.toggleAttribute("disabled", !sensitive);
    });
    this.bind("tooltipText", (text) => setAttribute(element, "title", text || undefined));
    this.bind("accessibleLabel", (text) => setAttribute(control, "aria-label", text || undefined));
    for (const name of ["hexpand", "vexpand"] as const) this.bind(name, (isOn) => element.classList.toggle(name, isOn));
    for (const name of ["halign", "valign"] as const)
      this.bind(name, (align) => setAttribute(element, `data-${name}`, align === "fill" ? undefined : align));
    const lengths = {
      marginTop: "margin-top",
      marginBottom: "margin-bottom",
      marginStart: "margin-inline-start",
      marginEnd: "margin-inline-end",
      widthRequest: "min-width",
      heightRequest: "min-height",
    };
    for (const [name, css] of Object.entries(lengths) as [keyof typeof lengths, string][])
      this.bind(name, (pixels) => element.style.setProperty(css, pixels > 0 ? `${pixels}px` : null));
    this.bind("cssClasses", (names, old = []) => {
      element.classList.remove(...old);
      element.classList.add(...names);
    });
  }

  get parent(): Widget | undefined {
    let above = this.element.parentElement;
    while (above && !widgets.has(above)) above = above.parentElement;
    return above ? widgets.get(above) : undefined;
  }

  addCssClass(name: string): void {
    this.cssClasses = [...this.cssClasses, name];
  }

  removeCssClass(name: string): void {
    this.cssClasses = this.cssClasses.filter((other) => other !== name);
  }

  grabFocus(): void {
    this.control.focus();
  }

  /** Takes it off the page, and lets go of the models and keys that it and all in it listen to. */
  destroy(): void {
    for (const widget of [this, ...widgetsOf(this.element.querySelectorAll(".gtk"))]) {
      if (widget.lifetime.signal.aborted) continue;
      widget.lifetime.abort();
      widget.emit("destroy");
    }
    this.element.remove();
  }

  /** Listens to a model until this is destroyed, or the returned function is called. */
  protected follow(model: GObject, signals: readonly string[], handler: () => void): () => void {
    const ids = signals.map((name) => model.connect(name as never, handler));
    const stop = (): void => ids.forEach((id) => model.disconnect(id));
    this.lifetime.signal.addEventListener("abort", stop);
    return stop;
  }
}

/** Makes a widget, or nothing, the only content of an element. */
export function place(slot: Element, child: Widget | undefined): void {
  slot.replaceChildren(...(child ? [child.element] : []));
}

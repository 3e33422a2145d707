import { latinKeyOf, type KeyPress } from "../model/accelerator.js";
import { parseMnemonic } from "../model/mnemonic.js";

type Attribute = string | number | boolean | undefined;

/** `undefined` removes it. */
export function setAttribute(target: Element, name: string, value: Attribute): void {
  if (value === undefined) target.removeAttribute(name);
  else target.setAttribute(name, String(value));
}

export function create<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  attributes: Readonly<Record<string, Attribute>> = {},
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const element = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) setAttribute(element, name, value);
  element.append(...children);
  return element;
}

let lastId = 0;

export function idOf(element: Element): string {
  return (element.id ||= `gtk-${++lastId}`);
}

/** Always as text, never as markup. With `useUnderline`, it marks the mnemonic. */
export function writeLabel(target: HTMLElement, label: string, useUnderline: boolean): void {
  const { text, index, key } = useUnderline ? parseMnemonic(label) : { text: label, index: -1, key: undefined };
  setAttribute(target, "data-mnemonic", key);
  if (key === undefined) target.textContent = text;
  else
    target.replaceChildren(
      text.slice(0, index),
      create("u", {}, text.slice(index, index + key.length)),
      text.slice(index + key.length),
    );
}

/** The labels in `scope` that can be seen and have this key as their mnemonic. */
export function mnemonicsIn(scope: Element, press: KeyPress): HTMLElement[] {
  const labels = [...scope.querySelectorAll<HTMLElement>("[data-mnemonic]")].filter(
    (label) => label.checkVisibility() && !label.closest(':disabled, [inert], [aria-disabled="true"]'),
  );
  const having = (key?: string): HTMLElement[] =>
    labels.filter(({ dataset }) => dataset.mnemonic === key?.toLowerCase());
  return having(press.key).length > 0 ? having(press.key) : having(latinKeyOf(press));
}

/** Where arrows, Home and End lead among `count` things. Any other key gives `undefined`. */
export function steppedIndex(
  key: string,
  index: number,
  count: number,
  axis: "horizontal" | "vertical",
): number | undefined {
  const [back, on] = axis === "horizontal" ? ["ArrowLeft", "ArrowRight"] : ["ArrowUp", "ArrowDown"];
  if (count === 0) return undefined;
  if (key === back) return (Math.max(index, 0) + count - 1) % count;
  if (key === on) return (index + 1) % count;
  return key === "Home" ? 0 : key === "End" ? count - 1 : undefined;
}

/** Of a group, only this one is reached by Tab. */
export function makeTabStop(group: readonly HTMLElement[], stop: HTMLElement | undefined): void {
  for (const member of group) member.tabIndex = member === stop ? 0 : -1;
}

export function consume(event: Event): void {
  event.preventDefault();
  event.stopPropagation();
}

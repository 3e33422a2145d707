import { consume, mnemonicsIn } from "../widgets/dom.js";

/** Alt and a letter clicks what is marked with it in a window, and holding Alt shows the marks. */
export function handleMnemonic(scope: HTMLElement, event: KeyboardEvent): void {
  scope.classList.toggle("mnemonics-visible", event.altKey);
  if (event.type !== "keydown" || !event.altKey || event.ctrlKey || event.metaKey || event.defaultPrevented) return;
  // On a Mac, Option and a letter types a character.
  if (isTyping(event) && /^[^ -~]$/.test(event.key)) return;
  const targets = mnemonicsIn(scope, event).map(
    (label) => label.closest<HTMLElement>("button, label, [role=menuitem]") ?? label,
  );
  if (targets.length === 0) return;
  consume(event);
  const controls = targets.map((target) => (target instanceof HTMLLabelElement ? (target.control ?? target) : target));
  const next = (controls.indexOf(document.activeElement as HTMLElement) + 1) % controls.length;
  // Where several share the letter, it only moves the focus. A menu takes the focus itself, and gives it back.
  if (targets[next]!.role !== "menuitem" || targets.length > 1) controls[next]!.focus();
  if (targets.length === 1) targets[0]!.click();
}

export function isTyping({ target }: Event): boolean {
  return (
    target instanceof HTMLElement &&
    (target.isContentEditable ||
      target.matches("textarea, input:is([type=text], [type=password], [type=number], [type=search], :not([type]))"))
  );
}

export const isModalOpen = (outside: Element): boolean =>
  [...document.querySelectorAll("dialog:modal")].some((dialog) => !dialog.contains(outside));

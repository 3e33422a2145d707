/** The part of a `KeyboardEvent` that matters. */
export interface KeyPress {
  readonly key: string;
  readonly code?: string;
  readonly ctrlKey?: boolean;
  readonly shiftKey?: boolean;
  readonly altKey?: boolean;
  readonly metaKey?: boolean;
}

/** `Primary` is Command on a Mac, and Control elsewhere. */
const MODIFIERS = {
  control: "Control",
  ctrl: "Control",
  primary: "Primary",
  alt: "Alt",
  mod1: "Alt",
  shift: "Shift",
  meta: "Meta",
  super: "Meta",
};

/** The DOM's names for GTK's keys. */
const KEYS: Record<string, string> = {
  plus: "+",
  minus: "-",
  equal: "=",
  comma: ",",
  period: ".",
  slash: "/",
  question: "?",
  bracketleft: "[",
  bracketright: "]",
  space: " ",
  return: "Enter",
  escape: "Escape",
  tab: "Tab",
  delete: "Delete",
  backspace: "Backspace",
  insert: "Insert",
  home: "Home",
  end: "End",
  page_up: "PageUp",
  page_down: "PageDown",
  left: "ArrowLeft",
  right: "ArrowRight",
  up: "ArrowUp",
  down: "ArrowDown",
};

const MAC_SIGNS: Record<string, string> = { Control: "⌃", Alt: "⌥", Shift: "⇧", Meta: "⌘" };

/** A shortcut, written as in GTK: `<Primary><Shift>z`, `F5`, `<Alt>plus`. */
export class Accelerator {
  readonly #modifiers: readonly string[];
  readonly #key: string;
  readonly #isMac: boolean;

  constructor(text: string, options: { readonly isMac?: boolean } = {}) {
    const { isMac = false } = options;
    const [, prefix = "", name = ""] = /^((?:<\w+>)*)(.+)$/.exec(text.trim()) ?? [];
    const given = (prefix.toLowerCase().match(/\w+/g) ?? []).map(
      (word) => MODIFIERS[word as keyof typeof MODIFIERS] as unknown,
    );
    const key = Object.hasOwn(KEYS, name.toLowerCase())
      ? KEYS[name.toLowerCase()]
      : /^(.|F\d\d?)$/iu.test(name)
        ? name.toUpperCase()
        : undefined;
    if (key === undefined || given.some((modifier) => typeof modifier !== "string"))
      throw new RangeError(`"${text}" is no accelerator. Write it as <Control><Shift>z, F5 or <Alt>plus.`);
    const primary = isMac ? "Meta" : "Control";
    this.#modifiers = Object.keys(MAC_SIGNS).filter(
      (modifier) => given.includes(modifier) || (modifier === primary && given.includes("Primary")),
    );
    this.#key = key;
    this.#isMac = isMac;
  }

  /** As a menu shows it. */
  get label(): string {
    const key = this.#key.replace(" ", "Space").replace("Arrow", "");
    if (this.#isMac) return this.#modifiers.map((modifier) => MAC_SIGNS[modifier]).join("") + key;
    return [...this.#modifiers, key].join("+").replace("Control", "Ctrl");
  }

  /** As `aria-keyshortcuts` has it. */
  get ariaLabel(): string {
    return [...this.#modifiers, this.#key.replace(" ", "Space").replace("+", "Plus")].join("+");
  }

  matches(press: KeyPress): boolean {
    const down = { Control: press.ctrlKey, Alt: press.altKey, Shift: press.shiftKey, Meta: press.metaKey };
    // Whether a sign or digit needs Shift depends on the keyboard.
    const isSign = /^[^\p{L}\s]$/u.test(this.#key) && !this.#modifiers.includes("Shift");
    const isHeld = Object.entries(down).every(
      ([name, isDown = false]) => isDown === this.#modifiers.includes(name) || (name === "Shift" && isSign),
    );
    return isHeld && (press.key.toUpperCase() === this.#key.toUpperCase() || latinKeyOf(press) === this.#key);
  }
}

/** The letter on the key, where a layout or a Mac's Option key has made another character of it. */
export function latinKeyOf({ key, code }: KeyPress): string | undefined {
  return /^[ -~]$/.test(key) ? undefined : /^Key([A-Z])$/.exec(code ?? "")?.[1];
}

import { parsePluralForms } from "./plural-forms.js";

/** As in gettext, it joins a context to its message. */
const GLUE = "\u0004";
const ESCAPES: Record<string, string | undefined> = { n: "\n", t: "\t", r: "\r" };

type Messages = Readonly<Record<string, string | readonly string[]>>;

/** Translations by their English text. What has none stays as it is. */
export class Catalog {
  readonly #messages: ReadonlyMap<string, string | readonly string[]>;
  readonly #pluralOf: (count: number) => number;

  /** A message with a plural has a list of forms, of which the C expression `plural` chooses one. */
  constructor(messages: Messages = {}, plural = "n != 1") {
    this.#messages = new Map(Object.entries(messages));
    this.#pluralOf = parsePluralForms(plural);
  }

  /** From the text of a .po file. Fuzzy entries are left out, as `msgfmt` does. */
  static fromPo(text: string): Catalog {
    const entries: Record<string, string | undefined>[] = [];
    let keyword = "msgstr";
    let isFuzzy = false;
    for (const [index, line] of text
      .split(/\r\n?|\n/)
      .map((each) => each.trim())
      .entries()) {
      if (/^#,.*fuzzy/.test(line)) isFuzzy = true;
      if (line.startsWith("#~")) isFuzzy = false;
      if (line === "" || line.startsWith("#")) continue;
      const [, next = keyword, quoted] =
        /^(msgctxt|msgid|msgid_plural|msgstr(?:\[\d\])?)?\s*"((?:[^"\\]|\\.)*)"$/.exec(line) ?? [];
      if (keyword.startsWith("msgstr") && !next.startsWith("msgstr")) {
        entries[entries.length] = isFuzzy ? { fuzzy: "" } : {};
        isFuzzy = false;
      }
      const entry = entries.at(-1);
      if (quoted === undefined || !entry)
        throw new SyntaxError(`line ${index + 1} of the catalogue is malformed: ${line.slice(0, 60)}`);
      keyword = next;
      entry[keyword] =
        (entry[keyword] ?? "") + quoted.replace(/\\(.)/g, (_, letter: string) => ESCAPES[letter] ?? letter);
    }
    const messages = entries
      .filter((entry) => !("fuzzy" in entry) && entry.msgid)
      .map(({ msgctxt, msgid = "", msgstr, ...rest }) => {
        const forms = Object.keys(rest)
          .filter((key) => key.startsWith("msgstr"))
          .sort()
          .map((key) => rest[key]!);
        return [msgctxt === undefined ? msgid : msgctxt + GLUE + msgid, msgstr ?? forms] as const;
      });
    const header = entries.find(({ msgid }) => msgid === "")?.msgstr ?? "";
    return new Catalog(Object.fromEntries(messages), /^Plural-Forms:.*\bplural\s*=([^;\n]*)/im.exec(header)?.[1]);
  }

  gettext(message: string): string {
    return this.#form(message, 0) ?? message;
  }

  /** For a message that means different things in different places. */
  pgettext(context: string, message: string): string {
    return this.#form(context + GLUE + message, 0) ?? message;
  }

  ngettext(singular: string, plural: string, count: number): string {
    return this.#form(singular, this.#pluralOf(count)) ?? (count === 1 ? singular : plural);
  }

  #form(key: string, index: number): string | undefined {
    const form = [this.#messages.get(key)].flat()[index];
    return form === "" ? undefined : form;
  }
}

let current = new Catalog();

/** Chooses the catalogue of `gettext` and of the widgets' own words. Call it before making them. */
export function setCatalog(catalog: Catalog): void {
  current = catalog;
}

type Values = Readonly<Record<string, string | number>>;

const filled = (text: string, values: Values): string =>
  text.replace(/\{(\w+)\}/g, (whole, name: string) => (Object.hasOwn(values, name) ? String(values[name]) : whole));

/** Translates, and then puts the values in place of `{name}`. */
export const gettext = (message: string, values: Values = {}): string => filled(current.gettext(message), values);

/** Translates a text whose meaning depends on a context. */
export const pgettext = (context: string, message: string, values: Values = {}): string =>
  filled(current.pgettext(context, message), values);

/** `{count}` is filled in too. */
export const ngettext = (singular: string, plural: string, count: number, values: Values = {}): string =>
  filled(current.ngettext(singular, plural, count), { count, ...values });

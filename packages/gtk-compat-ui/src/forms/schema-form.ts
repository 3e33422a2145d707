import { Box } from "../containers/box.js";
import { Grid } from "../containers/grid.js";
import { CheckButton } from "../controls/check-button.js";
import { Label } from "../controls/label.js";
import { gettext } from "../model/catalog.js";
import type { Properties } from "../model/g-object.js";
import { idOf, setAttribute } from "../widgets/dom.js";
import { type Editor, editorFor } from "./editors.js";
import { inWords, type JsonSchema } from "./json-schema.js";

type Values = Readonly<Record<string, unknown>>;

interface Row {
  readonly schema: JsonSchema;
  readonly editor: Editor;
  /** For a value that may be left out. */
  readonly automatic: CheckButton | undefined;
  readonly hint: Label;
}

/** A row for each property of an object's JSON Schema. Titles, descriptions and choices go through the catalogue. */
export class SchemaForm extends Grid {
  static override readonly signalNames = ["changed"];
  /** `changed` comes for the user's changes only. */
  declare readonly signals: { destroy: []; changed: [name: string] };

  readonly #rows = new Map<string, Row>();
  #isFilling = false;

  constructor(schema: JsonSchema, options: Properties<SchemaForm> = {}) {
    const { values = {}, ...properties } = options;
    super({ columnSpacing: 14, rowSpacing: 2 });
    this.element.classList.add("gtk-form");
    for (const [name, property] of Object.entries(schema.properties ?? {}))
      this.#add(name, property, schema.required?.includes(name) ?? false);
    this.set({ ...properties, values });
  }

  /** With none for what is automatic or malformed. Setting it gives all others their defaults. */
  get values(): Values {
    return Object.fromEntries(
      [...this.#rows].flatMap(([name, row]) => this.#read(row).values.map((value) => [name, value])),
    );
  }

  set values(values) {
    this.#isFilling = true;
    for (const [name, { schema, editor, automatic }] of this.#rows) {
      const value = (Object.hasOwn(values, name) ? values[name] : undefined) ?? schema.default;
      editor.set(value);
      automatic?.set({ active: value === undefined });
      this.setProblem(name, undefined);
    }
    this.#isFilling = false;
  }

  get isValid(): boolean {
    return [...this.#rows.values()].every((row) => this.#read(row).problem === undefined);
  }

  /** Shows what is wrong with a value in place of its description, until it is changed. */
  setProblem(name: string, problem: string | undefined): void {
    const row = this.#rows.get(name);
    if (!row) return;
    const label = problem ?? (row.schema.description ? gettext(row.schema.description) : "");
    row.hint.set({ label, cssClasses: ["caption", problem ? "error" : "dim-label"] });
    setAttribute(row.editor.main.control, "aria-invalid", problem ? true : undefined);
  }

  /** One value, or none if it is automatic or malformed. */
  #read({ editor, automatic }: Row): { values: unknown[]; problem?: string } {
    try {
      return { values: automatic?.active ? [] : [editor.get()] };
    } catch (error) {
      if (error instanceof SyntaxError) return { values: [], problem: error.message };
      throw error;
    }
  }

  #add(name: string, schema: JsonSchema, isRequired: boolean): void {
    const title = gettext(schema.title ?? inWords(name));
    const changed = (): void => {
      if (this.#isFilling) return;
      this.setProblem(name, this.#read(row).problem);
      this.emit("changed", name);
    };
    const editor = editorFor(schema, title, changed);
    const isOptional = !isRequired && schema.default === undefined && schema.type !== "boolean";
    const automatic = isOptional
      ? new CheckButton({ label: gettext("Automatic"), accessibleLabel: gettext("{title}: automatic", { title }) })
      : undefined;
    automatic?.connect("toggled", () => {
      editor.widget.sensitive = !automatic.active;
      changed();
    });
    const row = { schema, editor, automatic, hint: new Label({ wrap: true, marginBottom: 8 }) };
    const at = 2 * this.#rows.size;
    const unit = schema.unit ? ` (${gettext(schema.unit)})` : "";
    editor.widget.hexpand = editor.widget.halign === "fill";
    setAttribute(editor.main.control, "aria-describedby", idOf(row.hint.element));
    this.attach(new Label({ label: title + unit, mnemonicWidget: editor.main, valign: "center" }), 0, at);
    this.attach(new Box({ spacing: 10, hexpand: true }, [...(automatic ? [automatic] : []), editor.widget]), 1, at);
    this.attach(row.hint, 0, at + 1, 2);
    this.#rows.set(name, row);
  }
}

import { Box, ComboBox, FileChooser, gettext as _, inWords, type Widget } from "@orogen/gtk-compat-ui";
import { type InputPort, isFieldKind, type PortKind, portsOf } from "@orogen/heightmap";
import type { Reference, StepDefinition } from "@orogen/recipe";
import { baseName, type Document, named, type Step, withFiles } from "../document/document.js";
import type { Editor } from "../editor.js";
import { bundleOf, contentsOf } from "../files/sorting.js";
import { table } from "./messages.js";

/** The id of an earlier step's output is its index, and after a colon the name of any but the main one. */
type Choice = readonly [id: string, text: string];

interface Offer {
  readonly choice: Choice;
  /** A file may hold anything. */
  readonly kind: PortKind | undefined;
  readonly mayBeMask: boolean;
}

function offersOf(editor: Editor, step: Step, index: number): Offer[] {
  const definition = editor.definitionOf(step.use);
  const title = `${index + 1}. ${editor.nameOf(step)}`;
  if (!definition) return [{ choice: [String(index), title], kind: undefined, mayBeMask: index > 0 }];
  return Object.entries(portsOf(definition).outputs).map(([name, { kind }], at) => ({
    choice: at === 0 ? [String(index), title] : [`${index}:${name}`, `${title} ▸ ${_(inWords(name))}`],
    kind,
    mayBeMask:
      isFieldKind(kind) && (kind !== "heights" || ("resultKind" in definition && definition.resultKind !== undefined)),
  }));
}

/** The controls that say where a step's land, mask and further inputs come from. */
export class StepSources {
  readonly widgets: Widget[];
  readonly #combos = new Map<string, ComboBox>();
  readonly #picked = new Map<string, [name: string, bytes: Uint8Array][]>();
  readonly #offers: Offer[];

  /** `earlier` are the steps before it. */
  constructor(
    editor: Editor,
    definition: StepDefinition | undefined,
    readonly step: Step,
    readonly earlier: readonly Step[],
    readonly changed: () => void,
  ) {
    this.#offers = earlier.flatMap((other, index) => offersOf(editor, other, index));
    const inputs = Object.entries(definition ? portsOf(definition).inputs : {});
    const rows = [
      ...(definition?.kind === "operator" ? this.#ownRows(definition.masking !== "none") : []),
      ...inputs.map(([name, port]) => this.#inputRow(name, port)),
    ];
    this.widgets = rows.length > 0 ? [table(rows)] : [];
  }

  /** The document with `given` as its step at `index`, tied to what has been chosen. */
  applyTo(document: Document, index: number, given: Step): Document {
    let { steps } = document;
    let step: Step = { ...given, inputFiles: undefined };
    for (const [name, { activeId = "" }] of this.#combos) {
      const [, number, output] = /^(\d+)(?::(.*))?$/.exec(activeId) ?? [];
      let source: Reference | undefined;
      if (number !== undefined) {
        const [namedSteps, as] = named(steps, Number(number));
        steps = namedSteps;
        source = output === undefined ? as : { step: as, output };
      }
      if (name === "input") step = { ...step, input: source };
      else if (name === "mask")
        step = { ...step, mask: source, selection: activeId === "selection" ? step.selection : undefined };
      else if (source !== undefined) step = { ...step, with: { ...step.with, [name]: source } };
      else if (activeId === "file") {
        let path = this.step.inputFiles?.[name];
        if (this.#picked.has(name)) [document, path] = withFiles(document, this.#picked.get(name)!);
        if (path === undefined) throw new Error(_("Choose a file for “{name}”.", { name: labelOf(name) }));
        step = { ...step, inputFiles: { ...step.inputFiles, [name]: path } };
      }
    }
    return { ...document, steps: steps.toSpliced(index, 1, step) };
  }

  #choicesFor(wanted: PortKind): Choice[] {
    const fits = (kind: PortKind | undefined): boolean =>
      !kind || kind === wanted || (isFieldKind(kind) && isFieldKind(wanted));
    return this.#offers.filter(({ kind }) => fits(kind)).map(({ choice }) => choice);
  }

  #idOf(reference: Reference | undefined): string | undefined {
    if (reference === undefined) return undefined;
    const { step: name, output = "" } = typeof reference === "string" ? { step: reference } : reference;
    const index = this.earlier.findIndex(({ as }) => as === name);
    return this.#offers.some(({ choice: [id] }) => id === `${index}:${output}`) ? `${index}:${output}` : String(index);
  }

  #combo(name: string, choices: Choice[], activeId: string): ComboBox {
    const box = new ComboBox({ activeId, hexpand: true }, choices);
    box.connect("changed", this.changed);
    this.#combos.set(name, box);
    return box;
  }

  /** For an operator's land and mask. */
  #ownRows(takesMask: boolean): [string, Widget][] {
    const { input, mask, selection } = this.step;
    const rows: [string, Widget][] = [];
    const lands = this.#choicesFor("heights");
    if (lands.length > 1)
      rows.push([
        _("Works on"),
        this.#combo("input", [["before", _("The step before")], ...lands], this.#idOf(input) ?? "before"),
      ]);
    const masks = this.#offers
      .filter(({ choice: [id], mayBeMask }) => mayBeMask || id === this.#idOf(mask))
      .map(({ choice }) => choice);
    if (takesMask && (selection ?? masks.length > 0)) {
      const choices: Choice[] = [
        ["none", _("Everywhere")],
        ...(selection ? [["selection", _("In the selection")] as const] : []),
        ...masks,
      ];
      rows.push([_("Mask"), this.#combo("mask", choices, selection ? "selection" : (this.#idOf(mask) ?? "none"))]);
    }
    return rows;
  }

  #inputRow(name: string, { kind, optional, description }: InputPort): [string, Widget] {
    const path = this.step.inputFiles?.[name];
    const steps = this.#choicesFor(kind);
    // The last step is the land itself, so a second field is likely the one before that.
    const mains = steps.filter(([id]) => !id.includes(":"));
    const likely = (isFieldKind(kind) ? mains.at(-2) : undefined) ?? mains.at(-1) ?? steps.at(-1);
    const usual = optional ? "none" : (likely?.[0] ?? "file");
    const choices: Choice[] = [
      ...(optional ? [["none", _("None")] as const] : []),
      ...steps,
      ["file", path ? baseName(path) : _("A file")],
    ];
    const box = this.#combo(
      name,
      choices,
      path ? "file" : (this.#idOf(this.step.with?.[name] as Reference | undefined) ?? usual),
    );
    const chooser = new FileChooser({ selectMultiple: true });
    chooser.connect("file-set", async (_, files) => {
      this.#picked.set(name, [...bundleOf(await contentsOf(files)).files]);
      if (box.activeId === "file") this.changed();
      box.activeId = "file";
    });
    box.set({ accessibleLabel: labelOf(name), tooltipText: _(description) });
    return [labelOf(name), new Box({ spacing: 6 }, [box, chooser])];
  }
}

const labelOf = (input: string): string => (input === "other" ? _("Second land") : _(inWords(input)));

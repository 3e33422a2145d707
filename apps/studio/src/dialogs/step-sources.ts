import { Box, ComboBox, FileChooser, gettext as _, type Widget } from "@orogen/gtk-compat-ui";
import { baseName, type Document, type Step, withFiles } from "../document/document.js";
import { named } from "../document/links.js";
import type { Editor, StepDefinition } from "../editor.js";
import { bundleOf, contentsOf } from "../files/sorting.js";
import { table } from "./messages.js";

type Choice = readonly [id: string, text: string];

/** The controls that say where an operator's land, mask and further inputs come from. */
export class StepSources {
  readonly widgets: Widget[];
  readonly #combos = new Map<string, ComboBox>();
  readonly #picked = new Map<string, [name: string, bytes: Uint8Array][]>();

  /** `earlier` are the steps before it. */
  constructor(
    editor: Editor,
    definition: StepDefinition | undefined,
    readonly step: Step,
    earlier: readonly Step[],
    changed: () => void,
  ) {
    const rows: [string, Widget][] = [];
    const numbered = earlier.map((other, index): Choice => [String(index), `${index + 1}. ${editor.nameOf(other)}`]);
    const indexOf = (name: unknown): string | undefined =>
      name === undefined ? undefined : String(earlier.findIndex(({ as }) => as === name));
    const combo = (name: string, choices: Choice[], activeId: string): ComboBox => {
      const box = new ComboBox({ activeId, hexpand: true }, choices);
      box.connect("changed", changed);
      return this.#combos.set(name, box).get(name)!;
    };
    if (definition?.kind === "operator") {
      const isMask = ({ use, read }: Step): boolean =>
        read !== undefined || (editor.definitionOf(use) as { masking?: string } | undefined)?.masking === "multiply";
      const masks = numbered.filter(
        (_, index) => (index > 0 && isMask(earlier[index]!)) || String(index) === indexOf(step.mask),
      );
      if (earlier.length > 1)
        rows.push([
          _("Works on"),
          combo("input", [["before", _("The step before")], ...numbered], indexOf(step.input) ?? "before"),
        ]);
      if (definition.masking !== "none" && (step.selection ?? masks.length > 0)) {
        const choices: Choice[] = [
          ["none", _("Everywhere")],
          ...(step.selection ? [["selection", _("In the selection")] as const] : []),
          ...masks,
        ];
        rows.push([_("Mask"), combo("mask", choices, step.selection ? "selection" : (indexOf(step.mask) ?? "none"))]);
      }
      for (const [name, description] of Object.entries(definition.inputs)) {
        const path = step.inputFiles?.[name];
        const box = combo(
          name,
          [...numbered, ["file", path ? baseName(path) : _("A file")]],
          path ? "file" : (indexOf(step.with?.[name]) ?? String(Math.max(earlier.length - 2, 0))),
        );
        const chooser = new FileChooser({ selectMultiple: true });
        chooser.connect("file-set", async (_, files) => {
          const all = await contentsOf(files);
          this.#picked.set(name, [...bundleOf(all).files]);
          if (box.activeId === "file") changed();
          box.activeId = "file";
        });
        rows.push([
          _("Second land"),
          new Box({ spacing: 6 }, [
            box.set({ accessibleLabel: _("Second land"), tooltipText: _(description) }),
            chooser,
          ]),
        ]);
      }
    }
    this.widgets = rows.length > 0 ? [table(rows)] : [];
  }

  /** The document with `given` as its step at `index`, tied to what has been chosen. */
  applyTo(document: Document, index: number, given: Step): Document {
    let { steps } = document;
    let step = { ...given, inputFiles: undefined } as Step;
    for (const [name, { activeId = "" }] of this.#combos) {
      let source: string | undefined;
      if (/^\d+$/.test(activeId)) [steps, source] = named(steps, Number(activeId));
      if (name === "input") step = { ...step, input: source };
      else if (name === "mask")
        step = { ...step, mask: source, selection: activeId === "selection" ? step.selection : undefined };
      else if (source !== undefined) step = { ...step, with: { ...step.with, [name]: source } };
      else {
        let path = this.step.inputFiles?.[name];
        if (this.#picked.has(name)) [document, path] = withFiles(document, this.#picked.get(name)!);
        if (path === undefined) throw new Error(_("Choose a file for the second land."));
        step = { ...step, inputFiles: { ...step.inputFiles, [name]: path } };
      }
    }
    return { ...document, steps: steps.toSpliced(index, 1, step) };
  }
}

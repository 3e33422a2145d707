import { gettext as _, inWords, ngettext, type Widget } from "@orogen/gtk-compat-ui";
import { parametersJsonSchema, portsOf } from "@orogen/heightmap";
import type { StepDefinition } from "@orogen/recipe";
import { paragraph } from "../dialogs/messages.js";
import { editStep } from "../dialogs/step-dialog.js";
import { baseName, type Step } from "../document/document.js";
import type { Editor } from "../editor.js";
import { decimal } from "../numbers.js";
import { ItemList, swapped } from "./item-list.js";

const schemas = new WeakMap<StepDefinition, ReturnType<typeof parametersJsonSchema>["properties"]>();

/** The parameters that differ from their defaults. */
function summaryOf(step: Step, definition: StepDefinition | undefined): string {
  if (definition && !schemas.has(definition))
    schemas.set(definition, parametersJsonSchema(definition.parameters).properties);
  const properties = (definition && schemas.get(definition)) ?? {};
  const { inputs } = portsOf(definition ?? {});
  const values = Object.entries(step.with ?? {}).flatMap(([name, value]) => {
    const { default: usual, unit = "" } = properties[name] ?? {};
    if (name === "features" && Array.isArray(value)) return ngettext("{count} shape", "{count} shapes", value.length);
    if (Object.hasOwn(inputs, name)) return [];
    if (value === undefined || (name !== "kind" && value === usual) || (typeof value === "object" && name !== "size"))
      return [];
    const label = _(inWords(name));
    if (typeof value === "boolean") return `${label}: ${value ? _("yes") : _("no")}`;
    if (typeof value === "string") return _(inWords(value));
    return `${label} ${typeof value === "number" && name !== "seed" ? decimal(value, Math.abs(value) > 100 ? 0 : 3) : ([value].flat() as number[]).join("×")}${unit === "m" ? " m" : ""}`;
  });
  const all = [
    ...(step.selection ? [_("In a selection")] : step.mask === undefined ? [] : [_("Masked")]),
    ...Object.values(step.inputFiles ?? {}).map(baseName),
    ...values,
  ];
  return all.join(" · ") || (step.read === undefined ? _("With its defaults") : _("Read from a file"));
}

/** The recipe. */
export function stepsPanel(editor: Editor): Widget {
  const count = (): number => editor.document.steps.length;
  const move = async (index: number, way: number): Promise<void> => {
    if (await editor.editSteps(_("Moving a step"), (steps) => swapped(steps, index, index + way)))
      list.selected = index + way;
  };
  const list: ItemList = new ItemList(_("Steps"), "", [
    { label: _("Change…"), icon: "document-edit", key: "Enter", run: (index) => editStep(editor, index) },
    {
      label: _("Switch On or Off"),
      icon: "view-conceal",
      run: (index) =>
        editor.editSteps(_("Switching a step"), (steps) =>
          steps.with(index, { ...steps[index], disabled: steps[index]!.disabled ? undefined : true }),
        ),
    },
    { label: _("Move Up"), icon: "go-up", applies: (index) => index > 0, run: (index) => move(index, -1) },
    {
      label: _("Move Down"),
      icon: "go-down",
      applies: (index) => index >= 0 && index < count() - 1,
      run: (index) => move(index, 1),
    },
    {
      label: _("Delete"),
      icon: "edit-delete",
      key: "Delete",
      applies: (index) => index >= 0 && count() > 1,
      run: (index) => editor.editSteps(_("Deleting a step"), (steps) => steps.toSpliced(index, 1)),
    },
  ]);
  const hint = paragraph(
    _(
      "Each generator, filter and brush stroke becomes a step here. Double-click one to change it, and all that follows is made again.",
    ),
  );
  list.list.element.after(
    hint.set({ marginStart: 14, marginEnd: 14, marginTop: 8, cssClasses: ["caption", "dim-label"] }).element,
  );
  let shown: readonly Step[] = [];
  editor.connect("changed", () => {
    const { steps } = editor.document;
    if (steps === shown) return;
    hint.visible = steps.length < 3;
    shown = steps;
    const used = editor.results.usedSteps(editor.document);
    list.show(
      steps.map((step, index) => ({
        title: `${index + 1}. ${editor.nameOf(step)}`,
        detail: step.disabled
          ? _("Switched off")
          : used.has(index)
            ? summaryOf(step, editor.definitionOf(step.use))
            : _("Replaced by later land"),
        isOff: step.disabled,
      })),
    );
  });
  return list;
}

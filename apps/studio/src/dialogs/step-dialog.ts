import { Button, gettext as _, SchemaForm } from "@orogen/gtk-compat-ui";
import { ParameterError, parametersJsonSchema } from "@orogen/heightmap";
import type { StepDefinition } from "@orogen/recipe";
import { type Document, seaFor, STARTER, type Step, withSteps } from "../document/document.js";
import type { Editor } from "../editor.js";
import { previewDialog } from "./preview-dialog.js";
import { readSchema, readSettings, readValues } from "./read-form.js";
import { sampleOfLastStep } from "./step-preview.js";
import { StepSources } from "./step-sources.js";

/** What each dialog was last closed with, by id. */
const lastValues = new Map<string, Step["with"]>();

function needsSize(definition: StepDefinition): boolean {
  try {
    definition.parse({});
    return false;
  } catch (error) {
    return error instanceof ParameterError && error.parameter === "size";
  }
}

/** Water ends at the document's sea, and a size that has no default starts as the land's. */
function firstValues({ landscape: { field, seaLevel } }: Editor, definition: StepDefinition): Step["with"] {
  const last =
    lastValues.get(definition.id) ?? (needsSize(definition) ? { size: [field.width, field.height] } : undefined);
  return "seaLevel" in definition.parameters && seaLevel !== undefined ? { ...last, seaLevel } : last;
}

/** Lets the user set up `step`, which goes to `index`. Gives the edit that puts it there, or `undefined` if they cancel. */
export async function askStep(
  editor: Editor,
  document: Document,
  index: number,
  step: Step,
  okLabel?: string,
): Promise<((document: Document, index: number) => Document) | undefined> {
  const definition = editor.definitionOf(step.use);
  if (step.use !== undefined && !definition) {
    editor.emit("notice", [_("Load the plugin that has “{id}” to change this step.", { id: step.use })]);
    return undefined;
  }
  const schema = definition ? parametersJsonSchema(definition.parameters) : readSchema(step.with);
  const form = new SchemaForm(schema, { values: definition ? step.with : readValues(step.with) });
  const sources = new StepSources(editor, definition, step, document.steps.slice(0, index), () => update());
  const edit = (base: Document, at: number): Document =>
    sources.applyTo(base, at, {
      ...step,
      ...(definition?.kind === "generator" && { takesNoLand: true }),
      with: definition ? form.values : readSettings(form.values, step.with),
    });
  const upToIt = (): Document => {
    const { steps, ...rest } = edit(document, index);
    return { ...rest, steps: [...steps.slice(0, index), { ...steps[index], disabled: false }] };
  };
  const another = new Button({
    label: _("Another Seed"),
    iconName: "dice",
    visible: "seed" in (schema.properties ?? {}),
  });
  another.connect("clicked", () => {
    form.values = { ...form.values, seed: Math.floor(Math.random() * 1e4) };
    update();
  });
  const { update, accepted } = previewDialog({
    title: editor.nameOf(step),
    description:
      definition?.description ??
      (step.with?.format === "raw"
        ? _(
            "A RAW file does not say how it is laid out. If the preview shows stripes or noise, try another size, depth or byte order.",
          )
        : _("What is set here overrides what the file says.")),
    form,
    extras: sources.widgets,
    action: another,
    okLabel,
    check: () => void editor.results.plan(upToIt()),
    sample: (side, work) => sampleOfLastStep(editor, upToIt(), side, work),
  });
  if (!(await accepted)) return undefined;
  if (definition) lastValues.set(definition.id, form.values);
  return edit;
}

export async function editStep(editor: Editor, index: number): Promise<void> {
  await editor.settled();
  const step = editor.document.steps[index];
  const edit = step && (await askStep(editor, editor.document, index, step));
  if (!edit) return;
  await editor.commit(editor.nameOf(step), (document) => {
    const edited = edit(document, index);
    return withSteps(edited, edited.steps);
  });
}

export async function addStep(editor: Editor, definition: StepDefinition): Promise<void> {
  await editor.settled();
  const title = _(definition.title);
  const selection = (): Step["selection"] =>
    definition.kind === "operator" && definition.masking !== "none" ? editor.selection : undefined;
  const step = { use: definition.id, with: firstValues(editor, definition), selection: selection() };
  const edit = await askStep(editor, editor.document, editor.document.steps.length, step);
  if (!edit) return;
  const isMade = await editor.commit(title, async (document, work) => {
    const { layers, water } = editor.landscape;
    if (definition.kind === "operator" && definition.turnsLand && (layers.length > 0 || water))
      work.onNotice(_("Layers and water do not turn with the land."));
    if (definition.kind === "operator") return edit(document, document.steps.length);
    // New land takes the place of the one that Studio starts with.
    const made = edit(document, document.steps === STARTER.steps ? 0 : document.steps.length);
    const { min, max } = (await editor.heightsOf(made, work)).range();
    return { ...made, scene: { ...made.scene, seaLevel: seaFor(min, max) } };
  });
  if (!isMade) return;
  const { steps, files } = editor.document;
  const again = (document: Document): Document => {
    const made = {
      ...steps.at(-1),
      input: undefined,
      ...(steps.at(-1)!.mask === undefined && { selection: selection() }),
    };
    return withSteps({ ...document, files: new Map([...files, ...document.files]) }, [...document.steps, made]);
  };
  editor.rerun = { title, run: () => editor.commit(title, again) };
}

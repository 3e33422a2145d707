import { Box, gettext as _, type SchemaForm, ScrolledWindow, type Widget } from "@orogen/gtk-compat-ui";
import { ParameterError } from "@orogen/heightmap";
import { RecipeError } from "@orogen/recipe";
import { dialogWith, paragraph } from "./messages.js";
import { Preview, problemOf, type Sampler } from "./preview.js";

export interface PreviewOptions {
  readonly title: string;
  readonly description: string;
  readonly form: SchemaForm;
  /** Controls above the form. */
  readonly extras?: readonly Widget[];
  /** A control below the picture. */
  readonly action?: Widget;
  readonly okLabel?: string;
  /** Throws if what is entered cannot be run. */
  readonly check: () => void;
  readonly sample: Sampler;
}

/** A form beside a picture that follows it. `update` is for the extras to call, and `accepted` tells whether the user said yes. */
export function previewDialog(options: PreviewOptions): { update: () => void; accepted: Promise<boolean> } {
  const { title, description, form, extras = [], action, okLabel, check, sample } = options;
  const preview = new Preview(sample);
  const controls = new Box({ orientation: "vertical", spacing: 12, marginEnd: 6 }, [
    paragraph(_(description)),
    ...extras,
    form,
  ]);
  const side = new Box({ orientation: "vertical", spacing: 6, cssClasses: ["preview-side"] }, [
    preview.area,
    ...(action ? [action] : []),
    preview.caption,
  ]);
  const content = new Box({ spacing: 16, vexpand: true }, [
    new ScrolledWindow({ child: controls, hexpand: true }),
    side,
  ]);
  const dialog = dialogWith(title, [content], okLabel, 900);
  let blamed: unknown;
  function update(): void {
    dialog.setResponseSensitive("ok", form.isValid);
    if (!form.isValid) return;
    if (typeof blamed === "string") form.setProblem(blamed, undefined);
    try {
      check();
      preview.refresh();
    } catch (error) {
      blamed = error instanceof ParameterError ? error.parameter : error instanceof RecipeError && error.path[3];
      if (typeof blamed === "string") form.setProblem(blamed, problemOf(error));
      preview.halt(error);
      dialog.setResponseSensitive("ok", false);
    }
  }
  form.connect("changed", update);
  update();
  const accepted = dialog.run().then((answer) => {
    preview.halt();
    return answer === "ok";
  });
  return { update, accepted };
}

import { fullCatalog } from "@orogen/bake";
import { builtInFormats } from "@orogen/formats";
import { gettext as _, inWords } from "@orogen/gtk-compat-ui";
import { type MessageDetails } from "@orogen/heightmap";

/** For each option of reading that the step's dialog has, the label of its field. */
const readingFields = (): Readonly<Record<string, string | undefined>> => ({
  range: _("Height of white"),
  spacing: _("Spacing"),
  noData: _("No-data value"),
  size: _("Size"),
  channel: _("Channel"),
});

/** These name their option themselves, or it is no field of any dialog. */
const WITHOUT_ADVICE = ["bad-parameter", "unknown-parameter", "other-size", "too-large", "cut-off"];

/** A library's message, and then which of Studio's fields would help. */
export function advised(message: string, details: MessageDetails | undefined): string {
  const { code = "", option } = details ?? {};
  if (option === undefined || WITHOUT_ADVICE.includes(code)) return message;
  const hasOption = ({ parameters = {} }: { parameters?: object }): boolean => option in parameters;
  const ofStep = readingFields()[option] ?? (fullCatalog.operators.some(hasOption) ? _(inWords(option)) : undefined);
  if (ofStep !== undefined)
    return `${message} ${_("To change that, double-click the step and set “{field}”.", { field: ofStep })}`;
  if (!builtInFormats.some(hasOption)) return message;
  return `${message} ${_("To change that, set “{field}” when you export.", { field: _(inWords(option)) })}`;
}

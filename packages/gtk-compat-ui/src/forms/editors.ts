import { Box } from "../containers/box.js";
import { CheckButton } from "../controls/check-button.js";
import { ColorButton } from "../controls/color-button.js";
import { ComboBox } from "../controls/combo-box.js";
import { Entry } from "../controls/entry.js";
import { Label } from "../controls/label.js";
import { Scale } from "../controls/scale.js";
import { SpinButton } from "../controls/spin-button.js";
import { Adjustment } from "../model/adjustment.js";
import { gettext } from "../model/catalog.js";
import { Color } from "../model/color.js";
import type { Widget } from "../widgets/widget.js";
import { inWords, type JsonSchema } from "./json-schema.js";

/** The controls for one value. */
export interface Editor {
  readonly widget: Widget;
  /** The one that the label names. */
  readonly main: Widget;
  /** While what is entered is no value, it throws a `SyntaxError` that tells the user why. */
  get(): unknown;
  /** `undefined` clears it. */
  set(value: unknown): void;
}

type Maker = (schema: JsonSchema, title: string, changed: () => void) => Editor;

/** Limits further apart than this are only there to keep the arithmetic sound. */
const WIDEST_SLIDER = 1000;

/** A slider over a vast range would be useless, so it then covers four times the default. */
function sliderRange({
  minimum = -Infinity,
  maximum = Infinity,
  default: usual,
}: JsonSchema): [number, number] | undefined {
  const isNearDefault = typeof usual === "number" && usual > 0 && maximum > 50 * usual && minimum >= 0;
  if (maximum - minimum <= WIDEST_SLIDER && !isNearDefault) return [minimum, maximum];
  if (typeof usual !== "number" || usual === 0 || maximum >= Number.MAX_SAFE_INTEGER) return undefined;
  return [Math.max(minimum, Math.min(4 * usual, 0)), Math.min(maximum, Math.max(4 * usual, 0))];
}

function valueOf({ value, problem }: SpinButton): number {
  if (problem !== undefined) throw new SyntaxError(problem);
  return value;
}

const number: Maker = (schema, title, changed) => {
  const { minimum: lower = -Infinity, maximum: upper = Infinity } = schema;
  const range = sliderRange(schema);
  const isWhole = schema.type === "integer";
  const fine = range ? 10 ** Math.round(Math.log10((range[1] - range[0] || 100) / 100)) : 1;
  const stepIncrement = schema.multipleOf ?? (isWhole ? Math.max(fine, 1) : fine);
  const steps = { stepIncrement, pageIncrement: 10 * stepIncrement };
  const main = new SpinButton({ adjustment: new Adjustment({ lower, upper, ...steps }), digits: isWhole ? 0 : -1 });
  const widget = new Box({ spacing: 8 });
  if (range) {
    const digits = Math.max(Math.ceil(-Math.log10(stepIncrement)), 0);
    const adjustment = new Adjustment({ lower: range[0], upper: range[1], value: main.value, ...steps });
    const slider = widget.append(new Scale({ adjustment, digits, hexpand: true, accessibleLabel: title }));
    // Tab stops once, and a typed value may lie beyond the slider's end.
    slider.control.tabIndex = -1;
    const link = slider.connect("value-changed", () => (main.value = slider.value));
    main.connect("value-changed", () => {
      slider.handlerBlock(link);
      slider.value = main.value;
      slider.handlerUnblock(link);
    });
  }
  widget.append(main).connect("value-changed", changed);
  main.connect("notify::problem", changed);
  main.hexpand = !range;
  return { widget, main, get: () => valueOf(main), set: (value) => (main.value = Number(value ?? 0)) };
};

/** One number for a square, or a width and a height. */
const size: Maker = (_, title, changed) => {
  const side = (accessibleLabel = ""): SpinButton =>
    new SpinButton({
      adjustment: new Adjustment({ lower: 1, upper: 1e6, value: 513 }),
      hexpand: true,
      accessibleLabel,
    });
  const main = side();
  const height = side(gettext("{title}: height", { title }));
  let width = main.value;
  height.connect("value-changed", changed);
  for (const each of [main, height]) each.connect("notify::problem", changed);
  main.connect("value-changed", () => {
    const wasSquare = height.value === width;
    width = main.value;
    if (wasSquare) height.value = width;
    else changed();
  });
  const set = (value: unknown = 513): void =>
    void ([main.value, height.value] = [value, value].flat() as [number, number]);
  const widget = new Box({ spacing: 6 }, [main, new Label({ label: "×", valign: "center" }), height]);
  return {
    widget,
    main,
    get: () => (valueOf(main) === valueOf(height) ? main.value : [main.value, height.value]),
    set,
  };
};

const choice: Maker = ({ enum: choices = [] }, _, changed) => {
  const main = new ComboBox(
    { active: 0 },
    choices.map((value) => [String(value), gettext(inWords(String(value)))]),
  );
  main.connect("changed", changed);
  return {
    widget: main,
    main,
    get: () => choices[main.active],
    set: (value) => (main.active = Math.max(choices.indexOf(value), 0)),
  };
};

const flag: Maker = (_, __, changed) => {
  const main = new CheckButton({ halign: "start" });
  main.connect("toggled", changed);
  return { widget: main, main, get: () => main.active, set: (value) => (main.active = value === true) };
};

const color: Maker = (_, __, changed) => {
  const main = new ColorButton({ halign: "start" });
  main.connect("color-set", changed);
  return {
    widget: main,
    main,
    get: () => String(main.rgba),
    set: (value) => (main.rgba = Color.parse(String(value)) ?? new Color(0, 0, 0)),
  };
};

/** Any value that is not a text is typed as JSON. */
const text: Maker = ({ type }, _, changed) => {
  const main = new Entry();
  main.connect("changed", changed);
  function get(): unknown {
    main.element.setCustomValidity("");
    try {
      return type === "string" ? main.text : JSON.parse(main.text);
    } catch (cause) {
      const problem = gettext("This must be JSON, such as [1, 2].");
      main.element.setCustomValidity(problem);
      throw new SyntaxError(problem, { cause });
    }
  }
  return {
    widget: main,
    main,
    get,
    set: (value) =>
      (main.text =
        value === undefined ? "" : typeof value === "string" && type === "string" ? value : JSON.stringify(value)),
  };
};

export function editorFor(schema: JsonSchema, title: string, changed: () => void): Editor {
  const makers: Record<string, Maker | undefined> = { size, color, number, integer: number, boolean: flag };
  return (schema.enum ? choice : (makers[schema.format ?? ""] ?? makers[schema.type ?? ""] ?? text))(
    schema,
    title,
    changed,
  );
}

import { type EngineId, type Format, formatForEngine, formatToWrite } from "@orogen/formats";
import {
  type FieldKind,
  isFieldKind,
  ParameterError,
  type ParameterSchemas,
  parseParameters,
  type PortKind,
} from "@orogen/heightmap";
import { BakeError } from "../reporting.js";

type Range = readonly [min: number, max: number];

/** How a file is to be written. All of it may be left to its name. */
export interface TargetChoice {
  readonly format?: string;
  readonly engine?: string;
  /** Default heights. */
  readonly kind?: PortKind;
  /** The values of black and of white. It may also stand among the parameters. */
  readonly range?: Range;
  /** Of the format. */
  readonly parameters?: Readonly<Record<string, unknown>>;
}

/** A file to write, and how. */
export interface Target {
  readonly file: string;
  readonly format: ReturnType<typeof formatToWrite>;
  readonly engine?: EngineId;
  readonly kind: PortKind;
  /** What the format's `write` is given, beside the name and the callbacks. */
  readonly options: Readonly<Record<string, unknown>> & { readonly kind?: FieldKind; readonly range?: Range };
}

function checkRange(range: unknown, { id, title, isImage }: Format): asserts range is Range {
  if (!(Array.isArray(range) && range.length === 2 && range.every(Number.isFinite) && range[0] < range[1]))
    throw new ParameterError(id, "range", "must be two numbers, with the lower first");
  if (!isImage) throw new ParameterError(id, "range", `is for images, and ${title} is none`);
}

/** Checks a choice before the work starts, so that a wrong one fails at once. */
export function planTarget(file: string, choice: TargetChoice = {}, formats?: readonly Format[]): Target {
  const { kind = "heights", parameters: given = {} } = choice;
  const engine = choice.engine as EngineId | undefined;
  if (engine && choice.format)
    throw new BakeError("an engine sets the format, so both cannot be chosen.", { code: "engine-and-format" });
  if (kind === "picture" && !/\.png$/i.test(file))
    throw new BakeError("a picture is a PNG, so its name must end in .png", { code: "wrong-kind" });
  const id = engine ? formatForEngine(engine, file, isFieldKind(kind) ? kind : undefined) : choice.format;
  const format = formatToWrite({ name: file, format: id, formats });
  if (kind === "shapes" && !format.writeFeatures)
    throw new BakeError(`${format.title} holds no shapes. End the name in .geojson.`, { code: "wrong-kind" });

  const schemas = format.parameters ?? {};
  const { range = choice.range, ...others } = given;
  const parameters = "range" in schemas ? given : others;
  const forEngine: ParameterSchemas = kind !== "heights" && schemas.bits ? { bits: schemas.bits } : {};
  parseParameters(engine ?? format.id, engine ? forEngine : schemas, parameters);
  const fixed = "range" in schemas ? undefined : range;
  if (fixed !== undefined) checkRange(fixed, format);
  return {
    file,
    format,
    engine,
    kind,
    options: {
      ...((kind === "mask" || kind === "measure") && { kind }),
      ...(fixed && { range: fixed }),
      ...parameters,
    },
  };
}

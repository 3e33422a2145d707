import { type EngineId, formatForEngine, formatToWrite } from "@orogen/formats";
import { parseParameters } from "@orogen/heightmap";
import { formats } from "../plugins/offered.js";

export interface TargetChoice {
  readonly format?: string;
  readonly engine?: string;
  readonly parameters?: Readonly<Record<string, unknown>>;
}

/** A file to write, and how. */
export interface Target {
  readonly file: string;
  readonly format: ReturnType<typeof formatToWrite>;
  readonly engine?: EngineId;
  readonly parameters: Readonly<Record<string, unknown>>;
}

/** Checks a choice before the work starts, so that a wrong one fails at once. */
export function planTarget(file: string, { format: id, engine: name, parameters = {} }: TargetChoice): Target {
  const engine = name as EngineId | undefined;
  if (engine && id) throw new Error("an engine sets the format, so both cannot be chosen.");
  const format = formatToWrite({ name: file, format: engine ? formatForEngine(engine, file) : id, formats: formats() });
  parseParameters(engine ?? format.id, engine ? {} : (format.parameters ?? {}), parameters);
  return { file, format, engine, parameters };
}

import { type EncodedFile, type FileContent, hasPlaces } from "@orogen/bake";
import { type Heightfield, type InputPort, isFieldKind, type Ports, type PortValue, suggest } from "@orogen/heightmap";
import type { PortValues } from "@orogen/recipe";
import { type Command, InvalidArgumentError, Option } from "commander";
import { aboutFile, UsageError } from "../failure.js";
import { encodeLand, readLand, readMask, sources, type Writing } from "../files/terrain-files.js";
import type { Reporter } from "../terminal/reporter.js";
import { flagOf } from "./parameter-flags.js";
import type { WriteFlags } from "./write-flags.js";

type Also = readonly (readonly [output: string, file: string])[];

function parseAlso(names: readonly string[]): (text: string, earlier?: Also) => Also {
  return (text, earlier = []) => {
    const [, output, file] = /^([^=]+)=(.+)$/s.exec(text) ?? [];
    if (output === undefined)
      throw new InvalidArgumentError(`It must be OUTPUT=FILE, with one of ${names.join(", ")}.`);
    if (!names.includes(output.trim()))
      throw new InvalidArgumentError(`There is no output "${output}". ${suggest(output, names)}`);
    return [...earlier, [output.trim(), file!]];
  };
}

/** A flag for each input, and `--also` if there are further outputs. */
export function addPortFlags(command: Command, { inputs, outputs }: Ports): void {
  for (const [name, { description, kind, optional = false }] of Object.entries(inputs)) {
    const help = kind === "heights" ? description : `${description} (${kind})`;
    command.addOption(
      new Option(`${flagOf(name)} <file>`, help).helpGroup("Parameters:").makeOptionMandatory(!optional),
    );
  }
  const further = Object.entries(outputs).slice(1);
  if (further.length === 0) return;
  const list = further.map(([name, { description, kind, unit }]) => `${name}: ${description} (${unit ?? kind})`);
  const also = new Option("--also <output=file>", `Writes a further output; as often as wanted. ${list.join(". ")}`);
  command.addOption(also.argParser(parseAlso(Object.keys(outputs))).helpGroup("Writing:"));
}

async function readInput(
  file: string,
  { kind }: InputPort,
  land: () => Heightfield,
  reporter: Reporter,
): Promise<PortValue> {
  if (kind === "mask") return readMask(file, land(), {}, reporter);
  if (kind === "picture") return aboutFile(file, () => sources().readPicture(file));
  if (kind === "shapes")
    return aboutFile(file, () => sources().readFeatures(file, land(), { onNotice: reporter.about(file).onNotice }));
  const { field, landscape } = await readLand(file, {}, reporter);
  if (landscape && hasPlaces(landscape))
    reporter.notice(
      `${file}: Only its heights are used. To bring its shapes, convert it to .geojson, and add that with --layer.`,
    );
  return field;
}

/** The inputs that were given. Vectors are brought onto the `land`. */
export async function readInputs(
  command: Command,
  { inputs }: Ports,
  land: () => Heightfield,
  reporter: Reporter,
): Promise<PortValues> {
  const values: Record<string, PortValue> = {};
  for (const [name, port] of Object.entries(inputs)) {
    const file = command.getOptionValue(name) as string | undefined;
    if (file !== undefined) values[name] = await readInput(file, port, land, reporter);
  }
  return values;
}

/** The files that a step's outputs go to, each with the name of its output. The main one is first. */
export function targetsOf(
  command: Command,
  { outputs }: Ports,
  flags: WriteFlags,
  main: Writing,
): [output: string, target: Writing][] {
  const [mainName, ...further] = Object.keys(outputs);
  const also = further.length > 0 ? (command.opts<{ also?: Also }>().also ?? []) : [];
  const shapes = Object.keys(outputs).find((name) => outputs[name]!.kind === "shapes");
  // Otherwise it would get the contours of the main output, which look like the shapes that were meant.
  if (shapes && main.kind === "measure" && main.format.id === "geojson")
    throw new UsageError(`${main.file}: the main output is a grid. For the shapes, use --also ${shapes}=${main.file}.`);
  const twice = also.find(
    ([, file], index) => file === main.file || also.findIndex(([, other]) => other === file) < index,
  );
  if (twice) throw new UsageError(`${twice[1]} is named for two outputs`);
  return [
    [mainName!, main],
    ...also.map(([name, file]): [string, Writing] => [name, flags.furtherTargetAt(file, outputs[name]!.kind)]),
  ];
}

/** Shapes are in the coordinates of `land`, unless the step gives a field too. `mainContent` may add to the main output. */
export async function encodeOutputs(
  targets: ReturnType<typeof targetsOf>,
  values: PortValues,
  { land, mainContent }: { readonly land: () => Heightfield; readonly mainContent?: FileContent },
  reporter: Reporter,
): Promise<EncodedFile[]> {
  const [[mainName, mainTarget]] = targets as [(typeof targets)[number]];
  const ground = (): Heightfield => (isFieldKind(mainTarget.kind) ? (values[mainName] as Heightfield) : land());
  const files: EncodedFile[] = [];
  for (const [name, target] of targets) {
    const content = isFieldKind(target.kind)
      ? { field: values[name] as Heightfield }
      : { field: ground(), [target.kind]: values[name] };
    files.push(...(await encodeLand(target, (target === mainTarget && mainContent) || content, reporter)));
  }
  return files;
}

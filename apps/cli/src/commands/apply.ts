import { builtIns, type Heightfield } from "@orogen/heightmap";
import { editLandscape, georeferenceOf, type Landscape } from "@orogen/landscape";
import { type Command, Option } from "commander";
import { UsageError } from "../failure.js";
import { hasPlaces } from "../files/landscape-files.js";
import { encodeLand, readLand, readMask, save } from "../files/terrain-files.js";
import { addDefinitionCommands } from "../flags/definition-commands.js";
import { addReadFlags } from "../flags/read-flags.js";
import { addWriteFlags } from "../flags/write-flags.js";
import { flagOf, namingFlags, parseParameterFlags } from "../flags/parameter-flags.js";
import { parseWidth } from "../flags/values.js";
import { Reporter } from "../terminal/reporter.js";

interface MaskFlags {
  readonly mask?: string;
  readonly maskWidth?: number;
  readonly maskFeather?: number;
}

const maskOptions = (): Option[] => [
  new Option(
    "--mask <file>",
    "How much of the effect each post gets: 0 to 1, black to white, or the shapes of a vector file",
  ),
  new Option("--mask-width <m>", "Of a vector mask's lines and points; by default one post").argParser(parseWidth),
  new Option("--mask-feather <m>", "How far a vector mask fades out around its shapes").argParser(parseWidth),
];

/** Runs an operator on a project's land. That is given a position if it has none, to learn where the result lies. */
function underLayers(id: string, landscape: Landscape, operate: (field: Heightfield) => Heightfield): Landscape {
  const { field } = landscape;
  if (!hasPlaces(landscape)) return editLandscape(landscape, { field: operate(field) });
  const georeference = georeferenceOf(field);
  const result = operate(field.with({ georeference }));
  if (!result.georeference)
    throw new Error(
      `${id} would move the land from under the project's layers. Write the heights to another format, such as .tif.`,
    );
  const hasStayed = result.georeference === georeference && result.height === field.height;
  return editLandscape(landscape, { field: hasStayed ? result.with({ georeference: field.georeference }) : result });
}

export function configure(parent: Command): void {
  parent.usage("<id> <input> <output> [options]");
  addDefinitionCommands(parent, "operator", builtIns.operators, (command, operator) => {
    for (const option of maskOptions())
      command.addOption(option.helpGroup("Parameters:").hideHelp(operator.masking === "none"));
    for (const [name, description] of Object.entries(operator.inputs)) {
      command.addOption(
        new Option(`${flagOf(name)} <file>`, description).helpGroup("Parameters:").makeOptionMandatory(),
      );
    }
    const readOptions = addReadFlags(command);
    const targetAt = addWriteFlags(command);
    command.arguments("<input> <output>").action((input: string, output: string, flags: MaskFlags) =>
      Reporter.during(command, async (reporter) => {
        const parameters = parseParameterFlags(command, operator);
        const target = targetAt(output);
        const { maskWidth: lineWidth, maskFeather: feather } = flags;
        if (flags.mask === undefined && (lineWidth ?? feather) !== undefined)
          throw new UsageError("--mask-width and --mask-feather need a --mask");
        const { field, landscape: before } = await readLand(input, readOptions(), reporter);
        const mask =
          flags.mask === undefined ? undefined : await readMask(flags.mask, field, { lineWidth, feather }, reporter);
        const others: Record<string, Heightfield> = {};
        for (const name of Object.keys(operator.inputs)) {
          others[name] = (await readLand(command.getOptionValue(name) as string, {}, reporter)).field;
        }
        const operate = (source: Heightfield): Heightfield =>
          namingFlags(() =>
            operator(source, { ...parameters, ...others, mask, consume: true, ...reporter.about(operator.id) }),
          );
        const landscape =
          before && "writeLandscape" in target.format ? underLayers(operator.id, before, operate) : undefined;
        await save(
          await encodeLand(target, { field: landscape?.field ?? operate(field), landscape }, reporter),
          reporter,
        );
      }),
    );
  });
}

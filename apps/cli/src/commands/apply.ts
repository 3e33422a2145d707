import type { Heightfield } from "@orogen/heightmap";
import { editLandscape } from "@orogen/landscape";
import { type Command, Option } from "commander";
import { UsageError } from "../failure.js";
import { hasPlaces, landToChange, withChangedLand } from "../files/moved-land.js";
import { encodeLand, readLand, readMask, save } from "../files/terrain-files.js";
import { addDefinitionCommands } from "../flags/definition-commands.js";
import { addReadFlags } from "../flags/read-flags.js";
import { addWriteFlags } from "../flags/write-flags.js";
import { flagOf, namingFlags, parseParameterFlags } from "../flags/parameter-flags.js";
import { parseWidth } from "../flags/values.js";
import { catalog } from "../plugins/offered.js";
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

export function configure(parent: Command): void {
  parent.usage("<id> <input> <output> [options]");
  addDefinitionCommands(parent, "operator", catalog().operators, (command, operator) => {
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
          const file = command.getOptionValue(name) as string;
          const other = await readLand(file, {}, reporter);
          if (other.landscape && hasPlaces(other.landscape))
            reporter.notice(
              `${file}: Only its heights are used. To bring its shapes, convert it to .geojson, and add that with --layer.`,
            );
          others[name] = other.field;
        }
        const keepsAll = before !== undefined && "writeLandscape" in target.format;
        const options = { ...parameters, ...others, mask, consume: true, ...reporter.about(operator.id) };
        const result = await namingFlags(() => operator(keepsAll ? landToChange(before) : field, options));
        const landscape = keepsAll
          ? withChangedLand(before, result)
          : before && editLandscape(before, { field: result });
        if (keepsAll && before.seaLevel !== undefined)
          reporter.notice(`The project's sea stays at ${before.seaLevel} m.`);
        await save(await encodeLand(target, { field: landscape?.field ?? result, landscape }, reporter), reporter);
      }),
    );
  });
}

import { type FileContent, landToChange, showsPlaces, withChangedLand } from "@orogen/bake";
import { computeFacts, type FieldSource, type Heightfield, isFieldKind, portsOf } from "@orogen/heightmap";
import { editLandscape, type Landscape } from "@orogen/landscape";
import { callStep, LAND_INPUT, regriddedBy } from "@orogen/recipe";
import { type Command, Option } from "commander";
import { UsageError } from "../failure.js";
import { encodeLand, readInParts, readLand, readMask, save } from "../files/terrain-files.js";
import { addDefinitionCommands } from "../flags/definition-commands.js";
import { namingFlags, parameterSpelling, parseParameterFlags } from "../flags/parameter-flags.js";
import { addPortFlags, encodeOutputs, readInputs, targetsOf } from "../flags/port-flags.js";
import { addReadFlags } from "../flags/read-flags.js";
import { parseWidth } from "../flags/values.js";
import { addWriteFlags } from "../flags/write-flags.js";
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

/** With `keepsAll`, the output holds a project's layers too, so they must stay on their ground. */
function projectOn(result: Heightfield, before: Landscape, keepsAll: boolean, reporter: Reporter): FileContent {
  const landscape = keepsAll ? withChangedLand(before, result) : editLandscape(before, { field: result });
  if (keepsAll && before.seaLevel !== undefined) reporter.notice(`The project's sea stays at ${before.seaLevel} m.`);
  return { field: landscape.field, landscape };
}

export function configure(parent: Command): void {
  parent.usage("<id> <input> <output> [options]");
  addDefinitionCommands(parent, "operator", catalog().operators, (command, definition) => {
    const ports = portsOf(definition);
    for (const option of maskOptions())
      command.addOption(option.helpGroup("Parameters:").hideHelp(definition.masking === "none"));
    addPortFlags(command, ports);
    const readOptions = addReadFlags(command);
    const writeFlags = addWriteFlags(command);
    command.arguments("<input> <output>").action((input: string, output: string, flags: MaskFlags) =>
      Reporter.during(command, async (reporter) => {
        const parameters = parseParameterFlags(command, definition);
        const target = writeFlags.targetAt(output, (await computeFacts(definition, { parameters })).kind);
        const targets = targetsOf(command, ports, writeFlags, target);
        const { maskWidth: lineWidth, maskFeather: feather } = flags;
        if (flags.mask === undefined && (lineWidth ?? feather) !== undefined)
          throw new UsageError("--mask-width and --mask-feather need a --mask");
        const inputKind = definition.resultKind === "input" ? writeFlags.kind() : undefined;
        const reading = { ...readOptions(inputKind), northUp: definition.needsPosition };
        const reports = reporter.about(definition.id, parameterSpelling(command));
        const isAlone = Object.keys(ports.inputs).every((name) => command.getOptionValue(name) === undefined);
        if (definition.regrid && isAlone && targets.length === 1 && flags.mask === undefined) {
          const through = (source: FieldSource): FieldSource =>
            namingFlags(() => regriddedBy(source, { definition, parameters, inputKind }, reports.onNotice));
          const part = await readInParts(input, reading, through, reporter);
          if (part) return save(await encodeLand(target, { field: part }, reporter), reporter);
        }
        const { field, landscape: before } = await readLand(input, reading, reporter);
        const land = (): Heightfield => field;
        const mask = flags.mask !== undefined && {
          mask: await readMask(flags.mask, field, { lineWidth, feather }, reporter),
        };
        const keepsAll = before !== undefined && showsPlaces(target.format, before);
        const inputs = {
          [LAND_INPUT]: keepsAll ? landToChange(before) : field,
          ...mask,
          ...(await readInputs(command, ports, land, reporter)),
        };
        const call = {
          definition,
          parameters,
          inputs,
          outputs: targets.map(([name]) => name),
          inputKind: writeFlags.kind(),
        };
        const options = { consume: true, ...reports };
        const values = await namingFlags(() => callStep(call, options));
        const result = Object.values(values)[0] as Heightfield;
        const mainContent =
          before && isFieldKind(target.kind) ? projectOn(result, before, keepsAll, reporter) : undefined;
        await save(await encodeOutputs(targets, values, { land, mainContent }, reporter), reporter);
      }),
    );
  });
}

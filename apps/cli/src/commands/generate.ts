import { Heightfield, portsOf, type Size } from "@orogen/heightmap";
import { callStep } from "@orogen/recipe";
import type { Command } from "commander";
import { save } from "../files/terrain-files.js";
import { addDefinitionCommands } from "../flags/definition-commands.js";
import { namingFlags, parameterSpelling, parseParameterFlags } from "../flags/parameter-flags.js";
import { addPortFlags, encodeOutputs, readInputs, targetsOf } from "../flags/port-flags.js";
import { addWriteFlags } from "../flags/write-flags.js";
import { catalog } from "../plugins/offered.js";
import { Reporter } from "../terminal/reporter.js";

function emptyLand({ size, spacing }: { size?: Size; spacing?: number }): Heightfield {
  const [width = 1, height = width] = [size ?? []].flat();
  return new Heightfield({ width, height, spacing });
}

export function configure(parent: Command): void {
  parent.usage("<id> <output> [options]");
  addDefinitionCommands(parent, "generator", catalog().generators, (command, definition) => {
    const ports = portsOf(definition);
    addPortFlags(command, ports);
    const writeFlags = addWriteFlags(command);
    command.argument("<output>").action((output: string) =>
      Reporter.during(command, async (reporter) => {
        const parameters = parseParameterFlags(command, definition);
        const targets = targetsOf(
          command,
          ports,
          writeFlags,
          writeFlags.targetAt(output, Object.values(ports.outputs)[0]!.kind),
        );
        const land = (): Heightfield => emptyLand(parameters);
        const inputs = await readInputs(command, ports, land, reporter);
        const call = { definition, parameters, inputs, outputs: targets.map(([name]) => name) };
        const values = await namingFlags(() =>
          callStep(call, reporter.about(definition.id, parameterSpelling(command))),
        );
        await save(await encodeOutputs(targets, values, { land }, reporter), reporter);
      }),
    );
  });
}

import { drawView, encodeMap } from "@orogen/bake";
import type { EngineId } from "@orogen/formats";
import { builtIns, suggest, type View } from "@orogen/heightmap";
import type { Command } from "commander";
import { UsageError } from "../failure.js";
import { readLand, save } from "../files/terrain-files.js";
import { addLandscapeFlags } from "../flags/landscape-flags.js";
import { addReadFlags } from "../flags/read-flags.js";
import { addParameterFlags, flagOf, givenParameters, namingFlags } from "../flags/parameter-flags.js";
import { addEngineFlag, addRangeFlag } from "../flags/write-flags.js";
import { store } from "../plugins/offered.js";
import { Reporter } from "../terminal/reporter.js";

const { views } = builtIns;
const ids = views.map(({ id }) => id);

function viewNamed(id: string): View {
  const view = views.find((candidate) => candidate.id === id);
  if (view) return view;
  throw new UsageError(`there is no view "${id}". ${suggest(id, ids)}`);
}

export function configure(command: Command): void {
  command.option("--view <id>", `What to draw: ${ids.join(", ")}`, "shaded");
  for (const { id, parameters } of views) {
    // A flag is described once, under the first view that has it.
    const shared = Object.keys(parameters)
      .map(flagOf)
      .filter((flag) => command.options.some(({ long }) => long === flag));
    addParameterFlags(
      command,
      parameters,
      `For --view ${id}${shared.length > 0 ? `, with ${shared.join(", ")}` : ""}:`,
    );
  }
  const anyViewsParameters = Object.fromEntries(views.flatMap((view) => Object.entries(view.parameters)));
  const furnish = addLandscapeFlags(command);
  const readOptions = addReadFlags(command);
  addEngineFlag(command, "Draw it at the size that unity, unreal or godot takes the heights at");
  addRangeFlag(command, "The heights at the two ends of the view's scale, in place of the lowest and highest");
  command
    .arguments("<input> <output.png>")
    .action(
      (input: string, output: string, flags: { view: string; engine?: EngineId; outputRange?: [number, number] }) =>
        Reporter.during(command, async (reporter) => {
          const view = viewNamed(flags.view);
          const parameters = givenParameters(command, anyViewsParameters);
          namingFlags(() => view.parse(parameters));
          if (!/\.png$/i.test(output))
            throw new UsageError(`${output}: a picture is a PNG, so its name must end in .png`);
          store.checkWritable(output);
          const { field, landscape } = await furnish(await readLand(input, readOptions(), reporter), reporter);
          const job = { view, parameters, field, landscape, engine: flags.engine, range: flags.outputRange };
          const picture = namingFlags(() => drawView({ ...job, ...reporter.about(view.id) }), {
            range: "--output-range",
          });
          reporter.progress(`writing ${output}`, 1);
          await save(await encodeMap(output, picture, { store, ...reporter.about(output) }), reporter);
        }),
    );
}

import { Heightfield } from "@orogen/heightmap";
import { createLandscape } from "@orogen/landscape";
import { commandContext } from "../native/command.js";
import { type CommandJob, type OpenPlugin, soleCommand } from "../protocol.js";
import { reviveLandscape } from "../revive.js";
import { type GenesisPlugin, interfaceTo } from "./interface.js";
import { Session } from "./session.js";

export const GENESIS_EXPORTS = ["DescribePlugin", "InitPlugin", "RunPlugin"] as const;

export async function openGenesis(plugin: GenesisPlugin, id: string): Promise<OpenPlugin> {
  for (const name of GENESIS_EXPORTS)
    if (typeof plugin[name] !== "function") throw new TypeError(`a GenesisII plugin must export the function ${name}`);
  const { description, version, files } = {
    ...(plugin.DescribePlugin() as Partial<ReturnType<GenesisPlugin["DescribePlugin"]>>),
  };
  if (typeof description !== "string") throw new TypeError("DescribePlugin must return { description, version }");
  // The SDK's document asks for each in one place.
  if (version !== 1 && version !== 2)
    throw new RangeError(`it is for version ${String(version)} of the GenesisII SDK, and only 1 and 2 are known`);
  let session = new Session(createLandscape(new Heightfield({ width: 1, height: 1 })));
  await plugin.InitPlugin(interfaceTo(() => session));
  return {
    facts: () => soleCommand("genesis", { id, title: description, description, files, items: [] }),
    async run(job, context) {
      const { landscape, files: given } = job as CommandJob;
      session = new Session(reviveLandscape(landscape), {
        files: given,
        onNotice: context.notice,
        onUpdate: context.progress,
      });
      await plugin.RunPlugin(commandContext(context, given));
      return session.finish();
    },
  };
}

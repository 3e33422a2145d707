import type { Landscape } from "@orogen/landscape";
import type { CommandContext } from "../native/command.js";
import { type GridCalls, gridCalls } from "./grid-calls.js";
import { type ListCalls, listCalls } from "./list-calls.js";
import { Session, type SessionOptions } from "./session.js";
import { type ShapeCalls, shapeCalls } from "./shape-calls.js";
import { G2_NULLHEIGHT, MAXINT } from "./structs.js";

/** The SDK's struct spells six callbacks with a small l, so a plugin may use either name. */
interface StructSpellings {
  GlGGetPlantInfo: ListCalls["GLGGetPlantInfo"];
  GlGSetPlantInfo: ListCalls["GLGSetPlantInfo"];
  GlGCreateNewPlant: ListCalls["GLGCreateNewPlant"];
  GlGGetUrbanPlan: ListCalls["GLGGetUrbanPlan"];
  GlGSetUrbanPlan: ListCalls["GLGSetUrbanPlan"];
  GlGCreateNewUrbanPlan: ListCalls["GLGCreateNewUrbanPlan"];
}

/** The SDK's 32 callbacks, with no `self` argument. What C returned through a pointer is the return value. */
export interface G2_INTERFACE extends GridCalls, ListCalls, ShapeCalls, StructSpellings {
  /** The program shows the changes when the run ends, so this only tells it that the plugin is alive. */
  GLGUpdateChildren(): void;
  readonly G2_NULLHEIGHT: number;
  readonly MAXINT: number;
}

/** What a GenesisII plugin's module exports. */
export interface GenesisPlugin {
  /** `version` is that of the SDK: 1 or 2. `files` says in words what files it wants, if any. */
  DescribePlugin(): { description: string; version: number; files?: string };
  InitPlugin(g2: G2_INTERFACE): unknown;
  RunPlugin(context: CommandContext): unknown;
}

export function interfaceTo(current: () => Session): G2_INTERFACE {
  const GLGUpdateChildren = (): void => current().options.onUpdate?.();
  const lists = listCalls(current);
  return {
    ...gridCalls(current),
    ...lists,
    GlGGetPlantInfo: lists.GLGGetPlantInfo.bind(lists),
    GlGSetPlantInfo: lists.GLGSetPlantInfo.bind(lists),
    GlGCreateNewPlant: lists.GLGCreateNewPlant.bind(lists),
    GlGGetUrbanPlan: lists.GLGGetUrbanPlan.bind(lists),
    GlGSetUrbanPlan: lists.GLGSetUrbanPlan.bind(lists),
    GlGCreateNewUrbanPlan: lists.GLGCreateNewUrbanPlan.bind(lists),
    ...shapeCalls(current),
    GLGUpdateChildren,
    G2_NULLHEIGHT,
    MAXINT,
  };
}

/** The callbacks on a landscape, with no worker: for a plugin's own tests. `result` gives what they have made of it. */
export function createInterface(
  landscape: Landscape,
  options?: SessionOptions,
): { g2: G2_INTERFACE; result: () => Landscape } {
  const session = new Session(landscape, options);
  return { g2: interfaceTo(() => session), result: () => session.finish() };
}

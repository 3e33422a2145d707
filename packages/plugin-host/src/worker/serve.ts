import { detailsOf } from "@orogen/heightmap";
import type { GenesisPlugin } from "../genesis/interface.js";
import { GENESIS_EXPORTS, openGenesis } from "../genesis/open.js";
import { openNative } from "../native/open.js";
import type { Failure, OpenPlugin, PluginSource, Reply, Request, WorkContext } from "../protocol.js";
import { isTerraineer, openTerraineer } from "../terraineer/open.js";

/** In milliseconds. A plugin may report at every post. */
const REPORT_EVERY = 30;
const MOST_NOTICES = 20;

/** A classic plugin is one command, named after its file. */
const idOf = (name: string): string =>
  name
    .replace(/[\\/]+$/, "")
    .replace(/^.*[\\/]|\.[cm]?js$/g, "")
    .toLowerCase()
    .replace(/[^\p{L}\d]+/gu, "-");

async function open(source: PluginSource, serial: number): Promise<OpenPlugin> {
  const url =
    "url" in source
      ? source.url
      : `data:text/javascript,${encodeURIComponent(`${source.code}\n//# sourceURL=${encodeURI(source.name)}`)}`;
  const module = (await import(/* @vite-ignore */ url)) as Record<string, unknown>;
  if ("apiVersion" in module) return openNative(module);
  if (GENESIS_EXPORTS.some((name) => name in module))
    return openGenesis(module as unknown as GenesisPlugin, idOf(source.name));
  if (isTerraineer(module.default)) return openTerraineer(module.default, idOf(source.name), serial);
  throw new Error(
    "it is no plugin. It must export apiVersion and a default, or a Terraineer class, or DescribePlugin. See docs/plugins.md.",
  );
}

export function failureOf(error: unknown): Failure {
  const { message = error, stack, name, parameter, problem } = Object(error) as Record<string, unknown>;
  const blame = name === "ParameterError" && { parameter: String(parameter), problem: String(problem) };
  return {
    message: String(message),
    stack: typeof stack === "string" ? stack : undefined,
    details: detailsOf(error),
    ...blame,
  };
}

function contextFor(send: (reply: Reply) => void): WorkContext {
  let lastReport = -Infinity;
  const said = new Set<string>();
  return {
    progress(fraction, text = "") {
      if (performance.now() - lastReport < REPORT_EVERY) return;
      lastReport = performance.now();
      send({
        kind: "progress",
        fraction: Number.isFinite(fraction) ? Math.min(Math.max(fraction!, 0), 1) : undefined,
        text,
      });
    },
    notice(message, details) {
      if (said.size > MOST_NOTICES || said.has(message)) return;
      if (said.add(message).size <= MOST_NOTICES) send({ kind: "notice", message, details: detailsOf(details) });
      else
        send({
          kind: "notice",
          message: "It has more notices, which are left out.",
          details: { code: "more-notices" },
        });
    },
  };
}

/** Returns the handler of a worker's messages. The first opens its one plugin. */
export function createServer(send: (reply: Reply) => void): (request: Request) => Promise<void> {
  let plugin: OpenPlugin;
  return async (request) => {
    try {
      let value: unknown;
      if (request.kind === "open") plugin = await open(request.source, request.serial);
      else value = await plugin.run(request, contextFor(send));
      send({ kind: "done", value, facts: plugin.facts() });
    } catch (error) {
      const failure = failureOf(error);
      const isUncloneable = (Object(error) as Error).name === "DataCloneError";
      send({
        kind: "failed",
        ...(isUncloneable
          ? { message: "what it returned is not plain data: it has a function or a promise in it" }
          : failure),
      });
    }
  };
}

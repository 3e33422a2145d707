import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync } from "node:fs";
import type { Server } from "node:http";
import type { AddressInfo } from "node:net";
import { basename } from "node:path";
import { fileURLToPath } from "node:url";
import { type Command, InvalidArgumentError } from "commander";
import { aboutFile, UsageError } from "../failure.js";
import { store } from "../plugins/offered.js";
import { studioServer } from "../studio/server.js";
import { printable } from "../terminal/text.js";

/** A browser keeps autosaves by port, so it is the same each time if it can be. */
const USUAL_PORT = 4750;
const TRIES = 20;

function parsePort(text: string): number {
  if (/^\d+$/.test(text) && Number(text) < 65536) return Number(text);
  throw new InvalidArgumentError("It must be a whole number from 0 to 65535.");
}

async function listen(server: Server, wanted: number | undefined): Promise<number> {
  for (let port = wanted ?? USUAL_PORT; ; port++) {
    try {
      await once(server.listen(port, "127.0.0.1"), "listening");
      return (server.address() as AddressInfo).port;
    } catch (cause) {
      const isTaken = (cause as NodeJS.ErrnoException).code === "EADDRINUSE";
      if (!isTaken || wanted !== undefined || port >= USUAL_PORT + TRIES)
        throw new Error(`port ${port} ${isTaken ? "is in use" : "is not allowed"}. Choose another with --port.`, {
          cause,
        });
    }
  }
}

/** If it fails, the address is there to click on. */
function openBrowser(url: string): void {
  const [program, ...args] = { darwin: ["open"], win32: ["rundll32", "url.dll,FileProtocolHandler"] }[
    process.platform as string
  ] ?? ["xdg-open"];
  spawn(program!, [...args, url], { stdio: "ignore", detached: true })
    .on("error", () => undefined)
    .unref();
}

function checkReadable(file: string): void {
  const large = store.open(file);
  if (large) large.close();
  else store.read(file);
}

export function configure(command: Command): void {
  command
    .argument("[file]", "A project, a recipe or a height file to open")
    .option("--port <n>", `The port, or 0 for any (default: the first free one from ${USUAL_PORT})`, parsePort)
    .option("--no-open", "Only print the address, and start no browser")
    .action(async (file: string | undefined, { port, open }: { port?: number; open: boolean }) => {
      if ("plugin" in command.optsWithGlobals())
        throw new UsageError("Studio has its own plugins. Load them from its Plugins menu.");
      if (file !== undefined) await aboutFile(file, () => checkReadable(file));
      const server = studioServer(fileURLToPath(new URL("studio", import.meta.url)), file);
      const url = `http://127.0.0.1:${await listen(server, port)}/${file === undefined ? "" : `?open=${encodeURIComponent(basename(file))}`}`;
      console.log(`Studio is at ${url}`);
      const stem = file?.replace(/\.gz$/i, "").replace(/\.[^./\\]*$/, "");
      const sideCars = [".hdr", ".prj", ".wld", ".tfw", ".pgw"].map((extension) => `${stem!}${extension}`);
      const beside = file === undefined ? [] : [...sideCars, `${file}.aux.xml`].filter((path) => existsSync(path));
      if (beside.length > 0)
        console.error(
          `note: only that one file is served. To have ${printable(beside.join(" and "))} read too, drop them on the page together with it.`,
        );
      if (!command.optsWithGlobals().quiet) console.error("Press Ctrl-C to stop.");
      if (open && process.stdout.isTTY) openBrowser(url);
      await once(server, "close");
    });
}

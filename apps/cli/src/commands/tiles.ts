import { type PyramidJob, savePyramid } from "@orogen/bake";
import type { Command } from "commander";
import { printSaved } from "../files/terrain-files.js";
import { addMosaicFlags, splitArguments } from "../flags/mosaic-flags.js";
import { threadsOption } from "../flags/threads-flag.js";
import { oneOf, parsePlace, parseZoom } from "../flags/values.js";
import { threadsWith } from "../plugins/threads.js";
import { advising, asFlags, type Spelling } from "../terminal/advice.js";
import { Reporter } from "../terminal/reporter.js";
import { byteCount } from "../terminal/text.js";

type Flags = Pick<PyramidJob, "encoding" | "zoom" | "tileSize" | "at" | "url"> & { readonly threads: number };

const ENCODINGS = ["terrarium", "terrain-rgb", "quantized-mesh"];

const ownFlags = asFlags({ at: "--at LAT,LON", encoding: "--encoding NAME" });

async function run(
  files: string[],
  flags: Flags,
  job: PyramidJob & { spelling?: Spelling },
  reporter: Reporter,
): Promise<void> {
  const [inputs, out] = splitArguments(files);
  const { encoding, zoom, tileSize, at, url, threads } = flags;
  const options = { ...job, encoding, zoom, tileSize, at, url, workers: () => threadsWith([], threads) };
  const spelling: Spelling = (details) => ownFlags(details) ?? job.spelling?.(details);
  const made = await advising(spelling, () => savePyramid(inputs, out, options));
  const tiles = `${made.tiles} ${made.tiles === 1 ? "tile" : "tiles"}`;
  printSaved(made, reporter, [[`Made zoom ${made.zoom.join(" to ")}`, tiles, byteCount(made.size)]]);
}

export function configure(command: Command): void {
  command
    .usage("<file...> <output> [options]")
    .argument("<files...>", "The files to read, and then a folder or a file that ends in .pmtiles")
    .option("--encoding <name>", `${ENCODINGS.join(", ")} (default terrarium)`, oneOf(ENCODINGS))
    .option("--zoom <min-max>", "The levels; by default from 0 to the one that has all of the land's detail", parseZoom)
    .option(
      "--tile-size <n>",
      "Pixels along the side of a tile: 256, the default, or 512",
      (text) => +oneOf(["256", "512"])(text),
    )
    .option("--at <lat,lon>", "Puts the middle of the land at this latitude and longitude", parsePlace)
    .option("--url <address>", "Where the folder will be served, for its description")
    .addOption(threadsOption());
  const jobFor = addMosaicFlags(command);
  command.action((files: string[], flags: Flags) =>
    Reporter.during(command, (reporter) => run(files, flags, jobFor(reporter), reporter)),
  );
}

// Prints a Markdown table. `npm run bench -- PATTERN` runs only the rows whose id matches.
import { mkdtempSync, rmSync } from "node:fs";
import { cpus, tmpdir } from "node:os";
import { join } from "node:path";
import { allocationReport } from "./allocation.js";
import { bundleReport } from "./bundles.js";
import { measure, type Row } from "./measure.js";
import { memoryReport } from "./memory.js";
import { isInstalled } from "./processes.js";
import { collisionRows } from "./rows/collision.js";
import { commandLineRows } from "./rows/command-line.js";
import { endlessRows } from "./rows/endless.js";
import { erosionRows } from "./rows/erosion.js";
import { generatorRows } from "./rows/generators.js";
import { islandRows } from "./rows/island.js";
import { landformRows } from "./rows/landforms.js";
import { mathRows } from "./rows/math.js";
import { meshRows } from "./rows/meshes.js";
import { placeRows, placesReport } from "./rows/places.js";
import { sceneGraphRows } from "./rows/scene-graph.js";
import { tileRows, worldReport } from "./rows/tiles.js";
import { scalingReport } from "./scaling.js";
import { studioReport } from "./studio.js";
import { terrainReport } from "./terrain.js";

const ROWS = [
  ...generatorRows,
  ...erosionRows,
  ...landformRows,
  ...endlessRows,
  ...islandRows,
  ...mathRows,
  ...meshRows,
  ...collisionRows,
  ...sceneGraphRows,
  ...commandLineRows,
  ...placeRows,
  ...tileRows,
];

function inWords(speedUp: number): string {
  return speedUp >= 1
    ? `${+speedUp.toPrecision(speedUp < 2 ? 3 : 2)}× as fast`
    : `${+(1 / speedUp).toPrecision(2)}× the time`;
}

async function cellsOf(row: Row): Promise<string[]> {
  const target = inWords(row.target);
  if (row.needs && !isInstalled(row.needs[0]))
    return ["", row.needs[0], `needs the Debian package ${row.needs[1]}`, target];
  const folder = mkdtempSync(join(tmpdir(), "orogen-bench-"));
  try {
    const { ours, peer, peerName } = await measure(await row.prepare(folder), row.rounds);
    const verdict = peer / ours < row.target ? ", **short**" : "";
    return [`${ours.toFixed(0)} ms`, `${peerName}: ${peer.toFixed(0)} ms`, inWords(peer / ours) + verdict, target];
  } finally {
    rmSync(folder, { recursive: true });
  }
}

// These take minutes, so they run only by name: `npm run bench -- memory PATTERN`, or `scaling PATTERN SIZE`.
const [name = "", ids = "", size = "324"] = process.argv.slice(2);
if (name === "memory" || name === "scaling") {
  const report = name === "memory" ? memoryReport(new RegExp(ids)) : scalingReport(new RegExp(ids), +size);
  for (const line of report) console.log(line);
  process.exit();
}

if (name === "terrain" || name === "studio" || name === "bundles") {
  for await (const line of { terrain: terrainReport, studio: studioReport, bundles: bundleReport }[name]())
    console.log(line);
  process.exit();
}

if (name === "world" || name === "places") {
  const folder = mkdtempSync(join(tmpdir(), "orogen-bench-"));
  try {
    for (const line of name === "world" ? [worldReport(folder)] : placesReport(folder)) console.log(line);
  } finally {
    rmSync(folder, { recursive: true });
  }
  process.exit();
}

// By itself, since what V8 has learnt from other rows changes what it inlines.
if (name === "allocation") {
  console.log(allocationReport());
  process.exit();
}

const pattern = new RegExp(name);
const rows = ROWS.filter(({ id }) => pattern.test(id));
if (rows.length === 0) {
  throw new Error(
    `No row matches. The rows are ${ROWS.map(({ id }) => id).join(", ")}, allocation, bundles, memory, places, scaling, terrain, studio and world.`,
  );
}
console.log(`${cpus().length} × ${cpus()[0]?.model ?? "unknown processor"}, Node ${process.version}\n`);
console.log("| Workload | Orogen | Peer | Result | Target |\n| --- | --- | --- | --- | --- |");
for (const row of rows) console.log(`| ${[row.workload, ...(await cellsOf(row))].join(" | ")} |`);

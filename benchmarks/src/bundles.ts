import { readdirSync, readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { gzipSync } from "node:zlib";
import { build } from "esbuild";

const FLYOVER = new URL("../../apps/flyover/dist/assets/", import.meta.url);

const kilobytes = (files: readonly Uint8Array[]): number =>
  files.reduce((sum, bytes) => sum + gzipSync(bytes, { level: 9 }).length / 1000, 0);

function rowOf(name: string, size: number, limit?: number): string {
  return `| ${name} | ${size.toFixed(1)} kB${size > (limit ?? Infinity) ? ", **over**" : ""} | ${limit === undefined ? "" : `${limit} kB`} |`;
}

const alone = (name: string, from: string): Promise<number> => sizeOf(`export { ${name} } from "${from}"`);

async function sizeOf(contents: string): Promise<number> {
  const stdin = {
    contents,
    resolveDir: fileURLToPath(new URL(".", import.meta.url)),
  };
  const { outputFiles } = await build({
    stdin,
    bundle: true,
    minify: true,
    format: "esm",
    external: ["three"],
    write: false,
  });
  return kilobytes(outputFiles.map(({ contents }) => contents));
}

/** Minified and gzipped. */
export async function* bundleReport(): AsyncIterable<string> {
  yield "| Bundle | Size | Limit |\n| --- | --- | --- |";
  yield rowOf("`Quaternion` alone", await alone("Quaternion", "@orogen/math"), 5);
  yield rowOf("`terrace` alone", await alone("terrace", "@orogen/heightmap"), 8);
  const page = await sizeOf(
    'export { Terrain } from "@orogen/three"; export { workerChunks } from "@orogen/heightmap"',
  );
  yield rowOf(
    "`@orogen/three` with the worker for `endless`, less three",
    page + (await sizeOf('import "@orogen/landforms/worker"')),
    80,
  );
  const scripts = (forBaked: boolean): Uint8Array[] =>
    readdirSync(FLYOVER)
      .filter((name) => /^(baked-world|LercDecode)/.test(name) === forBaked)
      .map((name) => readFileSync(new URL(name, FLYOVER)));
  yield rowOf("The flyover, with its worker", kilobytes(scripts(false)), 100);
  yield rowOf("Its readers, fetched only for a baked world, in place of the worker", kilobytes(scripts(true)));
}

import { execFileSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { createServer } from "node:http";
import { geotiff } from "@orogen/formats";
import { groundSpacing, parseCrs } from "@orogen/geo";
import { noise } from "@orogen/heightmap";
import { onTestFinished } from "vitest";

/** Hills on a grid, some 20 posts apart. */
export function hillsIn(code, west, north, cell, [width, height], seed = 1) {
  const georeference = { west, north, cellWidth: cell, cellHeight: cell, crs: parseCrs(`EPSG:${code}`) };
  const hills = noise({ size: [width, height], spacing: 1, wavelength: 40, octaves: 2, amplitude: 300, seed });
  return hills.with({
    georeference,
    spacing: groundSpacing({ width, height, georeference }),
    data: hills.data.map((z) => z + 1000),
  });
}

export const asTiffs = (lands) =>
  Object.fromEntries(Object.entries(lands).map(([name, land]) => [`${name}.tif`, geotiff.write(land)]));

/** Runs one of GDAL's programs in a workspace. */
export function gdal({ path }, call) {
  const [program, ...words] = call.split(" ");
  return execFileSync(program, words, { cwd: path("."), encoding: "utf8", stdio: "pipe" });
}

/** Serves a workspace on loopback, with ranges, until the test ends. */
export async function serve({ path }) {
  const log = { bytes: 0, requests: 0 };
  const server = createServer(({ url, headers }, response) => {
    const file = path(new URL(url, "http://localhost").pathname);
    log.requests++;
    response.setHeader("access-control-allow-origin", "*");
    if (!existsSync(file)) return void response.writeHead(404).end();
    const all = readFileSync(file);
    const [start = 0, last = Infinity] =
      /(\d+)-(\d+)/
        .exec(headers.range ?? "")
        ?.slice(1)
        .map(Number) ?? [];
    const part = all.subarray(start, Math.min(last + 1, all.length));
    log.bytes += part.length;
    if (headers.range)
      response.writeHead(206, { "content-range": `bytes ${start}-${start + part.length - 1}/${all.length}` });
    else if (file.endsWith(".html")) response.setHeader("content-type", "text/html");
    response.end(part);
  });
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
  onTestFinished(() => {
    server.closeAllConnections();
    server.close();
  });
  return { log, url: `http://127.0.0.1:${server.address().port}` };
}

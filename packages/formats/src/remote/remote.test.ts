import { createServer } from "node:http";
import { noise, sourceOf } from "@orogen/heightmap";
import { expect, it, onTestFinished } from "vitest";
import { geotiff, openAsyncWindows, openUrl } from "../index.js";

const dem = noise({ size: [1100, 900], wavelength: 4000 }).with({
  georeference: { west: 500_000, north: 5_200_000, cellWidth: 30, cellHeight: 30, crs: { epsg: 32632 } },
});
const file = geotiff.write(dem, { cog: true });
const window = { x: 530, y: 300, width: 200, height: 150 };

/** `meddle` may answer a request itself, and then returns true. */
async function serve(meddle = () => false) {
  const log = { requests: 0, bytes: 0 };
  const server = createServer((request, response) => {
    if (meddle(++log.requests, response, request)) return;
    const [start, last] = /(\d+)-(\d+)/.exec(request.headers.range).slice(1).map(Number);
    const part = file.subarray(start, last + 1);
    log.bytes += part.length;
    response.writeHead(206, { "content-range": `bytes ${start}-${start + part.length - 1}/${file.length}` }).end(part);
  });
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
  onTestFinished(() => {
    server.closeAllConnections();
    server.close();
  });
  return { log, url: `http://127.0.0.1:${server.address().port}/dem.tif` };
}

const readWindow = async (url, options) => (await openAsyncWindows(await openUrl(url, options))).read(window);

it("fetches only the tile that a window needs, and an overview for little", async () => {
  const { url, log } = await serve();
  const land = await openAsyncWindows(await openUrl(url));
  expect(await land.read(window)).toEqual(sourceOf(dem).read(window));
  expect(land.overviews.map(({ shape }) => shape.width)).toEqual([550, 275, 138]);
  const [middle] = await land.overviews[0].read({ x: 100, y: 100, width: 1, height: 1 });
  expect(Math.abs(middle - dem.sample(200.5, 200.5))).toBeLessThan(5);
  expect(log.requests).toBe(3);
  expect(log.bytes).toBeLessThan(file.length / 4);
});

it("takes all from a server that ignores ranges, once, and says so", async () => {
  const { url, log } = await serve((_, response) => response.end(file));
  const codes = [];
  expect(await readWindow(url, { onNotice: (_, { code }) => codes.push(code) })).toEqual(sourceOf(dem).read(window));
  expect([log.requests, codes]).toEqual([1, ["no-ranges"]]);
});

it.each([
  ["is busy", (response) => response.writeHead(503).end()],
  ["hangs up", (response) => response.destroy()],
  ["is silent", () => true],
  ["sends too little", (response) => response.writeHead(206).end("abc")],
  [
    "sends another part",
    (response) => response.writeHead(206, { "content-range": `bytes 0-${file.length - 1}/${file.length}` }).end(file),
  ],
])("asks again if the server %s", async (_, fail) => {
  const { url, log } = await serve((count, response) => count === 2 && fail(response));
  expect(await readWindow(url, { timeout: 1000 })).toEqual(sourceOf(dem).read(window));
  expect(log.requests).toBeGreaterThan(2);
});

it("gives up with the cause", async () => {
  const missing = await serve((_, response) => response.writeHead(404).end());
  await expect(openUrl(missing.url)).rejects.toThrow("the server answers 404 Not Found");
  expect(missing.log.requests).toBe(1);
  const silent = await serve(() => true);
  await expect(openUrl(silent.url, { timeout: 50, retries: 1 })).rejects.toThrow(
    "in 2 tries: the server was silent for 0.05 s",
  );
});

it("refuses a file that changes", async () => {
  const { url } = await serve((count, response) => void response.setHeader("etag", `"${count}"`));
  await expect(readWindow(url)).rejects.toThrow("changed on the server");
});

it("stops at a signal", async () => {
  const controller = new AbortController();
  const { url, log } = await serve((count) => count === 2 && (controller.abort(new Error("enough")) ?? true));
  await expect(readWindow(url, { signal: controller.signal })).rejects.toThrow("enough");
  expect(log.requests).toBe(2);
});

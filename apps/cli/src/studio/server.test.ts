import { get } from "node:http";
import { expect, it } from "vitest";
import { serveStudio } from "../testing/studio.js";
import { workspace } from "../testing/workspace.js";

it("serves Studio and the one file on loopback, and nothing else", async () => {
  const folder = workspace({ "a b#.tif": "land", "other.txt": "other" });
  const url = new URL(await serveStudio(folder.path("a b#.tif")));
  const statusOf = (path, headers) =>
    new Promise((resolve) => get(url, { path, headers }, (response) => resolve(response.resume().statusCode)));
  expect([url.hostname, url.searchParams.get("open")]).toEqual(["127.0.0.1", "a b#.tif"]);
  expect(await (await fetch(url)).text()).toContain("<title>Orogen Studio");
  expect(await (await fetch(new URL("open/a%20b%23.tif", url))).text()).toBe("land");
  for (const path of ["/open/other.txt", "/open/../other.txt", "/../cli.js", "/..%2fcli.js", "/assets", "/%"])
    expect(await statusOf(path), path).toBe(404);
  expect(await statusOf("/", { host: "elsewhere.example" })).toBe(403);
  expect(folder.orogen(`studio --port ${url.port}`)).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("is in use"),
  });
  expect(folder.orogen("studio missing.tif")).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("missing.tif"),
  });
  expect(folder.orogen("studio --port x").status).toBe(2);
});

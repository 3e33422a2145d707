import { spawn } from "node:child_process";
import { once } from "node:events";
import { lstatSync, symlinkSync, watch } from "node:fs";
import { DiskStore } from "@orogen/bake/node";
import { describe, expect, it } from "vitest";
import { CLI, workspace } from "../testing/workspace.js";

const OLD = Uint8Array.of(1);
const NEW = Uint8Array.of(2, 3);

it("replaces no file unless it can write all", async () => {
  const { path, bytes, files } = workspace({ "a.tif": OLD });
  const saving = new DiskStore().writeAll(
    ["a.tif", "dem.tif/b.tif"].map((file) => ({ file: path(file), parts: [NEW] })),
  );
  await expect(saving).rejects.toThrow("b.tif: cannot write");
  expect([bytes("a.tif"), files()]).toEqual([OLD, ["a.tif", "dem.tif"]]);
});

describe.skipIf(process.platform === "win32")("with links and signals", () => {
  it("writes through a link", async () => {
    const { path, bytes } = workspace({ "a.tif": OLD });
    symlinkSync("a.tif", path("link.tif"));
    await new DiskStore().writeAll([{ file: path("link.tif"), parts: [NEW] }]);
    expect([bytes("a.tif"), lstatSync(path("link.tif")).isSymbolicLink()]).toEqual([NEW, true]);
  });

  it("does not let a recipe follow a link out of its folder", () => {
    const recipe = { version: 1, size: 9, steps: [{ use: "noise" }], outputs: [{ file: "link/a.tif" }] };
    const { orogen, path, bytes } = workspace({ "r.json": recipe, "out/keep": OLD, "elsewhere/a.tif": OLD });
    symlinkSync("../elsewhere", path("out/link"));
    expect(orogen("bake r.json --out out").stderr).toContain("a link leads out of the output folder");
    expect(bytes("elsewhere/a.tif")).toEqual(OLD);
  });

  it("leaves the old project whole when a save is killed midway", async () => {
    const { orogen, path, bytes, files } = workspace();
    orogen("convert dem.tif site.orogen");
    const old = bytes("site.orogen");
    const child = spawn(process.execPath, [CLI, "generate", "noise", path("site.orogen"), "--size", "3000"]);
    const watcher = watch(path("."), () => child.kill("SIGKILL"));
    await once(child, "exit");
    watcher.close();
    // On a busy machine the write may finish before the signal arrives, and then no temporary file is left.
    if (files().length > 2) expect(bytes("site.orogen")).toEqual(old);
    expect(orogen("info site.orogen").stdout).toMatch(files().length > 2 ? "48×32" : "3000×3000");
  });

  it("leaves a whole file and no temporary one after Ctrl-C", async () => {
    const { path, bytes, files } = workspace({ "a.tif": OLD });
    const child = spawn(process.execPath, [
      CLI,
      "generate",
      "noise",
      path("a.tif"),
      "--size",
      "3000",
      "--octaves",
      "1",
    ]);
    const watcher = watch(path("."), () => {
      watcher.close();
      child.kill("SIGINT");
    });
    await once(child, "exit");
    expect(files()).toEqual(["a.tif", "dem.tif"]);
    // On a busy machine the write may finish before the signal arrives.
    expect(bytes("a.tif").length).toSatisfy((length) => length === OLD.length || length > 3000 * 3000 * 4);
  });
});

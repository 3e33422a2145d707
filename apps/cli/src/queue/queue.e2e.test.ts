import { execFileSync } from "node:child_process";
import { once } from "node:events";
import { rmSync, writeFileSync } from "node:fs";
import { createServer } from "node:net";
import { describeWith } from "@orogen/tools/programs";
import { scratchFolder } from "@orogen/tools/scratch";
import { Queue } from "bullmq";
import { expect, it, onTestFinished } from "vitest";
import manifest from "../../package.json";
import { contentsOf, heldProcess, HOLDING_PLUGIN, start, startOrogen } from "../testing/tiles.js";
import { workspace } from "../testing/workspace.js";

const PASSWORD = "s3cret-word";

async function silentServer() {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  return server;
}

async function freePort() {
  const server = await silentServer();
  const { port } = server.address();
  await once(server.close(), "close");
  return port;
}

async function startRedis(port) {
  const flags = [
    "--port",
    port,
    "--bind",
    "127.0.0.1",
    "--save",
    "",
    "--requirepass",
    PASSWORD,
    "--dir",
    scratchFolder(),
  ];
  const redis = start("redis-server", flags.map(String));
  await redis.says("Ready to accept");
  return redis;
}

/** A recipe with a step that runs once, a plugin, and two passes for ranges. Its bake on this machine is in `local`. */
async function farm() {
  const steps = [
    { read: "dem.tif" },
    { use: "erode", with: { steps: 2 } },
    { use: "normalize", as: "land" },
    { use: "hold" },
  ];
  const outputs = [{ file: "h.tif" }, { file: "splat.png", view: "splat", input: "land" }];
  const space = workspace({ "hold.js": HOLDING_PLUGIN, "r.json": { version: 1, baseSize: 24, steps, outputs } });
  const port = await freePort();
  const queue = `--queue redis://:${PASSWORD}@127.0.0.1:${port} --verbose`;
  return {
    ...space,
    port,
    redis: await startRedis(port),
    local: () => (
      space.orogen("bake r.json --tile 17 --plugin hold.js --threads 1 --out local"),
      contentsOf(space.path("local"))
    ),
    bake: () => startOrogen(space, `bake r.json --tile 17 --plugin hold.js --out farm ${queue}`),
    worker: (flags = "--plugin hold.js") => startOrogen(space, `worker --threads 1 ${queue} ${flags}`.trim()),
  };
}

describeWith("redis", "A bake on a queue", () => {
  it("gives the bytes of a local bake, though a worker is killed in mid-tile", async () => {
    const space = await farm();
    const expected = space.local();
    writeFileSync(space.path("hold"), "");
    const workers = [space.worker(), space.worker()];
    const bake = space.bake();
    process.kill(await heldProcess(space), "SIGKILL");
    expect(await bake.ended).toBe(0);
    expect(contentsOf(space.path("farm"))).toEqual(expected);
    expect((await Promise.all(workers.map((worker) => worker.kill("SIGTERM")))).sort()).toEqual([0, null]);
    expect([bake, ...workers].map(({ text }) => text).join()).not.toContain(PASSWORD);
  }, 90_000);

  it("ends when Redis goes away, and gives those bytes when it is run again on a new one", async () => {
    const space = await farm();
    const expected = space.local();
    writeFileSync(space.path("hold"), "");
    const worker = space.worker();
    const first = space.bake();
    await heldProcess(space);
    await space.redis.kill();
    expect(await first.ended).toBe(1);
    expect(first.text).toContain("Run the bake again to resume");
    rmSync(space.path("hold"));
    await startRedis(space.port);
    const second = space.bake();
    expect(await second.ended).toBe(0);
    expect(second.text).toMatch(/[34] of 6 tiles are done already/);
    expect(contentsOf(space.path("farm"))).toEqual(expected);
    expect(first.text + worker.text).not.toContain(PASSWORD);
  }, 90_000);

  it("waits for workers, adds lost jobs again, and is refused by one without the plugin", async () => {
    const space = await farm();
    const bake = space.bake();
    await bake.says("Waiting for workers");
    execFileSync("redis-cli", ["-p", String(space.port), "flushall"], {
      env: { ...process.env, REDISCLI_AUTH: PASSWORD },
    });
    const worker = space.worker("");
    expect(await bake.ended).toBe(1);
    expect(bake.text).toContain("refuses the job: it lacks the plugin hold.js");

    const queue = new Queue("orogen", { connection: { port: space.port, host: "127.0.0.1", password: PASSWORD } });
    onTestFinished(() => queue.close());
    const job = { version: manifest.version, plugins: [], out: space.path("farm"), key: "0".repeat(32), piece: 0 };
    for (const [data, words] of [
      [{ ...job, version: "99.0.0" }, "the bake needs 99.0.0"],
      [{ ...job, piece: "first" }, "this is not the job of a tiled bake"],
      [job, "another bake has started"],
      [{ ...job, out: space.path("elsewhere") }, "there is no bake in"],
    ]) {
      await queue.add("tile", data);
      await worker.says(words);
    }
  }, 90_000);

  it("says why it cannot reach Redis, and never the password", async () => {
    const space = await farm();
    const silent = await silentServer();
    onTestFinished(() => void silent.close());
    const cases = [
      [`worker --queue redis://:${PASSWORD}@127.0.0.1:${silent.address().port}`, 1, "no answer in 5 s"],
      [
        `bake r.json --tile 17 --plugin hold.js --out a --queue redis://me:${PASSWORD}@127.0.0.1:${await freePort()}`,
        1,
        "nothing listens there",
      ],
      [`worker --queue redis://:not-${PASSWORD}@127.0.0.1:${space.port}`, 1, "the user or password is wrong"],
      [`worker --queue redis://127.0.0.1:${space.port}`, 1, "it needs a password"],
      [`worker --queue redis://:${PASSWORD}/@127.0.0.1:${space.port}`, 2, "--queue must be"],
      [`bake r.json --out a --queu=redis://:${PASSWORD}@127.0.0.1:${space.port}`, 2, "unknown option"],
    ];
    const runs = cases.map(([call]) => startOrogen(space, `${call} --verbose`));
    for (const [index, [, status, words]] of cases.entries()) {
      expect([await runs[index].ended, runs[index].text]).toEqual([status, expect.stringContaining(words)]);
      expect(runs[index].text).not.toContain(PASSWORD);
    }
  }, 90_000);
});

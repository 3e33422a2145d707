import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { blankPage } from "@orogen/tools/browser";
import { describeWith } from "@orogen/tools/programs";
import { scratchFolder } from "@orogen/tools/scratch";
import { build, preview } from "vite";
import { expect, it, onTestFinished } from "vitest";
import { DIALECTS } from "../testing/hosts.js";

describeWith("chromium", "The host in a bundled page", () => {
  it("runs each dialect in a web worker, and outlives those that fail", async () => {
    const root = scratchFolder();
    const built = (name) => JSON.stringify(fileURLToPath(new URL(`../../../${name}/dist/index.js`, import.meta.url)));
    const imports = ["plugin-host", "heightmap", "landscape"].map(
      (name, at) => `import * as p${at} from ${built(name)};`,
    );
    writeFileSync(join(root, "main.js"), `${imports.join("")} globalThis.orogen = { ...p0, ...p1, ...p2 };`);
    writeFileSync(join(root, "index.html"), '<script type="module" src="./main.js"></script>');
    await build({ root, logLevel: "silent", worker: { format: "es" } });
    const server = await preview({ root, logLevel: "silent", preview: { port: 0, host: "127.0.0.1" } });
    onTestFinished(() => server.close());
    const page = await blankPage();
    await page.goto(server.resolvedUrls.local[0]);

    const bodies = [
      "",
      'throw new Error("no luck")',
      "close(); await new Promise(() => {})",
      "for (;;) progress(Math.random())",
    ];
    const outcomes = await page.evaluate(
      async (codes) => {
        const { PluginHost, createLandscape, Heightfield } = globalThis.orogen;
        const host = new PluginHost();
        const all = [];
        const landscape = createLandscape(new Heightfield({ width: 2, height: 1, data: [1, 2] }));
        for (const code of codes) {
          const plugin = await host.load({ name: "p.js", code });
          const controller = new AbortController();
          const options = { signal: controller.signal, onProgress: () => controller.abort(new Error("cancelled")) };
          all.push(
            await host.run("p", landscape, options).then(
              ({ field }) => field.data.join(),
              ({ message }) => message.replace(/line \d/, "line"),
            ),
          );
          host.unload(plugin);
        }
        return [...all, landscape.field.data.join()];
      },
      Object.values(DIALECTS).flatMap((pluginThat) => bodies.map(pluginThat)),
    );
    const failures = ["plugin p.js: line: no luck", "plugin p.js: it exited", "cancelled"];
    expect(outcomes).toEqual([...["0,0", "9,2", "9,2"].flatMap((heights) => [heights, ...failures]), "1,2"]);
  });
});

import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { build } from "esbuild";
import { blankPage } from "./browser.js";

/**
 * A `node:fs` that has only `readFileSync`, of the URLs of the files in one folder.
 * @type {(folder: string) => import("esbuild").Plugin}
 */
const filesIn = (folder) => ({
  name: "files",
  setup(bundler) {
    const files = readdirSync(folder).map((name) => [name, [...readFileSync(join(folder, name))]]);
    const contents = `const files = new Map(${JSON.stringify(files)});
      export const readFileSync = (url) => Uint8Array.from(files.get(url.pathname.split("/").at(-1)));`;
    bundler.onResolve({ filter: /^node:fs$/ }, ({ path }) => ({ path, namespace: "files" }));
    bundler.onLoad({ filter: /./, namespace: "files" }, () => ({ contents }));
  },
});

/**
 * Runs a test file in a Chromium worker, whose stack is smaller than Node's and which has no DOM.
 * @param {string} file
 * @param {{ samples: string }} options The folder of the files that it reads.
 * @returns {Promise<{ count: number, failures: string[] }>}
 */
export async function runInWorker(file, { samples }) {
  const { outputFiles } = await build({
    stdin: {
      contents: `import ${JSON.stringify(file)}; import { runAll } from "vitest"; runAll().then(postMessage);`,
      resolveDir: import.meta.dirname,
    },
    bundle: true,
    write: false,
    ignoreAnnotations: true,
    alias: { vitest: join(import.meta.dirname, "worker-vitest.js") },
    define: { "import.meta.url": '"file:///suite/"' },
    plugins: [filesIn(samples)],
  });
  const page = await blankPage();
  return page.evaluate(
    (code) =>
      new Promise((resolve, reject) => {
        const worker = new globalThis.Worker(URL.createObjectURL(new Blob([code])));
        worker.onmessage = ({ data }) => resolve(data);
        worker.onerror = ({ message }) => reject(new Error(message));
      }),
    outputFiles[0]?.text ?? "",
  );
}

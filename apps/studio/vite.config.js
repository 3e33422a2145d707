import { Buffer } from "node:buffer";
import { builtIns } from "@orogen/heightmap";
import starter from "./src/document/starter.json" with { type: "json" };

/** The first land is made ahead, so that Studio opens at once. A recipe gives the same bytes here as in the page. */
const starterLand = () => ({
  name: "starter-land",
  resolveId: (id) => (id === "virtual:starter-land" ? `\0${id}` : undefined),
  load(id) {
    if (id !== "\0virtual:starter-land") return undefined;
    const { width, height, spacing, edge, data } = builtIns.generators.find(({ id }) => id === starter.use)(
      starter.with,
    );
    const url = `data:;base64,${Buffer.from(data.slice().buffer).toString("base64")}`;
    return `export default ${JSON.stringify({ width, height, spacing, edge, url })}`;
  },
});

/** Of the register of CRSs, only the codes and their text are used, which is a quarter of it. */
const slimRegister = () => ({
  name: "slim-register",
  enforce: "pre",
  transform(text, id) {
    if (!/pe_list_\w+\.json$/.test(id)) return undefined;
    const slim = (_, value) =>
      value?.wkt ? { wkid: value.wkid, latestWkid: value.latestWkid, wkt: value.wkt } : value;
    return JSON.stringify(JSON.parse(text), slim);
  },
});

export default {
  base: "./",
  plugins: [slimRegister(), starterLand()],
  server: { host: "127.0.0.1" },
  worker: { format: "es", plugins: () => [slimRegister()] },
  // The register is fetched only when a CRS has to be spelled out.
  build: {
    target: "es2023",
    chunkSizeWarningLimit: 6000,
    reportCompressedSize: false,
    license: { fileName: "licences.md" },
  },
};

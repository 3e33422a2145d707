import process from "node:process";

// The folder of a tiled bake, which `npm run flyover -- --world FOLDER` passes on.
const world = process.env.OROGEN_WORLD;

export default {
  base: "./",
  appType: "mpa",
  publicDir: world ?? false,
  // Browsers that lack it only fetch a little later.
  build: { modulePreload: { polyfill: false } },
  server: { host: "127.0.0.1" },
};

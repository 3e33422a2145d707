import process from "node:process";

// The folder of a tiled bake, which `npm run flyover -- --world FOLDER` passes on.
const world = process.env.OROGEN_WORLD;

export default {
  base: "./",
  appType: "mpa",
  publicDir: world ?? false,
  server: { host: "127.0.0.1" },
};

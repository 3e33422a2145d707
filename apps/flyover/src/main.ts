import { play } from "./game.js";
import { endlessWorld } from "./tile-source.js";

const status = document.querySelector("output")!;
const query = new URLSearchParams(location.search);
try {
  const manifest = query.get("world");
  // The readers of files are fetched only for land that needs them.
  const world =
    manifest === null
      ? endlessWorld(Number(query.get("seed")) || 2)
      : await (await import("./baked-world.js")).bakedWorld(new URL(manifest, location.href));
  const start =
    query
      .get("at")
      ?.split(",")
      .map((text) => Number(text) || 0) ?? world.start;
  play(document.querySelector("canvas")!, status, { ...world, start });
} catch (error) {
  status.textContent = error instanceof Error ? error.message : String(error);
  throw error;
}

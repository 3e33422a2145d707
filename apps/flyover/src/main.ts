import { play } from "./game.js";

const status = document.querySelector("output")!;
try {
  play(document.querySelector("canvas")!, status, new URLSearchParams(location.search));
} catch (error) {
  status.textContent = error instanceof Error ? error.message : String(error);
  throw error;
}

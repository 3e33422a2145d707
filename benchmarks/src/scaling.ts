import { fullCatalog } from "@orogen/bake";
import { place } from "@orogen/geo";
import { type Generator, type Heightfield, mountains, type Operator } from "@orogen/heightmap";

const REPEATS = [10, 1];
const LIMIT = 13;
/** Rounds go on for this many milliseconds, and there are three at least. */
const PATIENCE = 2000;

/**
 * The best time of each size. The sizes take turns, and the small one is timed ten runs at a time, so that both samples
 * are as long, and meet as much garbage collection and noise.
 */
function bestTimes(works: (() => unknown)[]): number[] {
  const best = works.map(() => Infinity);
  for (let rounds = 0, began = performance.now(); rounds < 3 || performance.now() - began < PATIENCE; rounds++) {
    works.forEach((work, size) => {
      const start = performance.now();
      for (let run = 0; run < REPEATS[size]!; run++) work();
      best[size] = Math.min(best[size]!, (performance.now() - start) / REPEATS[size]!);
    });
  }
  return best;
}

function workOf(definition: Generator | Operator, land: Heightfield): () => unknown {
  if (definition.kind === "generator") return () => definition({ size: land.width });
  const others = Object.fromEntries(Object.keys(definition.inputs).map((name) => [name, land]));
  const sized: Record<string, object | undefined> = { resample: { size: 2 * land.width }, crop: { x: 10, y: 10 } };
  return () => definition(land, { ...(sized[definition.id] ?? definition.example), ...others });
}

/** How much longer each generator and operator whose id matches takes on ten times the posts. */
export function* scalingReport(ids: RegExp, smallSize: number): Iterable<string> {
  const sizes = [smallSize, Math.round(smallSize * Math.sqrt(10))];
  const lands = sizes.map((size) => place(mountains({ size }), { latitude: 46.5, longitude: 8 }));
  yield `| Definition | ${sizes.join("² | ")}² | Growth |\n| --- | --- | --- | --- |`;
  for (const definition of [...fullCatalog.generators, ...fullCatalog.operators].filter(
    ({ id, category }) => ids.test(id) && category !== "earthworks",
  )) {
    const [small = NaN, large = NaN] = bestTimes(lands.map((land) => workOf(definition, land)));
    const growth = `${(large / small).toFixed(1)}×${large / small > LIMIT ? ", **over**" : ""}`;
    yield `| ${definition.id} | ${small.toFixed(1)} ms | ${large.toFixed(1)} ms | ${growth} |`;
  }
}

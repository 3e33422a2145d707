import { builtIns, type Generator, type Heightfield, mountains, type Operator } from "@orogen/heightmap";

/** The second has ten times the posts of the first. */
const SIZES = [324, 1025];
const LIMIT = 13;
/** Quick work is repeated for this many milliseconds. */
const PATIENCE = 300;

function bestTime(work: () => unknown): number {
  let best = Infinity;
  for (let runs = 0, spent = 0; runs < 2 || spent < PATIENCE; runs++) {
    const start = performance.now();
    work();
    const time = performance.now() - start;
    best = Math.min(best, time);
    spent += time;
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
export function* scalingReport(ids: RegExp): Iterable<string> {
  const lands = SIZES.map((size) => mountains({ size }));
  yield `| Definition | ${SIZES.join("² | ")}² | Growth |\n| --- | --- | --- | --- |`;
  for (const definition of [...builtIns.generators, ...builtIns.operators].filter(({ id }) => ids.test(id))) {
    const [small = NaN, large = NaN] = lands.map((land) => bestTime(workOf(definition, land)));
    const growth = `${(large / small).toFixed(1)}×${large / small > LIMIT ? ", **over**" : ""}`;
    yield `| ${definition.id} | ${small.toFixed(1)} ms | ${large.toFixed(1)} ms | ${growth} |`;
  }
}

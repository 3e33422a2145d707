import { Drainage } from "../drainage/drainage.js";
import { measureHollows } from "../erosion/hillslope.js";
import { sharesOf } from "../erosion/weather-ports.js";
import type { Heightfield } from "../field/heightfield.js";
import { fillVoids } from "../filters/fill-voids.js";
import { noise } from "../generators/noise.js";
import { cleaned, isInFlat } from "./cleaning.js";
import { sortHollows } from "./hollows.js";
import { TUNING } from "./tuning.js";

/** A channel is known from this many posts on. */
const LEAST_AREA = 3;

/** The length of a fold, in posts. */
const FOLD = 60;

/** 3 × south + east, for each direction of the compass. */
const WAYS = [1, 4, 3, 2, -1, -4, -3, -2];

type Survey = Record<"heights" | "lowest" | "folds" | "areas" | "beds" | "ways", Heightfield>;

/** The height that nothing may sink below, at every post: that of a sea or a plain, if the land has none lower. */
function lowestOf(land: Heightfield): Heightfield {
  const { min } = land.range();
  const isLevel = land.data.some((height, post) => height === min && isInFlat(land, post));
  return land.with({ data: new Float32Array(land.data.length).fill(isLevel ? min : -1e30) });
}

/** Broad folds, in which beds dip one way over many spurs. */
function foldsOf(land: Heightfield, seed: number): Heightfield {
  const tileable = land.edge === "wrap";
  const { data } = noise({
    size: [land.width, land.height],
    spacing: 1,
    wavelength: FOLD,
    amplitude: 1,
    octaves: 2,
    tileable,
    seed,
  });
  const amplitude = (TUNING.dip * FOLD * land.spacing.x) / 2;
  return land.with({ data: data.map((value) => value * amplitude) });
}

/** All that amplifying needs to know of the whole land. */
export function coarsePass(
  given: Heightfield,
  { rain }: { readonly rain?: Heightfield },
  { clean, seed }: { readonly clean: boolean; readonly seed: number },
): Survey {
  const filled = given.range().noDataCount === 0 ? given : fillVoids(given);
  const { heights, isBasin } = sortHollows(clean ? cleaned(filled) : filled, clean);
  const land = given.with({
    data: heights.data.map((height, post) => (Number.isNaN(given.data[post]) ? NaN : height)),
  });
  const drainage = new Drainage(land);
  drainage.route({ wander: 0.3 });
  const { order, receivers, directions } = drainage;
  const areas = Float32Array.from(rain ? drainage.accumulate(sharesOf(rain, "rain")!) : drainage.areas);
  // Each river's bed is as low as the lowest post upstream, which shows where averaging has dammed a gorge.
  // Averaging has also raised the bottom of each V.
  const beds = measureHollows(heights, new Float32Array(areas.length)).map(
    (hollow, post) => land.data[post]! - (isInFlat(land, post) ? 0 : 4 * TUNING.gorges * Math.max(hollow, 0)),
  );
  for (let next = 0; next < order.length; next++) {
    const post = order[next]!;
    const receiver = receivers[post]!;
    // A flat or a basin is a lake, and keeps its rim.
    const bed = isBasin[post] || isInFlat(land, post) ? Infinity : beds[post]!;
    if (bed < beds[receiver]!) beds[receiver] = bed;
  }
  const ways = new Float32Array(beds.length);
  for (let post = 0; post < beds.length; post++) {
    if (areas[post]! > LEAST_AREA && !isBasin[post]) ways[post] = WAYS[directions[post]!] ?? 0;
    else beds[post] = Infinity;
    // The voids of the land are marked here, as its heights have none.
    if (Number.isNaN(land.data[post])) areas[post] = NaN;
  }
  return {
    heights,
    lowest: lowestOf(land),
    folds: foldsOf(land, seed),
    areas: land.with({ data: areas }),
    beds: land.with({ data: beds }),
    ways: land.with({ data: ways }),
  };
}

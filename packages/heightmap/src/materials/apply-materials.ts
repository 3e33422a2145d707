import { ParameterError } from "../definition/validation.js";
import type { Picture } from "../definition/view.js";
import type { Heightfield } from "../field/heightfield.js";
import { noise } from "../generators/noise.js";
import { clamp, smoothstep } from "../numeric/interpolation.js";
import { portable } from "../numeric/portable-math.js";
import { Random } from "../numeric/random.js";
import { materialLayers } from "./layers.js";
import type { Finish, MaterialLayer, MaterialMap, Materials } from "./model.js";
import { type RuleOptions, SiteFacts } from "./site-facts.js";

/** What `applyMaterials` takes beside the land and the materials. */
export interface MaterialOptions extends RuleOptions {
  /** The pictures that the layers name. */
  readonly textures?: ReadonlyMap<string, Picture>;
}

/** Two cloudy patterns from about −1 to 1, which each layer mixes in its own way. */
function cloudsOf({ land, part }: SiteFacts, patchSize: number, seed: number): Float32Array[] {
  const posts = patchSize / land.spacing.x;
  const octaves = clamp(Math.floor(portable.log(posts) / Math.LN2), 1, 7);
  const waves = {
    size: [part.whole.width, part.whole.height],
    spacing: 1,
    wavelength: clamp(posts, 0.01, 1e8),
    octaves,
    gain: 0.72,
    amplitude: 0.95,
  } as const;
  return ["first", "second"].map(
    (stream) =>
      noise({ ...waves, tileable: land.edge === "wrap", part, seed: new Random(seed, `materials ${stream}`).uint32() })
        .data,
  );
}

/** What must be added to the clouds for a share of them to lie above 0. */
function liftFor(share: number): number {
  const centred = 2 * share - 1;
  return (0.29 * centred) / (1 - 0.45 * centred * centred);
}

function finishOf({ name, color, gradient, texture, textureSize, roughness }: MaterialLayer): Finish {
  const entries = Object.entries({ color, gradient, texture, textureSize, roughness });
  return { name, ...Object.fromEntries(entries.filter(([, value]) => value !== undefined)) };
}

/**
 * Lays materials on land. From the top layer down, each takes its share of what the ones above have left, so the weights of a
 * post add up to exactly 255. The bottom layer takes the rest, and all of no-data.
 *
 * @example
 * ```ts
 * const { height, deposit } = amplify.all(mountains({ size: 129, spacing: 60 }));
 * const scree = { name: "scree", color: "#9a9184", where: { field: "deposit", min: 1 } };
 * const materials = applyMaterials(height, { preset: "alpine", layers: [scree] }, { fields: { deposit } });
 * const picture = perspective(height, { materials });
 * ```
 */
export function applyMaterials(
  land: Heightfield,
  materials: Materials = {},
  options: MaterialOptions = {},
): MaterialMap {
  const facts = new SiteFacts("materials", land, options, materials.seaLevel);
  const { part, elevations } = facts;
  const { width, height, spacing, data } = land;
  const layers = materialLayers(materials, part.whole.range ?? land.range());
  const side = Math.max((part.whole.width - 1) * spacing.x, (part.whole.height - 1) * spacing.y, spacing.x);
  const { patchSize = Math.min(side / 9, 2000), seed = 1 } = materials;
  const missing = layers.find(({ texture }) => texture !== undefined && !options.textures?.has(texture));
  if (missing)
    throw new ParameterError("materials", "textures", `has no "${missing.texture!}"`, { code: "unknown-name" });

  const isCloudy = layers.slice(1).some(({ raggedness, cover = 1 }) => raggedness !== 0 || cover < 1);
  const [first, second] = isCloudy ? cloudsOf(facts, patchSize, seed) : [];
  const left = new Uint8Array(data.length).fill(255);
  const weights = layers.toReversed().map((layer, fromTop) => {
    if (fromTop === layers.length - 1) return left;
    const { raggedness = 0.5, cover = 1, also = [], name } = layer;
    const tests = [layer, ...also].map((rules) => facts.testOf(rules));
    const turn = new Random(seed, name).between(0, 360);
    const cos = portable.cosDegrees(turn);
    const sin = portable.sinDegrees(turn);
    const own = new Uint8Array(data.length);
    for (let post = 0; post < data.length; post++) {
      if (left[post] === 0 || Number.isNaN(data[post])) continue;
      const a = first?.[post] ?? 0;
      const b = second?.[post] ?? 0;
      const wander = raggedness * (a * cos + b * sin);
      let share = 0;
      for (let index = 0; index < tests.length && share < 1; index++)
        share = Math.max(share, tests[index]!(post, wander));
      if (share === 0) continue;
      if (cover < 1)
        share = smoothstep(-0.05, 0.05, b * cos - a * sin + liftFor(cover * share)) * Math.min(6 * share * cover, 1);
      own[post] = Math.round(left[post]! * share);
      left[post]! -= own[post]!;
    }
    return own;
  });
  const shading = { ...elevations, patchSize, seed, origin: [part.x * spacing.x, part.y * spacing.y] as const };
  return {
    width,
    height,
    layers: layers.map(finishOf),
    weights: weights.reverse(),
    shading,
    ...(options.textures && { textures: options.textures }),
  };
}

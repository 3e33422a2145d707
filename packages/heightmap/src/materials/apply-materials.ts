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

/** The weights of one layer, which it takes out of what is `left`. */
function takeShare(
  left: Uint8Array,
  layer: MaterialLayer,
  facts: SiteFacts,
  [first, second]: readonly Float32Array[],
  seed: number,
): Uint8Array {
  const { raggedness = 0.5, cover = 1, also = [], name } = layer;
  const { width, data } = facts.land;
  const tests = [layer, ...also].map((rules) => facts.rowTestOf(rules));
  const turn = new Random(seed, name).between(0, 360);
  const cos = portable.cosDegrees(turn);
  const sin = portable.sinDegrees(turn);
  const own = new Uint8Array(data.length);
  const wanders = new Float64Array(width);
  const held = new Float64Array(width);
  const shares = new Float64Array(width);
  for (let start = 0; start < data.length; start += width) {
    for (let x = 0; first && x < width; x++)
      wanders[x] = raggedness * (first[start + x]! * cos + second![start + x]! * sin);
    shares.fill(0);
    for (const test of tests) {
      test(start, wanders, held.fill(1));
      for (let x = 0; x < width; x++) if (held[x]! > shares[x]!) shares[x] = held[x]!;
    }
    for (let x = 0, post = start; x < width; x++, post++) {
      let share = shares[x]!;
      if (share === 0 || Number.isNaN(data[post])) continue;
      if (cover < 1) {
        const cloud = second![post]! * cos - first![post]! * sin;
        share = smoothstep(-0.05, 0.05, cloud + liftFor(cover * share)) * Math.min(6 * share * cover, 1);
      }
      own[post] = Math.round(left[post]! * share);
      left[post]! -= own[post]!;
    }
  }
  return own;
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
  const clouds = isCloudy ? cloudsOf(facts, patchSize, seed) : [];
  const left = new Uint8Array(data.length).fill(255);
  const weights = layers.toReversed().map((layer, fromTop) => {
    if (fromTop === layers.length - 1) return left;
    return takeShare(left, layer, facts, clouds, seed);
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

import type { Rectangle } from "../field/rectangle.js";
import { RecentValues } from "../field/recent.js";
import { heightInCell } from "../meshes/height-on-mesh.js";
import { ParameterError } from "../definition/validation.js";
import type { Heightfield, Spacing } from "../field/heightfield.js";
import type { MaterialMap } from "../materials/model.js";
import { Mottle } from "../materials/mottle.js";
import { checkOnLand } from "../materials/palette.js";
import { type RuleOptions, SiteFacts } from "../materials/site-facts.js";
import { clamp, smoothstep } from "../numeric/interpolation.js";
import { fitToGrid } from "../ports/fit.js";
import { randomPerCell, sow } from "./lattice.js";
import { checkSpecies, formOf, HECTARE, type Species, spacingOf } from "./species.js";

/** All that stand of one species. */
export interface Stand extends Pick<Species, "name" | "color" | "model"> {
  readonly form: NonNullable<Species["form"]>;
  /** Five values for each: metres east of the first post, the height of the ground, metres south, degrees clockwise, and its height in metres. */
  readonly instances: Float32Array;
}

/** What `scatter` takes beside the land and the species. */
export interface ScatterOptions extends RuleOptions {
  readonly materials?: MaterialMap;
  /** The height of lakes and rivers, with no-data where the land is dry. */
  readonly water?: Heightfield;
  readonly seaLevel?: number;
  /** Masks of ground to keep off, such as roads. */
  readonly avoid?: readonly Heightfield[];
  readonly seed?: number;
}

/** Places that one call may try, of all species together. */
const MOST_TRIED = 3e7;

/** In metres: how far all keep from water and from what is to be avoided, beyond a post. */
const VERGE = 1.5;

/** The margin in posts that a piece of land needs beyond `materialReach`, for its stands to agree with those of the whole. */
export function scatterReach(species: readonly Species[], { x, y }: Spacing): number {
  return Math.ceil((Math.max(0, ...species.map(spacingOf)) + VERGE) / Math.min(x, y)) + 2;
}

/** The step of the lattice that leaves a species its density after those that stand too near are gone, and the share to keep of them. */
function stepFor(species: Species): [step: number, share: number] {
  const { density = 50 } = species;
  const spacing = spacingOf(species);
  const dice = randomPerCell(0, "trial");
  for (let step = Math.sqrt(HECTARE / density); ; step *= 0.93) {
    let count = 0;
    sow(
      { step: 1, origin: [0, 0], dice, spacing: spacing / step },
      { west: 0, north: 0, east: 50, south: 50 },
      () => count++,
    );
    const reached = (count * HECTARE) / (2500 * step * step);
    if (reached >= density || step < 0.5 * spacing) return [step, density / reached];
  }
}

/** Many small pieces of land ask for the same ones. */
const knownSteps = new RecentValues<[step: number, share: number]>(64);

/** Says whether a post is under water or to be avoided. */
function barredAt(
  land: Heightfield,
  { water, seaLevel = -Infinity, avoid = [], onNotice }: ScatterOptions,
): (post: number) => boolean {
  const fitted = (field: Heightfield, input: string): Float32Array =>
    fitToGrid(field, land, { id: "scatter", input, kind: "measure", onNotice }).data;
  const levels = water && fitted(water, "water");
  const masks = avoid.map((mask) => fitted(mask, "avoid"));
  return (post) =>
    land.data[post]! < seaLevel ||
    (levels?.[post] ?? NaN) > land.data[post]! ||
    masks.some((mask) => mask[post]! > 0.25);
}

/** The places of earlier species, by square cells. */
class Taken {
  readonly #cells = new Map<number, number[]>();

  constructor(readonly size: number) {}

  add(x: number, z: number, spacing: number): void {
    const key = this.#keyOf(x, z);
    if (!this.#cells.has(key)) this.#cells.set(key, []);
    this.#cells.get(key)!.push(x, z, spacing);
  }

  /** Two species keep the smaller of their spacings. */
  isNear(x: number, z: number, spacing: number): boolean {
    for (let around = 0; around < 9; around++) {
      const places =
        this.#cells.get(
          this.#keyOf(x + this.size * ((around % 3) - 1), z + this.size * (Math.floor(around / 3) - 1)),
        ) ?? [];
      for (let at = 0; at < places.length; at += 3) {
        const least = Math.min(spacing, places[at + 2]!);
        if ((places[at]! - x) * (places[at]! - x) + (places[at + 1]! - z) * (places[at + 1]! - z) < least * least)
          return true;
      }
    }
    return false;
  }

  #keyOf(x: number, z: number): number {
    return Math.floor(x / this.size) * 0x4000000 + Math.floor(z / this.size);
  }
}

/**
 * Scatters plants and rocks by rules. Each stands where it would on the whole land, whichever piece of it is asked for. Earlier
 * species come first to the ground.
 *
 * @example
 * ```ts
 * const materials = applyMaterials(land, { preset: "alpine" });
 * const [firs] = scatter(land, [{ name: "fir", form: "conifer", material: "forest", density: 120, slope: { max: 35 } }], { materials });
 * ```
 */
export function scatter(land: Heightfield, species: readonly Species[], options: ScatterOptions = {}): Stand[] {
  const { materials, seed = 1 } = options;
  const facts = new SiteFacts("scatter", land, options, options.seaLevel);
  if (materials) checkOnLand("scatter", materials, land);
  const names = materials?.layers.map(({ name }) => name) ?? [];
  checkSpecies(species, names);
  const { width, height, spacing: cell } = land;
  const { part } = facts;
  const box = {
    west: part.x * cell.x,
    north: part.y * cell.y,
    east: (part.x + width - 1) * cell.x,
    south: (part.y + height - 1) * cell.y,
  };
  const steps = species.map((own): [number, number] =>
    own.density === 0 ? [Infinity, 0] : knownSteps.get(`${own.density} ${own.spacing}`, () => stepFor(own)),
  );
  const tried = steps.reduce(
    (sum, [step]) => sum + ((box.east - box.west) * (box.south - box.north)) / (step * step),
    0,
  );
  if (tried > MOST_TRIED)
    throw new ParameterError(
      "scatter",
      "species",
      `would try ${+tried.toPrecision(2)} places, past the limit of ${MOST_TRIED}. Lower their densities, or work in tiles.`,
      { code: "too-dense" },
    );

  const isBarred = barredAt(land, options);
  const verge = Math.ceil(VERGE / Math.min(cell.x, cell.y) - 0.5);
  const isClear = (column: number, row: number): boolean => {
    for (let y = Math.max(row - verge, 0); y <= Math.min(row + 1 + verge, height - 1); y++)
      for (let x = Math.max(column - verge, 0); x <= Math.min(column + 1 + verge, width - 1); x++)
        if (isBarred(y * width + x)) return false;
    return true;
  };
  const mottle = new Mottle();
  const taken = new Taken(Math.max(0.1, ...species.map(spacingOf)));
  return species.map((own, index) => {
    const { name, color, model, material, clumping = 0, clumpSize = 60, turn = [0, 360] } = own;
    const form = formOf(own);
    const { size = form === "rock" || form === "bush" ? [0.5, 2] : [8, 16] } = own;
    const spacing = spacingOf(own);
    const [step, keep] = steps[index]!;
    const test = facts.testOf(own);
    const planes =
      material === undefined ? undefined : [material].flat().map((layer) => materials!.weights[names.indexOf(layer)]!);
    const dice = randomPerCell(seed, name);
    const shift = 256 * dice(-1, -1).next();
    const values: number[] = [];
    const places: number[] = [];
    if (keep > 0)
      sow({ step, origin: [0, 0], dice, spacing }, box, (x, z, random) => {
        const column = Math.floor(x / cell.x) - part.x;
        const row = Math.floor(z / cell.y) - part.y;
        if (column < 0 || row < 0 || column >= width - 1 || row >= height - 1) return;
        const u = x / cell.x - Math.floor(x / cell.x);
        const v = z / cell.y - Math.floor(z / cell.y);
        const nearest = (row + Math.round(v)) * width + column + Math.round(u);
        const weight = planes ? planes.reduce((sum, plane) => sum + plane[nearest]!, 0) / 255 : 1;
        const clump = smoothstep(-0.1, 0.25, mottle.at((16 * x) / clumpSize + shift, (16 * z) / clumpSize));
        const chance = weight > 0 ? weight * keep * (1 + clumping * (clump - 1)) * test(nearest, 0) : 0;
        const ground = heightInCell(land, row * width + column, u, v);
        if (!(random.next() < chance) || Number.isNaN(ground) || !isClear(column, row)) return;
        places.push(x, z);
        if (taken.isNear(x, z, spacing)) return;
        // Rocks are mostly small, and plants are small at the rim of their ground.
        const luck = random.next();
        const growth = form === "rock" ? luck * luck * luck : luck * clamp(0.4 + chance / keep, 0, 1);
        values.push(
          x - box.west,
          ground,
          z - box.north,
          random.between(turn[0], turn[1]),
          size[0] + (size[1] - size[0]) * growth,
        );
      });
    for (let at = 0; index < species.length - 1 && at < places.length; at += 2)
      taken.add(places[at]!, places[at + 1]!, spacing);
    return {
      name,
      form,
      ...(color !== undefined && { color }),
      ...(model !== undefined && { model }),
      instances: Float32Array.from(values),
    };
  });
}

/** Those that stand in a box of posts, with their places from its corner. Its east and south borders belong to the next. */
export function standWithin(stand: Stand, spacing: Spacing, box: Rectangle): Stand {
  const values: number[] = [];
  for (let at = 0; at < stand.instances.length; at += 5) {
    const [east, ground, south, ...rest] = stand.instances.subarray(at, at + 5);
    const x = east! - box.x * spacing.x;
    const z = south! - box.y * spacing.y;
    if (x >= 0 && z >= 0 && x < (box.width - 1) * spacing.x && z < (box.height - 1) * spacing.y)
      values.push(x, ground!, z, ...rest);
  }
  return { ...stand, instances: Float32Array.from(values) };
}

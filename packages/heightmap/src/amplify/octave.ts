import { scramble } from "../numeric/random.js";
import { breachPits } from "./breach.js";
import { channelCuts, type Erodibility } from "./channels.js";
import { layDebris } from "./debris.js";
import { keepFlats } from "./flats.js";
import type { Ground, Style } from "./ground.js";
import { type Frame, meanSpacing, type Plane, type Planes } from "./kernel.js";
import { Network } from "./network.js";
import { bedsOf, clearRivers, knownRivers } from "./river-beds.js";
import { raiseAretes, raiseCliffs, sharpenCreases, wanderCreases } from "./rock.js";
import { type Strengths, strengthsOf, TUNING } from "./tuning.js";

/**
 * In posts of the finer grid: how far in from the sides of its frame an octave is wrong. The longest chain is 18 for enlarging and
 * roughening, 24 for crests and cliffs, 8 for debris, 6 for keeping the forms, 14 for rivers and 8 for pits.
 */
export const OCTAVE_REACH = 80;

const CARRIED = [
  "roughness",
  "layering",
  "grainCosine",
  "grainSine",
  "hardness",
  "rain",
  "cover",
  "wear",
  "deposit",
] as const;

function doubled({ x, y, width, height, spacing, period }: Frame): Frame {
  return {
    x: 2 * x,
    y: 2 * y,
    width: 2 * width,
    height: 2 * height,
    spacing: { x: spacing.x / 2, y: spacing.y / 2 },
    period: period && { width: 2 * period.width, height: 2 * period.height },
  };
}

/** One doubling of the posts. The posts of the coarser grid are called nodes. */
class Octave {
  readonly #planes: Planes;
  readonly #strengths: Strengths;
  readonly #coarse: Ground;
  readonly #coarseFrame: Frame;
  readonly #fineFrame: Frame;
  readonly #spacing: number;
  #seed: number;

  constructor(planes: Planes, coarse: Ground, strengths: Strengths, seed: number) {
    this.#planes = planes;
    this.#coarse = coarse;
    this.#strengths = strengths;
    this.#seed = seed;
    this.#coarseFrame = planes.frame;
    this.#fineFrame = doubled(planes.frame);
    this.#spacing = meanSpacing(this.#fineFrame);
  }

  make(): Ground {
    const planes = this.#planes;
    const { run } = planes;
    const coarse = this.#coarse;
    const strengths = this.#strengths;
    const nodeSizes = this.#atNodes(() => this.#sizesOfDetail());
    const sizes = planes.enlarged(nodeSizes);
    const smooth = this.#smoothLand();
    const ground = { ...coarse, heights: planes.copyOf(smooth) };
    for (const name of CARRIED) ground[name] = planes.enlarged(coarse[name]);
    ground.folds = planes.enlarged(coarse.folds, true);
    const { heights } = ground;

    const crests = this.#roughen(ground, sizes);
    const [network, nodes] = this.#route(heights, nodeSizes);
    planes.release(
      ...CARRIED.map((name) => coarse[name]),
      coarse.folds,
      coarse.areas,
      coarse.beds,
      coarse.ways,
      nodeSizes,
    );

    run.addBeds(
      heights,
      smooth,
      sizes,
      ground.layering,
      ground.folds,
      strengths.beds,
      this.#spacing,
      TUNING.bedThickness,
      scramble(this.#seed++),
    );
    sharpenCreases(planes, ground, strengths.creases);
    raiseCliffs(planes, ground, crests, strengths.cliffs);
    planes.release(crests);

    const cuts = channelCuts(planes, ground, network, nodes, strengths);
    run.addScaled(heights, heights, cuts, -1);
    this.#noteWear(ground.wear, cuts);
    layDebris(planes, ground, network, nodes, strengths);
    this.#addGrit(ground, sizes);
    this.#keepForms(heights, smooth);

    const beds = clearRivers(planes, ground, network, bedsOf(planes, ground, network, nodes.sizes), strengths.trunk);
    const surface = planes.valuesOf(heights);
    const detailSizes = planes.valuesOf(sizes);
    breachPits(surface, planes.frame, (post) => 2 * detailSizes[post]! + 0.01 * this.#spacing);
    keepFlats(planes.valuesOf(coarse.heights, this.#coarseFrame), this.#coarseFrame, surface);
    planes.release(cuts, smooth, sizes, coarse.heights);
    return { ...ground, ...knownRivers(planes, network, beds) };
  }

  /** Works in the coarser frame, and leaves the finer one set. */
  #atNodes(make: () => Plane): Plane {
    this.#planes.frame = this.#coarseFrame;
    const plane = make();
    this.#planes.frame = this.#fineFrame;
    return plane;
  }

  #enlarged(make: () => Plane, isSmooth = false): Plane {
    const coarse = this.#atNodes(make);
    const fine = this.#planes.enlarged(coarse, isSmooth);
    this.#planes.release(coarse);
    return fine;
  }

  #noise(deviation: number, rounds = 0): Plane {
    return this.#planes.noise(this.#seed++, deviation, rounds);
  }

  #broadNoise(deviation: number, rounds: number): Plane {
    return this.#enlarged(() => this.#noise(deviation, rounds));
  }

  #sizesOfDetail(): Plane {
    const { roughness, heights } = this.#coarse;
    const { decay, cliffsRougher, detail } = this.#strengths;
    const sizes = this.#planes.take();
    const patches = this.#noise(TUNING.patchiness, 6);
    this.#planes.run.nextRoughness(roughness, sizes, heights, patches, decay, cliffsRougher, detail * this.#spacing);
    this.#planes.release(patches);
    return sizes;
  }

  #smoothLand(): Plane {
    const { heights } = this.#coarse;
    return this.#enlarged(() => {
      const crisp = this.#planes.take();
      this.#planes.run.laplacian(heights, crisp);
      this.#planes.run.addScaled(crisp, heights, crisp, -this.#strengths.unblur);
      return crisp;
    }, true);
  }

  /** The unevenness that streams then find their way through. It gives how near each post is to a great crest. */
  #roughen({ heights, grainCosine, grainSine }: Ground, sizes: Plane): Plane {
    const planes = this.#planes;
    const shifts = [this.#broadNoise(this.#strengths.wander, 2), this.#broadNoise(this.#strengths.wander, 2)];
    wanderCreases(planes, heights, shifts);
    const crests = raiseAretes(planes, heights, sizes, this.#strengths);
    const grain = this.#noise(0.9, 2);
    planes.run.addGrain(
      heights,
      grain,
      sizes,
      grainCosine,
      grainSine,
      this.#strengths.grain,
      TUNING.grainReach,
      TUNING.tail,
    );
    planes.release(...shifts, grain);
    return crests;
  }

  #route(heights: Plane, nodeSizes: Plane): [Network, Erodibility] {
    const planes = this.#planes;
    const coarse = this.#coarse;
    const valuesOf = (plane: Plane): Float32Array => planes.valuesOf(plane, this.#coarseFrame);
    const random = (deviation: number, rounds = 0): Float32Array => {
      const plane = this.#atNodes(() => this.#noise(deviation, rounds));
      planes.release(plane);
      return valuesOf(plane).slice();
    };
    const nodes = {
      sizes: valuesOf(nodeSizes).slice(),
      layering: valuesOf(coarse.layering).slice(),
      hardness: valuesOf(coarse.hardness).slice(),
      patches: random(TUNING.channelPatchiness, 6),
    };
    const network = new Network(this.#coarseFrame, {
      fine: planes.valuesOf(heights),
      sizes: nodes.sizes,
      rain: valuesOf(coarse.rain),
      areas: valuesOf(coarse.areas),
      beds: valuesOf(coarse.beds),
      ways: valuesOf(coarse.ways),
      gentleFall: 2 * TUNING.gentle * this.#spacing,
      jitterX: random(TUNING.jitter),
      jitterY: random(TUNING.jitter),
      swingX: random(TUNING.swing * Math.min(this.#strengths.detail, 1), 1),
      swingY: random(TUNING.swing * Math.min(this.#strengths.detail, 1), 1),
    });
    return [network, nodes];
  }

  /** Most of the mean cut is taken back later, so only what lies below that counts. */
  #noteWear(wear: Plane, cuts: Plane): void {
    const planes = this.#planes;
    const net = planes.blur(planes.copyOf(cuts), 3);
    planes.run.addScaled(net, cuts, net, -1);
    planes.run.addScaled(net, wear, net, 1);
    planes.run.raiseTo(wear, net);
    planes.release(net);
  }

  #addGrit({ heights, cover }: Ground, sizes: Plane): void {
    const planes = this.#planes;
    const { speckle, crispness } = this.#strengths;
    const grit = this.#noise(1, 1);
    planes.run.addGrit(heights, grit, sizes, cover, TUNING.grit, TUNING.tail);
    planes.release(grit);
    if (crispness === 0) return;
    const white = this.#noise(1);
    planes.run.addGrit(heights, white, sizes, cover, speckle, TUNING.tail);
    planes.run.laplacian(heights, white);
    planes.run.addScaled(heights, heights, white, -crispness);
    planes.release(white);
  }

  /** Takes back most of the mean change, and whatever lies below all the nodes around it, as that could not drain. `smooth` is spoilt. */
  #keepForms(heights: Plane, smooth: Plane): void {
    const planes = this.#planes;
    const { run } = planes;
    run.addScaled(smooth, heights, smooth, -1);
    run.addScaled(heights, heights, planes.blur(smooth, 5), -TUNING.keepsMean);
    const floor = this.#enlarged(() => {
      const lowest = planes.take();
      run.lowestNear(this.#coarse.heights, lowest);
      return lowest;
    });
    run.raiseTo(heights, floor);
    planes.release(floor);
  }
}

/** Land with twice the posts each way, and the detail that they can hold. The planes of `coarse` are given up. */
export function nextOctave(planes: Planes, coarse: Ground, octave: number, isLast: boolean, style: Style): Ground {
  return new Octave(
    planes,
    coarse,
    strengthsOf(octave === 0, isLast, style),
    scramble(style.seed) + 16 * octave,
  ).make();
}

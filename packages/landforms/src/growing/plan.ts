import type { Heightfield } from "@orogen/heightmap";
import { clamp, smoothstep } from "@orogen/heightmap/simulation";
import { forEachNear } from "../land/courses.js";
import { blurred, mix, noiseOn } from "../land/fields.js";
import { depthsInside, nearestOn } from "../sketch/nearest.js";
import {
  curveThrough,
  distanceBetween,
  evenlySpaced,
  heightsAlong,
  lengthOf,
  type Path,
  type Vertex,
} from "../sketch/paths.js";
import { areaOf, forEachInside } from "../sketch/rings.js";
import type { Shape, Sketch } from "../sketch/shapes.js";
import type { Layout } from "./layout.js";

/** What `grow` has been given. */
export interface Wishes {
  readonly coasts: readonly Shape[];
  /** Ridges and peaks. */
  readonly crests: readonly Shape[];
  readonly rivers: readonly Shape[];
  readonly plains: readonly Shape[];
  readonly uplift?: Heightfield;
  readonly hardness?: Heightfield;
  readonly base?: Heightfield;
  readonly relief: number;
  readonly isReliefGiven: boolean;
  /** Of the land that nothing has been drawn on, from 0 to 1. */
  readonly hills: number;
  readonly seed: number;
}

/** Stands for a distance to what is not there. */
export const FAR = 1e6;

/** The share of the land by which the shore may differ from its outline. */
const STRAYING = 0.066;

/** The usual fall from a crest to the foot of its range. */
const FLANK = 0.3;

/** The height that a shape's properties give it. */
export function heightOf({ feature }: Shape): number {
  const height = feature.properties?.height;
  return typeof height === "number" ? height : NaN;
}

/** The wishes as layers of the layout's grid, in the model's metres. */
export class Plan {
  /** How far inland each post lies. The model's own border counts as a shore. */
  readonly shore: Float32Array;
  /** The same from the coast alone, if there is one. */
  readonly coast?: Float32Array;
  /** The places of crests, with their heights. */
  readonly crests: readonly Path[];
  readonly uplift: Float32Array;
  /** From 0 to 1: where each plain that has no height lies, and where any does. */
  readonly lowlands: readonly Float32Array[];
  readonly plains: Float32Array;
  /** The plains that have a height. */
  readonly plateaus?: { readonly shares: Float32Array; readonly levels: Float32Array };
  readonly base?: Float32Array;
  /** From 0 to 1: where the land may rise above the base, and where it may sink below it. */
  readonly rising: Float32Array;
  readonly sinking: Float32Array;
  /** The real height of the model's 0, and model metres in one real metre upwards. */
  readonly datum: number;
  readonly stretch: number;
  /** The land's area over the length of its coast. */
  breadth = 0;

  constructor(
    readonly layout: Layout,
    readonly wishes: Wishes,
  ) {
    const { grid } = layout;
    const { base, coasts } = wishes;
    this.coast = coasts.length > 0 ? this.#coastOf(coasts) : undefined;
    this.shore = grid.data.map((_, post) => {
      const column = post % grid.width;
      const row = Math.floor(post / grid.width);
      const border = grid.spacing.x * (Math.min(column, row, grid.width - 1 - column, grid.height - 1 - row) - 1);
      return Math.min(border, this.coast?.[post] ?? FAR);
    });

    const crests = wishes.crests.map((shape) => this.#crestOf(shape));
    const beds = wishes.rivers.flatMap(({ paths }) => layout.fromMap(paths[0]!)).filter(({ z }) => z > 0);
    const asked = [...crests.flat(), ...beds.map((place) => ({ ...place, z: 1.6 * place.z }))];
    const top = asked.reduce((most, { z }) => Math.max(most, z), -Infinity);
    const lowest = base && !this.coast ? base.range().min : 0;
    this.datum = base && !this.coast ? lowest - 0.01 * Math.max(top - lowest, 100 / layout.scale) : 0;
    const natural = asked.reduce((most, place) => Math.max(most, this.#naturalHeightAt(place)), 0);
    this.stretch = top > this.datum ? natural / (top - this.datum) : base ? layout.scale : 1600 / wishes.relief;
    this.crests = crests.map((path) => path.map((place) => ({ ...place, z: Math.max(this.modelHeight(place.z), 1) })));
    this.base = base && layout.layerOf(base).map((height) => this.modelHeight(height));

    const edges = noiseOn(grid, wishes.seed, "plain edges", 2000, 4, 0.6);
    const sharesOf = (shapes: readonly Shape[]): Float32Array =>
      depthsInside(grid, this.#polygonsOf(shapes)).map((depth, post) =>
        smoothstep(-600, 250, depth + 480 * edges[post]!),
      );
    const levelOf = (shape: Shape): number => this.modelHeight(heightOf(shape) || shape.paths[0]![0]!.z);
    const raised = wishes.plains.filter((shape) => !Number.isNaN(levelOf(shape)));
    this.lowlands = wishes.plains
      .filter((shape) => !raised.includes(shape))
      .map((shape) => blurred(grid, sharesOf([shape]), 250));
    this.plains = grid.data.map((_, post) => this.lowlands.reduce((most, shares) => Math.max(most, shares[post]!), 0));
    const rims = raised.map((shape) =>
      layout.fromMap(shape.paths[0]!).map((place) => ({ ...place, z: levelOf(shape) })),
    );
    if (raised.length > 0) {
      const levels = nearestOn(grid, rims)
        .heights()
        .map((level, post) => level + 12 * edges[post]!);
      this.plateaus = { shares: sharesOf(raised), levels };
    }

    const ranges = this.#rangesOf();
    const painted = wishes.uplift && layout.layerOf(wishes.uplift);
    this.uplift = this.#upliftOf(ranges, painted);
    this.sinking = this.plains.map((plain, post) =>
      Math.max(plain, this.plateaus?.shares[post] ?? 0, this.coast ? smoothstep(-1500, -300, this.coast[post]!) : 0),
    );
    this.rising = ranges.map((range, post) =>
      Math.max(smoothstep(0, 0.08, Math.max(range, painted?.[post] ?? 0)), this.sinking[post]!),
    );
  }

  /** Refuses what cannot be grown. */
  check(sketch: Sketch): void {
    const { layout, wishes, coast } = this;
    const { width, height, spacing } = layout.map;
    const isOnMap = (place: Vertex): boolean => {
      const { x, y } = layout.toMap(place);
      return (
        Math.abs(x / spacing.x - (width - 1) / 2) <= 0.55 * width &&
        Math.abs(y / spacing.y - (height - 1) / 2) <= 0.55 * height
      );
    };
    if (
      coast?.every((inland) => inland < 0.5 * layout.grid.spacing.x) &&
      wishes.coasts.some((shape) => layout.fromMap(shape.paths[0]!).some(isOnMap))
    )
      sketch.refuse(
        wishes.coasts[0]!,
        `it is too small to hold land: a coast must be over ${Math.round((2 * layout.grid.spacing.x) / layout.scale)} m wide on this map`,
        "too-fine",
      );
    for (const [index, shape] of wishes.crests.entries()) {
      const crest = this.crests[index]!;
      if (!crest.some(isOnMap)) sketch.refuseOutside(shape);
      if (coast && crest.every((place) => layout.at(coast, place) <= 0))
        sketch.refuse(shape, "it lies outside the coast, in the sea", "outside-land");
      if (crest.every(({ z }) => z <= 1))
        sketch.refuse(shape, `it is no higher than the lowest land, at ${+this.datum.toFixed(1)} m`, "bad-property");
    }
    const isWithin = (shape: Shape): boolean => {
      let isFound = layout.fromMap(shape.paths[0]!).some(isOnMap);
      if (!isFound) forEachInside(layout.map, shape.paths, () => (isFound = true));
      return isFound;
    };
    for (const shapes of [wishes.coasts, wishes.plains])
      sketch.reportMissing(
        shapes,
        shapes.filter(isWithin).map((shape) => ({ shape })),
      );
  }

  modelHeight(real: number): number {
    return (real - this.datum) * this.stretch;
  }

  /** Bends a line a little, by a noise of its own. */
  wander(path: Path, stream: string, wavelength: number, metres: (index: number) => number): Path {
    const { layout, wishes } = this;
    const east = (this.#bends[`${stream} east`] ??= noiseOn(layout.grid, wishes.seed, `${stream} east`, wavelength, 4));
    const south = (this.#bends[`${stream} south`] ??= noiseOn(
      layout.grid,
      wishes.seed,
      `${stream} south`,
      wavelength,
      4,
    ));
    return path.map((place, index) => ({
      x: place.x + metres(index) * layout.at(east, place),
      y: place.y + metres(index) * layout.at(south, place),
      z: place.z,
    }));
  }

  readonly #bends: Record<string, Float32Array | undefined> = {};

  #polygonsOf(shapes: readonly Shape[]): Path[][] {
    return shapes.map(({ paths }) => paths.map((ring) => this.layout.fromMap(ring)));
  }

  #naturalHeightAt(place: Vertex): number {
    return clamp(FLANK * this.layout.at(this.shore, place) + 250, 400, 1600);
  }

  #coastOf(coasts: readonly Shape[]): Float32Array {
    const { grid } = this.layout;
    const polygons = this.#polygonsOf(coasts);
    const area = polygons.reduce((sum, [outline]) => sum + areaOf(outline!), 0);
    // The shore may stray by a share of the land's mean breadth.
    const breadth = Math.min(area / polygons.flat().reduce((sum, ring) => sum + lengthOf(ring), 0), 4000);
    this.breadth = breadth;
    const depths = depthsInside(grid, polygons).map((depth) => clamp(depth, -FAR, FAR));
    const bays = noiseOn(grid, this.wishes.seed, "shore", 1.3 * breadth + 500, 5, 0.62);
    const rounded = blurred(grid, depths, 0.16 * breadth);
    // Straits stay open, spits stay dry, and a crest keeps its ground.
    const roomOf = (sign: number): Float32Array => {
      const powers = depths.map((depth) => {
        const share = clamp((sign * depth) / breadth, 0, 1);
        return share * share * share * share;
      });
      return blurred(grid, powers, 0.2 * breadth).map(
        (mean) => 0.8 * breadth * Math.sqrt(Math.sqrt(Math.max(mean, 0))),
      );
    };
    const seaRoom = roomOf(-1);
    const landRoom = roomOf(1);
    const { distances } = nearestOn(
      grid,
      this.wishes.crests.map(({ paths }) => this.layout.fromMap(paths[0]!)),
    );
    const shoreFor = (amount: number, outset = 0): Float32Array =>
      depths.map((depth, post) => {
        const shift = rounded[post]! - depth + amount * breadth * bays[post]! + outset;
        return depth + clamp(shift, -Math.min(landRoom[post]!, 0.25 * distances[post]!), seaRoom[post]!);
      });
    const trial = shoreFor(0.2);
    const strayed =
      trial.filter((depth, post) => depth > 0 !== depths[post]! > 0).length /
      (depths.filter((depth) => depth > 0).length + 1);
    // The sea is to take some of it back.
    const outset = 0.012 * breadth + Math.min(60, 0.05 * breadth);
    return shoreFor(0.2 * Math.min(STRAYING / (strayed + 1e-6), 2), outset);
  }

  /** With heights in real metres. */
  #crestOf(shape: Shape): Path {
    const { layout, wishes } = this;
    const drawn = layout.fromMap(shape.paths[0]!);
    const line = shape.form === "point" ? drawn : evenlySpaced(curveThrough(drawn, 100), layout.side / 100);
    const given = heightsAlong(line).map((z) => (Number.isNaN(z) ? heightOf(shape) : z));
    const cols = (this.#bends.cols ??= noiseOn(layout.grid, wishes.seed, "cols", 1700, 2));
    // It keeps nearer to the points that were drawn than to the line between them.
    const freedoms = line.map((place) =>
      mix(
        0.3,
        1,
        smoothstep(
          0,
          1200,
          drawn.reduce((least, own) => Math.min(least, distanceBetween(own, place)), FAR),
        ),
      ),
    );
    const heights = line.map((place, index) => {
      const fitting = (wishes.relief * this.#naturalHeightAt(place)) / 1600;
      if (Number.isNaN(given[index])) return fitting * (0.92 + 0.2 * layout.at(cols, place));
      return (
        given[index]! *
        (shape.form === "point" ? 1 : 1 + 0.24 * freedoms[index]! * clamp(layout.at(cols, place), -0.4, 0.3))
      );
    });
    const bent =
      shape.form === "point"
        ? line
        : this.wander(line, "crests", 2200, (index) =>
            Math.min(260 * freedoms[index]!, 0.3 * Math.max(layout.at(this.shore, line[index]!), 0)),
          );
    return bent.map((place, index) => ({ ...place, z: heights[index]! }));
  }

  /** From 0 to 1: the bodies of the ranges under the crests. */
  #rangesOf(): Float32Array {
    const { grid } = this.layout;
    const ranges = new Float32Array(grid.data.length);
    for (const path of this.crests)
      for (const place of path.filter((_, index) => index % 2 === 0)) {
        const rise = Math.max(place.z - (this.base ? this.layout.at(this.base, place) : 0), 0);
        const radius = Math.max(rise / FLANK, 1800);
        const strength = Math.min((0.75 * rise) / (FLANK * radius) + rise / 8000, 1);
        forEachNear(grid, place, radius, (post, distance) => {
          ranges[post] = Math.max(ranges[post]!, strength * smoothstep(radius, 0.05 * radius, distance));
        });
      }
    return ranges;
  }

  #upliftOf(ranges: Float32Array, painted: Float32Array | undefined): Float32Array {
    const { grid } = this.layout;
    const { seed } = this.wishes;
    // Hills stay under the crests, even those that have little room.
    const top = this.crests.flat().reduce((most, { z }) => Math.max(most, z), this.crests.length > 0 ? 0 : 1600);
    const hills = this.wishes.hills * Math.min(top / 1600, 1);
    const swells = noiseOn(grid, seed, "hills", 7000, 3);
    const headlands = noiseOn(grid, seed, "headlands", 4500, 2);
    const isBlank = this.crests.length === 0 && !painted && (!this.base || this.coast);
    return ranges.map((range, post) => {
      const background =
        this.base && !this.coast ? 0.02 : 0.06 + hills * 0.55 * clamp(1 + 1.3 * swells[post]!, 0.15, 2);
      // With no crests to say where the mountains are, they rise inland.
      const massifs = smoothstep(0, 3500, this.shore[post]!) * smoothstep(-0.5, 0.4, swells[post]!);
      // Some shores are low, and the hills come down to others.
      const inland = smoothstep(0, 2200, (this.coast?.[post] ?? FAR) + 700 + 3200 * headlands[post]!);
      const raised = isBlank
        ? massifs
        : Math.max(range, painted?.[post] ?? 0, 0.4 * (this.plateaus?.shares[post] ?? 0));
      return mix(
        mix(background * mix(0.2, 1, inland), 0.95, raised * mix(Math.sqrt(raised), 1, inland)),
        0.03,
        this.plains[post]!,
      );
    });
  }
}

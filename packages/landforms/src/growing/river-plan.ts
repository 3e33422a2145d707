import { portable } from "@orogen/heightmap";
import { Drainage, smoothstep } from "@orogen/heightmap/simulation";
import { forEachNear } from "../land/courses.js";
import { nearestOn } from "../sketch/nearest.js";
import {
  curveThrough,
  distanceBetween,
  evened,
  evenlySpaced,
  heightsAlong,
  lengthOf,
  type Path,
  type Vertex,
} from "../sketch/paths.js";
import type { Shape, Sketch } from "../sketch/shapes.js";
import { FAR, type Plan } from "./plan.js";

/** A drawn river from its source to where it ends, with the heights of its bed. */
export interface Course {
  readonly shape: Shape;
  readonly line: Path;
  /** Its heights were given. */
  readonly hasHeights?: boolean;
}

const STEP = 40;
const LEAST_GRADIENT = 0.004;

/** Lays the drawn rivers out, the longest first, so that each runs to the sea or into another. */
class RiverPlanner {
  readonly courses: Course[] = [];
  /** The height of the water where a river can end, and `NaN` elsewhere. */
  readonly #outlets: Float32Array;
  #toOutlets: Float32Array;

  constructor(
    readonly plan: Plan,
    readonly sketch: Sketch,
  ) {
    this.#outlets = plan.shore.map((inland) => (inland <= 0 ? 0 : NaN));
    this.#toOutlets = plan.shore;
  }

  add(shape: Shape, drawn: Path): void {
    const { plan } = this;
    const { layout } = plan;
    const even = evenlySpaced(curveThrough(layout.fromMap(drawn), STEP), STEP);
    const bent = plan.wander(even, "rivers", 1500, (index) => 210 * Math.min(1, 0.3 + index / 30));
    const whole = this.#runsBackwards(bent) ? bent.toReversed() : bent;
    const start = whole.findIndex((place) => !this.#isOutlet(place));
    if (start < 0 && whole.some((place) => layout.at(plan.shore, place) > 0)) return;
    if (start < 0) this.sketch.refuse(shape, "the river lies outside the land, in the sea", "outside-land");
    const end = whole.findIndex((place, index) => index > start && this.#isOutlet(place));
    if (end > 0 && whole.slice(end).filter((place) => layout.at(plan.shore, place) > 0).length > 1000 / STEP)
      this.sketch.warn(
        shape,
        `meets the sea or another river at ${this.sketch.inWords(layout.toMap(whole[end]!))}, and ends there`,
        "river-ends-early",
      );
    const line = end > 0 ? whole.slice(start, end + 1) : [...whole.slice(start), ...this.#wayOnFrom(whole.at(-1)!)];
    this.#keep(shape, this.#withBed(this.#joined(line)));
  }

  #postAt({ x, y }: Vertex): number {
    const { width, height, spacing } = this.plan.layout.grid;
    const within = (metres: number, count: number): number =>
      Math.min(Math.max(Math.round(metres / spacing.x), 0), count - 1);
    return within(y, height) * width + within(x, width);
  }

  #isOutlet(place: Vertex): boolean {
    return !Number.isNaN(this.#outlets[this.#postAt(place)]);
  }

  /** A line may have been drawn from its mouth. */
  #runsBackwards(line: Path): boolean {
    const { layout, base } = this.plan;
    const given = heightsAlong(line);
    if (given[0] !== given.at(-1) && !Number.isNaN(given[0])) return given[0]! < given.at(-1)!;
    if (base && !this.plan.coast) return layout.at(base, line[0]!) < layout.at(base, line.at(-1)!);
    const first = layout.at(this.#toOutlets, line[0]!);
    return (
      this.plan.coast !== undefined &&
      first < 600 &&
      layout.at(this.#toOutlets, line.at(-1)!) > Math.max(first, 0) + 600
    );
  }

  /** Down the land as it is roughly going to be. */
  #wayOnFrom(place: Vertex): Vertex[] {
    const { layout, uplift, base } = this.plan;
    const { width, spacing } = layout.grid;
    const data = this.#toOutlets.map((distance, post) =>
      Number.isNaN(this.#outlets[post]) ? 1 + distance * (0.05 + 0.2 * uplift[post]!) + (base?.[post] ?? 0) : 0,
    );
    const drainage = new Drainage(layout.grid.with({ data }));
    drainage.route({ seaLevel: 0, wander: 0.6 });
    const posts = [this.#postAt(place)];
    while (drainage.receivers[posts.at(-1)!] !== posts.at(-1)) posts.push(drainage.receivers[posts.at(-1)!]!);
    const xs = evened(
      posts.map((post) => (post % width) * spacing.x),
      6,
    );
    const ys = evened(
      posts.map((post) => Math.floor(post / width) * spacing.y),
      6,
    );
    return evenlySpaced([place, ...xs.slice(1).map((x, index) => ({ x, y: ys[index + 1]!, z: NaN }))], STEP).slice(1);
  }

  /** A tributary ends on its trunk. */
  #joined(line: Path): Path {
    const mouth = line.at(-1)!;
    const near = this.courses
      .flatMap((course) => course.line)
      .filter((place) => distanceBetween(place, mouth) < 5 * this.plan.layout.grid.spacing.x);
    const [nearest] = near.sort((a, b) => distanceBetween(a, mouth) - distanceBetween(b, mouth));
    return [
      ...line,
      nearest ? { ...nearest, z: nearest.z / this.plan.stretch + this.plan.datum } : { ...mouth, z: this.plan.datum },
    ];
  }

  /** Steep near its source, and ever gentler. It lies lower than any other way out would. */
  #withBed(line: Path): Path {
    const { layout, uplift, base, shore } = this.plan;
    const beds = line.map(() => 0);
    const mouth = Math.max(this.plan.modelHeight(line.at(-1)!.z), 0);
    beds[line.length - 1] = mouth;
    for (let index = line.length - 2; index >= 0; index--) {
      const place = line[index]!;
      const steepness = 0.3 * portable.exp((-index * STEP) / 900) + 0.06 * portable.exp((-index * STEP) / 4000);
      const given = this.plan.modelHeight(place.z);
      const natural = beds[index + 1]! + STEP * (LEAST_GRADIENT + steepness * layout.at(uplift, place));
      beds[index] = Number.isNaN(given) ? natural : given;
    }
    const hasHeights = line.slice(0, -1).some(({ z }) => !Number.isNaN(z));
    const given = heightsAlong(line).map((z) => this.plan.modelHeight(z));
    let ceiling = Infinity;
    return line.map((place, index) => {
      const ground = base && !this.plan.coast ? layout.at(base, place) - 8 : 0.12 * layout.at(shore, place);
      const wanted = hasHeights ? given[index]! : base && !this.plan.coast ? ground : Math.min(beds[index]!, ground);
      ceiling = Math.min(ceiling - STEP * LEAST_GRADIENT, wanted);
      return { ...place, z: Math.max(ceiling, mouth + (line.length - 1 - index) * STEP * LEAST_GRADIENT) };
    });
  }

  #keep(shape: Shape, line: Path): void {
    const { grid } = this.plan.layout;
    this.courses.push({ shape, line, hasHeights: shape.paths[0]!.some(({ z }) => !Number.isNaN(z)) });
    for (const place of line) forEachNear(grid, place, 1.6 * grid.spacing.x, (post) => (this.#outlets[post] = place.z));
    const { distances } = nearestOn(grid, [line]);
    this.#toOutlets = this.#toOutlets.map((distance, post) => Math.min(distance, distances[post]!));
  }
}

/** The drawn rivers, and on the layout's grid the distance to the nearest and the height of its bed. */
export interface RiverPlan {
  readonly courses: readonly Course[];
  readonly distances: Float32Array;
  readonly beds: Float32Array;
}

/** It lowers the plan's uplift along them. */
export function planRivers(plan: Plan, sketch: Sketch): RiverPlan {
  const planner = new RiverPlanner(plan, sketch);
  const pieces = sketch.piecesOf(plan.wishes.rivers);
  for (const { shape, path } of pieces.sort((a, b) => lengthOf(b.path) - lengthOf(a.path))) planner.add(shape, path);
  const { courses } = planner;
  const nearest = nearestOn(
    plan.layout.grid,
    courses.map(({ line }) => line),
  );
  const distances = nearest.distances.map((distance) => Math.min(distance, FAR));
  for (const [post, distance] of distances.entries()) {
    plan.uplift[post]! *= 0.7 + 0.3 * smoothstep(100, 1200, distance);
    if (!plan.base) continue;
    plan.uplift[post] = Math.max(plan.uplift[post]!, 0.16 * smoothstep(2200, 1500, distance));
    plan.sinking[post] = Math.max(plan.sinking[post]!, smoothstep(1800, 900, distance));
  }
  return { courses, distances, beds: nearest.heights().map((bed) => bed || 0) };
}

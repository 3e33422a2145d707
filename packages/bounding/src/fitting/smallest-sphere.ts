import { Vector3 } from "@orogen/math";
import type { Positions } from "../geometry.js";
import { farthestFrom } from "./points.js";

interface Ball {
  readonly center: Vector3;
  readonly radius: number;
  /** The one to four points on its surface that hold it in place. */
  readonly support: readonly Vector3[];
}

/** Rounding can make cospherical points take turns for ever, with none improving on the last. */
const MAX_IDLE_PIVOTS = 24;

/**
 * The centre of the smallest sphere through the origin and the ends of up to three edges. It is `undefined` unless it
 * lies among them, since otherwise fewer of the points hold a smaller sphere. That also rules out flat sets.
 */
function circumcenter(edges: readonly Vector3[]): Vector3 | undefined {
  const center = new Vector3();
  const normals: Vector3[] = [];
  // Gram-Schmidt: each edge moves the centre at right angles to the earlier ones, which keeps them equally far.
  for (const edge of edges) {
    const normal = edge.clone();
    for (const earlier of [...normals, ...normals]) normal.addScaledLocal(earlier, -normal.dot(earlier));
    normals.push(normal.normalizeLocal());
    center.addScaledLocal(normal, (edge.lengthSquared() / 2 - center.dot(edge)) / normal.dot(edge));
  }
  const rest = center.clone();
  let total = 0;
  for (let i = edges.length - 1; i >= 0; i--) {
    const weight = rest.dot(normals[i]!) / edges[i]!.dot(normals[i]!);
    if (!(weight >= -1e-12)) return undefined;
    rest.addScaledLocal(edges[i]!, -weight);
    total += weight;
  }
  return total <= 1 + 1e-12 ? center : undefined;
}

/** Welzl's lemma: a point outside the smallest sphere of the others is on the surface of the smallest sphere of all. */
function enclose(support: readonly Vector3[], outsider: Vector3): Ball {
  const edges = support.map((point) => point.subtract(outsider));
  let best: Ball = { center: outsider, radius: Infinity, support: [outsider] };
  for (let subset = 1; subset < Math.min(1 << edges.length, 0b1111); subset++) {
    const isChosen = (_: Vector3, index: number): boolean => ((subset >> index) & 1) === 1;
    const center = circumcenter(edges.filter(isChosen));
    if (!center) continue;
    // Judged by what it must reach, a sphere that rounding has spoilt simply loses.
    const radius = Math.max(center.length(), ...edges.map((edge) => edge.distance(center)));
    if (radius >= best.radius) continue;
    best = { center: center.addLocal(outsider), radius, support: [outsider, ...support.filter(isChosen)] };
  }
  return best;
}

/**
 * Writes the centre of the smallest sphere around the points, and returns its radius.
 *
 * It is Welzl's algorithm with the pivoting of Gärtner (1999): the farthest point joins the few that hold the sphere,
 * until none is outside. That takes about ten passes and no recursion. The radius is measured from the centre as it is
 * stored, so every point is inside whatever the rounding.
 */
export function smallestSphere(positions: Positions, center: Vector3): number {
  const first = new Vector3().fromArray(positions);
  let ball: Ball = { center: first, radius: 0, support: [first] };
  let leastReach = Infinity;
  let greatestRadius = 0;
  center.copy(first);
  for (let idle = 0; idle < MAX_IDLE_PIVOTS; idle++) {
    const outsider = new Vector3();
    const reach = farthestFrom(positions, ball.center, outsider);
    if (reach < leastReach) {
      leastReach = reach;
      center.copy(ball.center);
    }
    if (leastReach <= ball.radius * (1 + 2 * Number.EPSILON)) break;
    ball = enclose(ball.support, outsider);
    if (ball.radius > greatestRadius && ball.radius < Infinity) {
      greatestRadius = ball.radius;
      idle = 0;
    }
  }
  return leastReach;
}

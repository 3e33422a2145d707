import {
  BoundingBox,
  BoundingSphere,
  CollisionTree,
  Frustum,
  OrientedBoundingBox,
  TriangleHit,
  type VolumeType,
  VolumeHit,
} from "@orogen/bounding";
import { Matrix4, Plane, Quaternion, Ray3, Transform, Vector3 } from "@orogen/math";
import { terrainMesh } from "./terrain-mesh.js";

const CALLS = 500;

/** The least growth of the heap over many short runs, some of which a collection cuts into. */
function bytesPerCall(query: () => unknown): number {
  let least = Infinity;
  for (let run = 0; run < 60; run++) {
    const before = process.memoryUsage().heapUsed;
    for (let call = 0; call < CALLS; call++) query();
    const grown = process.memoryUsage().heapUsed - before;
    if (grown >= 0) least = Math.min(least, grown);
  }
  return Math.floor(least / CALLS);
}

const rotation = new Quaternion().fromEulerAngles(0.3, 0.7, 1.1);
const center = new Vector3(400.5, 50.5, 500.5);
const extent = new Vector3(60.5, 70.5, 80.5);
const ray = new Ray3(new Vector3(380.5, 900.5, 470.5), new Vector3(0.02, -1, 0.03));
const miss = new Ray3(ray.origin, ray.direction.negate());
const transform = new Transform({
  translation: new Vector3(1.5, 2.5, 3.5),
  rotation,
  scale: new Vector3(1.1, 0.9, 1.2),
});

function mathQueries(): Record<string, () => unknown> {
  const q = new Quaternion();
  const v = new Vector3();
  const m = new Matrix4();
  const t = new Transform();
  const matrix = transform.toMatrix4();
  const plane = new Plane();
  const a = new Vector3(0.5, 0, 0);
  const b = new Vector3(2000, 0, 0);
  const c = new Vector3(0, 0, 2000);
  return {
    "quaternion product, slerp and rotation": () => rotation.multiply(rotation, q).slerp(rotation, 0.3, q).apply(a, v),
    "matrix product and inverse": () => matrix.multiply(matrix, m).invert(m),
    "transform product": () => transform.multiply(transform, t),
    "ray and triangle": () => ray.intersectsTriangle(a, b, c, v),
    "ray and plane": () => ray.intersectsPlane(plane, v),
  };
}

function volumeQueries(): [string, () => unknown][] {
  const volumes = [
    new BoundingBox(center, extent),
    new BoundingSphere(center, 70.5),
    new OrientedBoundingBox(center, extent, rotation),
  ];
  const hit = new VolumeHit();
  const frustum = new Frustum(new Matrix4().fromPerspective(1, 1, 1, 1000));
  return volumes.flatMap((volume, index): [string, () => unknown][] => {
    const out = volume.clone();
    const other = volumes[(index + 1) % 3]!.transform(transform);
    return [
      [`${volume.type} intersectsWhere`, () => volume.intersectsWhere(ray, hit)],
      [`${volume.type} transform`, () => volume.transform(transform, out as never)],
      [`${volume.type} merge`, () => volume.merge(other, out as never)],
      [`${volume.type} cull`, () => frustum.cull(volume)],
    ];
  });
}

function treeQueries(type: VolumeType): [string, () => unknown][] {
  const tree = CollisionTree.build(terrainMesh(33), { type });
  const patch = CollisionTree.build(terrainMesh(3), { type });
  const hit: TriangleHit = new TriangleHit();
  const hits: TriangleHit[] = [];
  const numbers: number[] = [];
  const volume = new BoundingSphere(tree.raycastFirst(ray)!.point, 20.5);
  const placement = {
    otherTransform: new Transform({ translation: volume.center, rotation, scale: new Vector3(0.3, 0.3, 0.3) }),
  };
  return [
    [`${type} tree raycastFirst`, () => tree.raycastFirst(ray, Infinity, hit)],
    [
      `${type} tree raycastAll`,
      () => tree.raycastAll(ray, Infinity, hits).length + tree.raycastAll(miss, Infinity, hits).length,
    ],
    [`${type} tree closestPoint`, () => tree.closestPoint(center, Infinity, hit)],
    [`${type} tree findTriangles`, () => tree.findTriangles(volume, numbers)],
    [`${type} tree findTrianglePairs`, () => tree.findTrianglePairs(patch, placement, numbers)],
  ];
}

/** A line that names each query that allocates, although it is given an `out`, once V8 has optimised it. */
export function allocationReport(): string {
  const trees = (["box", "sphere", "oriented-box"] as const).flatMap(treeQueries);
  const queries = [...Object.entries(mathQueries()), ...volumeQueries(), ...trees];
  // All are warmed up first, so that each is measured with the mix of types that a real program has.
  for (const [, query] of queries) bytesPerCall(query);
  const allocating = queries
    .map(([name, query]) => [name, bytesPerCall(query)] as const)
    .filter(([, bytes]) => bytes > 0);
  const list = allocating.map(([name, bytes]) => `\n- ${name}: ${bytes} bytes a call`).join("");
  return `${queries.length - allocating.length} of ${queries.length} queries with an \`out\` allocate nothing.${list}`;
}

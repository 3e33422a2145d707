import { CollisionTree, TriangleHit } from "@orogen/bounding";
import { HeightfieldRaycaster, mountains, Random } from "@orogen/heightmap";
import { Ray3, Vector3 } from "@orogen/math";
import * as three from "three";
import { MeshBVH } from "three-mesh-bvh";
import type { Row } from "../measure.js";
import { type Mesh, SPACING, terrainMesh } from "../terrain-mesh.js";

const SIZE = 513;
const RAYS = 100_000;

/** The peer reorders the indices that it is given, so it gets a copy. */
function peerTree({ positions, indices }: Mesh): MeshBVH {
  const geometry = new three.BufferGeometry().setAttribute("position", new three.BufferAttribute(positions, 3));
  return new MeshBVH(geometry.setIndex(new three.BufferAttribute(indices.slice(), 1)));
}

/** From anywhere above the land, up to 55° from the vertical. */
function slantedRays(): Ray3[] {
  const random = new Random(1);
  const across = (): number => random.between(0, (SIZE - 1) * SPACING);
  const slant = (): number => random.between(-1, 1);
  return Array.from(
    { length: RAYS },
    () => new Ray3(new Vector3(across(), 2500, across()), new Vector3(slant(), -1, slant())),
  );
}

/** Sets a way to find a ray's distance, or −1, against the peer's tree. */
function rayContest(mesh: Mesh, cast: (ray: Ray3) => number): Awaited<ReturnType<Row["prepare"]>> {
  const rays = slantedRays();
  const theirTree = peerTree(mesh);
  const theirRays = rays.map(
    ({ origin, direction }) => new three.Ray(new three.Vector3().copy(origin), new three.Vector3().copy(direction)),
  );
  const found = new Float64Array(RAYS);
  const expected = new Float64Array(RAYS);
  const castTheirs = (): void => {
    for (let i = 0; i < RAYS; i++)
      expected[i] = theirTree.raycastFirst(theirRays[i]!, three.DoubleSide)?.distance ?? -1;
  };
  return {
    ours() {
      for (let i = 0; i < RAYS; i++) found[i] = cast(rays[i]!);
    },
    peers: { "three-mesh-bvh": castTheirs },
    check() {
      const ray = found.findIndex((distance, i) => Math.abs(distance - expected[i]!) > 1e-6);
      if (ray >= 0) throw new Error(`Ray ${ray} hits at ${found[ray]!}, and for the peer at ${expected[ray]!}.`);
    },
  };
}

export const collisionRows: readonly Row[] = [
  {
    id: "tree-build",
    workload: "Collision tree over 524,288 triangles of terrain",
    target: 2,
    prepare() {
      const mesh = terrainMesh(SIZE);
      return { ours: () => CollisionTree.build(mesh), peers: { "three-mesh-bvh": () => peerTree(mesh) } };
    },
  },
  {
    id: "tree-rays",
    workload: "100,000 first hits on it, slanted rays from above",
    target: 2,
    prepare() {
      const mesh = terrainMesh(SIZE);
      const hit = new TriangleHit();
      const tree = CollisionTree.build(mesh);
      return rayContest(mesh, (ray) => tree.raycastFirst(ray, Infinity, hit)?.distance ?? -1);
    },
  },
  {
    id: "heightfield-rays",
    workload: "The same rays on the heightfield, with no mesh",
    target: 4,
    prepare() {
      const caster = new HeightfieldRaycaster(mountains({ size: SIZE, spacing: SPACING }));
      return rayContest(terrainMesh(SIZE), (ray) => caster.raycastFirst(ray)?.distance ?? -1);
    },
  },
];

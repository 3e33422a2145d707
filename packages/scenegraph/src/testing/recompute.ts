import { Triangle, Vector3 } from "@orogen/math";
import { InstancedMesh, Mesh } from "@orogen/scenegraph";
import { Matrix4, Quaternion, Vector3 as ThreeVector } from "three";

// Everything here starts from the local values and the vertices, with three.js's matrices, and keeps nothing.

export function matrixOf(spatial) {
  const { localTranslation, localRotation, localScale, parent } = spatial;
  const local = new Matrix4().compose(
    new ThreeVector().copy(localTranslation),
    new Quaternion(...localRotation.toJSON()),
    new ThreeVector().copy(localScale),
  );
  return parent ? matrixOf(parent).multiply(local) : local;
}

export const everything = (spatial) => [spatial, ...spatial.children.flatMap(everything)];
export const meshesOf = (spatial) => everything(spatial).filter((other) => other instanceof Mesh);
export const lineage = (spatial) => (spatial ? [spatial, ...lineage(spatial.parent)] : []);

function matricesOf(mesh) {
  if (!(mesh instanceof InstancedMesh)) return [matrixOf(mesh)];
  return Array.from({ length: mesh.count }, (_, i) =>
    matrixOf(mesh).multiply(new Matrix4().fromArray(mesh.instanceMatrices, 16 * i)),
  );
}

export function trianglesOf(mesh) {
  const { positions, indices } = mesh.meshData;
  return matricesOf(mesh).flatMap((matrix) => {
    const corner = (at) =>
      new Vector3().copy(new ThreeVector().fromArray(positions, 3 * indices[at]).applyMatrix4(matrix));
    return Array.from(
      { length: indices.length / 3 },
      (_, i) => new Triangle(corner(3 * i), corner(3 * i + 1), corner(3 * i + 2)),
    );
  });
}

export const cornersOf = (mesh) => trianglesOf(mesh).flatMap(({ a, b, c }) => [a, b, c]);
export const searchedMeshes = (root) =>
  meshesOf(root).filter((mesh) => lineage(mesh).every(({ collidable }) => collidable));

export function picksOf(root, ray) {
  return searchedMeshes(root)
    .flatMap((mesh) =>
      trianglesOf(mesh).map(({ a, b, c }) => ({ name: mesh.name, distance: ray.getDistanceToPrimitive([a, b, c]) })),
    )
    .filter(({ distance }) => distance !== undefined)
    .sort((a, b) => a.distance - b.distance);
}

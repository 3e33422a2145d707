import { BoundingBox, BoundingSphere, OrientedBoundingBox } from "@orogen/bounding";
import { Quaternion, Ray3, Transform, Triangle, Vector3 } from "@orogen/math";
import { forSeededNumbers } from "@orogen/tools/property";

export const TYPES = ["box", "sphere", "oriented-box"];
export const CLASSES = { box: BoundingBox, sphere: BoundingSphere, "oriented-box": OrientedBoundingBox };

export const at = (x, y = 0, z = 0) => new Vector3(x, y, z);
export const aimed = (from, target) => new Ray3(from, target.subtract(from));
export const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));

/** Runs a check on seeded cases. It gets a source of numbers, vectors, transforms and volumes. */
export function forRandom(check, numRuns = 200) {
  forSeededNumbers((number) => {
    const vector = (size) => at(number(size), number(size), number(size));
    const rotation = () => new Quaternion(number(), number(), number(), number()).normalizeLocal();
    const sizes = () => vector(0.9).addLocal(Vector3.ONE);
    const signs = () => at(Math.sign(number()), Math.sign(number()), Math.sign(number()));
    const transform = () =>
      new Transform({ translation: vector(), rotation: rotation(), scale: sizes().multiply(signs()) });
    const volume = (type) => new CLASSES[type](vector(2), type === "sphere" ? sizes().x : sizes(), rotation());
    check({ number, vector, rotation, transform, volume });
  }, numRuns);
}

/** The volume's point nearest to `point`, worked out plainly. */
export function project(volume, point) {
  const offset = point.subtract(volume.center);
  if (volume.type === "sphere") return volume.center.addScaled(offset, Math.min(volume.radius / offset.length(), 1));
  const sizes = volume.extent.toArray();
  const along = (axis, i) => axis.scale(Math.min(Math.max(offset.dot(axis), -sizes[i]), sizes[i]));
  return volume.axes.map(along).reduce((sum, step) => sum.add(step), volume.center);
}

/** Points on the surface: a box's corners among them. */
export const surfacePoints = (volume, vector) => times(60, () => project(volume, volume.center.add(vector(50))));

export const holds = (volume, points) => points.every((point) => project(volume, point).distance(point) < 1e-12);

export const trianglesOf = ({ positions, indices }) =>
  times(indices.length / 3, (i) => new Triangle().fromPositions(positions, ...indices.slice(3 * i, 3 * i + 3)));

/** Loose triangles of very different sizes, some collapsed and some repeated. */
export function soup({ vector, number }, count = 80) {
  const corners = times(count, (i) => {
    const a = vector(2);
    const size = 10 ** (number(1.3) - 1);
    const b = a.add(vector(size));
    return i % 17 === 0 ? [a, b, a.lerp(b, 0.5)] : [a, b, a.add(vector(size))];
  });
  const indices = Uint16Array.from([...times(3 * count, (i) => i), ...times(30, (i) => 3 + (i % 3))]);
  return { positions: Float64Array.from(corners.flat().flatMap((corner) => corner.toArray())), indices };
}

/** Rough ground over −2 … 2 in x and z, with shared edges. */
export function ground({ number }, cells = 8) {
  const posts = times((cells + 1) ** 2, (i) => [
    ((i % (cells + 1)) * 4) / cells - 2,
    number(0.4),
    (Math.floor(i / (cells + 1)) * 4) / cells - 2,
  ]);
  const quad = (post) => [post, post + cells + 1, post + 1, post + 1, post + cells + 1, post + cells + 2];
  return {
    positions: Float32Array.from(posts.flat()),
    indices: Uint32Array.from(times(cells ** 2, (i) => quad(i + Math.floor(i / cells))).flat()),
  };
}

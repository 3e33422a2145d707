import { type Ray3Like, Vector3 } from "@orogen/math";
import type { BoundingVolume } from "./bounding-volume.js";
import type { BoxVolume } from "./box-volume.js";
import { addSlack, isBox, local, measured, measureDistance, measureSlack, toBoxAxes } from "./measure.js";

/** Where a ray meets a volume's surface. */
export class VolumeHit {
  /** To where the ray enters; to where it leaves, if it starts inside; 0 if it starts on the surface. */
  distance = 0;
  /** To where the ray leaves. */
  exitDistance = 0;
  /** The point at `distance`. */
  readonly point = new Vector3();
}

/** Where the ray's whole line enters and leaves, behind its origin too. */
const line = { entry: 0, exit: 0 };
const offset = new Vector3();
const starts = new Float64Array(3);

/** A ray this nearly parallel to two faces is taken to run between them, not to cross one. */
const PARALLEL = 1e-12;

/** The slab method. Slabs widened by the slack decide whether it hits, and the true ones where. */
function clipToBox(box: BoxVolume, { origin, direction }: Ray3Like): boolean {
  const { slack } = measured;
  toBoxAxes(box, offset.copy(origin).subtractLocal(box.center));
  starts.set(local);
  toBoxAxes(box, direction);
  let entry = -Infinity;
  let exit = Infinity;
  let earliest = -Infinity;
  let latest = Infinity;
  for (let index = 0; index < 3; index++) {
    const speed = Math.abs(local[index]!);
    const toMiddle = local[index]! < 0 ? starts[index]! : -starts[index]!;
    const size = index === 0 ? box.extent.x : index === 1 ? box.extent.y : box.extent.z;
    if (speed === 0) {
      if (Math.abs(toMiddle) > size + slack) return false;
      continue;
    }
    earliest = Math.max(earliest, (toMiddle - size - slack) / speed);
    latest = Math.min(latest, (toMiddle + size + slack) / speed);
    if (speed < PARALLEL) continue;
    entry = Math.max(entry, (toMiddle - size) / speed);
    exit = Math.min(exit, (toMiddle + size) / speed);
  }
  line.entry = Math.min(Math.max(entry, earliest), latest);
  line.exit = Math.max(Math.min(exit, latest), line.entry);
  return earliest <= latest;
}

/** From the line's closest approach, which unlike the quadratic formula is precise for a small, distant sphere. */
function clipToSphere(sphere: BoundingVolume, { origin, direction }: Ray3Like): boolean {
  const radius = sphere.extent.x;
  sphere.center.subtract(origin, offset);
  // A direction that was rounded to float32 is not quite unit, and would miss a distant sphere.
  const squared = direction.x * direction.x + direction.y * direction.y + direction.z * direction.z;
  const middle = (offset.x * direction.x + offset.y * direction.y + offset.z * direction.z) / squared;
  const x = offset.x - middle * direction.x;
  const y = offset.y - middle * direction.y;
  const z = offset.z - middle * direction.z;
  const passing = Math.sqrt(x * x + y * y + z * z);
  const halfChord = Math.sqrt(Math.max((radius - passing) * (radius + passing), 0) / squared);
  line.entry = middle - halfChord;
  line.exit = middle + halfChord;
  return passing <= radius + measured.slack;
}

export function raycastVolume(volume: BoundingVolume, ray: Ray3Like, out?: VolumeHit): VolumeHit | undefined {
  const { origin, direction } = ray;
  measureDistance(volume, origin);
  measureSlack(volume);
  const startsOnIt = Math.abs(measured.distance) <= measured.slack;
  addSlack(origin);
  const crosses = (isBox(volume) ? clipToBox(volume, ray) : clipToSphere(volume, ray)) && line.exit >= 0;
  if (!crosses && !startsOnIt) return undefined;
  const hit = out ?? new VolumeHit();
  hit.exitDistance = crosses ? line.exit : 0;
  const distance = (hit.distance = startsOnIt ? 0 : measured.distance < 0 ? line.exit : Math.max(line.entry, 0));
  hit.point.set(
    origin.x + distance * direction.x,
    origin.y + distance * direction.y,
    origin.z + distance * direction.z,
  );
  return hit;
}

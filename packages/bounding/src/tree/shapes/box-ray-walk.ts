import type { Probe } from "../probe.js";
import type { TreeData } from "../tree-data.js";

// Which of two distances is greater cannot be predicted, and V8 compiles Math.max to branches. These have none, but
// they round by the size of the larger number, which the padding below allows for.
const greater = (a: number, b: number): number => 0.5 * (a + b + Math.abs(a - b));
const lesser = (a: number, b: number): number => 0.5 * (a + b - Math.abs(a - b));

/** No part of a direction is taken as less than this share of it, which keeps all distances finite. */
const LEAST_SLOPE = 1e-8;

/** `nextLeaf` for a ray among boxes, by the slab method. It is written out because most queries spend their time here. */
export function nextLeafOnRay({ links, bounds }: TreeData, probe: Probe): number {
  const { origin, direction, stack, stackDistances, limit } = probe;
  // After a hit there is mostly nothing nearer left, which is worth knowing before the set-up.
  while (probe.stackSize > 0 && stackDistances[probe.stackSize - 1]! > limit) probe.stackSize--;
  if (probe.stackSize === 0) return -1;
  const speed = Math.abs(direction.x) + Math.abs(direction.y) + Math.abs(direction.z);
  const floor = LEAST_SLOPE * speed;
  const perX = 1 / (Math.abs(direction.x) < floor ? floor : direction.x);
  const perY = 1 / (Math.abs(direction.y) < floor ? floor : direction.y);
  const perZ = 1 / (Math.abs(direction.z) < floor ? floor : direction.z);
  let reach = 0;
  for (let i = 0; i < 6; i += 3) {
    reach +=
      Math.abs(bounds[i]! - origin.x) + Math.abs(bounds[i + 1]! - origin.y) + Math.abs(bounds[i + 2]! - origin.z);
  }
  // It covers the rounding of `greater` and `lesser`, and at 1 / LEAST_SLOPE also the bending of the direction.
  const padding =
    probe.padding + reach * 8 * Number.EPSILON * speed * (Math.abs(perX) + Math.abs(perY) + Math.abs(perZ));

  // Where in a box the sides are that the ray enters and leaves by, and the origins that move them out by the padding.
  const nearX = 3 * +(perX < 0);
  const nearY = 3 * +(perY < 0) + 1;
  const nearZ = 3 * +(perZ < 0) + 2;
  const farX = 3 - nearX;
  const farY = 5 - nearY;
  const farZ = 7 - nearZ;
  const earlyX = origin.x + (1 - 2 * +(perX < 0)) * padding;
  const earlyY = origin.y + (1 - 2 * +(perY < 0)) * padding;
  const earlyZ = origin.z + (1 - 2 * +(perZ < 0)) * padding;
  const lateX = 2 * origin.x - earlyX;
  const lateY = 2 * origin.y - earlyY;
  const lateZ = 2 * origin.z - earlyZ;

  let size = probe.stackSize;
  pending: while (size > 0) {
    if (stackDistances[--size]! > limit) continue;
    let node = stack[size]!;
    while (links[2 * node + 1] === 0) {
      const first = links[2 * node]! | 0;
      const a = 6 * first;
      const b = a + 6;
      const entryA = greater(
        greater((bounds[a + nearX]! - earlyX) * perX, (bounds[a + nearY]! - earlyY) * perY),
        (bounds[a + nearZ]! - earlyZ) * perZ,
      );
      const entryB = greater(
        greater((bounds[b + nearX]! - earlyX) * perX, (bounds[b + nearY]! - earlyY) * perY),
        (bounds[b + nearZ]! - earlyZ) * perZ,
      );
      const exitA = lesser(
        lesser((bounds[a + farX]! - lateX) * perX, (bounds[a + farY]! - lateY) * perY),
        (bounds[a + farZ]! - lateZ) * perZ,
      );
      const exitB = lesser(
        lesser((bounds[b + farX]! - lateX) * perX, (bounds[b + farY]! - lateY) * perY),
        (bounds[b + farZ]! - lateZ) * perZ,
      );
      const meetsA = +(entryA <= exitA) & +(exitA >= 0) & +(entryA <= limit);
      const meetsB = +(entryB <= exitB) & +(exitB >= 0) & +(entryB <= limit);
      // Here branches are better: the processor guesses one and starts fetching that child.
      if (meetsA && meetsB) {
        const bIsNearer = +(entryB < entryA);
        stack[size] = first + 1 - bIsNearer;
        stackDistances[size++] = greater(entryA, entryB);
        node = first + bIsNearer;
      } else if (meetsA) {
        node = first;
      } else if (meetsB) {
        node = first + 1;
      } else {
        continue pending;
      }
    }
    probe.stackSize = size;
    return node;
  }
  probe.stackSize = 0;
  return -1;
}

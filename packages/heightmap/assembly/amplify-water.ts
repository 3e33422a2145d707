// Stamps for what water cuts and lays down. Each keeps the greatest value at a post, so their order does not matter.
import { add, all, mix, mul, sub } from "./lanes";
import { clamp, ease, length, load, plus, size, stride, times } from "./planes";

/** In bytes. A negative one wraps round, as addresses do. @inline */
function offsetOf(column: f32, row: f32): usize {
  return <usize>(<i32>row * <i32>stride + 4 * <i32>column);
}

/** How far along a line from the origin the nearest point to each post lies, from 0 to 1. @inline */
function shareAlong(x: v128, y: f32, alongX: f32, alongY: f32): v128 {
  return clamp(times(plus(times(x, alongX), y * alongY), 1 / (alongX * alongX + alongY * alongY + 1e-9)), 0, 1);
}

/** The distance to that point. @inline */
function asideOf(x: v128, y: f32, alongX: f32, alongY: f32, share: v128): v128 {
  return length(sub(x, times(share, alongX)), sub(all(y), times(share, alongY)));
}

/** A V along a line, whose ends are given in posts from the post at `at`. `notch` is the share of it that is a narrow cut in its floor. */
export function stampChannel(
  at: usize,
  fromX: f32,
  fromY: f32,
  toX: f32,
  toY: f32,
  fromDepth: f32,
  toDepth: f32,
  radius: f32,
  notch: f32,
): void {
  const alongX = toX - fromX;
  const alongY = toY - fromY;
  const right = max(fromX, toX) + radius;
  const bottom = max(fromY, toY) + radius;
  for (let row = ceil(min(fromY, toY) - radius); row <= bottom; row++) {
    for (let column = ceil(min(fromX, toX) - radius); column <= right; column += 4) {
      const x = plus(f32x4(0, 1, 2, 3), column - fromX);
      const share = shareAlong(x, row - fromY, alongX, alongY);
      const aside = asideOf(x, row - fromY, alongX, alongY, share);
      // The floor is a little wide, or the posts along it would rise and fall as the line passes between them.
      const distance = plus(length(aside, all(0.32)), -0.32);
      const wide = clamp(plus(times(distance, -1 / radius), 1), 0, 1);
      const narrow = clamp(plus(times(distance, -1 / 1.3), 1), 0, 1);
      const depth = mul(mix(all(fromDepth), all(toDepth), share), mix(wide, narrow, all(notch)));
      const post = at + offsetOf(column, row);
      v128.store(post, f32x4.pmax(load(post), depth));
    }
  }
}

/** Lowers `heights` along a line to a bed, which rises to the `ground` a little way to either side. */
export function stampBed(
  heights: usize,
  ground: usize,
  fromX: f32,
  fromY: f32,
  toX: f32,
  toY: f32,
  fromBed: f32,
  toBed: f32,
): void {
  const radius: f32 = 2.4;
  for (let row = ceil(min(fromY, toY) - radius); row <= max(fromY, toY) + radius; row++) {
    for (let column = ceil(min(fromX, toX) - radius); column <= max(fromX, toX) + radius; column += 4) {
      const x = plus(f32x4(0, 1, 2, 3), column - fromX);
      const share = shareAlong(x, row - fromY, toX - fromX, toY - fromY);
      const aside = asideOf(x, row - fromY, toX - fromX, toY - fromY, share);
      const post = offsetOf(column, row);
      const bed = mix(all(fromBed), all(toBed), share);
      const bank = load(ground + post);
      const lowered = mix(bank, bed, clamp(times(plus(aside, -radius), 1 / (0.55 - radius)), 0, 1));
      v128.store(heights + post, f32x4.pmin(load(heights + post), lowered));
    }
  }
}

/** Raises `tops` to a cone of debris, `thickness` deep at its apex and falling by `fall` metres a post. It thins out at `radius`. */
export function stampCone(
  tops: usize,
  ground: usize,
  apexX: f32,
  apexY: f32,
  apex: f32,
  thickness: f32,
  fall: f32,
  radius: f32,
): void {
  for (let row = ceil(apexY - radius); row <= apexY + radius; row++) {
    for (let column = ceil(apexX - radius); column <= apexX + radius; column += 4) {
      const distance = length(plus(f32x4(0, 1, 2, 3), column - apexX), all(row - apexY));
      const outward = clamp(times(mul(distance, distance), 1 / (radius * radius)), 0, 1);
      const sag = times(plus(times(mul(outward, outward), -2), 1), thickness);
      const cone = plus(sub(sag, times(length(distance, all(0.7)), fall)), apex);
      const post = offsetOf(column, row);
      const most = add(load(ground + post), times(sub(all(1), outward), 4 * thickness));
      v128.store(tops + post, f32x4.pmax(load(tops + post), f32x4.pmin(cone, most)));
    }
  }
}

/** Lays the debris down, evened out as in `smooth`. It adds to `deposit`, writes how well it hides the ground, and calms the roughness. */
export function layDebris(
  heights: usize,
  tops: usize,
  smooth: usize,
  cover: usize,
  deposit: usize,
  roughness: usize,
  hiding: f32,
  calming: f32,
): void {
  for (let at: usize = 0; at < size; at += 16) {
    const thickness = sub(load(tops + at), load(heights + at));
    const hidden = ease(0, hiding, thickness);
    v128.store(heights + at, mix(load(tops + at), load(smooth + at), hidden));
    v128.store(cover + at, f32x4.pmax(times(load(cover + at), 0.6), hidden));
    v128.store(deposit + at, add(load(deposit + at), thickness));
    v128.store(roughness + at, mul(load(roughness + at), plus(times(hidden, -calming), 1)));
  }
}

/** The ground beside a large stream is worn and silted smooth, however sharply its valley bends. */
export function calmBanks(roughness: usize, beds: usize, byDepth: f32): void {
  for (let at: usize = 0; at < size; at += 16)
    v128.store(roughness + at, f32x4.div(load(roughness + at), plus(times(load(beds + at), byDepth), 1)));
}

export type Rgb = readonly [red: number, green: number, blue: number];

/** A colour, in sRGB from 0 to 255, at a position from 0 to 1. */
export type ColorStop = readonly [position: number, color: Rgb];

const STEPS = 1024;

/** A table of colours between stops, which must run from 0 to 1. */
export class ColorRamp {
  /** Red, green and blue of each step. */
  readonly channels: Float32Array = new Float32Array((STEPS + 1) * 3);

  constructor(stops: readonly ColorStop[]) {
    for (let step = 0, next = 1; step <= STEPS; step++) {
      const position = step / STEPS;
      while (stops[next]![0] < position) next++;
      const [start, from] = stops[next - 1]!;
      const [end, to] = stops[next]!;
      const share = (position - start) / (end - start);
      from.forEach((value, channel) => (this.channels[step * 3 + channel] = value + (to[channel]! - value) * share));
    }
  }

  /** The index in `channels` of the red at a position, which is clamped. */
  indexAt(position: number): number {
    return 3 * (position > 0 ? Math.round(Math.min(position, 1) * STEPS) : 0);
  }
}

import type { Refining } from "../definition/part.js";
import { ParameterError } from "../definition/validation.js";
import type { FieldShape } from "../field/heightfield.js";
import { worldSizeProblem } from "../field/limits.js";
import type { Rectangle } from "../field/rectangle.js";
import { resampling } from "../geometry/resampling.js";
import { type CoarseLand, loadWindow } from "./coarse-window.js";
import { finishReach, grown, outputOf, shrinkTo } from "./finish.js";
import type { Ground, Style } from "./ground.js";
import { Planes, WIDEST } from "./kernel.js";
import { nextOctave, OCTAVE_REACH } from "./octave.js";
import { survey, SURVEY_REACH } from "./survey.js";

/** The posts of a grid that is `ratio` times as fine, and which span a rectangle. */
export function spanning({ x, y, width, height }: Rectangle, ratio: number): Rectangle {
  const left = Math.floor(x * ratio);
  const top = Math.floor(y * ratio);
  const right = Math.ceil((x + width - 1) * ratio);
  return { x: left, y: top, width: right - left + 1, height: Math.ceil((y + height - 1) * ratio) - top + 1 };
}

/** Rectangles of about one size that cover another. */
export function blocksOf(whole: Rectangle, most: number): Rectangle[] {
  const cuts = (start: number, length: number): [number, number][] => {
    const count = Math.ceil(length / most);
    const at = (index: number): number => start + Math.round((index * length) / count);
    return Array.from({ length: count }, (_, index) => [at(index), at(index + 1) - at(index)]);
  };
  return cuts(whole.y, whole.height).flatMap(([y, height]) =>
    cuts(whole.x, whole.width).map(([x, width]) => ({ x, y, width, height })),
  );
}

/** How any rectangle of the amplified land is made. The whole is made so too, block by block, so tiles equal it. */
export function refining(land: FieldShape, { factor, ...style }: Style & { readonly factor: number }): Refining {
  const wraps = land.edge === "wrap";
  const fence = wraps ? 0 : 1;
  const size = [(land.width - fence) * factor + fence, (land.height - fence) * factor + fence] as const;
  const problem = worldSizeProblem(...size);
  if (problem) throw new ParameterError("amplify", "factor", `is too large: ${problem}`, { code: "too-large" });
  const { shape: resampled } = resampling(land, { size, method: "bilinear" });
  const shape = { ...resampled, spacing: { x: land.spacing.x / factor, y: land.spacing.y / factor } };
  const octaves = 32 - Math.clz32(factor - 1);
  /** Posts of the last octave for each post of the result. */
  const step = (1 << octaves) / factor;

  /** What must be right at each octave, from the coarse land to the last. */
  function framesFor(result: Rectangle): Rectangle[] {
    const frames = [step === 1 ? result : grown(spanning(result, step), 2)];
    for (let octave = 0; octave < octaves; octave++) frames.unshift(spanning(grown(frames[0]!, OCTAVE_REACH), 1 / 2));
    return frames;
  }

  function amplifyBlock(planes: Planes, result: Rectangle, coarse: CoarseLand): Ground {
    const frames = framesFor(result);
    planes.frame = { ...grown(frames[0]!, SURVEY_REACH), spacing: land.spacing, period: wraps ? land : undefined };
    let ground = survey(planes, loadWindow(planes, coarse));
    for (const [octave, frame] of frames.entries()) {
      planes.crop(Object.values(ground) as number[], frame);
      if (octave < octaves) ground = nextOctave(planes, ground, octave, octave === octaves - 1, style);
    }
    if (step !== 1) shrinkTo(planes, ground, { ...result, spacing: shape.spacing }, step);
    return ground;
  }

  /** A post is a void where the nearest coarse one is. */
  function copyOut(
    values: Float32Array,
    margin: number,
    block: Rectangle,
    out: Float32Array,
    wanted: Rectangle,
    coarse: CoarseLand,
  ): void {
    const { from } = coarse;
    const areas = coarse.values.areas!;
    const nearest = (place: number, start: number, held: number, side: number): number => {
      const index = Math.round(place / factor) - start;
      return index >= 0 && index < held ? index : ((index % side) + side) % side;
    };
    const columns = Int32Array.from({ length: block.width }, (_, x) =>
      nearest(block.x + x, from.x, from.width, land.width),
    );
    for (let y = 0; y < block.height; y++) {
      const source = (y + margin) * (block.width + 2 * margin) + margin;
      const target = (block.y + y - wanted.y) * wanted.width + block.x - wanted.x;
      const row = nearest(block.y + y, from.y, from.height, land.height) * from.width;
      for (let x = 0; x < block.width; x++)
        out[target + x] = Number.isNaN(areas[row + columns[x]!]) ? NaN : values[source + x]!;
    }
  }

  return {
    shape,
    sourceOf(wanted) {
      const source = grown(framesFor(grown(wanted, finishReach(step !== 1, ["flow"])))[0]!, SURVEY_REACH);
      if (wraps) return source;
      const x = Math.max(source.x, 0);
      const y = Math.max(source.y, 0);
      const width = Math.min(source.x + source.width, land.width) - x;
      return { x, y, width, height: Math.min(source.y + source.height, land.height) - y };
    },
    fill(wanted, values, from, outputs, progress) {
      const coarse = { shape: land, from, values };
      const results = outputs.map((name) => [name, new Float32Array(wanted.width * wanted.height)] as const);
      const margin = finishReach(step !== 1, outputs);
      const blocks = blocksOf(wanted, Math.floor((WIDEST - 2 * OCTAVE_REACH - 16) / step) - 2 * margin);
      for (const [index, block] of blocks.entries()) {
        progress?.(index / blocks.length);
        const planes = new Planes();
        const ground = amplifyBlock(planes, grown(block, margin), coarse);
        for (const [name, out] of results) copyOut(outputOf(planes, ground, name), margin, block, out, wanted, coarse);
      }
      const heights = results.find(([name]) => name === "height")?.[1] ?? new Float32Array();
      const lowest = values.lowest![0]!;
      for (let post = 0; post < heights.length; post++) if (heights[post]! < lowest) heights[post] = lowest;
      return Object.fromEntries(results);
    },
  };
}

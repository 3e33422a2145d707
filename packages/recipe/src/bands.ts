import {
  builtIns,
  Heightfield,
  type HeightfieldOptions,
  type MessageDetails,
  type NoticeListener,
  type Part,
  type RunOptions,
} from "@orogen/heightmap";
import { LAND_INPUT } from "./plan.js";
import { allOf, areaOf, cut, emptyPatch, fieldAt, isSameSize, paste, withMargin } from "./rectangles.js";
import { askedShape, callStep, localityOf, type StepCall, type StepDefinition } from "./step.js";

type PlainField = HeightfieldOptions & { readonly data: Float32Array };

/** One band of a step, as data that can be posted to a thread. The fields' buffers may be transferred. */
export interface Band {
  readonly use: string;
  readonly parameters: Readonly<Record<string, unknown>>;
  readonly part: Part;
  readonly fields: Readonly<Record<string, PlainField>>;
}

/** What `runBand` gives. */
export interface BandResult {
  readonly field: PlainField;
  readonly notices: readonly string[];
  /** Those of each notice. */
  readonly details?: readonly (MessageDetails | undefined)[];
}

/** Threads that share the work of a step. */
export interface Helpers {
  readonly count: number;
  /** Calls `runBand` in one of them. */
  run(band: Band): Promise<BandResult>;
}

/** Below this many posts, starting threads takes longer than a step does. */
const LEAST_POSTS = 1 << 21;
const BAND_POSTS = 1 << 20;
/** A band is at least this many times as tall as its margin, which is work done twice. */
const ROWS_PER_MARGIN = 16;

const builtIn = (id: string): StepDefinition | undefined =>
  [...builtIns.generators, ...builtIns.operators].find((definition) => definition.id === id);

/** A helper's side of `Helpers.run`. */
export async function runBand(band: Band): Promise<BandResult> {
  const { use, parameters, part, fields } = band;
  const inputs = Object.fromEntries(Object.entries(fields).map(([name, field]) => [name, new Heightfield(field)]));
  const notices: string[] = [];
  const details: (MessageDetails | undefined)[] = [];
  const onNotice: NoticeListener = (message, about) => {
    notices.push(message);
    details.push(about);
  };
  const outputs = await callStep({ definition: builtIn(use)!, parameters, inputs }, { part, consume: true, onNotice });
  return { field: Object.values(outputs)[0] as Heightfield, notices, details };
}

/** Shares out a step in bands of rows, or gives `undefined` where that cannot be done or would not pay. */
export async function runInBands(
  call: StepCall,
  helpers: Helpers,
  { onProgress, onNotice }: RunOptions,
): Promise<Heightfield | undefined> {
  const { definition, parameters } = call;
  if (helpers.count < 2 || builtIn(definition.id) !== definition) return undefined;
  const inputs = call.inputs as Readonly<Record<string, Heightfield>>;
  const land = inputs[LAND_INPUT] ?? askedShape(call);
  const locality = await localityOf(call, land);
  if (!locality || areaOf(land) < LEAST_POSTS) return undefined;
  const { reach, rangeOf } = locality;
  const { width, height } = land;
  if (4 * reach > height / helpers.count || !Object.values(inputs).every((input) => isSameSize(input, land)))
    return undefined;
  const rounds = Math.max(
    Math.floor(height / Math.max(BAND_POSTS / width, ROWS_PER_MARGIN * reach) / helpers.count),
    1,
  );
  const rows = Math.ceil(height / (rounds * helpers.count));
  const whole = {
    width,
    height,
    georeference: land.georeference,
    range: rangeOf === undefined ? undefined : inputs[rangeOf]!.range(),
  };

  const result = emptyPatch(allOf(land));
  const notices = new Map<string, MessageDetails | undefined>();
  let next = 0;
  let done = 0;
  let { edge } = land;
  async function work(): Promise<void> {
    const spares: ArrayBufferLike[] = [];
    while (next < height) {
      const wanted = { x: 0, y: next, width, height: Math.min(rows, height - next) };
      next += rows;
      const frame = withMargin(wanted, reach, land);
      const fields = Object.entries(inputs).map(([name, input]) => {
        const data = cut(frame, land, () => ({ frame: allOf(land), data: input.data }), spares.pop());
        return [name, fieldAt(input, frame, data)] as const;
      });
      const band = await helpers.run({
        use: definition.id,
        parameters,
        part: { ...frame, whole },
        fields: Object.fromEntries(fields),
      });
      paste({ frame, data: band.field.data }, result, wanted);
      spares[0] = band.field.data.buffer;
      edge = band.field.edge!;
      for (const [index, notice] of band.notices.entries()) notices.set(notice, band.details?.[index]);
      onProgress?.((done += wanted.height) / height);
    }
  }
  onProgress?.(0);
  // One more than there are helpers, so that the next band is cut while they work.
  await Promise.all(Array.from({ length: helpers.count + 1 }, work)).finally(() => (next = height));
  for (const [notice, details] of notices) onNotice?.(notice, details);
  return fieldAt(land, result.frame, result.data).with({ edge });
}

import type { WriteOptions } from "../format.js";
import type { Engine, ExportedLand, Setting } from "./engines.js";

/** The least of 1, 2, 5, 10, 20 and so on that is no smaller. */
function roundUp(ratio: number): number {
  let decade = 1;
  while (5 * decade < ratio) decade *= 10;
  return decade * [1, 2, 5].find((digit) => digit * decade >= ratio)!;
}

/** What all lengths are multiplied by. An engine would clamp a value past its limits without a word, so such land is scaled as a whole. */
export function factorFor({ limits }: Engine, land: ExportedLand): number {
  const [least, most] = limits?.factors(land) ?? [1, 1];
  if (least <= 1 && most >= 1) return 1;
  return most < 1 ? 1 / roundUp(1 / most) : roundUp(least);
}

/** What to type into an engine. */
export function importSettings(engine: Engine, land: ExportedLand, { onNotice }: WriteOptions): Setting[] {
  const { title, limits } = engine;
  const factor = factorFor(engine, land);
  if (!limits || factor === 1) return engine.settings(land, 1);
  const ratio = factor < 1 ? `1:${Math.round(1 / factor)}` : `${factor}:1`;
  onNotice?.(
    `${title} takes ${limits.inWords}, so the import values make a model at ${ratio}. For its true size, ${limits.remedy}.`,
    {
      code: "engine-scaled",
    },
  );
  return [...engine.settings(land, factor), ["Model scale", ratio]];
}

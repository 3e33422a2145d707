import type { WriteOptions } from "../format.js";
import type { Engine, ExportedLand, Setting } from "./engines.js";

/** The least of 1, 2, 5, 10, 20 and so on that is no smaller. */
function roundUp(ratio: number): number {
  let decade = 1;
  while (5 * decade < ratio) decade *= 10;
  return decade * [1, 2, 5].find((digit) => digit * decade >= ratio)!;
}

/** What to type into an engine. It would clamp a value past its limits without a word, so such land is scaled as a whole. */
export function importSettings(engine: Engine, land: ExportedLand, { onNotice }: WriteOptions): Setting[] {
  const { title, limits } = engine;
  const [least, most] = limits?.factors(land) ?? [1, 1];
  if (!limits || (least <= 1 && most >= 1)) return engine.settings(land, 1);
  const times = roundUp(most < 1 ? 1 / most : least);
  const ratio = most < 1 ? `1:${times}` : `${times}:1`;
  onNotice?.(
    `${title} takes ${limits.inWords}, so the import values make a model at ${ratio}. For its true size, ${limits.remedy}.`,
    {
      code: "engine-scaled",
    },
  );
  return [...engine.settings(land, most < 1 ? 1 / times : times), ["Model scale", ratio]];
}

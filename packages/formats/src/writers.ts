import { type Heightfield, type ParameterSchemas, type ParameterValues, parseParameters } from "@orogen/heightmap";
import { concatenate } from "./compression/concatenate.js";
import type { WriteOptions } from "./format.js";

type PartsWriter<Options> = (
  field: Heightfield,
  options?: Options,
) => Promise<Iterable<Uint8Array>> | Iterable<Uint8Array>;

/** A format's `write` and `writeParts`, from the second. */
export function inParts<Options extends WriteOptions>(
  writeParts: PartsWriter<Options>,
): {
  write: (field: Heightfield, options?: Options) => Promise<Uint8Array<ArrayBuffer>>;
  writeParts: PartsWriter<Options>;
} {
  return { write: async (field, options) => concatenate([...(await writeParts(field, options))]), writeParts };
}

/** A format's own parameters among the options of a call, checked and with their defaults. */
export function ownParameters<Schemas extends ParameterSchemas>(
  id: string,
  schemas: Schemas,
  options: object,
): ParameterValues<Schemas> {
  return parseParameters(id, schemas, Object.fromEntries(Object.entries(options).filter(([name]) => name in schemas)));
}

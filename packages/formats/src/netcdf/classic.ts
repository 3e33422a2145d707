import { accessTo, readRaster, type SampleType } from "../binary/raster.js";
import { damaged, requireBytes, viewOf } from "../format.js";
import type { Attributes, Variable } from "./dataset.js";

const TYPES: Record<string, SampleType | undefined> = {
  byte: "int8",
  short: "int16",
  int: "int32",
  float: "float32",
  double: "float64",
};

interface Attribute {
  readonly name: string;
  readonly type: string;
  readonly value: string | number | number[];
}

function attributesOf(list: readonly Attribute[]): Attributes {
  const numbers = ({ type, value }: Attribute): number[] =>
    [value as number | number[]].flat().map((each) => (type === "byte" ? (each << 24) >> 24 : each));
  return new Map(list.map((each) => [each.name, typeof each.value === "string" ? each.value : numbers(each)]));
}

/** The library reads the header. It would give the values as a plain array, at twice the memory, so they are read here. */
export async function classicVariables(bytes: Uint8Array): Promise<Variable[]> {
  const { NetCDFReader } = await import("netcdfjs");
  let header;
  try {
    ({ header } = new NetCDFReader(bytes));
  } catch (cause) {
    throw damaged("its header is cut short or does not make sense", { cause });
  }
  const { dimensions = [], variables = [], recordDimension } = header as Partial<typeof header>;
  return variables.map(({ name, offset, record, ...variable }): Variable => {
    const type = TYPES[variable.type];
    const axes = variable.dimensions.map((index) => dimensions[index] ?? { name: "", size: 0 });
    const shape = axes.map(({ size }, index) => (record && index === 0 ? recordDimension!.length : size));
    // Along an unlimited dimension, the variables take turns.
    const recordStep = record ? recordDimension!.recordStep : undefined;
    return {
      name,
      shape,
      dimensions: axes.map((axis) => axis.name),
      attributes: attributesOf(variable.attributes),
      signedBits: type && (type.startsWith("int") ? 8 * accessTo(type).bytes : 0),
      list() {
        const access = accessTo(type!);
        const step = recordStep ?? access.bytes;
        const length = shape[0] ?? 1;
        requireBytes(bytes, offset, (length - 1) * Math.max(step, 1) + access.bytes, `its variable ${name}`);
        return Float64Array.from({ length }, (_, index) => access.get(viewOf(bytes), offset + index * step, false));
      },
      plane(height, width) {
        const lineStep = shape.length === 2 ? recordStep : undefined;
        if (lineStep !== undefined && lineStep < width) throw damaged(`the records of ${name} overlap`);
        return readRaster(bytes, { width, height, type: type!, bigEndian: true, start: offset, lineStep });
      },
    };
  });
}

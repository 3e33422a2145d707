import type { Dataset } from "h5wasm";
import { Cursor } from "../binary/cursor.js";
import { damaged, FormatError, requireBytes } from "../format.js";
import type { Attributes, Variable } from "./dataset.js";

const Class = { Integer: 0, Float: 1, Text: 3 } as const;
/** NetCDF gives this name to a dimension that has no coordinates. */
const BARE_DIMENSION = "This is a netCDF dimension but not a netCDF variable";
/** The library's own memory is small, so a grid is fetched in strips of about this many values. */
const STRIP = 1 << 22;
/** Deflate, the only compression that the library has, packs no more values into a byte. */
const MOST_VALUES_PER_BYTE = 1032;

type Numbers = ArrayLike<number | bigint>;

function attributesOf({ attrs }: Dataset): Attributes {
  const attributes = new Map<string, string | number[]>();
  for (const [name, attribute] of Object.entries(attrs)) {
    const { type } = attribute.metadata;
    if (type === Class.Text) attributes.set(name, [attribute.value as string | string[]].flat().join(""));
    if (type > Class.Float) continue;
    const { value } = attribute;
    attributes.set(name, typeof value === "object" ? Array.from((value ?? []) as Numbers, Number) : [Number(value)]);
  }
  return attributes;
}

function planeOf(dataset: Dataset, rows: number, columns: number): Float32Array {
  const { shape, chunks } = dataset.metadata;
  const values = new Float32Array(rows * columns);
  const asNumbers = (found: Numbers): ArrayLike<number> =>
    typeof found[0] === "bigint" ? Float32Array.from(found, Number) : (found as ArrayLike<number>);
  const chunkRows = chunks?.at(-2) ?? 1;
  const step = chunkRows * Math.ceil(STRIP / columns / chunkRows);
  for (let row = 0; row < rows; row += step) {
    const end = Math.min(row + step, rows);
    const ranges: [number, number][] =
      shape!.length === 1
        ? [[row * columns, end * columns]]
        : [...shape!.slice(2).map((): [number, number] => [0, 1]), [row, end], [0, columns]];
    values.set(asNumbers(dataset.slice(ranges) as Numbers), row * columns);
  }
  return values;
}

function variableOf(dataset: Dataset, name: string, fileBytes: number): Variable {
  const { shape, type, signed, size } = dataset.metadata;
  const checkCount = (count: number): void => {
    if (count > MOST_VALUES_PER_BYTE * fileBytes) throw damaged(`${fileBytes} bytes cannot hold all of ${name}`);
  };
  return {
    name,
    shape: shape ?? [],
    dimensions: (shape ?? []).map((_, axis) => dataset.get_attached_scales(axis)[0]?.slice(1) ?? ""),
    attributes: attributesOf(dataset),
    signedBits: type > Class.Float ? undefined : type === Class.Integer && signed ? 8 * size : 0,
    list() {
      checkCount(shape?.[0] ?? 1);
      return Float64Array.from(dataset.value as Numbers, Number);
    },
    plane(rows, columns) {
      checkCount(rows * columns);
      return planeOf(dataset, rows, columns);
    },
  };
}

/** The superblock says where the file ends. */
function checkLength(bytes: Uint8Array): void {
  const cursor = new Cursor(bytes, 8);
  const version = cursor.number("uint8");
  const addressBytes = cursor.seek(version < 2 ? 13 : 9).number("uint8");
  const addresses = [24, 28][version] ?? 12;
  if (addressBytes === 8) requireBytes(bytes, 0, cursor.seek(addresses + 16).uint64(), "its data");
}

/** The variables at the root of a NetCDF 4 file. They can be read only until `use` returns. */
export async function withHdf5Variables<Result>(bytes: Uint8Array, use: (all: Variable[]) => Result): Promise<Result> {
  checkLength(bytes);
  const library = await import("h5wasm");
  const module = await library.ready;
  const path = "/file";
  module.FS.writeFile(path, bytes, { canOwn: true } as object);
  let file;
  try {
    module.activate_throwing_error_handler();
    const opened = (file = new library.File(path, "r"));
    const variables = opened.keys().flatMap((name) => {
      const entry = opened.get(name);
      return entry instanceof library.Dataset ? variableOf(entry, name, bytes.length) : [];
    });
    return use(variables.filter(({ attributes }) => !String(attributes.get("NAME")).startsWith(BARE_DIMENSION)));
  } catch (cause) {
    if (cause instanceof FormatError) throw cause;
    if (/filter/i.test(String(cause)) && /not registered|plugin/i.test(String(cause)))
      throw new FormatError("its compression cannot be read. Save it again with gdal_translate, as a GeoTIFF.", {
        code: "unsupported",
        cause,
      });
    throw damaged("its HDF5 structure does not make sense", { cause });
  } finally {
    file?.close();
    module.FS.unlink(path);
  }
}

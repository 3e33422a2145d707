const TYPES = {
  byte: [1, 1, "Int8"],
  char: [2, 1, "Uint8"],
  short: [3, 2, "Int16"],
  int: [4, 4, "Int32"],
  float: [5, 4, "Float32"],
  double: [6, 8, "Float64"],
};

function numbers(type, values) {
  const [, size, access] = TYPES[type];
  const view = new DataView(new ArrayBuffer(4 * Math.ceil((size * values.length) / 4)));
  values.forEach((value, index) => view[`set${access}`](size * index, value));
  return [...new Uint8Array(view.buffer)];
}

const ints = (...values) => numbers("int", values);
const text = (words) => [...ints(words.length), ...numbers("char", [...new TextEncoder().encode(words)])];
const list = (tag, items) => [...ints(items.length && tag, items.length), ...items.flat()];

function attribute([name, value], ownType) {
  if (typeof value === "string") return [...text(name), ...ints(TYPES.char[0]), ...text(value)];
  const type = /^_Fill|missing/.test(name) ? ownType : "double";
  return [...text(name), ...ints(TYPES[type][0], [value].flat().length), ...numbers(type, [value].flat())];
}

/** A classic NetCDF file, by its specification. Each variable is its name, type, dimensions, values and attributes. */
export function netcdfOf(dimensions, variables) {
  const names = Object.keys(dimensions);
  const data = variables.map(([, type, , values]) => numbers(type, values));
  const headerWith = (start) => [
    ...[67, 68, 70, 1, ...ints(0)],
    ...list(
      10,
      names.map((name) => [...text(name), ...ints(dimensions[name])]),
    ),
    ...list(12, []),
    ...list(
      11,
      variables.map(([name, type, axes, , attributes = {}], index) => [
        ...text(name),
        ...ints(axes.length, ...axes.map((axis) => names.indexOf(axis))),
        ...list(
          12,
          Object.entries(attributes).map((entry) => attribute(entry, type)),
        ),
        ...ints(TYPES[type][0], data[index].length, start + data.slice(0, index).flat().length),
      ]),
    ),
  ];
  return Uint8Array.from([...headerWith(headerWith(0).length), ...data.flat()]);
}

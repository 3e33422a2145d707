import { FormatError } from "../format.js";

/** What a header says about the columns of points. */
export interface Columns {
  readonly count: number;
  /** The cells of x, y and z. */
  readonly axes: readonly [number, number, number];
  readonly heightName: string;
}

/** Any word of a name may tell its axis, as in UTM_N or Elevation (m). */
const AXIS_WORDS = [
  /^(x|e|east(ing)?|lon(g|gitude)?|lng|xcoord)$/,
  /^(y|n|north(ing)?|lat(itude)?|ycoord)$/,
  /^(z|h|height|elev(ation)?|alt(itude)?|value|level|dem|band|depth|gridcode)$/,
];

function cellsOf(line: string): string[] {
  const delimiter = [";", "\t", ","].find((mark) => line.replace(/"[^"]*"/g, "").includes(mark));
  // Among words, a unit in brackets belongs to the name before it.
  if (!delimiter) return line.match(/("[^"]*"|[^\s([]+)(\s*[([][^)\]]*[)\]])?/g) ?? [];
  return line.match(new RegExp(`"[^"]*"|[^${delimiter}]+|(?<=^|${delimiter})(?=${delimiter})`, "g")) ?? [];
}

/** The columns, if the line names x and y. */
export function columnsIn(line: string): Columns | undefined {
  const names = cellsOf(line.replace(/^[#/ ]+/, "").trimEnd());
  const wordsOf = (name: string): string[] =>
    name
      .toLowerCase()
      .replace("grid_code", "gridcode")
      .split(/[^a-z]+/)
      .filter(Boolean);
  const found = AXIS_WORDS.map((pattern) =>
    names.findIndex((name) => wordsOf(name).some((word) => pattern.test(word))),
  );
  const [x = -1, y = -1] = found;
  // A sentence of a title may hold such words too.
  if (x < 0 || y < 0 || x === y || (names.length > 4 && !/[,;\t"]/.test(line) && found[2] === -1)) return undefined;
  const others = [...names.keys()].filter((cell) => cell !== x && cell !== y && wordsOf(names[cell]!).length > 0);
  const z =
    others.find((cell) => wordsOf(names[cell]!).some((word) => AXIS_WORDS[2]!.test(word))) ??
    (others.length > 1 ? undefined : (others[0] ?? names.length));
  if (z === undefined)
    throw new FormatError(
      `its header does not say which of ${others.map((cell) => names[cell]).join(", ")} is the height. Name that one z.`,
    );
  return { count: names.length, axes: [x, y, z], heightName: wordsOf(names[z] ?? "").join(" ") };
}

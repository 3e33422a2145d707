const NUMBER = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/;
const NO_DATA = /^([+-]?(nan(\(\w*\))?|inf(inity)?|1\.#[a-z]+\d*)|#?n\/?a|null|none|nodata|\*|-?)$/;
/** 1,234.5 and 1.234,5 and 1 234 and 1'234. */
const GROUPED = /^[+-]?[1-9]\d{0,2}([.,'’\s])\d{3}(\1\d{3})*((?!\1)[.,]\d+)?$/;

/** A line may start with one of a spreadsheet's errors, such as #N/A, and is then no comment. */
export function isComment(line: string): boolean {
  return /^\s*#(?!N\/A|(DIV\/0|VALUE|NUM|REF|NULL)!|NAME\?|N[AV][,;\t])/i.test(line);
}

/** Whether the only mark in a number could as well group its thousands. */
export function isAmbiguous(text: string, decimalMark: string): boolean {
  return /^"?[+-]?[1-9]\d{0,2}[.,]\d{3}"?$/.test(text) && !text.includes(decimalMark);
}

/** A number in any way that people and programs write one. It is `NaN` for a word that means no-data. */
export function parseWritten(written: string): number | undefined {
  let text = written
    .replace(/^[\s"]+|[\s"]+$/g, "")
    .replace("−", "-")
    .toLowerCase();
  if (NO_DATA.test(text)) return NaN;
  const [, separator, moreGroups, fraction] = GROUPED.exec(text) ?? [];
  if (separator && (moreGroups || fraction || !".,".includes(separator))) text = text.replaceAll(separator, "");
  // Fortran writes D for the exponent of a double.
  text = text.replace(",", ".").replace("d", "e");
  return NUMBER.test(text) ? Number(text) : undefined;
}

/** The fewest digits that read back as the same float32. */
export function shortFloat(value: number): string {
  for (let scale = 1; scale < 1e12; scale *= 10) {
    const rounded = Math.round(value * scale) / scale;
    if (Math.fround(rounded) === value) return String(rounded);
  }
  return String(+value.toPrecision(9));
}

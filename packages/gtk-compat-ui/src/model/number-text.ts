/** The comma or the point. A tag that is no language counts as English. */
function decimalMarkOf(language: string): string {
  try {
    return new Intl.NumberFormat(language || "en", { numberingSystem: "latn" }).format(0.5)[1] === "," ? "," : ".";
  } catch {
    return ".";
  }
}

/** A number as JavaScript writes it, with the language's decimal mark. */
export const localised = (number: string, language: string): string => number.replace(".", decimalMarkOf(language));

/**
 * What a person typed, or `NaN`. The language only settles a doubt: 1.500 is 1500 in German and 1.5 in English, but 0.3
 * and 0,3 are the same in both.
 */
export function parseNumber(typed: string, language: string): number {
  const text = typed.normalize("NFKC").trim().replace(/[−–]/g, "-");
  const separator = decimalMarkOf(language) === "," ? "." : ",";
  const [, sign = "", whole, between, rest = ""] =
    /^([+-]?)([1-9]\d{0,2}([.,'’ ])\d{3}(?:\3\d{3})*)([.,]\d*)?$/.exec(text) ?? [];
  const digits = whole?.replace(/\D/g, "") ?? "";
  const mayBeDecimal = /[.,]/.test(between ?? "") && between !== separator && digits.length <= 6 && rest === "";
  const isGrouped = whole !== undefined && !mayBeDecimal && !rest.startsWith(between!);
  const plain = (isGrouped ? sign + digits + rest : text).replace(",", ".");
  return /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i.test(plain) ? Number(plain) : NaN;
}

const formats = new Map<number, Intl.NumberFormat>();

/** With at most so many decimals, as the page's language writes it. */
export function decimal(value: number, decimals = 0): string {
  if (!formats.has(decimals))
    formats.set(
      decimals,
      new Intl.NumberFormat(document.documentElement.lang, {
        maximumFractionDigits: decimals,
        signDisplay: "negative",
      }),
    );
  return Number.isNaN(value) ? "–" : formats.get(decimals)!.format(value);
}

export const metres = (value: number, unit = "m"): string =>
  `${decimal(value, Math.abs(value) >= 10 ? 1 : Math.abs(value) >= 1 ? 2 : 4)}\u00a0${unit}`.trim();

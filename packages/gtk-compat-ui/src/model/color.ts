const inUnit = (value: number): boolean => typeof value === "number" && value >= 0 && value <= 1;

/** sRGB and alpha from 0 to 1, as `Gdk.RGBA` has them. */
export class Color {
  constructor(
    readonly red = 0,
    readonly green = 0,
    readonly blue = 0,
    readonly alpha = 1,
  ) {
    if (![red, green, blue, alpha].every(inUnit))
      throw new RangeError(
        `a Color takes numbers from 0 to 1, not ${red}, ${green}, ${blue}, ${alpha}. For 0 to 255, use Color.fromBytes.`,
      );
    Object.freeze(this);
  }

  /** As Gtk#'s `Gdk.Color` is made. Values are rounded, and held between 0 and 255. */
  static fromBytes(red: number, green: number, blue: number): Color {
    return new Color(...[red, green, blue].map((byte) => Math.min(Math.max(Math.round(byte), 0), 255) / 255));
  }

  /** `#rgb`, `#rrggbb`, `#rrrrggggbbbb`, the first two with alpha, `rgb(…)` or `rgba(…)`. Anything else gives `undefined`. */
  static parse(text: string): Color | undefined {
    const hex = /^#([\da-f]{3,4}|[\da-f]{6}|[\da-f]{8}|[\da-f]{12})$/i.exec(text.trim())?.[1];
    if (hex) {
      const digits = hex.length / (hex.length % 3 === 0 ? 3 : 4);
      return new Color(
        ...hex.match(new RegExp(`.{${digits}}`, "g"))!.map((part) => parseInt(part, 16) / (16 ** digits - 1)),
      );
    }
    const parts =
      /^rgba?\((.*)\)$/i
        .exec(text.trim())?.[1]!
        .trim()
        .split(/\s*[,/]\s*|\s+/) ?? [];
    const values = parts.map((part, at) =>
      part.endsWith("%") ? +(part.slice(0, -1) || NaN) / 100 : +(part || NaN) / (at < 3 ? 255 : 1),
    );
    return [3, 4].includes(values.length) && values.every(inUnit) ? new Color(...values) : undefined;
  }

  mix(other: Color, share: number): Color {
    const part = (key: "red" | "green" | "blue" | "alpha"): number =>
      this[key] + (other[key] - this[key]) * Math.min(Math.max(share, 0), 1);
    return new Color(part("red"), part("green"), part("blue"), part("alpha"));
  }

  equals(other: Color): boolean {
    return (
      this.red === other.red && this.green === other.green && this.blue === other.blue && this.alpha === other.alpha
    );
  }

  /** `#rrggbb`, with alpha if that is not 1. */
  toString(): string {
    const channels = [this.red, this.green, this.blue, ...(this.alpha < 1 ? [this.alpha] : [])];
    return `#${channels
      .map((value) =>
        Math.round(255 * value)
          .toString(16)
          .padStart(2, "0"),
      )
      .join("")}`;
  }
}

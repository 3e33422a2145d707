import { suggest } from "@orogen/heightmap";
import { InvalidArgumentError } from "commander";

/** Stricter than `Number`, which takes "" and "0x10", and than `parseFloat`, which takes "1,5" as 1. */
const NUMBER = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i;

export function parseNumber(text: string): number {
  if (NUMBER.test(text.trim()) && Number.isFinite(+text)) return +text;
  throw new InvalidArgumentError("It must be a number, such as 12 or 0.5.");
}

export function wholeNumber(min: number, max: number): (text: string) => number {
  return (text) => {
    if (/^\d+$/.test(text.trim()) && +text >= min && +text <= max) return +text;
    throw new InvalidArgumentError(`It must be a whole number from ${min} to ${max}.`);
  };
}

export function oneOf(choices: readonly string[]): (text: string) => string {
  return (text) => {
    if (choices.includes(text.toLowerCase())) return text.toLowerCase();
    throw new InvalidArgumentError(suggest(text, choices));
  };
}

export function parseSize(text: string): number | [number, number] {
  const [, width, height] = /^(\d+)(?:\s*[x×]\s*(\d+))?$/i.exec(text.trim()) ?? [];
  if (width === undefined) throw new InvalidArgumentError("It must be N or WxH, such as 1025 or 800x600.");
  return height === undefined ? +width : [+width, +height];
}

export function parseSpacing(text: string): number {
  const spacing = parseNumber(text);
  if (spacing > 0) return spacing;
  throw new InvalidArgumentError("It must be more than 0 metres.");
}

export function parseWidth(text: string): number {
  const width = parseNumber(text);
  if (width >= 0 && width <= 1e5) return width;
  throw new InvalidArgumentError("It must be from 0 to 100000 metres.");
}

export function parseRange(text: string): [number, number] {
  const parts = text.split(",");
  if (parts.length !== 2) throw new InvalidArgumentError("It must be MIN,MAX, such as 0,1500.");
  return [parseNumber(parts[0]!), parseNumber(parts[1]!)];
}

/** Numbers with commas between them, in brackets or not. */
function parseNumbers(text: string, count: number, wanted: string): number[] {
  const parts = text
    .trim()
    .replace(/^\[(.*)]$/s, "$1")
    .replaceAll("−", "-")
    .split(",");
  if (parts.length === count && parts.every((part) => NUMBER.test(part.trim()))) return parts.map(parseNumber);
  throw new InvalidArgumentError(`It must be ${wanted}.`);
}

export const parseBounds = (text: string): number[] =>
  parseNumbers(text, 4, "WEST,SOUTH,EAST,NORTH, such as 7.9,46.5,8.1,46.6");

/** People say the latitude first, and the library takes the longitude first. */
export function parsePlace(text: string): [longitude: number, latitude: number] {
  const [latitude, longitude] = parseNumbers(text, 2, "LAT,LON in degrees, such as 46.5,8") as [number, number];
  if (Math.abs(latitude) <= 90 && Math.abs(longitude) <= 360) return [longitude, latitude];
  throw new InvalidArgumentError("The latitude comes first, and is from -90 to 90.");
}

export function parseZoom(text: string): [min: number, max: number] {
  const [, min, max = min] = /^\s*(\d+)(?:\s*[-–]\s*(\d+))?\s*$/.exec(text) ?? [];
  if (min !== undefined && +min <= +max!) return [+min, +max!];
  throw new InvalidArgumentError("It must be MIN-MAX, such as 0-12, or one level.");
}

/** For parameters of any other type: JSON, where a list may end in a comma and .5 is a number, and otherwise the text itself. */
export function parseLoosely(text: string): unknown {
  try {
    return JSON.parse(
      text
        .trim()
        .replace(/,\s*(?=])/g, "")
        .replace(/(?<=[[,\s-])\./g, "0."),
    );
  } catch {
    return text;
  }
}

/** For a flag that is given as often as wanted. */
export function parseSetting(text: string, earlier: Readonly<Record<string, string>> = {}): Record<string, string> {
  const [, name, value] = /^\s*([^=]*?[^=\s])\s*=(.*)$/s.exec(text) ?? [];
  if (name === undefined) throw new InvalidArgumentError("It must be NAME=VALUE, such as relief=800.");
  return { ...earlier, [name]: value! };
}

const MOST_SEEDS = 100;

/** Numbers and ranges, such as 1-4,9. */
export function parseSeeds(text: string): number[] {
  const seeds = text.split(",").flatMap((item) => {
    const [, first = "", last = first] = /^\s*(-?\d{1,15})(?:\s*[-–]\s*(-?\d{1,15}))?\s*$/.exec(item) ?? [];
    if (first === "" || +last < +first)
      throw new InvalidArgumentError("It must be whole numbers or rising ranges, such as 1-8 or 3,7,20-22.");
    return Array.from({ length: Math.min(+last - +first, MOST_SEEDS) + 1 }, (_, index) => +first + index);
  });
  if (seeds.length > MOST_SEEDS) throw new InvalidArgumentError(`It must be at most ${MOST_SEEDS} seeds.`);
  return [...new Set(seeds)];
}

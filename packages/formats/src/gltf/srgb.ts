import { portable } from "@orogen/heightmap";

// Colours in glTF are linear light from 0 to 1, and ours are sRGB from 0 to 255.

let table: number[] | undefined;

export function toLinear(colors: Uint8Array): Float32Array {
  table ??= Array.from({ length: 256 }, (_, value) =>
    value < 11 ? value / 3294.6 : Math.min(portable.pow((value / 255 + 0.055) / 1.055, 2.4), 1),
  );
  return new Float32Array(colors.length).map((_, at) => table![colors[at]!]!);
}

export const fromLinear = (light: number): number =>
  Math.round(
    255 * (light > 0.0031308 ? 1.055 * portable.pow(Math.min(light, 1), 1 / 2.4) - 0.055 : 12.92 * Math.max(light, 0)),
  );

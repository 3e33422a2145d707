import { noise } from "@orogen/heightmap";
import { Texture } from "@orogen/scenegraph";

const SIZE = 256;

let mottle: Texture | undefined;

/** Four repeating cloudy patterns, for all detail finer than the posts. */
export function mottleTexture(): Texture {
  if (mottle) return mottle;
  const data = new Uint8ClampedArray(4 * SIZE * SIZE);
  for (let channel = 0; channel < 4; channel++) {
    const pattern = noise({
      size: SIZE,
      spacing: 1,
      wavelength: 32,
      octaves: 5,
      gain: 0.75,
      tileable: true,
      seed: channel + 1,
    });
    const { min, max } = pattern.range();
    pattern.data.forEach((value, post) => (data[4 * post + channel] = 127.5 + (255 * value) / (max - min)));
  }
  return (mottle = new Texture({ width: SIZE, height: SIZE, data, wrap: "repeat", anisotropy: 4 }));
}

import { defineView } from "../definition/view.js";

/** One grey pixel a post, from black at the lowest to white at the highest. No-data is transparent. */
export const heightPicture = defineView({
  id: "height",
  title: "Height",
  description: "Grey from the lowest post to the highest",
  reach: 0,
  needsRange: true,
  parameters: {},
  run(field, _parameters, { range }) {
    const { min, max } = range();
    const scale = 255 / (max - min || 1);
    const data = new Uint8ClampedArray(field.data.length * 4);
    for (let post = 0, at = 0; at < data.length; post++, at += 4) {
      const height = field.data[post]!;
      data[at] = data[at + 1] = data[at + 2] = (height - min) * scale;
      data[at + 3] = Number.isNaN(height) ? 0 : 255;
    }
    return { width: field.width, height: field.height, data };
  },
});

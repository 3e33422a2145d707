// Just enough letters for "seed -1234567890". Each is seven rows of five dots.

const GLYPHS: Readonly<Record<string, string | undefined>> = {
  "0": ".###. #...# #...# #...# #...# #...# .###.",
  "1": "..#.. .##.. ..#.. ..#.. ..#.. ..#.. .###.",
  "2": ".###. #...# ....# ...#. ..#.. .#... #####",
  "3": "####. ....# ....# .###. ....# ....# ####.",
  "4": "...#. ..##. .#.#. #..#. ##### ...#. ...#.",
  "5": "##### #.... ####. ....# ....# #...# .###.",
  "6": ".###. #.... #.... ####. #...# #...# .###.",
  "7": "##### ....# ...#. ..#.. ..#.. .#... .#...",
  "8": ".###. #...# #...# .###. #...# #...# .###.",
  "9": ".###. #...# #...# .#### ....# ....# .###.",
  "-": "..... ..... ..... .###. ..... ..... .....",
  d: "....# ....# .#### #...# #...# #...# .####",
  e: "..... ..... .###. #...# ##### #.... .####",
  s: "..... ..... .#### #.... .###. ....# ####.",
};

export const GLYPH_ROWS = 7;
/** In dots: a letter, and the gap after it. */
const ADVANCE = 6;

export const textWidth = (text: string): number => ADVANCE * text.length;

/** The pixels to paint for a text, counted from its top left corner. A dot is `scale` pixels wide. */
export function* inkOf(text: string, scale: number): Iterable<readonly [x: number, y: number]> {
  for (let y = 0; y < GLYPH_ROWS * scale; y++) {
    for (let x = 0; x < textWidth(text) * scale; x++) {
      const column = Math.floor(x / scale);
      const glyph = GLYPHS[text.charAt(Math.floor(column / ADVANCE))];
      if (glyph?.[Math.floor(y / scale) * ADVANCE + (column % ADVANCE)] === "#") yield [x, y];
    }
  }
}

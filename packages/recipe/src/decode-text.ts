import { RecipeError } from "./errors.js";

/** A recipe starts with an ASCII character, so in UTF-16 one of its first two bytes is zero even with no mark. */
function encodingOf([first, second]: Uint8Array): string {
  if ((first === 0xff && second === 0xfe) || (first !== 0 && second === 0)) return "utf-16le";
  return (first === 0xfe && second === 0xff) || first === 0 ? "utf-16be" : "utf-8";
}

/** UTF-8 or UTF-16, with or without a byte-order mark. */
export function decodeText(source: string | Uint8Array): string {
  if (typeof source === "string") return source.replace(/^\uFEFF/, "");
  const encoding = encodingOf(source);
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(source);
  } catch (cause) {
    const [before = ""] = new TextDecoder(encoding).decode(source).split("\uFFFD");
    const message = `line ${before.split("\n").length}: this is not UTF-8 or UTF-16 text. Save the recipe as UTF-8.`;
    throw new RecipeError(message, [], { cause });
  }
}

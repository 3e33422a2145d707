export interface Mnemonic {
  /** With no underscores. */
  readonly text: string;
  /** Of the key in `text`, or −1. */
  readonly index: number;
  /** In lower case. */
  readonly key: string | undefined;
}

/** An underscore marks the character after it, and two stand for one. */
export function parseMnemonic(label: string): Mnemonic {
  let text = "";
  let index = -1;
  let key = undefined as string | undefined;
  for (const [, mark, character] of label.matchAll(/(_?)(.)/gsu)) {
    if (mark && character !== "_" && index < 0) {
      index = text.length;
      key = character!.toLowerCase();
    }
    text += character!;
  }
  return { text, index, key };
}

/** For a user's own words in a label. */
export const escapeMnemonic = (text: string): string => text.replaceAll("_", "__");

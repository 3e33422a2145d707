import { detailsOf, type MessageDetails } from "@orogen/heightmap";
import { messageOf, UsageError } from "../failure.js";

// A library says which option would help. These word that for a command line, or for a recipe.

/** How the user gives an option of the library, with a value or a placeholder for one. It is `undefined` if they cannot. */
export type Spelling = (details: MessageDetails & { readonly option: string }) => string | undefined;

/** These name their option themselves. */
const SELF_EXPLAINING = ["bad-parameter", "unknown-parameter", "other-size"];

const PHRASES: Readonly<Record<string, (option: string) => string>> = {
  "no-height-scale": (option) => `Set one with ${option}.`,
  "no-cell-size": (option) => `Set that with ${option}.`,
  "mesh-simplified": (option) => `Set that with ${option}.`,
  "band-chosen": (option) => `For another, use ${option}.`,
  "channel-chosen": (option) => `For another, use ${option}.`,
  "likely-no-data": (option) => `If so, read it with ${option}.`,
  "likely-encoded": (option) => `To read them as heights, use ${option}.`,
  "unknown-format": (option) => `If so, read it with ${option}.`,
  "gpu-instances": (option) => `If yours does not, use ${option}.`,
  "raw-layout-guessed": (option) => `If that is wrong, use ${option}.`,
  "format-needed": (option) => `Or use ${option}.`,
  "would-replace": (option) => `Choose another ${option.split(" ")[0]!}.`,
  "no-position": (option) => `For that, use ${option}.`,
  "cut-off": (option) => `To keep them, use a wider ${option}.`,
};

/** From options to their flags, each with the placeholder for its value: `--range MIN,MAX`. */
export function asFlags(flags: Readonly<Record<string, string | undefined>>): Spelling {
  const spelled = (option: string, value?: unknown): string | undefined =>
    value === undefined
      ? flags[option]
      : flags[option]?.replace(/ .*/, ` ${([value].flat() as (string | number)[]).join(",")}`);
  return ({ code, option, value }) => {
    if (!code.startsWith("raw-layout") || !flags.size) return spelled(option, value);
    return ["size", "depth", "endian"].map((name) => spelled(name)).join(" ");
  };
}

/** Those of an output that stand beside its `with`. */
const OUTPUT_KEYS = ["format", "range", "engine"];

export const asRecipeKeys: Spelling = ({ code, option, value, path }) => {
  if (!path) return undefined;
  const key = code.startsWith("raw-layout")
    ? '"size", "depth" and "endian"'
    : `"${option}"${value === undefined ? "" : `: ${JSON.stringify(value)}`}`;
  if (path[0] === "steps") return option === "onto" ? undefined : `${key} in the step's "with"`;
  return OUTPUT_KEYS.includes(option) ? `${key} in the output` : `${key} in the output's "with"`;
};

export function advised(message: string, details: MessageDetails | undefined, spelling?: Spelling): string {
  const { code = "", option } = details ?? {};
  const spelled = option !== undefined && !SELF_EXPLAINING.includes(code) && spelling?.({ ...details, code, option });
  if (!spelled) return message;
  return `${message.replace(/(?<![.?!])$/, ".")} ${PHRASES[code]?.(spelled) ?? `Use ${spelled}.`}`;
}

/** Runs `work`, and adds advice to the message of any failure. */
export async function advising<Result>(
  spelling: Spelling | undefined,
  work: () => Result | Promise<Result>,
): Promise<Result> {
  try {
    return await work();
  } catch (cause) {
    const details = detailsOf(cause);
    const { path } = Object(cause) as Pick<MessageDetails, "path">;
    const message = advised(messageOf(cause), details && { ...details, path }, spelling);
    throw cause instanceof UsageError || message === messageOf(cause) ? cause : new Error(message, { cause });
  }
}

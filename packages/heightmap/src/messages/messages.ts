/**
 * What a notice or an error is about, for a program. Its text names no flag or control, so that each app can word the
 * advice for its own.
 */
export interface MessageDetails {
  /** A kebab-case name, which stays the same when the text changes. */
  readonly code: string;
  /** The option or parameter that would help. */
  readonly option?: string;
  /** The value to give that option, where it is known. */
  readonly value?: unknown;
  /** In a recipe, the keys that lead to the step or output, such as `["steps", 2]`. */
  readonly path?: readonly (string | number)[];
}

/** Takes a sentence about something that was assumed or lost. Orogen's own notices always have details; a plugin's may not. */
export type NoticeListener = (message: string, details?: MessageDetails) => void;

/** What the constructor of an `OrogenError` takes beside the message. */
export interface OrogenErrorOptions extends ErrorOptions, Partial<Omit<MessageDetails, "path">> {}

/** An error that the user can mend. One that wraps another takes over its code, option and value. */
export class OrogenError extends Error {
  readonly code: string;
  readonly option: string | undefined;
  readonly value: unknown;

  /** `usualCode` serves where neither the options nor their cause have one. */
  constructor(message?: string, options: OrogenErrorOptions = {}, usualCode = "failed") {
    super(message, "cause" in options ? { cause: options.cause } : undefined);
    const { code = usualCode, option, value } = { ...detailsOf(options.cause), ...options };
    this.code = code;
    this.option = option;
    this.value = value;
  }
}

/** The details of an `OrogenError` as plain data, or `undefined` for anything else. It goes by shape, so an error from a worker passes. */
export function detailsOf(error: unknown): MessageDetails | undefined {
  const { code, option, value } = Object(error) as Partial<MessageDetails>;
  return typeof code === "string" && /^[a-z][a-z\d-]*$/.test(code) ? { code, option, value } : undefined;
}

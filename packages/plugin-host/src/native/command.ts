import type { ParameterSchemas, ParameterValues } from "@orogen/heightmap";
import type { Landscape } from "@orogen/landscape";
import type { InputFile, WorkContext } from "../protocol.js";

/** What a command's `run` gets beside the landscape and its parameters. */
export interface CommandContext extends WorkContext {
  /** Those that the user gave it. `text` is their bytes as UTF-8 or UTF-16. */
  readonly files: readonly (InputFile & { readonly text: string })[];
}

/** An edit of the whole landscape. */
export interface Command<Schemas extends ParameterSchemas = ParameterSchemas> {
  readonly id: string;
  readonly title: string;
  readonly description: string;
  readonly parameters?: Schemas;
  /** What files it wants, in words. An editor then asks for them. */
  readonly files?: string;
  run(
    landscape: Landscape,
    parameters: ParameterValues<Schemas>,
    context: CommandContext,
  ): Landscape | Promise<Landscape>;
}

/** Gives `run` the types of its parameters. */
export function defineCommand<Schemas extends ParameterSchemas>(command: Command<Schemas>): Command<Schemas> {
  return command;
}

export function commandContext(context: WorkContext, files: readonly InputFile[]): CommandContext {
  const withText = ({ name, bytes }: InputFile): CommandContext["files"][number] => ({
    name,
    bytes,
    get text() {
      const [first, second] = bytes;
      const encoding =
        first === 0xff || (first && second === 0)
          ? "utf-16le"
          : first === 0xfe || (second && first === 0)
            ? "utf-16be"
            : "utf-8";
      return new TextDecoder(encoding).decode(bytes);
    },
  });
  return { ...context, files: files.map(withText) };
}

import type { Format } from "@orogen/formats";
import type {
  CoarseUse,
  FactsQuery,
  MessageDetails,
  NoticeListener,
  ParametersJsonSchema,
  Ports,
} from "@orogen/heightmap";
import type { Landscape } from "@orogen/landscape";

// What passes between the host and a plugin's worker. All of it is plain data.

/** A module's URL, or its text, which can then import only by absolute URL. */
export type PluginSource = {
  readonly name: string;
  /** Changes whenever its code does. With one, a cache may keep the results of its steps from run to run. */
  readonly version?: string;
} & ({ readonly url: string } | { readonly code: string });

/** A file that the user gives a command. */
export interface InputFile {
  readonly name: string;
  readonly bytes: Uint8Array;
}

/** An item that a Terraineer plugin has put in a menu. */
export interface MenuEntry {
  /** `bar` is the menu bar itself. */
  readonly menu: "generate" | "filter" | "colours" | "bar";
  /** The labels of the submenus that lead to it, and then its own, with their mnemonics. */
  readonly labels: readonly string[];
  readonly text: string;
  readonly kind: "plain" | "check" | "radio";
  readonly active: boolean;
  readonly sensitive: boolean;
  readonly accelerator: string | undefined;
}

export interface DefinitionFacts {
  readonly id: string;
  readonly title: string;
  readonly description: string;
  readonly parameters: ParametersJsonSchema;
  readonly example: object;
  readonly category?: string;
  readonly version?: string;
  readonly ports?: Ports;
  /** It is `global` where a function computes it. */
  readonly reach: number | "global";
  /** Its reach, range or kind is a function of its parameters, which only its worker can call. */
  readonly isComputed?: boolean;
}

export interface OperatorFacts extends DefinitionFacts {
  readonly needsRange: boolean | string;
  readonly coarse: CoarseUse | undefined;
  readonly masking: "blend" | "multiply" | "none";
  readonly inputs: Readonly<Record<string, string>>;
  readonly resultKind?: "input";
  readonly turnsLand?: boolean;
}

export interface CommandFacts extends Omit<DefinitionFacts, "example" | "reach"> {
  /** What files it wants, in words, if it wants any. */
  readonly files?: string;
  readonly items: readonly MenuEntry[];
}

export interface FormatFacts extends Pick<DefinitionFacts, "id" | "title" | "parameters"> {
  readonly extensions: readonly string[];
  readonly abilities: readonly ("matches" | "read" | "write")[];
  readonly capabilities?: Pick<Format, "isImage" | "mayLackPosition" | "listsPoints">;
}

export interface PluginFacts {
  readonly dialect: "native" | "terraineer" | "genesis";
  readonly generators: readonly DefinitionFacts[];
  readonly operators: readonly OperatorFacts[];
  readonly formats: readonly FormatFacts[];
  readonly commands: readonly CommandFacts[];
}

type Values = Readonly<Record<string, unknown>>;

export interface CommandJob {
  readonly kind: "command";
  readonly id: string;
  readonly landscape: Landscape;
  readonly parameters: Values;
  readonly files: readonly InputFile[];
  /** The index of the menu item to activate. */
  readonly item?: number;
}

export type Job =
  | CommandJob
  | {
      readonly kind: "generate";
      readonly id: string;
      readonly others?: Values;
      readonly parameters: Values;
      /** Without a list, all are wanted. The reply has them by name. */
      readonly outputs?: readonly string[];
    }
  | {
      readonly kind: "apply";
      readonly id: string;
      readonly field: unknown;
      readonly others: Values;
      readonly parameters: Values;
      readonly outputs?: readonly string[];
    }
  | { readonly kind: "ask"; readonly id: string; readonly query: FactsQuery }
  | { readonly kind: "recognise"; readonly head: Uint8Array }
  | {
      readonly kind: "read";
      readonly id: string;
      readonly bytes: Uint8Array;
      readonly options: Values;
      readonly sideCars: ReadonlyMap<string, Uint8Array | undefined>;
    }
  | { readonly kind: "write"; readonly id: string; readonly field: unknown; readonly options: Values };

export type Request = Job | { readonly kind: "open"; readonly source: PluginSource; readonly serial: number };

export interface Failure {
  readonly message: string;
  readonly stack?: string;
  /** Those of a `ParameterError`. */
  readonly parameter?: string;
  readonly problem?: string;
  readonly details?: MessageDetails;
}

export type Reply =
  | { readonly kind: "progress"; readonly fraction: number | undefined; readonly text: string }
  | { readonly kind: "notice"; readonly message: string; readonly details?: MessageDetails }
  | { readonly kind: "done"; readonly value: unknown; readonly facts: PluginFacts }
  | ({ readonly kind: "failed" } & Failure);

/** What a plugin's work reports to. With no fraction, it says only that it goes on. */
export interface WorkContext {
  readonly progress: (fraction?: number, text?: string) => void;
  readonly notice: NoticeListener;
}

/** A plugin of any dialect, within its worker. */
export interface OpenPlugin {
  facts(): PluginFacts;
  run(job: Job, context: WorkContext): unknown;
}

/** The facts of a plugin that is one command, with no parameters. */
export function soleCommand(dialect: PluginFacts["dialect"], command: Omit<CommandFacts, "parameters">): PluginFacts {
  const parameters = { type: "object", properties: {}, required: [], additionalProperties: false } as const;
  return { dialect, generators: [], operators: [], formats: [], commands: [{ ...command, parameters }] };
}

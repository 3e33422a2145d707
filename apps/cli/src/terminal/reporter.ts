import type { RunOptions } from "@orogen/heightmap";
import type { Command } from "commander";
import { advised, type Spelling } from "./advice.js";
import { printable } from "./text.js";

const BAR_CELLS = 24;
const CLEAR_LINE = "\r\x1b[K";

/** Progress and notices on stderr, and what was written on stdout. A bar is drawn only on a terminal. */
export class Reporter {
  #bar = "";
  readonly #noticed = new Set<string>();

  private constructor(readonly quiet: boolean) {}

  /** Runs a command's work with a reporter, and takes the bar away however it ends. */
  static async during(command: Command, work: (reporter: Reporter) => Promise<void>): Promise<void> {
    const reporter = new Reporter(command.optsWithGlobals<{ quiet?: boolean }>().quiet ?? false);
    try {
      await work(reporter);
    } finally {
      reporter.endProgress();
    }
  }

  progress(label: string, fraction: number): void {
    if (this.quiet || !process.stderr.isTTY || process.env.TERM === "dumb") return;
    const percent = Math.floor(fraction * 100);
    const cells = "█".repeat(Math.round((percent * BAR_CELLS) / 100)).padEnd(BAR_CELLS, "░");
    const line = `${cells} ${String(percent).padStart(3)}%  ${printable(label)}`;
    // A line that wraps cannot be drawn over.
    this.#draw(line.slice(0, (process.stderr.columns || 80) - 1));
  }

  endProgress(): void {
    this.#draw("");
  }

  notice(message: string): void {
    if (this.quiet || this.#noticed.has(message)) return;
    this.#noticed.add(message);
    this.#draw("");
    process.stderr.write(`note: ${printable(message)}\n`);
  }

  result(lines: readonly string[]): void {
    if (this.quiet) return;
    this.#draw("");
    process.stdout.write(`${lines.join("\n")}\n`);
  }

  /** The callbacks for one piece of work, such as an operator or a file. */
  about(label: string, spelling?: Spelling): Required<RunOptions> {
    return {
      onProgress: (fraction) => this.progress(label, fraction),
      onNotice: (message, details) => this.notice(`${label}: ${advised(message, details, spelling)}`),
    };
  }

  #draw(bar: string): void {
    if (bar !== this.#bar) process.stderr.write(CLEAR_LINE + bar);
    this.#bar = bar;
  }
}

import { Command, Option } from "commander";
import type { Session } from "./session.js";

/** The `slidewright` command, on which each subcommand registers itself. */
export class Program extends Command {
  constructor(readonly session: Session) {
    super("slidewright");
  }

  /** Adds a subcommand with the options that all share: `--json` and `--quiet`. Examples leave out "slidewright". */
  subcommand(name: string, summary: string, examples: readonly string[], details = ""): Command {
    return this.command(name)
      .summary(summary)
      .description(`${summary}. ${details}`.trim())
      .option("--json", "print the result as JSON")
      .option("-q, --quiet", "leave out warnings, summaries and progress")
      .addHelpText("after", exampleText(examples))
      .hook("preAction", (command) => {
        this.session.quiet = command.opts<{ quiet?: boolean }>().quiet ?? false;
      });
  }
}

/** Adds `-o` and `--force`, which `Output` reads. */
export function withOutput(command: Command, description: string, force = "allow replacing an input"): Command {
  return command
    .option("-o, --output <path>", description)
    .option("-f, --force", force)
    .addOption(new Option("--out <path>").hideHelp())
    .addOption(new Option("--overwrite").hideHelp().implies({ force: true }))
    .on("option:out", (path: string) => command.setOptionValue("output", path));
}

export function exampleText(examples: readonly string[]): string {
  return ["", "Examples:", ...examples.map((example) => `  slidewright ${example}`)].join("\n");
}

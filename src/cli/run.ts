import { createRequire } from "node:module";
import { CommanderError } from "commander";
import { type ExitCode, usageError } from "./failure.js";
import { exampleText, Program } from "./program.js";
import { ClosedPipe, type Environment, Session } from "./session.js";

const COMMANDS: readonly ((program: Program) => void)[] = [];

const EXAMPLES = [
  "text deck.pptx",
  "replace deck.pptx 2025 2026 -o new.pptx",
  "merge a.pptx b.pptx -o both.pptx",
  "pick deck.pptx 1,3-5 -o short.pptx",
  "help replace",
];

const FOOTER = `
"-" stands for standard input or output.
Exit status: 0 done, 1 errors or differences found, 2 wrong call,
3 an input cannot be used, 4 an output cannot be written.`;

/** Runs the command line and returns its exit status. */
export async function run(args: readonly string[], environment: Environment): Promise<ExitCode> {
  const session = new Session(environment);
  try {
    await newProgram(session).parseAsync(args.length > 0 ? args : ["--help"], { from: "user" });
  } catch (error) {
    if (error instanceof CommanderError) {
      if (error.exitCode !== 0) session.fail(usageError(parserMessage(error)));
    } else if (!(error instanceof ClosedPipe)) session.fail(error);
  }
  session.clearProgress();
  return session.exitCode;
}

function newProgram(session: Session): Program {
  const { version } = createRequire(import.meta.url)("slidewright/package.json") as { version: string };
  const program = new Program(session)
    .description("Read, edit, merge and check PowerPoint files, with no office suite.")
    .version(version, "-v, --version", "print the version")
    .helpOption("-h, --help", "print this help")
    .helpCommand("help [command]", "Print the help of a command")
    .configureHelp({ subcommandTerm: (command) => command.name() })
    .addHelpText("after", `${exampleText(EXAMPLES)}\n${FOOTER}`)
    .configureOutput({ writeOut: (text) => session.environment.stdout.write(text), writeErr: () => {} })
    .exitOverride();
  program.on("option:V", () => program.emit("option:version")).addOption(program.createOption("-V").hideHelp());
  for (const register of COMMANDS) register(program);
  return program;
}

function parserMessage({ code, message }: CommanderError): string {
  const problem = code === "commander.help" ? "unknown command" : message.replace(/^error: /, "");
  return `${problem.replace(/(?<![.)])$/, ".")} See --help.`;
}

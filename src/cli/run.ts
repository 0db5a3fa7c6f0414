import { createRequire } from "node:module";
import { CommanderError } from "commander";
import { registerCheck } from "./commands/check.js";
import { registerDiff } from "./commands/diff.js";
import { registerInfo } from "./commands/info.js";
import { registerMedia } from "./commands/media.js";
import { registerMerge } from "./commands/merge.js";
import { registerPick } from "./commands/pick.js";
import { registerReplace } from "./commands/replace.js";
import { registerText } from "./commands/text.js";
import { type ExitCode, usageError } from "./failure.js";
import { registerFill } from "./fill/command.js";
import { exampleText, Program } from "./program.js";
import { registerRender } from "./render/command.js";
import { ClosedPipe, type Environment, Session } from "./session.js";

const COMMANDS: readonly ((program: Program) => void)[] = [
  registerInfo,
  registerText,
  registerReplace,
  registerFill,
  registerMerge,
  registerPick,
  registerRender,
  registerMedia,
  registerCheck,
  registerDiff,
];

const WRITE_DECKS = ["replace", "fill", "merge", "pick"];

const EXAMPLES = [
  "text deck.pptx",
  "replace deck.pptx 2025 2026 -o new.pptx",
  "merge a.pptx b.pptx -o both.pptx",
  "pick deck.pptx 1,3-5 -o short.pptx",
  "render deck.pptx -o deck.pdf",
  "help replace",
];

const FOOTER = `
"-" stands for standard input or output.
The password of an encrypted deck comes from SLIDEWRIGHT_PASSWORD, or is asked for.
Exit status: 0 done, 1 errors, differences or tags without a value found,
2 wrong call, 3 an input cannot be used, 4 an output cannot be written.`;

/** Runs the command line and returns its exit status. */
export async function run(args: readonly string[], environment: Environment): Promise<ExitCode> {
  const session = new Session(environment);
  try {
    await newProgram(session).parseAsync(withShorthands(args), { from: "user" });
  } catch (error) {
    if (error instanceof CommanderError) {
      if (error.exitCode !== 0) session.fail(usageError(parserMessage(error)));
    } else if (!(error instanceof ClosedPipe)) session.fail(error);
  }
  session.clearProgress();
  return session.exitCode;
}

function withShorthands(args: readonly string[]): readonly string[] {
  if (args.length === 0) return ["--help"];
  return args[0] === "-v" || args[0] === "version" ? ["--version"] : args;
}

function newProgram(session: Session): Program {
  const { version } = createRequire(import.meta.url)("slidewright/package.json") as { version: string };
  const program = new Program(session)
    .description("Read, edit, merge, render and check PowerPoint files, with no office suite.")
    .version(version, "-V, --version", "print the version")
    .helpOption("-h, --help", "print this help")
    .helpCommand("help [command]", "Print the help of a command")
    .configureHelp({ subcommandTerm: (command) => command.name() })
    .addHelpText("after", `${exampleText(EXAMPLES)}\n${FOOTER}`)
    .configureOutput({ writeOut: (text) => session.environment.stdout.write(text), writeErr: () => {} })
    .enablePositionalOptions()
    .exitOverride();
  for (const register of COMMANDS) register(program);
  for (const command of program.commands.filter((command) => WRITE_DECKS.includes(command.name())))
    command.option("--decrypt", "write without a password, even if an input has one");
  return program;
}

function parserMessage({ code, message }: CommanderError): string {
  // The parser's own message would repeat the value.
  if (/^error: unknown option '--?pass/i.test(message))
    return "A password is never an argument, where others could see it. Set SLIDEWRIGHT_PASSWORD, or wait to be asked.";
  const problem = code === "commander.help" ? "unknown command" : message.replace(/^error: /, "");
  return `${problem.replace(/(?<![.)])$/, ".")} See --help.`;
}

import type { Finding } from "../../index.js";
import { runBatch } from "../batch.js";
import { ExitCode } from "../failure.js";
import { openDeck } from "../input.js";
import type { Program } from "../program.js";
import { counted } from "../safe-text.js";

const EXAMPLES = ["check deck.pptx", "check *.pptx --strict --json"];

export function registerCheck(program: Program): void {
  const { session } = program;
  program
    .subcommand("check", "Look for what makes PowerPoint offer a repair", EXAMPLES, "The exit status is 1 on errors.")
    .argument("<decks...>", 'the decks, or "-" for standard input')
    .option("--strict", "exit with 1 on warnings too")
    .action((files: string[], options: { json?: boolean; strict?: boolean }) =>
      runBatch(session, files, options, {
        async run(file) {
          const findings = (await openDeck(session, file)).check();
          const errors = findings.filter(({ severity }) => severity === "error").length;
          const ok = (options.strict ? findings.length : errors) === 0;
          if (!ok) session.raiseExitCode(ExitCode.Findings);
          return { ok, errors, warnings: findings.length - errors, findings };
        },
        lines({ ok, errors, warnings, findings }, file) {
          if (ok && session.quiet) return [];
          const summary = findings.length > 0 ? `${counted(errors, "error")}, ${counted(warnings, "warning")}` : "OK";
          return [...findings.map(findingLine), summary].map((line) => `${file}: ${line}`);
        },
      }),
    );
}

function findingLine({ severity, code, part, slide, shape, message }: Finding): string {
  const place = [slide && `slide ${slide}`, shape && `shape "${shape.name}"`, part].filter(Boolean).join(", ");
  return `${severity} ${code} (${place}): ${message}`;
}

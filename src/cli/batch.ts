import { declareInputs } from "./input.js";
import { Output, type OutputOptions } from "./output.js";
import { safeJson, safeLine } from "./safe-text.js";
import type { Session } from "./session.js";

/** What a command does with each file, and how that is put to people. */
export interface Job<Result extends object> {
  run(file: string, output: Output): Promise<Result>;
  lines(result: Result, file: string): readonly string[];
  /** Whether an empty line goes between the files. */
  readonly spaced?: boolean;
}

/**
 * Runs a job for each file, and reports on standard output or in the file `reportPath`. With `--json`, one file gives
 * an object and several an array, in which a file that failed has an `error`.
 */
export async function runBatch<Result extends object>(
  session: Session,
  files: readonly string[],
  options: OutputOptions & { readonly reportPath?: string | undefined },
  job: Job<Result>,
): Promise<void> {
  declareInputs(session, files);
  const { json, reportPath = "-" } = options;
  const output = new Output(session, options);
  output.protectInputs(reportPath);
  const results: object[] = [];
  const texts: string[] = [];
  let succeeded = 0;
  await session.each(
    files,
    (file) => file,
    async (file) => {
      const result = await job.run(file, output);
      const gap = succeeded++ > 0 && job.spaced ? [""] : [];
      if (json) return void results.push({ file, ...result });
      const lines = [...gap, ...job.lines(result, file)];
      if (reportPath === "-") await session.print(lines);
      else texts.push(lines.map((line) => `${safeLine(line)}\n`).join(""));
    },
    ({ code, message }, file) => results.push({ file, error: { code, message } }),
  );
  if (succeeded === 0 && reportPath !== "-") return;
  await output.saveFile(json ? `${safeJson(files.length === 1 ? results[0] : results)}\n` : texts.join(""), reportPath);
}

import { SlidewrightError } from "../index.js";

/** The exit statuses. Where several apply, the highest is used. */
export const ExitCode = {
  Success: 0,
  /** The command did its work and found something: errors in a deck, differences, tags with no value. */
  Findings: 1,
  Usage: 2,
  BadInput: 3,
  BadOutput: 4,
  Internal: 70,
} as const;
export type ExitCode = (typeof ExitCode)[keyof typeof ExitCode];

/** A failure that the user is told of in one line. */
export class CommandError extends Error {
  constructor(
    readonly exitCode: ExitCode,
    message: string,
    /** The stable reason, for `--json`. */
    readonly code: string,
    /** The file at fault. */
    readonly file?: string,
  ) {
    super(message);
  }
}

/** The command was called wrongly. */
export function usageError(message: string): CommandError {
  return new CommandError(ExitCode.Usage, message, "USAGE");
}

/** An input file cannot be used. */
export function inputError(file: string, message: string, code = "INVALID_INPUT"): CommandError {
  return new CommandError(ExitCode.BadInput, message, code, file);
}

/** An output file cannot or may not be written. */
export function outputError(file: string, message: string, code = "WRITE_FAILED"): CommandError {
  return new CommandError(ExitCode.BadOutput, message, code, file);
}

const SYSTEM_REASONS: Readonly<Record<string, string>> = {
  ENOENT: "There is no such file or folder.",
  EISDIR: "This is a folder, not a file.",
  ENOTDIR: "A part of this path is not a folder.",
  EEXIST: "A file is in the way.",
  EACCES: "Permission was denied.",
  EPERM: "Permission was denied.",
  ENOSPC: "The disk is full.",
};

/** The `code` of an error of Node.js. */
export function systemCode(error: unknown): string | undefined {
  return (error as NodeJS.ErrnoException | undefined)?.code;
}

/** Why a call failed, in plain words where it was a call of the file system. */
export function reasonOf(error: unknown): string {
  return SYSTEM_REASONS[systemCode(error) ?? ""] ?? (error instanceof Error ? error.message : String(error));
}

/** Anything that was thrown while working on `file`, as a failure with an exit status. */
export function asFailure(error: unknown, file?: string): CommandError {
  if (error instanceof CommandError) return error;
  if (error instanceof SlidewrightError) return new CommandError(ExitCode.BadInput, error.message, error.code, file);
  const message = `Unexpected failure: ${reasonOf(error)} (SLIDEWRIGHT_DEBUG=1 shows where.)`;
  return Object.assign(new CommandError(ExitCode.Internal, message, "INTERNAL", file), { cause: error });
}

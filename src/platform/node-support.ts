import { invalidArgument } from "../errors.js";

// An `import` of a built-in module runs all its lazy getters, which loads much that is never used.
export const fs = process.getBuiltinModule("node:fs");
export const paths = process.getBuiltinModule("node:path");

/** The path that a string or a `file:` URL names. */
export function toPath(path: string | URL): string {
  if (typeof path === "string" && !/^(file:\/|https?:\/\/)/i.test(path)) return path;
  try {
    return process.getBuiltinModule("node:url").fileURLToPath(path);
  } catch {
    throw invalidArgument("path", String(path), "a file path or a file: URL of this machine");
  }
}

/** The code of an error from Node.js, such as `"ENOENT"`. */
export function codeOf(error: unknown): string | undefined {
  return (error as NodeJS.ErrnoException | null | undefined)?.code;
}

const EXPLANATIONS: Readonly<Record<string, string>> = {
  EACCES: "permission is denied. Check the permissions of the file and its folder",
  EPERM: "the system does not permit it. Check its permissions, and close any program that has it open",
  EBUSY: "it is in use. Close the program that has it open",
  EISDIR: "it is a folder. Give the path of a file",
  ENOENT: "its folder does not exist. Create the folder first",
  ENOSPC: "the disk is full. Free some space or choose another disk",
  EROFS: "the disk is read-only. Choose another place",
};

/** Why a file operation failed and, where that is known, what to do about it. */
export function explain(error: unknown): string {
  return EXPLANATIONS[codeOf(error) ?? ""] ?? (error instanceof Error ? error.message : String(error));
}

/** The same memory without the methods of a Buffer, whose `slice` does not copy. */
export function plainBytes(buffer: Uint8Array): Uint8Array {
  return new Uint8Array(buffer.buffer, buffer.byteOffset, buffer.length);
}

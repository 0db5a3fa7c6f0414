// The way to the encryption layer.
import { platform } from "#platform";
import { isCompoundFile } from "../compound/format.js";
import { topLevelNames } from "../compound/reader.js";
import { decrypt, encrypt } from "../encryption/container.js";
import { SlidewrightError } from "../errors.js";
import type { Limits } from "../opc/limits.js";
import type { ByteSource } from "../platform/platform.js";
import { memorySource } from "../zip/bytes.js";
import { collect } from "./output.js";

const LONGEST_PASSWORD = 255;

// Unlike other checks of arguments, these never quote the value.
export function checkOpeningPassword(password: unknown): void {
  if (password !== undefined && typeof password !== "string")
    throw new SlidewrightError("INVALID_ARGUMENT", "password must be a string.");
}

export function checkSavingPassword(password: unknown): void {
  if (password === undefined || password === null) return;
  if (typeof password === "string" && password !== "" && password.length <= LONGEST_PASSWORD) return;
  const message = `password must be a string of 1 to ${LONGEST_PASSWORD} characters, or null to save unencrypted.`;
  throw new SlidewrightError("INVALID_ARGUMENT", message);
}

/** The archive inside an encrypted file, or `undefined` for any other file. */
export async function decrypted(file: ByteSource, password: string, limits: Limits): Promise<ByteSource | undefined> {
  if (!isCompoundFile(file.read(0, 8)) || !topLevelNames(file).has("EncryptedPackage")) return undefined;
  const bytes = file.read(0, file.size);
  return memorySource(await decrypt(await platform.cryptography(), bytes, password, limits));
}

/** The file starts with tables that depend on all of its content, so it comes as one chunk. */
export async function* encrypted(archive: AsyncIterable<Uint8Array>, password: string): AsyncGenerator<Uint8Array> {
  const chunks = await collect(archive);
  yield await encrypt(await platform.cryptography(), chunks, password);
}

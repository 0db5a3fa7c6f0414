// What Agile and Standard encryption share.
import { SlidewrightError } from "../errors.js";
import type { Limits } from "../opc/limits.js";
import type { Cryptography, HashName } from "../platform/cryptography.js";
import { concatBytes, viewOf } from "../zip/bytes.js";
import { roundUp, utf16 } from "./bytes.js";
import { damaged } from "./failures.js";

export const BLOCK_SIZE = 16;
export const KEY_BITS: readonly number[] = [128, 192, 256];
/** The `EncryptedPackage` stream starts with the size of the archive, in this many bytes. */
export const SIZE_FIELD = 8;

/** The contents of the streams `EncryptionInfo` and `EncryptedPackage`. */
export interface EncryptedStreams {
  readonly info: Uint8Array;
  readonly payload: Uint8Array;
}

export interface PasswordHashing {
  readonly hash: HashName;
  readonly salt: Uint8Array;
  readonly spinCount: number;
}

export function checkSpinCount({ spinCount }: PasswordHashing, { maxSpinCount }: Limits): void {
  if (spinCount <= maxSpinCount) return;
  const message = `The file asks for its password to be hashed ${spinCount} times, and the limit is ${maxSpinCount}. If you trust it, raise limits.maxSpinCount.`;
  throw new SlidewrightError("LIMIT_EXCEEDED", message);
}

/** The slow hash of a password, from which keys are derived. */
export async function hashPassword(
  crypto: Cryptography,
  password: string,
  { hash, salt, spinCount }: PasswordHashing,
): Promise<Uint8Array> {
  return crypto.spin(hash, await crypto.hash(hash, concatBytes([salt, utf16(password)])), spinCount);
}

/** The size of the archive, and the blocks that hold it. More bytes may follow them in the stream. */
export function splitPayload(payload: Uint8Array): { size: number; blocks: Uint8Array } {
  const size = payload.length < SIZE_FIELD ? Infinity : Number(viewOf(payload).getBigUint64(0, true));
  const end = SIZE_FIELD + roundUp(size, BLOCK_SIZE);
  if (end > payload.length) throw damaged("its content is cut short");
  return { size, blocks: payload.subarray(SIZE_FIELD, end) };
}

// Standard encryption, as Office 2007 wrote it: [MS-OFFCRYPTO] 2.3.4.5 to 2.3.4.9. It has no integrity check.
import type { Limits } from "../opc/limits.js";
import type { Cryptography } from "../platform/cryptography.js";
import { concatBytes, viewOf } from "../zip/bytes.js";
import { equalSecrets, resized, uint32s } from "./bytes.js";
import { checkSpinCount, type EncryptedStreams, hashPassword, type PasswordHashing, splitPayload } from "./common.js";
import { damaged, unsupported, wrongPassword } from "./failures.js";

const HEADER_SIZE_AT = 8;
const HEADER_AT = 12;
const CIPHER_AT = HEADER_AT + 8;
const HASH_AT = HEADER_AT + 12;
const SMALLEST_HEADER = 32;
const VERIFIER_SIZE = 72;
const SHA1_ID = 0x8004;
const SHA1_SIZE = 20;
const SPIN_COUNT = 50_000;
/** The bytes of a key, by the id of its cipher. With 0, the flags decide, and they can only mean AES-128. */
const KEY_SIZES: Readonly<Record<number, number>> = { 0: 16, 0x660e: 16, 0x660f: 24, 0x6610: 32 };

interface Descriptor extends PasswordHashing {
  readonly keySize: number;
  readonly verifier: Uint8Array;
  readonly verifierHash: Uint8Array;
}

export async function decryptStandard(
  crypto: Cryptography,
  { info, payload }: EncryptedStreams,
  password: string,
  limits: Limits,
): Promise<Uint8Array> {
  const descriptor = readDescriptor(info);
  checkSpinCount(descriptor, limits);
  const aes = await crypto.aes(await deriveKey(crypto, password, descriptor));
  const expected = (await aes.decryptEcb(descriptor.verifierHash)).subarray(0, SHA1_SIZE);
  const actual = await crypto.hash("SHA-1", await aes.decryptEcb(descriptor.verifier));
  if (!equalSecrets(actual, expected)) throw wrongPassword();
  const { size, blocks } = splitPayload(payload);
  return (await aes.decryptEcb(blocks)).subarray(0, size);
}

function readDescriptor(info: Uint8Array): Descriptor {
  const view = viewOf(info);
  const headerSize = info.length < HEADER_AT ? 0 : view.getUint32(HEADER_SIZE_AT, true);
  const rest = info.subarray(HEADER_AT + headerSize);
  if (headerSize < SMALLEST_HEADER || rest.length < VERIFIER_SIZE) throw damaged("its header is cut short");
  const keySize = KEY_SIZES[view.getUint32(CIPHER_AT, true)];
  if (!keySize) throw unsupported("a cipher other than AES");
  if (![0, SHA1_ID].includes(view.getUint32(HASH_AT, true))) throw unsupported("an unknown hash");
  // The salt and the verifier's hash each follow their size.
  const [salt, verifier, verifierHash] = [rest.subarray(4, 20), rest.subarray(20, 36), rest.subarray(40, 72)];
  return { hash: "SHA-1", spinCount: SPIN_COUNT, keySize, salt, verifier, verifierHash };
}

async function deriveKey(crypto: Cryptography, password: string, descriptor: Descriptor): Promise<Uint8Array> {
  const spun = await hashPassword(crypto, password, descriptor);
  const block = resized(await crypto.hash("SHA-1", concatBytes([spun, uint32s(0)])), 64);
  const masked = [0x36, 0x5c].map((mask) => block.map((byte) => byte ^ mask));
  const halves = await Promise.all(masked.map((bytes) => crypto.hash("SHA-1", bytes)));
  return concatBytes(halves).subarray(0, descriptor.keySize);
}

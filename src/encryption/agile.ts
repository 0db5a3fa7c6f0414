// Agile encryption, as Office has written it since 2010: [MS-OFFCRYPTO] 2.3.4.11 to 2.3.4.15.
import type { Limits } from "../opc/limits.js";
import type { Aes, Cryptography } from "../platform/cryptography.js";
import { concatBytes, viewOf } from "../zip/bytes.js";
import { type AgileDescriptor, type Cipher, HASH_SIZES, readDescriptor, writeDescriptor } from "./agile-descriptor.js";
import { equalSecrets, resized, roundUp, uint32s } from "./bytes.js";
import { BLOCK_SIZE, checkSpinCount, type EncryptedStreams, hashPassword, SIZE_FIELD, splitPayload } from "./common.js";
import { damaged, wrongPassword } from "./failures.js";

const SEGMENT_SIZE = 4096;
const SALT_SIZE = 16;
const SPIN_COUNT = 100_000;
/** What a key or an initialization vector that is too short is filled up with. */
const FILLER = 0x36;

/** The specification's block keys, which give each secret a key or an initialization vector of its own. */
const BlockKey = {
  verifier: Uint8Array.of(0xfe, 0xa7, 0xd2, 0x76, 0x3b, 0x4b, 0x9e, 0x79),
  verifierHash: Uint8Array.of(0xd7, 0xaa, 0x0f, 0x6d, 0x30, 0x61, 0x34, 0x4e),
  key: Uint8Array.of(0x14, 0x6e, 0x0b, 0xe7, 0xab, 0xac, 0xd0, 0xd6),
  hmacKey: Uint8Array.of(0x5f, 0xb2, 0xad, 0x01, 0x0c, 0xb9, 0xe1, 0xf6),
  hmac: Uint8Array.of(0xa0, 0x67, 0x7f, 0x02, 0xb2, 0x2c, 0x84, 0x33),
};

type Direction = Exclude<keyof Aes, "decryptEcb">;
/** Encrypts or decrypts whole blocks. */
type Transform = (blockKey: Uint8Array, data: Uint8Array) => Promise<Uint8Array>;

export async function decryptAgile(
  crypto: Cryptography,
  { info, payload }: EncryptedStreams,
  password: string,
  limits: Limits,
): Promise<Uint8Array> {
  const descriptor = readDescriptor(info, limits);
  const { content } = descriptor;
  checkSpinCount(descriptor.password, limits);
  const decrypt = await withKey(crypto, "decryptCbc", await unlockKey(crypto, descriptor, password), content);

  const hashSize = HASH_SIZES[content.hash];
  const hmacKey = (await decrypt(BlockKey.hmacKey, descriptor.hmacKey)).subarray(0, hashSize);
  const expected = (await decrypt(BlockKey.hmac, descriptor.hmac)).subarray(0, hashSize);
  if (!equalSecrets(await crypto.hmac(content.hash, hmacKey, payload), expected))
    throw damaged("the password is right, but the content fails its integrity check");

  const { size, blocks } = splitPayload(payload);
  const archive = new Uint8Array(blocks.length);
  await transformSegments(decrypt, blocks, archive);
  return archive.subarray(0, size);
}

/** Encrypts with AES-256 and SHA-512, under a new random key. */
export async function encryptAgile(
  crypto: Cryptography,
  archive: readonly Uint8Array[],
  password: string,
): Promise<EncryptedStreams> {
  const newCipher = (): Cipher => ({ hash: "SHA-512", keyBits: 256, salt: crypto.randomBytes(SALT_SIZE) });
  const content = newCipher();
  const hashing = { ...newCipher(), spinCount: SPIN_COUNT };
  const key = crypto.randomBytes(content.keyBits / 8);
  const hmacKey = crypto.randomBytes(HASH_SIZES[content.hash]);
  const verifier = crypto.randomBytes(SALT_SIZE);

  const size = archive.reduce((sum, chunk) => sum + chunk.length, 0);
  const padding = new Uint8Array(roundUp(size, BLOCK_SIZE) - size);
  const payload = concatBytes([new Uint8Array(SIZE_FIELD), ...archive, padding]);
  viewOf(payload).setBigUint64(0, BigInt(size), true);
  const encrypt = await withKey(crypto, "encryptCbc", key, content);
  const blocks = payload.subarray(SIZE_FIELD);
  await transformSegments(encrypt, blocks, blocks);

  const lock = await withPassword(crypto, "encryptCbc", password, hashing);
  const info = writeDescriptor({
    content,
    password: hashing,
    hmacKey: await encrypt(BlockKey.hmacKey, hmacKey),
    hmac: await encrypt(BlockKey.hmac, await crypto.hmac(content.hash, hmacKey, payload)),
    verifier: await lock(BlockKey.verifier, verifier),
    verifierHash: await lock(BlockKey.verifierHash, await crypto.hash(hashing.hash, verifier)),
    key: await lock(BlockKey.key, key),
  });
  return { info, payload };
}

/** The content's key, if the password is right. */
async function unlockKey(crypto: Cryptography, descriptor: AgileDescriptor, password: string): Promise<Uint8Array> {
  const { hash, salt } = descriptor.password;
  const unlock = await withPassword(crypto, "decryptCbc", password, descriptor.password);
  const verifier = (await unlock(BlockKey.verifier, descriptor.verifier)).subarray(0, salt.length);
  const expected = (await unlock(BlockKey.verifierHash, descriptor.verifierHash)).subarray(0, HASH_SIZES[hash]);
  if (!equalSecrets(await crypto.hash(hash, verifier), expected)) throw wrongPassword();
  return (await unlock(BlockKey.key, descriptor.key)).subarray(0, descriptor.content.keyBits / 8);
}

/** With a password, the block key varies the key. */
async function withPassword(
  crypto: Cryptography,
  direction: Direction,
  password: string,
  hashing: AgileDescriptor["password"],
): Promise<Transform> {
  const spun = await hashPassword(crypto, password, hashing);
  return async (blockKey, data) => {
    const digest = await crypto.hash(hashing.hash, concatBytes([spun, blockKey]));
    const aes = await crypto.aes(resized(digest, hashing.keyBits / 8, FILLER));
    return aes[direction](resized(hashing.salt, BLOCK_SIZE, FILLER), data);
  };
}

/** With the content's key, the block key varies the initialization vector. */
async function withKey(
  crypto: Cryptography,
  direction: Direction,
  key: Uint8Array,
  cipher: Cipher,
): Promise<Transform> {
  const aes = await crypto.aes(key);
  return async (blockKey, data) => {
    const digest = await crypto.hash(cipher.hash, concatBytes([cipher.salt, blockKey]));
    return aes[direction](digest.subarray(0, BLOCK_SIZE), data);
  };
}

async function transformSegments(transform: Transform, from: Uint8Array, to: Uint8Array): Promise<void> {
  for (let at = 0; at < from.length; at += SEGMENT_SIZE)
    to.set(await transform(uint32s(at / SEGMENT_SIZE), from.subarray(at, at + SEGMENT_SIZE)), at);
}

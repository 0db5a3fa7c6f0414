import type { Cipher, Decipher } from "node:crypto";
import type { Aes, Cryptography, HashName } from "./cryptography.js";
import { plainBytes } from "./node-support.js";

const crypto = process.getBuiltinModule("node:crypto");
const { setImmediate } = process.getBuiltinModule("node:timers/promises");

/** The event loop gets a turn after this many rounds, so that a server goes on answering. */
const ROUNDS_IN_A_TURN = 10_000;

const nameOf = (name: HashName): string => name.replace("SHA-", "sha");

async function spin(name: HashName, digest: Uint8Array, count: number): Promise<Uint8Array> {
  const algorithm = nameOf(name);
  const input = Buffer.alloc(4 + digest.length);
  input.set(digest, 4);
  for (let round = 0; round < count; round++) {
    if (round % ROUNDS_IN_A_TURN === 0) await setImmediate();
    input.writeUInt32LE(round);
    // A short string costs less to make than a Buffer.
    input.write(crypto.hash(algorithm, input, "binary"), 4, "binary");
  }
  return plainBytes(input).subarray(4);
}

function run(cipher: Cipher | Decipher, data: Uint8Array): Promise<Uint8Array> {
  cipher.setAutoPadding(false);
  const result = cipher.update(data);
  cipher.final();
  return Promise.resolve(plainBytes(result));
}

function aes(key: Uint8Array): Promise<Aes> {
  const name = `aes-${key.length * 8}`;
  return Promise.resolve({
    encryptCbc: (iv, data) => run(crypto.createCipheriv(`${name}-cbc`, key, iv), data),
    decryptCbc: (iv, data) => run(crypto.createDecipheriv(`${name}-cbc`, key, iv), data),
    decryptEcb: (data) => run(crypto.createDecipheriv(`${name}-ecb`, key, null), data),
  });
}

export const cryptography: Cryptography = {
  randomBytes: (size) => plainBytes(crypto.randomBytes(size)),
  hash: (name, data) => Promise.resolve(plainBytes(crypto.hash(nameOf(name), data, "buffer"))),
  spin,
  hmac: (name, key, data) => Promise.resolve(plainBytes(crypto.createHmac(nameOf(name), key).update(data).digest())),
  aes,
};

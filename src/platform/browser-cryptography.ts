import { SlidewrightError } from "../errors.js";
import type { Aes, Cryptography, HashName } from "./cryptography.js";

const BLOCK_SIZE = 16;

function webCrypto(): typeof crypto {
  if ((globalThis.crypto as Partial<typeof crypto> | undefined)?.subtle) return crypto;
  const message = "Passwords need WebCrypto, which a browser offers only to pages on HTTPS or localhost.";
  throw new SlidewrightError("UNSUPPORTED_PLATFORM", message);
}

/** WebCrypto refuses shared memory. */
function unshared(data: Uint8Array): Uint8Array<ArrayBuffer> {
  return data.buffer instanceof ArrayBuffer ? (data as Uint8Array<ArrayBuffer>) : data.slice();
}

async function hash(name: HashName, data: Uint8Array): Promise<Uint8Array> {
  return new Uint8Array(await webCrypto().subtle.digest(name, unshared(data)));
}

async function spin(name: HashName, digest: Uint8Array, count: number): Promise<Uint8Array> {
  const input = new Uint8Array(4 + digest.length);
  const view = new DataView(input.buffer);
  input.set(digest, 4);
  for (let round = 0; round < count; round++) {
    view.setUint32(0, round, true);
    input.set(await hash(name, input), 4);
  }
  return input.subarray(4);
}

async function hmac(name: HashName, bytes: Uint8Array, data: Uint8Array): Promise<Uint8Array> {
  const { subtle } = webCrypto();
  const key = await subtle.importKey("raw", unshared(bytes), { name: "HMAC", hash: name }, false, ["sign"]);
  return new Uint8Array(await subtle.sign("HMAC", key, unshared(data)));
}

async function aes(bytes: Uint8Array): Promise<Aes> {
  const { subtle } = webCrypto();
  const key = await subtle
    .importKey("raw", unshared(bytes), "AES-CBC", false, ["encrypt", "decrypt"])
    .catch((cause: unknown) => {
      const message = `This browser has no AES-${bytes.length * 8}. Open the deck in another browser, or in Node.js.`;
      throw new SlidewrightError("UNSUPPORTED_PLATFORM", message, { cause });
    });
  const mode = (iv: Uint8Array): { name: string; iv: Uint8Array<ArrayBuffer> } => ({
    name: "AES-CBC",
    iv: unshared(iv),
  });
  const encryptPadded = async (iv: Uint8Array, data: Uint8Array): Promise<Uint8Array> =>
    new Uint8Array(await subtle.encrypt(mode(iv), key, unshared(data)));

  // WebCrypto insists on a last block of padding, so one is encrypted for it to find.
  const decryptCbc = async (iv: Uint8Array, data: Uint8Array): Promise<Uint8Array> => {
    const padded = new Uint8Array(data.length + BLOCK_SIZE);
    padded.set(data);
    padded.set(await encryptPadded(data.length > 0 ? data.subarray(-BLOCK_SIZE) : iv, new Uint8Array(0)), data.length);
    return new Uint8Array(await subtle.decrypt(mode(iv), key, padded));
  };
  return {
    encryptCbc: async (iv, data) => (await encryptPadded(iv, data)).subarray(0, data.length),
    decryptCbc,
    // WebCrypto has no ECB, which is CBC with the chaining undone.
    async decryptEcb(data): Promise<Uint8Array> {
      const plain = await decryptCbc(new Uint8Array(BLOCK_SIZE), data);
      for (let at = BLOCK_SIZE; at < plain.length; at++) plain[at]! ^= data[at - BLOCK_SIZE]!;
      return plain;
    },
  };
}

export const cryptography: Cryptography = {
  randomBytes: (size) => webCrypto().getRandomValues(new Uint8Array(size)),
  hash,
  spin,
  hmac,
  aes,
};

export type HashName = "SHA-1" | "SHA-256" | "SHA-384" | "SHA-512";

/** AES with one key. Data is a whole number of 16-byte blocks, and no padding is added or removed. */
export interface Aes {
  encryptCbc(iv: Uint8Array, data: Uint8Array): Promise<Uint8Array>;
  decryptCbc(iv: Uint8Array, data: Uint8Array): Promise<Uint8Array>;
  decryptEcb(data: Uint8Array): Promise<Uint8Array>;
}

/** The platform's own cryptography. */
export interface Cryptography {
  randomBytes(size: number): Uint8Array;
  hash(name: HashName, data: Uint8Array): Promise<Uint8Array>;
  /** Hashes a digest `count` times, each time after the number of the round as four little-endian bytes. */
  spin(name: HashName, digest: Uint8Array, count: number): Promise<Uint8Array>;
  hmac(name: HashName, key: Uint8Array, data: Uint8Array): Promise<Uint8Array>;
  aes(key: Uint8Array): Promise<Aes>;
}

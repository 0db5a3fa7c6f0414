// The `EncryptionInfo` stream of Agile encryption: [MS-OFFCRYPTO] 2.3.4.10.
import { SlidewrightError } from "../errors.js";
import type { Limits } from "../opc/limits.js";
import type { HashName } from "../platform/cryptography.js";
import { XmlDocument } from "../xml/document.js";
import type { XmlElement } from "../xml/element.js";
import { Scope } from "../xml/scope.js";
import { concatBytes } from "../zip/bytes.js";
import { BLOCK_SIZE, KEY_BITS, type PasswordHashing } from "./common.js";
import { damaged, unsupported } from "./failures.js";

/** Version 4.4, and the reserved flag. */
const HEADER = [4, 0, 4, 0, 0x40, 0, 0, 0];
const LARGEST_DESCRIPTOR = 1 << 20;
const ENCRYPTION = "http://schemas.microsoft.com/office/2006/encryption";
const PASSWORD = "http://schemas.microsoft.com/office/2006/keyEncryptor/password";
const NAMESPACES: Readonly<Record<string, string>> = { e: ENCRYPTION, p: PASSWORD };

/** The bytes of each hash's digest. */
export const HASH_SIZES: Readonly<Record<HashName, number>> = {
  "SHA-1": 20,
  "SHA-256": 32,
  "SHA-384": 48,
  "SHA-512": 64,
};

/** How something is encrypted with AES in CBC mode. */
export interface Cipher {
  readonly hash: HashName;
  readonly keyBits: number;
  readonly salt: Uint8Array;
}

/** The byte arrays are encrypted: the first two with the content's key, and the others with keys from the password. */
export interface AgileDescriptor {
  readonly content: Cipher;
  readonly password: Cipher & PasswordHashing;
  readonly hmacKey: Uint8Array;
  readonly hmac: Uint8Array;
  readonly verifier: Uint8Array;
  readonly verifierHash: Uint8Array;
  readonly key: Uint8Array;
}

export function readDescriptor(info: Uint8Array, limits: Limits): AgileDescriptor {
  const root = parse(info, limits);
  const [keyData, integrity] = [root.child("e:keyData"), root.child("e:dataIntegrity")];
  // Office always writes the check, so a file without it may have been stripped of it.
  if (!keyData || !integrity) throw damaged("its header lacks the key's data or the integrity check");
  const [encryptedKey] = root.descendants("p:encryptedKey");
  if (!encryptedKey) throw unsupported("a certificate");
  const [content, password] = [readCipher(keyData), readCipher(encryptedKey)];
  return {
    content,
    password: { ...password, spinCount: numberOf(encryptedKey, "spinCount") },
    hmacKey: blocksOf(integrity, "encryptedHmacKey", BLOCK_SIZE),
    hmac: blocksOf(integrity, "encryptedHmacValue", HASH_SIZES[content.hash]),
    verifier: blocksOf(encryptedKey, "encryptedVerifierHashInput", password.salt.length),
    verifierHash: blocksOf(encryptedKey, "encryptedVerifierHashValue", HASH_SIZES[password.hash]),
    key: blocksOf(encryptedKey, "encryptedKeyValue", content.keyBits / 8),
  };
}

/** Attributes are in Office's order and spelling, since some readers compare more than XML asks. */
export function writeDescriptor(descriptor: AgileDescriptor): Uint8Array {
  const { content, password, hmacKey, hmac, verifier, verifierHash, key } = descriptor;
  const text =
    `<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\r\n` +
    `<encryption xmlns="${ENCRYPTION}" xmlns:p="${PASSWORD}"><keyData ${cipherAttributes(content)}/>` +
    `<dataIntegrity encryptedHmacKey="${base64(hmacKey)}" encryptedHmacValue="${base64(hmac)}"/>` +
    `<keyEncryptors><keyEncryptor uri="${PASSWORD}">` +
    `<p:encryptedKey spinCount="${password.spinCount}" ${cipherAttributes(password)} ` +
    `encryptedVerifierHashInput="${base64(verifier)}" encryptedVerifierHashValue="${base64(verifierHash)}" ` +
    `encryptedKeyValue="${base64(key)}"/></keyEncryptor></keyEncryptors></encryption>`;
  return concatBytes([Uint8Array.from(HEADER), new TextEncoder().encode(text)]);
}

function cipherAttributes({ hash, keyBits, salt }: Cipher): string {
  return (
    `saltSize="${salt.length}" blockSize="${BLOCK_SIZE}" keyBits="${keyBits}" hashSize="${HASH_SIZES[hash]}" ` +
    `cipherAlgorithm="AES" cipherChaining="ChainingModeCBC" hashAlgorithm="${hash.replace("-", "")}" ` +
    `saltValue="${base64(salt)}"`
  );
}

function base64(bytes: Uint8Array): string {
  return btoa(String.fromCharCode(...bytes));
}

function parse(info: Uint8Array, limits: Limits): XmlElement {
  if (info.length > LARGEST_DESCRIPTOR) throw damaged("its header is far too large");
  const scope = new Scope({
    prefixOf: (uri) => Object.keys(NAMESPACES).find((prefix) => NAMESPACES[prefix] === uri),
    uriOf: (prefix) => NAMESPACES[prefix],
  });
  const text = new TextDecoder().decode(info.slice(HEADER.length));
  try {
    return new XmlDocument(text, "EncryptionInfo", scope, limits).root;
  } catch (error) {
    throw error instanceof SlidewrightError && error.code === "MALFORMED_XML"
      ? damaged("its header is not XML")
      : error;
  }
}

function readCipher(element: XmlElement): Cipher {
  if (element.attr("cipherAlgorithm") !== "AES") throw unsupported("a cipher other than AES");
  if (element.attr("cipherChaining") !== "ChainingModeCBC") throw unsupported("a chaining mode other than CBC");
  const hash = element.attr("hashAlgorithm")?.replace(/^SHA-?/, "SHA-") ?? "";
  if (!Object.hasOwn(HASH_SIZES, hash)) throw unsupported("a hash other than SHA-1 or SHA-2");
  const keyBits = numberOf(element, "keyBits");
  if (!KEY_BITS.includes(keyBits)) throw invalid("keyBits");
  return { hash: hash as HashName, keyBits, salt: bytesOf(element, "saltValue") };
}

function numberOf(element: XmlElement, name: string): number {
  const text = element.attr(name)?.trim() ?? "";
  if (!/^\d{1,10}$/.test(text)) throw invalid(name);
  return Number(text);
}

function bytesOf(element: XmlElement, name: string): Uint8Array {
  try {
    return Uint8Array.from(atob(element.attr(name) ?? "?"), (character) => character.charCodeAt(0));
  } catch {
    throw invalid(name);
  }
}

function blocksOf(element: XmlElement, name: string, leastSize: number): Uint8Array {
  const bytes = bytesOf(element, name);
  if (bytes.length < leastSize || bytes.length % BLOCK_SIZE !== 0) throw invalid(name);
  return bytes;
}

function invalid(name: string): SlidewrightError {
  return damaged(`its header has no valid ${name}`);
}

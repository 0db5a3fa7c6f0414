// An encrypted deck is a compound file around the encrypted archive. Import this module only on demand.
import { readCompound } from "../compound/reader.js";
import { writeCompound } from "../compound/writer.js";
import { SlidewrightError } from "../errors.js";
import type { Limits } from "../opc/limits.js";
import type { Cryptography } from "../platform/cryptography.js";
import { decryptAgile, encryptAgile } from "./agile.js";
import type { EncryptedStreams } from "./common.js";
import { dataSpaceStreams } from "./data-spaces.js";
import { damaged, unsupported } from "./failures.js";
import { decryptStandard } from "./standard.js";

const INFO = "EncryptionInfo";
const PAYLOAD = "EncryptedPackage";
/** A stream of a version 3 compound file holds at most 2 GiB. */
const LARGEST_ARCHIVE = 2 ** 31 - 32;

/** The archive inside an encrypted file. */
export function decrypt(crypto: Cryptography, file: Uint8Array, password: string, limits: Limits): Promise<Uint8Array> {
  const streams = streamsOf(file);
  if (streams.info.length < 4) throw damaged("its header is cut short");
  const [major, , minor] = streams.info;
  if (major === 4 && minor === 4) return decryptAgile(crypto, streams, password, limits);
  if (minor === 2) return decryptStandard(crypto, streams, password, limits);
  throw unsupported("a third party's module or an unknown method");
}

/** The encrypted file for the chunks of an archive. */
export async function encrypt(
  crypto: Cryptography,
  archive: readonly Uint8Array[],
  password: string,
): Promise<Uint8Array> {
  if (archive.reduce((size, chunk) => size + chunk.length, 0) > LARGEST_ARCHIVE)
    throw new SlidewrightError("UNSUPPORTED_FORMAT", "A deck of 2 GiB or more cannot be saved with a password.");
  const { info, payload } = await encryptAgile(crypto, archive, password);
  return writeCompound([[PAYLOAD, payload], ...dataSpaceStreams(), [INFO, info]]);
}

function streamsOf(file: Uint8Array): EncryptedStreams {
  let streams: Map<string, Uint8Array>;
  try {
    streams = readCompound(file);
  } catch (error) {
    throw error instanceof SlidewrightError ? damaged("its container is cut short or broken") : error;
  }
  const [info, payload] = [streams.get(INFO), streams.get(PAYLOAD)];
  if (!payload) throw damaged("its content is missing");
  if (!info) throw unsupported("rights management");
  return { info, payload };
}

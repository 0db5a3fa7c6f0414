// Just enough of X.509 (RFC 5280) to read the names in a certificate. Nothing is verified.

/** A DER value, with its content as a string of byte codes. */
interface Value {
  readonly tag: number;
  readonly content: string;
}

const VERSION_TAG = 0xa0;
const UTF8_TAG = 12;
const BMP_TAG = 30;
const COMMON_NAME = "\x55\x04\x03";
const ORGANIZATION = "\x55\x04\x0a";

/** The names in the signer's certificate, which among those of a chain is the one that issued no other. */
export function signerNames(certificates: readonly string[]): {
  signer: string | undefined;
  issuer: string | undefined;
} {
  const chain = certificates.map((base64) => {
    const fields = valuesIn(valuesIn(valuesIn(decoded(base64))[0]?.content)[0]?.content);
    const [, , issuer, , subject] = fields.slice(fields[0]?.tag === VERSION_TAG ? 1 : 0);
    return { issuer: issuer?.content, subject: subject?.content };
  });
  const issuers = new Set(chain.map(({ issuer }) => issuer));
  const own = chain.find(({ subject }) => !issuers.has(subject)) ?? chain[0];
  return { signer: displayName(own?.subject), issuer: displayName(own?.issuer) };
}

function decoded(base64: string): string {
  try {
    return atob(base64);
  } catch {
    return "";
  }
}

function valuesIn(der = ""): Value[] {
  const values: Value[] = [];
  for (let at = 0; at + 1 < der.length;) {
    const tag = der.charCodeAt(at++);
    const first = der.charCodeAt(at++);
    let length = first < 0x80 ? first : 0;
    for (let digits = first - 0x80; digits > 0; digits--) length = length * 256 + der.charCodeAt(at++);
    values.push({ tag, content: der.slice(at, (at += length)) });
  }
  return values;
}

function displayName(name: string | undefined): string | undefined {
  const pairs = valuesIn(name).flatMap((set) => valuesIn(set.content).map((pair) => valuesIn(pair.content)));
  // A name runs from the general to the particular, so the last of a kind counts.
  const byType = new Map(pairs.map(([type, value]) => [type?.content, value]));
  const value = byType.get(COMMON_NAME) ?? byType.get(ORGANIZATION);
  if (!value) return undefined;
  const encoding = value.tag === UTF8_TAG ? "utf-8" : value.tag === BMP_TAG ? "utf-16be" : "latin1";
  return new TextDecoder(encoding).decode(Uint8Array.from(value.content, (byte) => byte.charCodeAt(0)));
}

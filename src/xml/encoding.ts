import { platform } from "#platform";
import { SlidewrightError } from "../errors.js";
import { beyondLimit, DEFAULT_XML_SIZE } from "./limits.js";

const DECLARED_ENCODING = /^(\uFEFF?\s*<\?xml[^>]*?encoding\s*=\s*["'])([^"']*)/;
const DECLARATION_LENGTH = 120;
/** The longest string that V8 can make. */
const LONGEST_TEXT = 2 ** 29 - 24;

/** The text of an XML document, in whichever encoding its first bytes or its declaration give. */
export function decodeXml(bytes: Uint8Array, origin: string, maxSize: number = DEFAULT_XML_SIZE): string {
  if (bytes.length > maxSize) throw beyondLimit(origin, `holds more than ${maxSize} bytes of XML`, "maxXmlSize");
  if (bytes.length > LONGEST_TEXT) throw beyondLimit(origin, "holds more XML than a string can");
  const wide = utf16Flavour(bytes);
  if (wide) return decodeAs(wide, bytes, origin);
  const text = platform.decodeUtf8(bytes);
  const head = text?.slice(0, DECLARATION_LENGTH) ?? String.fromCharCode(...bytes.subarray(0, DECLARATION_LENGTH));
  const declared = DECLARED_ENCODING.exec(head)?.[2] ?? "utf-8";
  // Writers that go through a string often declare UTF-16 and then save UTF-8.
  if (!/^utf/i.test(declared) && !head.startsWith("\uFEFF")) return decodeAs(declared, bytes, origin);
  return text ?? decodeAs("utf-8", bytes, origin);
}

/** Makes a document's declaration say UTF-8, which is all that is written. */
export function declareUtf8(prolog: string): string {
  const name = DECLARED_ENCODING.exec(prolog)?.[2];
  return name === undefined || name.toLowerCase() === "utf-8" ? prolog : prolog.replace(DECLARED_ENCODING, "$1UTF-8");
}

function utf16Flavour([first, second]: Uint8Array): string | undefined {
  if ((first === 0xff && second === 0xfe) || (first === 0x3c && second === 0)) return "utf-16le";
  if ((first === 0xfe && second === 0xff) || (first === 0 && second === 0x3c)) return "utf-16be";
  return undefined;
}

function decodeAs(encoding: string, bytes: Uint8Array, origin: string): string {
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch (cause) {
    const message = `${origin} is not well-formed XML: its bytes are not text in the encoding ${JSON.stringify(encoding)}.`;
    throw new SlidewrightError("MALFORMED_XML", message, { cause, part: origin });
  }
}

// From the bytes of a data file to its text.
import { DataError } from "./fill/record.js";

const SAVE_AS_CSV = 'For fill, save the sheet as "CSV UTF-8" and give that file.';
const NAME_THE_ENCODING = "Save it as UTF-8, or give fill its encoding, as in --encoding windows-1251.";

const OTHER_FORMATS: readonly (readonly [start: RegExp, message: string])[] = [
  [/^504b0304/, `This is a workbook (.xlsx, .ods) or another ZIP file, not CSV or JSON. ${SAVE_AS_CSV}`],
  [/^d0cf11e0/, `This is an .xls or password-protected workbook, not CSV or JSON. ${SAVE_AS_CSV}`],
  [/^1f8b/, "This file is compressed with gzip. Unpack it first."],
  [/^255044462d/, "This is a PDF file, not CSV or JSON."],
  [/^(fffe0000|0000feff|(..000000){2}|(000000..){2})/, "This file is in UTF-32. Save it as UTF-8."],
];

/** Words that Western text does not have, but other code pages give when read as Windows-1252. */
const NOT_WESTERN = /[\x80-\x9f]|[À-ÿ]{4}|[^\s -~]{5}|[a-z][‚ƒ„†‡ˆ‰‹›ŠŒŽŸ¡¢£¤¥¦§¨¯³¹¿][a-z]/;

export interface DecodedText {
  /** The text, with `\n` for every kind of line end. */
  readonly text: string;
  readonly notices: readonly string[];
}

/** Decodes by the byte-order mark, or else the given encoding, or else what the bytes look like. */
export function decode(bytes: Uint8Array, encoding?: string): DecodedText {
  const start = Buffer.from(bytes.subarray(0, 8)).toString("hex");
  for (const [signature, message] of OTHER_FORMATS) if (signature.test(start)) throw new DataError(message);
  const known = markedEncoding(start) ?? encoding ?? unmarkedUtf16(bytes);
  const text = decodeAs(bytes, known ?? "utf-8", true);
  if (text?.includes("\0")) {
    throw new DataError(
      `There is a NUL character, which text does not have. Remove it.`,
      lineAt(text, text.indexOf("\0")),
    );
  }
  if (text !== undefined) return { text, notices: [] };
  if (bytes.includes(0) && !known) throw new DataError(`This is not plain text. ${SAVE_AS_CSV}`);
  const lenient = decodeAs(bytes, known ?? "utf-8", false)!;
  // A few pairs of legacy bytes are valid UTF-8 by chance, so only common characters count as a sign of it.
  if (known || /[\xa0-ſ‐-€]/.test(lenient)) {
    const message = `The text is not valid ${known ?? "utf-8"} here, so the file mixes encodings or is cut short.`;
    throw new DataError(`${message} Retype the line and save it as UTF-8.`, lineAt(lenient, lenient.indexOf("\ufffd")));
  }
  return decodeWestern(bytes);
}

function decodeWestern(bytes: Uint8Array): DecodedText {
  const text = decodeAs(bytes, "windows-1252", false)!;
  const odd = NOT_WESTERN.exec(text);
  if (odd) {
    const message = `The file is not UTF-8, and "${odd[0]}" does not look like Windows-1252. ${NAME_THE_ENCODING}`;
    throw new DataError(message, lineAt(text, odd.index));
  }
  const [sample] = /\p{L}{0,20}[^\s -~]\p{L}{0,20}/u.exec(text) ?? [""];
  return {
    text,
    notices: [`Not UTF-8, so read as Windows-1252. If "${sample}" is wrong, save it as UTF-8 or give fill --encoding.`],
  };
}

function markedEncoding(start: string): string | undefined {
  if (start.startsWith("efbbbf")) return "utf-8";
  if (start.startsWith("fffe")) return "utf-16le";
  return start.startsWith("feff") ? "utf-16be" : undefined;
}

/** In UTF-16, every delimiter, line end and Latin letter has a zero byte, always on the same side. */
function unmarkedUtf16(bytes: Uint8Array): string | undefined {
  const sample = bytes.subarray(0, 4096);
  const [even = 0, odd = 0] = [0, 1].map((side) => sample.filter((byte, at) => byte === 0 && at % 2 === side).length);
  if (Math.max(even, odd) < Math.max(2, sample.length / 100)) return undefined;
  return odd > even ? "utf-16le" : "utf-16be";
}

function decodeAs(bytes: Uint8Array, encoding: string, fatal: boolean): string | undefined {
  const decoder = new TextDecoder(encoding, { fatal });
  try {
    // Without `stream`, some versions of Node.js read Windows-1252 as Latin-1 and lose the euro sign.
    const text = decoder.decode(bytes, { stream: true }) + decoder.decode();
    // Joined files have marks at the start of later lines, and DOS programs end a file with Ctrl-Z.
    const clean = text.replace(/\r+\n|\r/g, "\n").replace(/^\ufeff+/gm, "");
    return clean.endsWith("\x1a") ? clean.slice(0, -1) : clean;
  } catch {
    return undefined;
  }
}

function lineAt(text: string, offset: number): number {
  return text.slice(0, offset).split("\n").length;
}

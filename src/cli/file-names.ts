import { extname, parse } from "node:path";

const LONGEST_NAME_IN_BYTES = 100;
const LONGEST_EXTENSION = 10;
const WINDOWS_DEVICE = /^(con|prn|aux|nul|com\d|lpt\d)(?=\.|$)/i;

/** Any text as a plain file name on every system, or "" where nothing is left of it. */
export function safeName(text: string): string {
  const plain = text.replace(/\s+/g, " ").replace(/[/\\:*?"<>|\p{Cc}\p{Cs}\p{Bidi_Control}]/gu, "_");
  const { read } = new TextEncoder().encodeInto(plain, new Uint8Array(LONGEST_NAME_IN_BYTES));
  const trimmed = plain.slice(0, read).replace(/^[. ]+|[. ]+$/g, "");
  return trimmed.replace(WINDOWS_DEVICE, "$&_");
}

/** Hands out paths, each only once, even on a disk that ignores case. */
export class FileNames {
  private readonly taken = new Set<string>();
  private readonly lastSuffixes = new Map<string, number>();

  /** The path itself, or with a number where it is taken. */
  unique(wanted: string): string {
    const extension = extname(wanted);
    const stem = wanted.slice(0, wanted.length - extension.length);
    let [path, suffix] = [wanted, this.lastSuffixes.get(keyOf(wanted)) ?? 1];
    while (this.taken.has(keyOf(path))) path = `${stem}-${++suffix}${extension}`;
    this.lastSuffixes.set(keyOf(wanted), suffix);
    this.taken.add(keyOf(path));
    return path;
  }

  /** A name made from the last segment of a path, which may be hostile. */
  claim(path: string): string {
    const { name, ext } = parse((path.split(/[/\\]/).at(-1) ?? "").replace(/^[. -]+/, ""));
    const extension = safeName([...ext].slice(0, LONGEST_EXTENSION).join(""));
    return this.unique((safeName(name) || "file") + (extension && `.${extension}`));
  }
}

function keyOf(path: string): string {
  return path.normalize("NFC").toLowerCase();
}

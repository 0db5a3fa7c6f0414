// The path of each record's deck. Data never chooses a folder outside the pattern's, nor the kind of file.
import { extname, join, parse } from "node:path";
import { isDeckName, isFolder } from "../output.js";
import { DataError } from "./record.js";
import { fillString, TAG } from "./tags.js";

const LONGEST_VALUE_IN_BYTES = 100;
const WINDOWS_DEVICE = /^(con|prn|aux|nul|com\d|lpt\d)(?=\.|$)/i;

/** The output as a pattern with tags and an extension. A folder gets the template's name, numbered. */
export function namePattern(output: string, template: string, extension: string): string {
  if (output.search(TAG) >= 0 && !isFolder(output)) return isDeckName(output) ? output : output + extension;
  if (isDeckName(output) && !isFolder(output)) return output.replace(/(?=\.\w+$)/, "-{{#}}");
  return join(output, `${template === "-" ? "deck" : parse(template).name}-{{#}}${extension}`);
}

/** Hands out paths, each only once, even on a disk that ignores case. */
export class FileNames {
  private readonly taken = new Set<string>();
  private readonly lastSuffixes = new Map<string, number>();

  constructor(private readonly pattern: string) {}

  /** `wanted` differs from `path` where an earlier record has that name. */
  next(textFor: (tag: string) => string | undefined, line: number): { path: string; wanted: string } {
    const wanted = fillString(this.pattern, (tag) => {
      const name = safeName(textFor(tag) ?? "");
      if (name !== "") return name;
      throw new DataError(`{{${tag}}} has no value to name the file by. Give it one, or use {{#}}.`, line);
    });
    const extension = extname(wanted);
    let [path, suffix] = [wanted, this.lastSuffixes.get(keyOf(wanted)) ?? 1];
    while (this.taken.has(keyOf(path))) path = `${wanted.slice(0, -extension.length)}-${++suffix}${extension}`;
    this.lastSuffixes.set(keyOf(wanted), suffix);
    this.taken.add(keyOf(path));
    return { path, wanted };
  }
}

function keyOf(path: string): string {
  return path.normalize("NFC").toLowerCase();
}

function safeName(text: string): string {
  const plain = text.replace(/\s+/g, " ").replace(/[/\\:*?"<>|\p{Cc}\p{Cs}\p{Bidi_Control}]/gu, "_");
  const { read } = new TextEncoder().encodeInto(plain, new Uint8Array(LONGEST_VALUE_IN_BYTES));
  const trimmed = plain.slice(0, read).replace(/^[. ]+|[. ]+$/g, "");
  return trimmed.replace(WINDOWS_DEVICE, "$&_");
}

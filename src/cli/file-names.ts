import { parse } from "node:path";

const LONGEST_STEM = 60;

/** Hands out names that are plain file names on every system, and that differ even where case is ignored. */
export class FileNames {
  private readonly taken = new Set<string>();
  private readonly repeats = new Map<string, number>();

  /** A name made from the last segment of a path, which may be hostile. */
  claim(path: string): string {
    const plain = (path.split(/[/\\]/).at(-1) ?? "").replace(/[\p{C}<>:"|?*]/gu, "_").replace(/^[. -]+|[. ]+$/g, "");
    const { name, ext } = parse(plain.replace(/^(con|prn|aux|nul|com\d|lpt\d)(?=\.|$)/i, "_$1") || "file");
    const stem = [...name].slice(0, LONGEST_STEM).join("");
    const extension = [...ext].slice(0, 10).join("");
    const key = (text: string): string => (text + extension).normalize().toLowerCase();
    let unique = stem;
    while (this.taken.has(key(unique))) {
      const repeat = (this.repeats.get(key(stem)) ?? 1) + 1;
      this.repeats.set(key(stem), repeat);
      unique = `${stem}-${repeat}`;
    }
    this.taken.add(key(unique));
    return unique + extension;
  }
}

import { COLON, LESS } from "./characters.js";
import { NAME_END, type XmlIndex } from "./records.js";

/** A few names in ASCII that are recognised in an index, under any prefix, without making a string of each element's. */
export class LocalNames {
  private readonly byLastLetter = new Array<string[] | undefined>(128).fill(undefined);

  constructor(...names: readonly string[]) {
    for (const name of names) (this.byLastLetter[name.charCodeAt(name.length - 1)] ??= []).push(name);
  }

  /** Which of the names the element of a record has. */
  at({ text, records }: XmlIndex, record: number): string | undefined {
    const end = Math.abs(records[record + NAME_END]!);
    const candidates = this.byLastLetter[text.charCodeAt(end - 1)];
    if (!candidates) return undefined;
    for (let at = 0; at < candidates.length; at++) {
      const name = candidates[at]!;
      const before = text.charCodeAt(Math.max(0, end - name.length - 1));
      if ((before === COLON || before === LESS) && text.startsWith(name, end - name.length)) return name;
    }
    return undefined;
  }
}

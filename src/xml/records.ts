// The index that the scanner makes, and the pieces of source text that one of its records stands for.

/** Source text, and a record of `RECORD` integers for each of its elements, in document order. */
export interface XmlIndex {
  readonly text: string;
  readonly records: Int16Array | Int32Array;
  /** How many documents or stamped elements have been made from it. */
  copies: number;
  /** Once there are several copies, the element of each record whose children they borrow. */
  models: Map<number, unknown> | undefined;
}

/** Where the start tag's `<` is. */
export const START = 0;
/** Where the name ends. Negative where the tag declares a namespace. */
export const NAME_END = 1;
/** Where the content starts, after the start tag. */
export const CONTENT_START = 2;
/** Where the element ends. The same as `CONTENT_START` for `<empty/>`. */
export const END = 3;
/** The position in `records` that follows the element's last descendant. */
export const NEXT = 4;
export const RECORD = 5;
/** No record. */
export const NONE = -1;

/** The text between an element's name and the end of its start tag. */
export function tagAt({ text, records }: XmlIndex, record: number): string {
  const contentStart = records[record + CONTENT_START]!;
  const end = contentStart === records[record + END] ? contentStart - 2 : contentStart - 1;
  return text.slice(Math.abs(records[record + NAME_END]!), end);
}

/** Where an element's end tag starts, or where it ends if it has none. */
export function contentEndAt({ text, records }: XmlIndex, record: number): number {
  const end = records[record + END]!;
  if (end === records[record + CONTENT_START]) return end;
  const latest = end - (Math.abs(records[record + NAME_END]!) - records[record + START]!) - "/>".length;
  return text[latest] === "<" ? latest : text.lastIndexOf("<", latest);
}

/** Whether an element has exactly this name as it is written, and declares no namespace. */
export function isSpelled({ text, records }: XmlIndex, record: number, spelling: string): boolean {
  const nameStart = records[record + START]! + 1;
  return records[record + NAME_END] === nameStart + spelling.length && text.startsWith(spelling, nameStart);
}

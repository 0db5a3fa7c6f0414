// Controls, line and paragraph separators, and the characters that reorder the text after them.
const UNSAFE = /[\p{Cc}\u2028\u2029\u202a-\u202e\u2066-\u2069]/gu;

/** Text as one line that cannot act on a terminal: breaks and tabs become spaces, bidi controls go, and others become "�". */
export function safeLine(text: string): string {
  return text
    .replace(/[\t-\r\u2028\u2029]+/g, " ")
    .replace(UNSAFE, (character) => (character > "\u2000" ? "" : "\ufffd"));
}

/** JSON that loses nothing and cannot act on a terminal. */
export function safeJson(value: unknown, indent = 2): string {
  return JSON.stringify(value, undefined, indent).replace(UNSAFE, (character) =>
    character === "\n" ? character : `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}

/** A count with its noun, such as "1 slide" or "3 slides". */
export function counted(count: number, noun: string, plural = `${noun}s`): string {
  return `${count} ${count === 1 ? noun : plural}`;
}

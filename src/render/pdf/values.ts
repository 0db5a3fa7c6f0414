// The syntax of PDF's values: ISO 32000-1, 7.3.

/** A string is a name, and `literal` makes a string. Entries that are `undefined` are left out. */
export type Dictionary = Record<string, unknown>;

/** An indirect object. */
export class Ref {
  constructor(readonly id: number) {}
}

class Literal {
  constructor(readonly text: string) {}
}

export function literal(text: string): object {
  return new Literal(text);
}

/** A value in ASCII. */
export function syntaxOf(value: unknown): string {
  if (typeof value === "string") return `/${value}`;
  if (typeof value === "number") return String(real(value, 1e6));
  if (typeof value === "boolean") return String(value);
  if (value instanceof Ref) return `${value.id} 0 R`;
  if (value instanceof Literal) return stringOf(value.text);
  if (value instanceof Date) return `(D:${value.toISOString().replace(/\D/g, "").slice(0, 14)}Z)`;
  if (value instanceof Uint8Array) return `<${Array.from(value, (byte) => hexOfCode(byte).slice(2)).join("")}>`;
  if (Array.isArray(value)) return `[${value.map(syntaxOf).join(" ")}]`;
  let entries = "";
  for (const [name, entry] of Object.entries(value as Dictionary))
    if (entry !== undefined) entries += `/${name} ${syntaxOf(entry)}\n`;
  return `<<\n${entries}>>`;
}

function stringOf(text: string): string {
  return /[^ -~]/.test(text) ? `<feff${hexOfText(text)}>` : `(${text.replace(/[()\\]/g, "\\$&")})`;
}

/** Readers keep numbers in 32 bits. */
const LARGEST_NUMBER = 1e9;

/** A number that any reader takes: finite, and with no exponent. */
export function real(value: number, precision = 1e3): number {
  return Math.round(Math.min(Math.max(value || 0, -LARGEST_NUMBER), LARGEST_NUMBER) * precision) / precision;
}

/** Text as the digits of UTF-16. */
export function hexOfText(text: string): string {
  return Array.from({ length: text.length }, (_, at) => hexOfCode(text.charCodeAt(at))).join("");
}

export function hexOfCode(code: number): string {
  return code.toString(16).padStart(4, "0");
}

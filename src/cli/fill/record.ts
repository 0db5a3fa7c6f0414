// One record of data, and how a tag finds its value in it.

/** Data that cannot be used. The message names the cause and the fix. */
export class DataError extends Error {
  constructor(message: string, line?: number) {
    super(line === undefined ? message : `line ${line}: ${message}`);
  }
}

/** Numbers and booleans are kept as the text that was typed. */
export type Value = string | null | Value[] | Fields;

export interface DataRecord {
  /** The line of the data file where the record starts, from 1. */
  readonly line: number;
  readonly fields: Fields;
}

export interface Data {
  readonly records: readonly DataRecord[];
  /** What was assumed or passed over while reading. */
  readonly notices: readonly string[];
}

/** A name without what people vary: case, spaces, hyphens, underscores and invisible characters. */
export function looseName(name: string): string {
  return name
    .normalize("NFKC")
    .toLowerCase()
    .replace(/[\s_\-{}\p{Cf}]/gu, "");
}

/** Column names or keys. All the rows of a table share one. */
export class Names {
  private readonly positions = new Map<string, number[]>();

  constructor(readonly list: readonly string[]) {
    list.forEach((name, index) => {
      const key = looseName(name);
      if (!this.positions.get(key)?.push(index)) this.positions.set(key, [index]);
    });
  }

  /** Where a name stands. The exact spelling wins over others. */
  find(name: string): number[] {
    const alike = this.positions.get(looseName(name)) ?? [];
    const exact = alike.filter((index) => this.list[index] === name);
    return exact.length > 0 ? exact : alike;
  }
}

/** A row or a JSON object. */
export class Fields {
  constructor(
    readonly names: Names,
    readonly values: readonly Value[],
    readonly line: number,
  ) {}

  get(name: string): Value | undefined {
    const [value, ...others] = this.names.find(name).map((index) => this.values[index]);
    if (others.every((other) => other === value)) return value;
    throw new DataError(`"${name}" is given more than once, with different values. Rename or remove one.`, this.line);
  }
}

/** What a name or a path such as `client.address.city` or `items[0].price` leads to. A name may itself hold dots. */
export function valueAt(value: Value | undefined, path: string): Value | undefined {
  const whole = childOf(value, path);
  if (whole !== undefined) return whole;
  const dotted = path.replace(/\[(\d+)\]/g, ".$1");
  for (const { index } of dotted.matchAll(/\./g)) {
    const child = childOf(value, dotted.slice(0, index));
    if (child !== undefined) return valueAt(child, dotted.slice(index + 1));
  }
  return undefined;
}

function childOf(value: Value | undefined, name: string): Value | undefined {
  if (value instanceof Fields) return value.get(name);
  return Array.isArray(value) && /^\d+$/.test(name) ? value[Number(name)] : undefined;
}

/** The text for a tag, with `\n` between lines, or undefined where it has none. A list gives one line for each item. */
export function textAt({ fields }: DataRecord, tag: string): string | undefined {
  const value = valueAt(fields, tag);
  const lines = Array.isArray(value) ? value : [value];
  return lines.every((line) => typeof line === "string") ? lines.join("\n").replace(/\r\n?/g, "\n") : undefined;
}

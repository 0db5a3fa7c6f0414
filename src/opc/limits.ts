import { invalidArgument } from "../errors.js";

/** Bounds on what a file may make the library do. Passing one throws `LIMIT_EXCEEDED`; `Infinity` lifts it. */
export interface Limits {
  /** The number of entries in the archive. The default is 200,000. */
  readonly maxEntries: number;
  /** The bytes that one compressed part may inflate to. The default is 128 MiB. */
  readonly maxPartSize: number;
  /** The bytes that all the compressed parts that are read may inflate to. The default is 2 GiB. */
  readonly maxTotalSize: number;
  /** How deep XML elements may nest. The default is 256. */
  readonly maxXmlDepth: number;
}

export const DEFAULT_LIMITS: Limits = {
  maxEntries: 200_000,
  maxPartSize: 128 * 2 ** 20,
  maxTotalSize: 2 * 2 ** 30,
  maxXmlDepth: 256,
};

/** The defaults with a caller's changes, checked. */
export function resolveLimits(changes: Partial<Limits> = {}): Limits {
  if (typeof changes !== "object" || !(changes as unknown)) throw invalidArgument("limits", changes, "an object");
  const limits = { ...DEFAULT_LIMITS };
  for (const [name, value] of Object.entries<unknown>(changes)) {
    if (!Object.hasOwn(limits, name))
      throw invalidArgument("A limit", name, `one of ${Object.keys(limits).join(", ")}`);
    if (value === undefined) continue;
    if (typeof value !== "number" || !(value > 0)) throw invalidArgument(`limits.${name}`, value, "a number above 0");
    limits[name as keyof Limits] = value;
  }
  return limits;
}

import { invalidArgument } from "../errors.js";
import { DEFAULT_XML_ELEMENTS, DEFAULT_XML_SIZE, GREATEST_DEPTH } from "../xml/limits.js";

/** Bounds on what a file may make the library do. Passing one throws `LIMIT_EXCEEDED`; `Infinity` lifts it. */
export interface Limits {
  /** The number of entries in the archive. The default is 200,000. */
  readonly maxEntries: number;
  /** The bytes that one compressed part may inflate to. The default is 128 MiB. Video that does not shrink is exempt. */
  readonly maxPartSize: number;
  /** The bytes that all the compressed parts that are read may inflate to. The default is 2 GiB. */
  readonly maxTotalSize: number;
  /** How deep XML elements may nest. The default is 256, and anything above 1,000 counts as 1,000. */
  readonly maxXmlDepth: number;
  /** The bytes of one XML part, compressed or not. The default is 64 MiB. */
  readonly maxXmlSize: number;
  /** The elements of one XML part, where a namespace declaration counts as ten. The default is 2,000,000. */
  readonly maxXmlElements: number;
  /** How many times an encrypted file may have its password hashed. The default is 1,000,000; Office uses 100,000. */
  readonly maxSpinCount: number;
}

export const DEFAULT_LIMITS: Limits = {
  maxEntries: 200_000,
  maxPartSize: 128 * 2 ** 20,
  maxTotalSize: 2 * 2 ** 30,
  maxXmlDepth: 256,
  maxXmlSize: DEFAULT_XML_SIZE,
  maxXmlElements: DEFAULT_XML_ELEMENTS,
  maxSpinCount: 1_000_000,
};

/** The defaults with a caller's changes, checked. */
export function resolveLimits(changes: Partial<Limits> | undefined): Limits {
  if (changes === undefined) return DEFAULT_LIMITS;
  if (typeof changes !== "object" || !(changes as unknown)) throw invalidArgument("limits", changes, "an object");
  const limits = { ...DEFAULT_LIMITS };
  for (const [name, value] of Object.entries<unknown>(changes)) {
    if (!Object.hasOwn(limits, name))
      throw invalidArgument("A limit", name, `one of ${Object.keys(limits).join(", ")}`);
    if (value === undefined) continue;
    if (typeof value !== "number" || !(value > 0)) throw invalidArgument(`limits.${name}`, value, "a number above 0");
    limits[name as keyof Limits] = Math.floor(value);
  }
  limits.maxXmlDepth = Math.min(limits.maxXmlDepth, GREATEST_DEPTH);
  return limits;
}

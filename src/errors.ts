/** Why an operation failed. A code never changes its meaning; later releases may add codes. */
export type ErrorCode =
  // Calls
  | "INVALID_ARGUMENT"
  | "INDEX_OUT_OF_RANGE"
  | "INVALID_OPERATION"
  | "OBJECT_REMOVED"
  | "UNSUPPORTED_FORMAT"
  | "UNSUPPORTED_IMAGE"
  | "UNSUPPORTED_PLATFORM"
  | "MISSING_DEPENDENCY"
  // Files
  | "FILE_NOT_FOUND"
  | "FILE_CHANGED"
  | "FILE_CLOSED"
  | "READ_FAILED"
  | "WRITE_FAILED"
  // Input that is not a deck
  | "EMPTY_FILE"
  | "NOT_A_PRESENTATION"
  | "ENCRYPTED"
  | "LEGACY_PPT"
  | "OPEN_DOCUMENT"
  | "WORD_DOCUMENT"
  | "EXCEL_WORKBOOK"
  | "ZIPPED_FOLDER"
  | "ZIPPED_DECK"
  // Passwords
  | "WRONG_PASSWORD"
  | "UNSUPPORTED_ENCRYPTION"
  | "INTEGRITY_CHECK_FAILED"
  // Damaged or hostile input
  | "ZIP_TRUNCATED"
  | "ZIP_CORRUPT"
  | "ZIP_UNSUPPORTED"
  | "CRC_MISMATCH"
  | "MALFORMED_XML"
  | "INVALID_PART"
  | "MISSING_PART"
  | "LIMIT_EXCEEDED";

/** Every error that Slidewright throws. Branch on `code`; the message is for people and may change. */
export class SlidewrightError extends Error {
  override readonly name: string = "SlidewrightError";
  /** The stable reason for the failure. */
  readonly code: ErrorCode;
  /** The name of the package part at fault, where there is one. */
  readonly part: string | undefined;

  constructor(code: ErrorCode, message: string, details: { cause?: unknown; part?: string } = {}) {
    super(message, "cause" in details ? { cause: details.cause } : undefined);
    this.code = code;
    this.part = details.part;
  }
}

/** Something that was tolerated or dropped, as given to `onWarning`. */
export interface Warning {
  /** The stable reason for the warning, such as `"MISSING_PART"`. */
  readonly code: string;
  /** What happened, for people. */
  readonly message: string;
  /** The name of the package part concerned, where there is one. */
  readonly part?: string;
}

/** The error for a bad argument: it names the property, the value and what is allowed. */
export function invalidArgument(name: string, value: unknown, allowed: string): SlidewrightError {
  return new SlidewrightError("INVALID_ARGUMENT", `${name} must be ${allowed}, but got ${describe(value)}.`);
}

/** The error for an edit that the deck, as it is, does not allow. */
export function refusal(message: string): SlidewrightError {
  return new SlidewrightError("INVALID_OPERATION", message);
}

const LONGEST_QUOTE = 60;

function describe(value: unknown): string {
  if (typeof value === "string") return shorten(JSON.stringify(value));
  if (typeof value === "function") return "a function";
  if (typeof value !== "object" || value === null || value instanceof Date) return String(value);
  const isPlain = Array.isArray(value) || value.constructor === Object;
  if (!isPlain) return `a ${(value.constructor as { name: string } | undefined)?.name ?? "object"}`;
  try {
    return shorten(JSON.stringify(value, shown));
  } catch {
    return "an object";
  }
}

/** Options that were passed in the wrong place may hold a password. */
function shown(key: string, item: unknown): unknown {
  if (/password/i.test(key)) return "…";
  return typeof item === "number" && !isFinite(item) ? String(item) : item;
}

function shorten(text: string): string {
  return text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE)}…` : text;
}

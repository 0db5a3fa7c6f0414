import { SlidewrightError, type ErrorCode } from "../errors.js";

const DAMAGE: readonly ErrorCode[] = [
  "MALFORMED_XML",
  "CRC_MISMATCH",
  "ZIP_CORRUPT",
  "ZIP_UNSUPPORTED",
  "INVALID_PART",
  "MISSING_PART",
];

/** Whether an error says that a part is damaged, which need not stop work on the others. */
export function isDamage(error: unknown): error is SlidewrightError {
  return error instanceof SlidewrightError && DAMAGE.includes(error.code);
}

/** The result of work on a part that the job can do without, or `undefined` where that part is damaged. */
export function unlessDamaged<T>(work: () => T): T | undefined {
  try {
    return work();
  } catch (error) {
    if (isDamage(error)) return undefined;
    throw error;
  }
}

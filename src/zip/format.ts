// Signatures, fixed record sizes in bytes and field values of the ZIP format (PKWARE's APPNOTE, section 4).
import { SlidewrightError } from "../errors.js";

export const LOCAL_SIGNATURE = 0x04034b50;
export const LOCAL_SIZE = 30;
export const CENTRAL_SIGNATURE = 0x02014b50;
export const CENTRAL_SIZE = 46;
/** The fields from the version needed to the length of the name, which both headers have. */
export const SHARED_SIZE = 24;
export const END_SIGNATURE = 0x06054b50;
export const END_SIZE = 22;
export const END64_SIGNATURE = 0x06064b50;
export const END64_SIZE = 56;
export const LOCATOR_SIGNATURE = 0x07064b50;
export const LOCATOR_SIZE = 20;

export const ZIP64_FIELD = 1;
/** A field at its largest value says that the true value is in a ZIP64 record. */
export const MAX_16 = 0xffff;
export const MAX_32 = 0xffffffff;

export const STORED = 0;
export const DEFLATED = 8;

export const FLAG_ENCRYPTED = 0x1;
export const FLAGS_OF_METHOD = 0x6;
export const FLAG_UTF8 = 0x800;

/** Reads a 64-bit field. A value too large to be exact is beyond the end of any file. */
export function getUint64(view: DataView, offset: number): number {
  return Math.min(Number(view.getBigUint64(offset, true)), Number.MAX_SAFE_INTEGER);
}

/** The error for an archive whose structure is damaged. */
export function corrupt(fault: string, details?: { cause?: unknown; part?: string }): SlidewrightError {
  const remedy = "Get a fresh copy of the file, or restore it from a backup.";
  return new SlidewrightError("ZIP_CORRUPT", `The ZIP archive is damaged: ${fault}. ${remedy}`, details);
}

/** The error for an archive that uses a feature which presentations may not use. */
export function unsupported(fault: string, details?: { part: string }): SlidewrightError {
  const remedy = "Extract it with a ZIP tool and pack it again as one file, with Deflate and no password.";
  return new SlidewrightError("ZIP_UNSUPPORTED", `${fault}. ${remedy}`, details);
}

/** The error for an archive that passes one of its limits. */
export function limitExceeded(fault: string, limit: string, details?: { part: string }): SlidewrightError {
  return new SlidewrightError("LIMIT_EXCEEDED", `${fault}. If you trust the file, raise limits.${limit}.`, details);
}

import { SlidewrightError } from "../errors.js";

export const DEFAULT_XML_SIZE = 64 * 2 ** 20;
export const DEFAULT_XML_ELEMENTS = 2_000_000;
/** Trees are walked by recursion, so no setting allows more than the stack can take. */
export const GREATEST_DEPTH = 1000;
/** An attribute is found by reading its tag from the start. No element of the schemas has a tenth as many. */
export const MOST_ATTRIBUTES = 1000;
/** A namespace declaration takes the memory of about this many elements. */
export const DECLARATION_WEIGHT = 10;

/** The error for a part that passes a limit. `setting` names the limit, where it can be raised. */
export function beyondLimit(origin: string, fault: string, setting?: string): SlidewrightError {
  const remedy = setting ? `If you trust the file, raise limits.${setting}.` : "No real deck does: get a fresh copy.";
  return new SlidewrightError("LIMIT_EXCEEDED", `${origin} ${fault}. ${remedy}`, { part: origin });
}

import { SlidewrightError } from "../errors.js";

export function wrongPassword(): SlidewrightError {
  return new SlidewrightError("WRONG_PASSWORD", "The password is wrong. Upper and lower case differ.");
}

export function damaged(cause: string): SlidewrightError {
  const message = `The encrypted file is damaged or has been tampered with: ${cause}. Get a fresh copy.`;
  return new SlidewrightError("INTEGRITY_CHECK_FAILED", message);
}

export function unsupported(method: string): SlidewrightError {
  const message = `The file is encrypted with ${method}, which is not supported. Save a copy in PowerPoint with an ordinary password, or none.`;
  return new SlidewrightError("UNSUPPORTED_ENCRYPTION", message);
}

import { SlidewrightError } from "../../errors.js";

/** The error for an optional dependency that is not installed or does not load. */
export function missingPackage(name: string, cause?: unknown): SlidewrightError {
  const message =
    `Rendering needs the optional package ${name}, which could not be loaded. ` +
    `Run "npm install --include=optional" to install all that it needs.`;
  return new SlidewrightError("MISSING_DEPENDENCY", message, { cause });
}

/** Loads an optional dependency. `load` holds a literal `import()`, which bundlers can follow. */
export async function loadOptional<Module>(name: string, load: () => Promise<Module>): Promise<Module> {
  try {
    return await load();
  } catch (cause) {
    throw missingPackage(name, cause);
  }
}

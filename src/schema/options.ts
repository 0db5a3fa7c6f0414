import { invalidArgument } from "../errors.js";

/** Checks that a caller's options are an object with no unknown name, so that a misspelt one is not ignored. */
export function checkOptions<Options extends object>(options: Options, names: readonly (keyof Options)[]): Options {
  if (typeof options !== "object" || !(options as unknown) || Array.isArray(options)) {
    throw invalidArgument("options", options, "an object");
  }
  for (const [name, value] of Object.entries(options)) {
    if (value === undefined || names.includes(name as keyof Options)) continue;
    throw invalidArgument("An option", name, `one of ${names.join(", ")}`);
  }
  return options;
}

import * as library from "slidewright";

/** Every exported enumeration, by name. */
export const ENUMERATIONS = new Map(
  Object.entries<unknown>(library).filter((entry): entry is [string, object] => typeof entry[1] === "object"),
);

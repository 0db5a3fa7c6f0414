import type { ValueOf } from "../../schema/codecs.js";

/** The kinds of fill. `Group` takes the fill of the enclosing group. */
export const FillType = {
  NotDefined: undefined,
  NoFill: "noFill",
  Solid: "solidFill",
  Gradient: "gradFill",
  Pattern: "pattFill",
  Picture: "blipFill",
  Group: "grpFill",
} as const;
/** The kinds of fill. `Group` takes the fill of the enclosing group. */
export type FillType = ValueOf<typeof FillType>;

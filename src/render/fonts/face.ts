import type { Path } from "../scene/scene.js";
import type { FontProgram } from "./font-program.js";

/** One style of one font file: what text is measured with and painted from. Metrics are in ems. */
export interface Face {
  /** The family's own name, which may be a substitute's. */
  readonly family: string;
  /** Unique among the faces of a rendering. */
  readonly postScriptName: string;
  readonly bold: boolean;
  readonly italic: boolean;
  readonly program: FontProgram;
  readonly ascent: number;
  /** Positive below the baseline. */
  readonly descent: number;
  /** A glyph's outline at size 1, with y pointing down from the baseline. It is filled by the nonzero rule. */
  outline(glyphId: number): Path;
}

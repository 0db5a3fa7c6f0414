import type { Surface } from "../../effective/surface.js";
import type { Part } from "../../opc/part.js";
import type { FontLibrary } from "../fonts/font-library.js";
import type { layOutLabel } from "../text/label.js";
import type { Resources } from "./resources.js";

/** What laying out one slide needs. Layout is synchronous and only reads the deck. */
export interface LayoutContext {
  /** The slide that is shown. */
  readonly slide: Part;
  /** Resolves colours, fonts and styles. A chart is laid out with a copy of the context that has its own. */
  readonly surface: Surface;
  readonly fonts: FontLibrary;
  readonly resources: Resources;
  /** Lays out a line of text. It is here for metafiles: text may be filled with a picture, so they cannot import it. */
  readonly layOutLabel: typeof layOutLabel;
  /** Reports what is not drawn or is substituted. Repeats are dropped. */
  warn(code: string, message: string): void;
}

import { invalidArgument, type Warning } from "../errors.js";
import type { Limits } from "../opc/limits.js";
import type { SaveFormat } from "./save-format.js";
import type { Size } from "./size.js";

/** The options of `new Presentation`. */
export interface PresentationOptions {
  /** The size of the slides in points. The default is 960 x 540, which is 16:9. */
  readonly slideSize?: Size | undefined;
  /** Called with whatever is tolerated or dropped, for as long as the deck is used. */
  readonly onWarning?: ((warning: Warning) => void) | undefined;
}

/** The options of `Presentation.open`. */
export interface OpenOptions {
  /** Changes to the bounds on what a file may make the library do. */
  readonly limits?: Partial<Limits> | undefined;
  /** Reads a file on demand and holds it open until `close()`, which keeps a huge deck out of memory. */
  readonly lazy?: boolean | undefined;
  /** The password of an encrypted deck, which is then saved with it too. It is ignored for any other deck. */
  readonly password?: string | undefined;
  /** Called with whatever is tolerated or dropped, for as long as the deck is used. */
  readonly onWarning?: ((warning: Warning) => void) | undefined;
}

/** The options of saving. */
export interface SaveOptions {
  /** The format. The default is that of the path's extension, or else the deck's `sourceFormat`. */
  readonly format?: SaveFormat | undefined;
  /**
   * Encrypts the file with this password of 1 to 255 characters, or with `null` leaves it unencrypted. The default is
   * the password that the deck was decrypted with, if it was.
   */
  readonly password?: string | null | undefined;
}

export function checkWarningHandler(onWarning: unknown): void {
  if (onWarning !== undefined && typeof onWarning !== "function")
    throw invalidArgument("onWarning", onWarning, "a function");
}

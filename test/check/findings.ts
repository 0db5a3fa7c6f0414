import { Presentation } from "slidewright";
import { checkDeck } from "../../src/check/check-deck.js";

/** The findings for a deck as if it had been opened from a file of this name. */
export async function findingsOf(bytes: Uint8Array, fileName = "deck.pptx") {
  return checkDeck((await Presentation.open(bytes)).slot.part, fileName);
}

export const kindsOf = async (bytes: Uint8Array) =>
  (await findingsOf(bytes)).map(({ severity, code }) => `${severity} ${code}`);

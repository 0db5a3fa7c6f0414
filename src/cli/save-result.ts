import type { Presentation } from "../index.js";
import type { Output, OutputOptions } from "./output.js";
import { counted } from "./safe-text.js";
import type { Session } from "./session.js";

/** Saves the one deck that a command has made, and says so. */
export async function saveResult(
  session: Session,
  output: Output,
  deck: Presentation,
  path: string,
  { json }: OutputOptions,
): Promise<void> {
  await output.saveDeck(deck, path);
  const slideCount = deck.slides.length;
  if (json) await session.printJson({ output: path, slideCount });
  else if (path !== "-") session.note(`Wrote ${path} (${counted(slideCount, "slide")}).`);
}

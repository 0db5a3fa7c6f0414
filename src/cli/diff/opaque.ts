// Content that the object model does not open is compared by its bytes, so that a change in it is not missed.
import type { Presentation } from "../../index.js";
import { type Difference, differences, digest } from "./values.js";

const KINDS: Readonly<Record<string, RegExp>> = {
  charts: /\.chart(ex)?\+xml$/i,
  smartArt: /\.diagramData\+xml$/i,
  soundAndVideo: /^(audio|video)\//i,
  embeddedObjects: /\.oleObject$|\.sheet$|\.document$/i,
  macros: /vbaProject$/i,
};

/** With `sameSlides` false, what only one deck has is put down to the slides that came or went. */
export function opaqueDifferences(before: Presentation, after: Presentation, sameSlides: boolean): Difference[] {
  return Object.entries(KINDS).flatMap(([kind, contentType]) => {
    const [was, is] = [digestsOf(before, contentType), digestsOf(after, contentType)];
    const [gone, come] = [onlyIn(was, is), onlyIn(is, was)];
    return sameSlides || (gone && come) ? differences(gone, come, kind) : [];
  });
}

function digestsOf(deck: Presentation, contentType: RegExp): Map<string, string> {
  const parts = deck.parts.filter((part) => contentType.test(part.contentType));
  return new Map(parts.map((part) => [digest(part.getBytes()), part.name]));
}

function onlyIn(these: ReadonlyMap<string, string>, others: ReadonlyMap<string, string>): string | undefined {
  return [...these].flatMap(([hash, name]) => (others.has(hash) ? [] : `${name} ${hash}`)).join(", ") || undefined;
}

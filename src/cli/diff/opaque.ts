// Content that the object model does not open is compared by its bytes, so that a change in it is not missed.
import type { Presentation } from "../../index.js";
import { type Difference, differences, digest } from "./values.js";

const SLIDE = /\.slide\+xml$/i;

/** For each kind, the parts that hold it, and the piece of them where it is not the whole. */
const KINDS: Readonly<Record<string, readonly [contentType: RegExp, piece?: RegExp]>> = {
  charts: [/\.chart(ex)?\+xml$/i],
  smartArt: [/\.diagramData\+xml$/i],
  soundAndVideo: [/^(audio|video)\//i],
  embeddedObjects: [/\.oleObject$|\.document$/i],
  workbooks: [/\.sheet$/i],
  macros: [/vbaProject$/i],
  transitions: [SLIDE, /<(\w+:transition)\b(?:[^<>]*\/>|.*?<\/\1>)/s],
  animations: [SLIDE, /<(\w+:childTnLst)>.*<\/\1>/s],
};

/**
 * With `sameSlides` false, what only one deck has is put down to the slides that came or went. The bytes behind
 * a kind of shape in `changedKinds` are put down to the changes that are already reported.
 */
export function opaqueDifferences(
  before: Presentation,
  after: Presentation,
  sameSlides: boolean,
  changedKinds: ReadonlySet<string>,
): Difference[] {
  return Object.entries(KINDS).flatMap(([kind, where]) => {
    if (changedKinds.has(kind === "charts" || kind === "workbooks" ? "chart" : kind)) return [];
    const [was, is] = [digestsOf(before, ...where), digestsOf(after, ...where)];
    const [gone, come] = [onlyIn(was, is), onlyIn(is, was)];
    return sameSlides || (gone && come) ? differences(gone, come, kind) : [];
  });
}

/** Whether the masters, layouts, themes and images of two decks are the same bytes, which spares comparing them. */
export function haveSameDesign(before: Presentation, after: Presentation): boolean {
  const fingerprint = ({ parts }: Presentation): string =>
    parts
      .filter(({ name, contentType }) => /slideLayout|slideMaster|theme|image\//i.test(name + contentType))
      .map((part) => `${part.name} ${digest(part.getBytes())}`)
      .sort()
      .join();
  return fingerprint(before) === fingerprint(after);
}

function digestsOf(deck: Presentation, contentType: RegExp, piece?: RegExp): Map<string, string> {
  const digests = new Map<string, string>();
  for (const part of deck.parts.filter((part) => contentType.test(part.contentType))) {
    const content = piece ? piece.exec(new TextDecoder().decode(part.getBytes()))?.[0] : part.getBytes();
    if (content) digests.set(digest(content), part.name);
  }
  return digests;
}

function onlyIn(these: ReadonlyMap<string, string>, others: ReadonlyMap<string, string>): string | undefined {
  return [...these].flatMap(([hash, name]) => (others.has(hash) ? [] : `${name} ${hash}`)).join(", ") || undefined;
}

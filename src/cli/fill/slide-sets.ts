// One deck with a set of slides for each record.
import type { Presentation, Slide } from "../../index.js";
import type { Merge } from "./merge.js";
import { editLinks, fillSlide, fillSurroundings, shapesOf } from "./tags.js";

/** Repeats the slides with the given numbers, each unbroken run of them where it stands, and fills the deck. */
export function fillSlideSets(
  deck: Presentation,
  repeated: ReadonlySet<number>,
  merge: Merge,
  onProgress: (done: number) => void,
): void {
  const originals = deck.slides.toArray();
  const sets = cloneSets(deck, repeated, merge.records.length);
  sets.forEach((set, index) => {
    onProgress(index + 1);
    const copies = new Map([...set].map(([number, slide]) => [originals[number - 1]!, slide]));
    for (const [number, slide] of set) {
      if (index > 0) keepLinksInSet(slide, copies);
      fillSlide(slide, merge.from(index, number));
    }
  });
  originals.forEach((slide, index) => {
    if (!repeated.has(index + 1)) fillSlide(slide, merge.fromAll(index + 1));
  });
  fillSurroundings(deck, merge.fromAll());
}

/** Each record's slides by their number in the template. The originals are the first set, so links to them hold. */
function cloneSets(deck: Presentation, repeated: ReadonlySet<number>, count: number): Map<number, Slide>[] {
  const sets = Array.from({ length: count }, () => new Map<number, Slide>());
  let run: [number, Slide][] = [];
  let position = 0;
  for (const [index, slide] of deck.slides.toArray().entries()) {
    position++;
    if (!repeated.has(index + 1)) continue;
    run.push([index + 1, slide]);
    sets[0]!.set(index + 1, slide);
    if (repeated.has(index + 2)) continue;
    for (const set of sets.slice(1)) {
      for (const [number, original] of run) set.set(number, deck.slides.insertClone(position++, original));
    }
    run = [];
  }
  return sets;
}

function keepLinksInSet(slide: Slide, copies: ReadonlyMap<Slide, Slide>): void {
  for (const shape of shapesOf(slide)) {
    editLinks(shape, (link) => {
      const copy = link.slide && copies.get(link.slide);
      return copy ? { slide: copy, tooltip: link.tooltip } : link;
    });
  }
}

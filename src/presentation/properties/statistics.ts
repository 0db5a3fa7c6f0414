// Keeps the counts and titles in the application properties true, reading as few slides as it can.
import { unlessDamaged } from "../../opc/damage.js";
import type { Part } from "../../opc/part.js";
import { RelationshipType } from "../../opc/relationship-types.js";
import { findChild } from "../../schema/children.js";
import { slideListOf } from "../../slides/part-list.js";
import type { XmlElement } from "../../xml/element.js";
import { APP } from "./property-parts.js";
import { countNotes, isHidden, titleOf, UNTITLED } from "./slide-facts.js";
import { TitleList } from "./title-list.js";

/** A slide as it is now, beside what it was when the deck was opened. */
class SlideHistory {
  /** Whether the slide is as it was opened, so that what the file says of it still holds. */
  readonly isUntouched: boolean;
  readonly wasRetitled: boolean = false;
  /** 1 where the edits hid the slide, and -1 where they showed it. */
  readonly hiddenChange: number = 0;

  /** `oldIndex` is `undefined` for a slide whose past is unknown. */
  constructor(
    readonly part: Part,
    readonly oldIndex: number | undefined,
  ) {
    this.isUntouched = oldIndex !== undefined && !part.changed;
    if (this.isUntouched) return;
    const old = oldIndex === undefined ? undefined : part.originalRoot;
    this.wasRetitled = !old || titleOf(old) !== this.title;
    this.hiddenChange = Number(this.isHidden) - Number(old !== undefined && isHidden(old));
  }

  get title(): string {
    return unlessDamaged(() => titleOf(this.part.root)) ?? UNTITLED;
  }

  get isHidden(): boolean {
    return unlessDamaged(() => isHidden(this.part.root)) ?? false;
  }
}

/** Brings the application properties up to date with the edits. Those that the edits do not affect stay as they are. */
export function refreshStatistics(main: Part): void {
  if (!main.pkg.touchedParts().some((part) => mayAffectStatistics(part, main))) return;
  const app = unlessDamaged(() => APP.find(main.pkg));
  if (!app) return;
  const list = slideListOf(main);
  const oldEntries = findChild(main.originalRoot, "p:sldIdLst")?.children ?? [];
  const oldIndexes = new Map(oldEntries.map((entry, index) => [entry.attr("r:id"), index]));
  const slides = list.parts().map((part, index) => {
    const oldIndex = part.isNew || part.replaced ? undefined : oldIndexes.get(list.entries[index]!.attr("r:id"));
    return new SlideHistory(part, oldIndex);
  });
  const oldCount = oldEntries.length;
  const isRelisted =
    main.replaced || slides.length !== oldCount || slides.some(({ oldIndex }, index) => oldIndex !== index);
  const hasLostSlides = main.replaced || slides.filter(({ oldIndex }) => oldIndex !== undefined).length < oldCount;
  const storedCount = countIn(app, "ep:Slides");
  // Other libraries change the slides and leave these properties behind.
  const wasTrue = !main.replaced && (storedCount ?? oldCount) === oldCount;

  if (isRelisted || slides.some(({ wasRetitled }) => wasRetitled)) {
    refreshTitles(new TitleList(app, [storedCount ?? oldCount, oldCount]), slides, wasTrue ? oldCount : undefined);
  }
  if (isRelisted) refreshCount(app, "ep:Slides", () => slides.length);
  if (isRelisted || slides.some(({ hiddenChange }) => hiddenChange !== 0)) {
    refreshCount(app, "ep:HiddenSlides", (stored) => {
      const counted = stored + slides.reduce((sum, { hiddenChange }) => sum + hiddenChange, 0);
      if (wasTrue && counted >= 0 && (stored === 0 || !hasLostSlides)) return counted;
      return slides.filter((slide) => slide.isHidden).length;
    });
  }
  if (isRelisted || slides.some(({ part }) => hasGainedOrLostNotes(part))) {
    refreshCount(app, "ep:Notes", (stored) => unlessDamaged(() => countNotes(main)) ?? stored);
  }
}

/** The usual edit stays inside a slide and leaves its title alone, and then no other slide needs a look. */
function mayAffectStatistics(part: Part, main: Part): boolean {
  if (!part.isNew && !part.changed) return false;
  if (part.isNew || part.replaced || !slideListOf(main).entryOf(part)) return true;
  const [old, now] = [part.originalRoot!, part.root];
  return titleOf(old) !== titleOf(now) || isHidden(old) !== isHidden(now);
}

function countIn(app: XmlElement, name: string): number | undefined {
  const element = app.child(name);
  return element && (Number(element.text) || 0);
}

/** A count that the file does not keep cannot be wrong, so none is added. */
function refreshCount(app: XmlElement, name: string, count: (stored: number) => number): void {
  const stored = countIn(app, name);
  if (stored !== undefined) app.child(name)!.text = String(count(stored));
}

function refreshTitles(list: TitleList, slides: readonly SlideHistory[], trustedCount: number | undefined): void {
  const stored = list.titles;
  if (!stored && slides.some(({ isUntouched }) => isUntouched)) return;
  const trusted = stored?.length === trustedCount ? stored : undefined;
  const titles = slides.map((slide) => (trusted && !slide.wasRetitled ? trusted[slide.oldIndex!]! : slide.title));
  if (titles.length !== (stored?.length ?? 0) || titles.some((title, index) => title !== stored![index]))
    list.write(titles);
}

function hasGainedOrLostNotes({ rels }: Part): boolean {
  const { storage } = rels;
  if (!storage || !(storage.changed || storage.isNew)) return false;
  const had = unlessDamaged(() => storage.originalRoot)?.children.some((link) =>
    link.attr("Type")?.endsWith("/notesSlide"),
  );
  return had !== (rels.related(RelationshipType.notesSlide) !== undefined);
}

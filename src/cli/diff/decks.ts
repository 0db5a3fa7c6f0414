import type { LayoutSlide, MasterSlide, Presentation, Slide } from "../../index.js";
import { layoutOf, notesOf } from "../outline/outline.js";
import { builtInProperties, customProperties } from "../outline/properties.js";
import { Matching } from "./matching.js";
import { haveSameDesign, opaqueDifferences } from "./opaque.js";
import { type ShapeChange, shapeChanges, textOfShape } from "./shapes.js";
import { type Difference, differences } from "./values.js";

export interface SlideChange {
  /** A slide that has `moved` may have differences too. */
  readonly change: "added" | "removed" | "moved" | "changed";
  /** The positions, from 1, in the first deck and in the second. */
  readonly before?: number;
  readonly after?: number;
  readonly title: string | undefined;
  readonly differences: readonly Difference[];
  readonly shapes: readonly ShapeChange[];
}

export interface DeckChanges {
  readonly equal: boolean;
  readonly deck: readonly Difference[];
  readonly slides: readonly SlideChange[];
  /** Changes to the shapes of the layouts and masters that both decks have. */
  readonly designs: readonly { name: string; shapes: readonly ShapeChange[] }[];
}

interface Entry {
  readonly slide: Slide;
  readonly number: number;
  readonly title: string | undefined;
  readonly text: string;
}

/** Slides with the same id and this share of their words in common are one slide. */
const ALIKE = 0.4;

export function deckChanges(
  before: Presentation,
  after: Presentation,
  onProgress: (done: number, total: number) => void,
): DeckChanges {
  const entries = entriesOf(after);
  // Ids alone would mislead: merging renumbers slides, and unrelated decks use the same ids.
  const matching = new Matching(entriesOf(before), entries)
    .by(({ slide, text }) => `${slide.slideId} ${text}`)
    .by(({ text }) => text.trim() || undefined)
    .by(({ slide, title }) => (title ? `${slide.slideId} ${title}` : undefined))
    .by(({ title }) => title || undefined)
    .by(
      ({ slide }) => String(slide.slideId),
      (was, is) => likeness(was.text, is.text) >= ALIKE,
    )
    .by(({ slide, number }) => `${slide.slideId} ${number}`)
    .by(
      ({ slide }) => String(slide.slideId),
      (was, is) => layoutOf(was.slide)?.name === layoutOf(is.slide)?.name,
    )
    .by(
      ({ number }) => String(number),
      (was, is) => likeness(was.text, is.text) >= ALIKE,
    );
  const moved = matching.moved();
  const whole = { differences: [], shapes: [] };
  const slides = [
    ...matching.removed.map(({ number, title }): SlideChange => ({
      change: "removed",
      before: number,
      title,
      ...whole,
    })),
    ...entries.flatMap((entry): SlideChange[] => {
      const { slide, number, title } = entry;
      onProgress(number, entries.length);
      const origin = matching.origins.get(entry);
      if (!origin) return [{ change: "added", after: number, title, ...whole }];
      const found = differences(slideFacts(origin.slide), slideFacts(slide));
      const shapes = shapeChanges(origin.slide.shapes, slide.shapes);
      if (!moved.has(entry) && found.length + shapes.length === 0) return [];
      return [
        {
          change: moved.has(entry) ? "moved" : "changed",
          before: origin.number,
          after: number,
          title,
          differences: found,
          shapes,
        },
      ];
    }),
  ].sort((a, b) => (a.after ?? a.before!) - (b.after ?? b.before!));
  const sameSlides = matching.removed.length === 0 && matching.origins.size === entries.length;
  const changedKinds = new Set(slides.flatMap(({ shapes }) => shapes.map(({ kind }) => kind)));
  const deck = [
    ...differences(deckFacts(before), deckFacts(after)),
    ...opaqueDifferences(before, after, sameSlides, changedKinds),
  ];
  const designs = haveSameDesign(before, after) ? [] : designChanges(before, after);
  return { equal: deck.length + slides.length + designs.length === 0, deck, slides, designs };
}

function entriesOf(deck: Presentation): Entry[] {
  return deck.slides.map((slide, index) => ({
    slide,
    number: index + 1,
    title: slide.title,
    text: [...slide.shapes.descendants()].map(textOfShape).join("\n"),
  }));
}

function likeness(a: string, b: string): number {
  const [first, second] = [new Set(a.split(/\s+/)), new Set(b.split(/\s+/))];
  return [...first].filter((word) => second.has(word)).length / Math.max(first.size, second.size);
}

function slideFacts(slide: Slide): object {
  return {
    hidden: slide.hidden,
    layout: layoutOf(slide)?.name,
    background: slide.background.getEffective().fillFormat,
    notes: notesOf(slide),
    comments:
      slide
        .getSlideComments()
        .map(({ author, text }) => `${author.name}: ${text}`)
        .join("\n") || undefined,
  };
}

function deckFacts(deck: Presentation): object {
  // These change whenever a deck is saved.
  const { lastSavedBy, lastSavedTime, createdTime, nameOfApplication, ...properties } = builtInProperties(deck);
  const sections = deck.sections.map(({ name }) => name);
  return { slideSize: { ...deck.slideSize }, sections, properties, customProperties: customProperties(deck) };
}

function designChanges(before: Presentation, after: Presentation): DeckChanges["designs"] {
  const designsOf = (deck: Presentation): { name: string; design: LayoutSlide | MasterSlide }[] =>
    deck.masters
      .toArray()
      .flatMap((master, index) => [
        { name: `Master ${index + 1}`, design: master },
        ...master.layoutSlides.map((design) => ({ name: `Layout "${design.name}" of master ${index + 1}`, design })),
      ]);
  const { origins } = new Matching(designsOf(before), designsOf(after)).by(({ name }) => name);
  return [...origins]
    .map(([is, was]) => ({ name: is.name, shapes: shapeChanges(was.design.shapes, is.design.shapes) }))
    .filter(({ shapes }) => shapes.length > 0);
}

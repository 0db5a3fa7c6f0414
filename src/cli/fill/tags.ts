// Where a deck holds {{tags}}, and how they are replaced.
import { escape, unescape } from "node:querystring";
import type { AnyShape, AnySlide, Hyperlink, Presentation } from "../../index.js";

export const TAG = /\{\{(?!\s*\}\})([^{}]+)\}\}/g;
/** PowerPoint percent-encodes the braces in an address. */
const ENCODED_TAG = /%7b%7b(.+?)%7d%7d/gi;
const PROPERTIES = ["title", "subject", "author", "keywords", "comments", "category", "company"] as const;

/** What fills the tags of one place. */
export interface Filler {
  /** The text for a tag, or undefined to leave the tag as it is. */
  textFor(tag: string): string | undefined;
  /** Told of a tag whose text does not make an address that a link can have. */
  badAddress?(tag: string): void;
}

interface Linkable {
  hyperlinkClick: Hyperlink | undefined;
  hyperlinkMouseOver: Hyperlink | undefined;
}

/** Replaces the tags of a string in one pass, so that a value is never searched for more. */
export function fillString(text: string, textFor: (tag: string, offset: number) => string | undefined): string {
  return text.replace(TAG, (whole, name: string, offset: number) => textFor(name.trim(), offset) ?? whole);
}

/** The names of the tags that some filling would ask for. Nothing is changed. */
export function tagsAskedBy(fill: (filler: Filler) => void): string[] {
  const tags = new Set<string>();
  fill({ textFor: (tag) => void tags.add(tag) });
  return [...tags];
}

/** Fills the text, alternative text and links of a slide with its notes, or of a layout or master. */
export function fillSlide(slide: AnySlide, filler: Filler): void {
  for (const shape of shapesOf(slide)) {
    fillProperties(shape, ["alternativeText", "alternativeTextTitle"], filler);
    editLinks(shape, (link) => filledLink(link, filler));
  }
  slide.replaceText(TAG, (whole, name: string) => filler.textFor(name.trim()) ?? whole);
}

/** Fills what belongs to no slide: masters, layouts and the properties of the file. */
export function fillSurroundings(deck: Presentation, filler: Filler): void {
  for (const design of [...deck.masters, ...deck.layoutSlides]) {
    // Walking every shape of every layout for each record is slow, and few layouts have tags.
    if (design.findText(TAG).length > 0) fillSlide(design, filler);
  }
  fillProperties(deck.documentProperties, PROPERTIES, filler);
}

/** The shapes of a slide and of its notes, those in groups included. */
export function shapesOf(slide: AnySlide): AnyShape[] {
  const notes = "notesSlideManager" in slide ? slide.notesSlideManager.notesSlide : undefined;
  return [...slide.shapes.descendants(), ...(notes?.shapes.descendants() ?? [])];
}

/** Gives each link of a shape and of its text to `edit`, which returns it or what takes its place. */
export function editLinks(shape: AnyShape, edit: (link: Hyperlink) => Hyperlink | undefined): void {
  for (const holder of linkHolders(shape)) {
    for (const kind of ["hyperlinkClick", "hyperlinkMouseOver"] as const) {
      const link = holder[kind];
      const edited = link && edit(link);
      if (edited !== link) holder[kind] = edited;
    }
  }
}

function linkHolders(shape: AnyShape): Linkable[] {
  const cells = shape.kind === "table" ? [...shape.rows].flatMap((row) => [...row]) : [];
  const frames = new Set(shape.kind === "autoShape" ? [shape.textFrame] : cells.map((cell) => cell.textFrame));
  const portions = [...frames].flatMap(({ paragraphs }) => [...paragraphs].flatMap((each) => [...each.portions]));
  return [shape, ...portions.map((portion) => portion.portionFormat)];
}

function fillProperties<Name extends string>(
  holder: Record<NoInfer<Name>, string | undefined>,
  names: readonly Name[],
  filler: Filler,
): void {
  for (const name of names) {
    const text = holder[name] ?? "";
    const filled = fillString(text, (tag) => filler.textFor(tag));
    if (filled !== text) holder[name] = filled;
  }
}

function filledLink(link: Hyperlink, filler: Filler): Hyperlink | undefined {
  const tooltip = link.tooltip && fillString(link.tooltip, (tag) => filler.textFor(tag));
  if (link.url === undefined) return tooltip === link.tooltip ? link : { ...link, tooltip };
  const url = filledAddress(link.url, filler);
  if (url === "") return undefined;
  return url === link.url && tooltip === link.tooltip ? link : { url, tooltip };
}

/** A tag at the start gives an address. One further on gives a piece of it, and is percent-encoded. */
function filledAddress(address: string, filler: Filler): string {
  const plain = address.replace(ENCODED_TAG, (_, name: string) => `{{${unescape(name)}}}`);
  const tags: string[] = [];
  const filled = fillString(plain, (tag, offset) => {
    const text = filler.textFor(tag);
    if (text !== undefined) tags.push(tag);
    return text && offset > 0 ? escape(Buffer.from(text).toString()).replaceAll("%40", "@") : text;
  });
  if (tags.length === 0) return address;
  const isMalformed = /^\s*(https?|ftp):/i.test(filled) && !(URL.canParse(filled) && filled.includes("://"));
  if (!isMalformed && !/\p{Cc}/u.test(filled)) return filled.trim();
  for (const tag of tags) filler.badAddress?.(tag);
  return address;
}

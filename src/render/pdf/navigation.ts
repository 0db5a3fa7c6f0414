import type { Presentation } from "../../presentation/presentation.js";
import type { Slide } from "../../slides/slide.js";
import type { LinkNode } from "../scene/scene.js";
import { edgesOf } from "./content.js";
import { type Dictionary, literal, type PdfFile, type Ref } from "./file.js";

export interface Page {
  readonly slide: Slide;
  /** The slide's place in the deck, from 0. */
  readonly slideIndex: number;
  readonly ref: Ref;
  /** With their boxes in the page's coordinates. */
  readonly links: readonly LinkNode[];
}

/** Makes the pages' links work. One to a slide that is not in the file is left out. */
export function addLinks(file: PdfFile, pages: readonly Page[]): void {
  const firstPages = new Map(pages.toReversed().map(({ slideIndex, ref }) => [slideIndex, ref]));
  const actionOf = ({ target }: LinkNode): Dictionary | undefined => {
    if ("url" in target) return { S: "URI", URI: literal(asciiAddress(target.url)) };
    const page = firstPages.get(target.slideIndex);
    return page && { S: "GoTo", D: [page, "Fit"] };
  };
  for (const { ref, links } of pages) {
    const annotations = links.flatMap((link) => {
      const A = actionOf(link);
      return A ? [file.add({ Type: "Annot", Subtype: "Link", Rect: edgesOf(link.box), Border: [0, 0, 0], A })] : [];
    });
    if (annotations.length > 0) Object.assign(ref.data, { Annots: annotations });
  }
}

/** PDF allows only ASCII in an address. */
function asciiAddress(url: string): string {
  return url.replace(/\p{Cs}/gu, "\ufffd").replace(/[^!-~]+/g, encodeURIComponent);
}

/** Adds a bookmark for each page, under one for its section. */
export function addBookmarks({ document }: PdfFile, presentation: Presentation, pages: readonly Page[]): void {
  const sections = new Map(
    presentation.sections.toArray().flatMap((section) => section.slides.map((slide) => [slide, section] as const)),
  );
  let parent = document.outline;
  for (const [pageNumber, { slide, slideIndex }] of pages.entries()) {
    const options = { pageNumber, fit: true, expanded: true };
    const section = sections.get(slide);
    if (pageNumber === 0 || section !== sections.get(pages[pageNumber - 1]!.slide))
      parent = section ? document.outline.addItem(oneLine(section.name) || "Section", options) : document.outline;
    parent.addItem(oneLine(slide.title ?? "") || `Slide ${slideIndex + 1}`, options);
  }
}

export function oneLine(text: string): string {
  return text.replace(/[\s\p{Cc}]+/gu, " ").trim();
}

import type { Presentation } from "../../presentation/presentation.js";
import type { Slide } from "../../slides/slide.js";
import type { LinkNode } from "../scene/scene.js";
import { edgesOf } from "./content.js";
import type { PdfFile } from "./file.js";
import { type Dictionary, literal, type Ref } from "./values.js";

export interface Page {
  readonly slide: Slide;
  /** The slide's place in the deck, from 0. */
  readonly slideIndex: number;
  readonly ref: Ref;
  /** The entries of its dictionary that say what it shows. */
  readonly entries: Dictionary;
  /** With their boxes in the page's coordinates. */
  readonly links: readonly LinkNode[];
}

interface Bookmark {
  readonly title: string;
  readonly page: Ref;
  readonly children: Bookmark[];
}

/** Writes the pages with their links, and returns their list. A link to a slide that is not in the file is left out. */
export function writePages(file: PdfFile, pages: readonly Page[]): Ref {
  const Parent = file.add({ Type: "Pages", Count: pages.length, Kids: pages.map(({ ref }) => ref) });
  const firstPages = new Map(pages.toReversed().map(({ slideIndex, ref }) => [slideIndex, ref]));
  const actionOf = ({ target }: LinkNode): Dictionary | undefined => {
    if ("url" in target) return { S: "URI", URI: literal(asciiAddress(target.url)) };
    const page = firstPages.get(target.slideIndex);
    return page && { S: "GoTo", D: [page, "Fit"] };
  };
  for (const { ref, entries, links } of pages) {
    const annotations = links.flatMap((link) => {
      const A = actionOf(link);
      return A ? [file.add({ Type: "Annot", Subtype: "Link", Rect: edgesOf(link.box), Border: [0, 0, 0], A })] : [];
    });
    file.write(ref, { Type: "Page", Parent, ...entries, Annots: annotations.length > 0 ? annotations : undefined });
  }
  return Parent;
}

/** PDF allows only ASCII in an address. */
function asciiAddress(url: string): string {
  return url.replace(/\p{Cs}/gu, "\ufffd").replace(/[^!-~]+/g, encodeURIComponent);
}

/** Adds a bookmark for each page, under one for its section. */
export function addBookmarks(file: PdfFile, presentation: Presentation, pages: readonly Page[]): Ref {
  const sections = new Map(
    presentation.sections.toArray().flatMap((section) => section.slides.map((slide) => [slide, section] as const)),
  );
  const top: Bookmark[] = [];
  let list = top;
  for (const [index, { slide, slideIndex, ref: page }] of pages.entries()) {
    const section = sections.get(slide);
    if (index === 0 || section !== sections.get(pages[index - 1]!.slide)) {
      list = section ? [] : top;
      if (section) top.push({ title: oneLine(section.name) || "Section", page, children: list });
    }
    list.push({ title: oneLine(slide.title ?? "") || `Slide ${slideIndex + 1}`, page, children: [] });
  }
  const root = file.reserve();
  return file.write(root, { Type: "Outlines", ...writeBookmarks(file, root, top) });
}

/** Writes a list of open bookmarks, and returns the entries that their parent needs. */
function writeBookmarks(file: PdfFile, Parent: Ref, bookmarks: readonly Bookmark[]): Dictionary {
  const refs = bookmarks.map(() => file.reserve());
  for (const [at, { title, page, children }] of bookmarks.entries()) {
    const place = { Parent, Prev: refs[at - 1], Next: refs[at + 1], ...writeBookmarks(file, refs[at]!, children) };
    file.write(refs[at]!, { Title: literal(title), Dest: [page, "Fit"], ...place });
  }
  const count = bookmarks.reduce((sum, { children }) => sum + 1 + children.length, 0);
  return count > 0 ? { First: refs[0], Last: refs.at(-1), Count: count } : {};
}

export function oneLine(text: string): string {
  return text.replace(/[\s\p{Cc}]+/gu, " ").trim();
}

import { invalidArgument } from "../../errors.js";
import type { Presentation } from "../../presentation/presentation.js";
import { checkOptions } from "../../schema/options.js";
import type { Slide } from "../../slides/slide.js";
import { Job } from "../job.js";
import { checkFlag, chosenSlides, DOCUMENT_OPTIONS, type DocumentOptions } from "../options.js";
import { Definitions } from "../svg/definitions.js";
import { escape, tag } from "../svg/markup.js";
import { sceneMarkup } from "../svg/scene-markup.js";
import { POLICY, SCRIPT, STYLE } from "./page-assets.js";

/** The options of {@link renderHtml}. */
export interface HtmlOptions extends DocumentOptions {
  /** Whether speaker notes are shown under their slides. The default is true. With false, they are not in the page. */
  readonly notes?: boolean | undefined;
  /** The page's title. The default is the deck's, or else its first slide's. */
  readonly title?: string | undefined;
}

/** A deck as one page that needs no other file, with selectable text, links, notes and keyboard navigation. */
export async function renderHtml(presentation: Presentation, options: HtmlOptions = {}): Promise<string> {
  const { notes = true, title } = checkOptions(options, [...DOCUMENT_OPTIONS, "notes", "title"]);
  checkFlag("notes", notes);
  if (title !== undefined && typeof title !== "string") throw invalidArgument("title", title, "a string");
  const slides = chosenSlides(presentation, options);
  const deck = [...presentation.slides];
  const pages = new Map(slides.map((slide, page) => [slide, page] as const).reverse());
  const address = (page = -1): string | undefined => (slides[page] ? `#slide-${page + 1}` : undefined);

  const job = new Job(options);
  const definitions = new Definitions("d");
  let sections = "";
  for (const [page, slide] of slides.entries()) {
    const scene = await job.sceneOf(slide);
    const drawing = sceneMarkup(scene, definitions, (index) => address(pages.get(deck[index]!)));
    const steps = [
      tag("a", { href: address(page - 1), "aria-label": "Previous slide" }, "‹"),
      `${page + 1} / ${slides.length}`,
      tag("a", { href: address(page + 1), "aria-label": "Next slide" }, "›"),
    ];
    const content =
      tag("svg", { viewBox: `0 0 ${scene.width} ${scene.height}` }, drawing) +
      (notes ? notesMarkup(slide) : "") +
      tag("nav", {}, steps.join(""));
    sections += `${tag("section", { id: `slide-${page + 1}`, "aria-label": slide.title || `Slide ${page + 1}` }, content)}\n`;
  }

  const name = title ?? [presentation.documentProperties.title, slides[0]!.title].find(Boolean) ?? "Slides";
  return `<!doctype html>
<html>
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${POLICY}">
<meta http-equiv="x-dns-prefetch-control" content="off">
<meta name="referrer" content="no-referrer">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${escape(name)}</title>
<style>${STYLE}</style>
</head>
<body>
<svg id="definitions" aria-hidden="true">${definitions.toString()}</svg>
<main>
${sections}</main>
<script type="module">${SCRIPT}</script>
</body>
</html>
`;
}

function notesMarkup(slide: Slide): string {
  const text = slide.notesSlideManager.notesSlide?.notesTextFrame.text.trimEnd();
  if (!text) return "";
  const paragraphs = text.split(/[\n\v]/).map((line) => tag("p", { dir: "auto" }, escape(line)));
  return tag("aside", { "aria-label": "Notes" }, paragraphs.join(""));
}

import type { Matrix } from "../../drawing/matrix.js";
import { invalidArgument } from "../../errors.js";
import type { Presentation } from "../../presentation/presentation.js";
import { checkOptions } from "../../schema/options.js";
import { loadOptional } from "../host/optional.js";
import { Job } from "../job.js";
import { chosenSlides, DOCUMENT_OPTIONS, type DocumentOptions } from "../options.js";
import type { LinkNode, Scene } from "../scene/scene.js";
import { Content } from "./content.js";
import { PdfFile, type Ref } from "./file.js";
import { addBookmarks, addLinks, oneLine, type Page } from "./navigation.js";
import { Painter } from "./painter.js";
import { Space } from "./space.js";
import { Store } from "./store.js";

/** Layout runs ahead of the pictures by no more than about this many. */
const MOST_PENDING_IMAGES = 32;

/** Options of `renderPdf`. */
export interface PdfOptions extends DocumentOptions {
  /** Told after each page how many are done, and how many there are. */
  readonly onProgress?: ((done: number, total: number) => void) | undefined;
}

/**
 * Renders a deck to PDF, with a page of the slide's size for each slide. Shapes stay vectors, text can be selected,
 * links work, and sections and titles become bookmarks. The same deck and fonts give the same bytes.
 */
export async function renderPdf(presentation: Presentation, options: PdfOptions = {}): Promise<Uint8Array> {
  const { onProgress } = checkOptions(options, [...DOCUMENT_OPTIONS, "onProgress"]);
  if (onProgress !== undefined && typeof onProgress !== "function")
    throw invalidArgument("onProgress", onProgress, "a function");
  const slides = chosenSlides(presentation, options);
  const job = new Job(options);
  const { default: PdfDocument } = await loadOptional("pdfkit", () => import("pdfkit"));
  const { create } = await loadOptional("fontkit", () => import("fontkit"));
  const info = propertiesOf(presentation);
  // Pages stay open until links know their targets. With no font named, pdfkit would load Helvetica.
  const file = new PdfFile(
    new PdfDocument({ pdfVersion: "1.7", autoFirstPage: false, bufferPages: true, font: "", info }),
  );

  const pages: Page[] = [];
  const store = new Store(file, create);
  const warn = (message: string, page: number): void =>
    job.warn({ code: "NOT_DRAWN", message, part: slides[page]!.part.name });
  const indexes = new Map(presentation.slides.map((slide, index) => [slide, index]));
  for (const slide of slides) {
    store.images.page = pages.length;
    pages.push({ slide, slideIndex: indexes.get(slide)!, ...addPage(store, await job.sceneOf(slide)) });
    if (store.images.pendingCount > MOST_PENDING_IMAGES) await store.images.flush(warn);
    onProgress?.(pages.length, slides.length);
  }
  store.writeFonts();
  addLinks(file, pages);
  addBookmarks(file, presentation, pages);
  await store.images.flush(warn);
  return file.finish();
}

function addPage(store: Store, { width, height, nodes }: Scene): Pick<Page, "ref" | "links"> {
  const { page } = store.file.document.addPage({ size: [width, height], margin: 0 });
  // pdfkit has begun the page with this transform, which turns y downwards.
  const flip: Matrix = [1, 0, 0, -1, 0, height];
  const content = new Content();
  const links: LinkNode[] = [];
  new Painter(store, content, links).paint(nodes, new Space(flip, flip, { x: 0, y: 0, width, height }));
  page.write(content.toBytes());
  Object.assign((page as typeof page & { resources: Ref }).resources.data, content.resources);
  // Otherwise some readers blend in CMYK, which shifts the colours of a page that has transparency.
  Object.assign(page.dictionary.data, { Group: { S: "Transparency", CS: "DeviceRGB" } });
  return { ref: page.dictionary, links };
}

function propertiesOf({ documentProperties }: Presentation): PDFKit.DocumentInfo {
  const { title, author, subject, keywords, createdTime, lastSavedTime } = documentProperties;
  const texts = Object.entries({ Title: title, Author: author, Subject: subject, Keywords: keywords });
  return {
    ...Object.fromEntries(texts.flatMap(([name, text]) => (text ? [[name, oneLine(text)]] : []))),
    Creator: "Slidewright",
    // The clock would make every rendering differ.
    CreationDate: createdTime ?? lastSavedTime ?? new Date(0),
    ...(lastSavedTime && { ModDate: lastSavedTime }),
  };
}

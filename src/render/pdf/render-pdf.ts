import { letOthersRun } from "#render-host";
import type { Matrix } from "../../drawing/matrix.js";
import { invalidArgument } from "../../errors.js";
import type { Presentation } from "../../presentation/presentation.js";
import { checkOptions } from "../../schema/options.js";
import { Job } from "../job.js";
import { chosenSlides, DOCUMENT_OPTIONS, type DocumentOptions } from "../options.js";
import type { LinkNode, Scene } from "../scene/scene.js";
import { Content } from "./content.js";
import { PdfFile } from "./file.js";
import { addBookmarks, type Page, writePages } from "./navigation.js";
import { Painter } from "./painter.js";
import { addProperties } from "./properties.js";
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
  const file = new PdfFile();
  const pages: Page[] = [];
  const store = new Store(file);
  const warn = (message: string, page: number): void =>
    job.warn({ code: "NOT_DRAWN", message, part: slides[page]!.part.name });
  const indexes = new Map(presentation.slides.map((slide, index) => [slide, index]));
  for (const slide of slides) {
    store.images.page = pages.length;
    pages.push({ slide, slideIndex: indexes.get(slide)!, ...addPage(store, await job.sceneOf(slide)) });
    if (store.images.pendingCount > MOST_PENDING_IMAGES) await store.images.flush(warn);
    onProgress?.(pages.length, slides.length);
    // Pictures that other threads have decoded or compressed go on to their next step.
    await letOthersRun();
  }
  store.writeFonts();
  const Pages = writePages(file, pages);
  const Outlines = addBookmarks(file, presentation, pages);
  const { Info, Metadata } = addProperties(file, presentation);
  const catalog = file.add({ Type: "Catalog", Pages, Outlines, PageMode: "UseOutlines", Metadata });
  await store.images.flush(warn);
  return file.finish(catalog, Info);
}

function addPage(store: Store, { width, height, nodes }: Scene): Pick<Page, "ref" | "entries" | "links"> {
  const flip: Matrix = [1, 0, 0, -1, 0, height];
  const content = new Content();
  const links: LinkNode[] = [];
  content.transform(flip);
  new Painter(store, content, links).paint(nodes, new Space(flip, flip, { x: 0, y: 0, width, height }));
  const entries = {
    MediaBox: [0, 0, width, height],
    Contents: store.file.add({}, content.toString()),
    Resources: content.resources,
    // Otherwise some readers blend in CMYK, which shifts the colours of a page that has transparency.
    Group: { S: "Transparency", CS: "DeviceRGB" },
  };
  return { ref: store.file.reserve(), entries, links };
}

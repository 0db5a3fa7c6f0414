import { SlidewrightError } from "../errors.js";
import type { ValueOf } from "../schema/codecs.js";

/** The formats that a deck can be saved in. The values are their extensions. */
export const SaveFormat = {
  Pptx: "pptx",
  Pptm: "pptm",
  Potx: "potx",
  Potm: "potm",
  Ppsx: "ppsx",
  Ppsm: "ppsm",
} as const;
/** The formats that a deck can be saved in. */
export type SaveFormat = ValueOf<typeof SaveFormat>;

const PLAIN = "application/vnd.openxmlformats-officedocument.presentationml.";
const WITH_MACROS = "application/vnd.ms-powerpoint.";

const TYPE_STEMS: Readonly<Record<SaveFormat, string>> = {
  pptx: `${PLAIN}presentation`,
  potx: `${PLAIN}template`,
  ppsx: `${PLAIN}slideshow`,
  pptm: `${WITH_MACROS}presentation.macroEnabled`,
  potm: `${WITH_MACROS}template.macroEnabled`,
  ppsm: `${WITH_MACROS}slideshow.macroEnabled`,
};
const FORMATS = Object.values(SaveFormat);
const RENDERERS = new Map(
  Object.entries({
    pdf: "renderPdf",
    png: "renderPng",
    jpg: "renderJpeg",
    jpeg: "renderJpeg",
    svg: "renderSvg",
    htm: "renderHtml",
    html: "renderHtml",
  }),
);

export function allowsMacros(format: SaveFormat): boolean {
  return format.endsWith("m");
}

/** The content type of the presentation part. */
export function mainContentType(format: SaveFormat): string {
  return `${TYPE_STEMS[format]}.main+xml`;
}

/** The media type of a whole file. */
export function fileMediaType(format: SaveFormat): string {
  return TYPE_STEMS[format] + (allowsMacros(format) ? ".12" : "");
}

export function formatOfContentType(contentType: string): SaveFormat | undefined {
  return FORMATS.find((format) => mainContentType(format).toLowerCase() === contentType.trim().toLowerCase());
}

export function checkedFormat(format: unknown): SaveFormat {
  if (FORMATS.includes(format as SaveFormat)) return format as SaveFormat;
  const given = typeof format === "string" ? JSON.stringify(format) : `a ${typeof format}`;
  const renderer = typeof format === "string" ? RENDERERS.get(format.toLowerCase()) : undefined;
  const advice = renderer ? `Use ${renderer} from "slidewright/render", or save as one of` : "Use one of";
  throw new SlidewrightError(
    "UNSUPPORTED_FORMAT",
    `A deck cannot be saved as ${given}. ${advice} ${FORMATS.join(", ")}.`,
  );
}

/**
 * The format to save a file in. PowerPoint refuses a file whose extension disagrees with its content, so this does too.
 * A path with no extension gets `fallback`, and any other path needs a format to be given.
 */
export function formatForPath(path: string | URL, given: unknown, fallback: SaveFormat): SaveFormat {
  const extension = /\.([^./\\]+)$/.exec(path instanceof URL ? path.pathname : path)?.[1]?.toLowerCase();
  if (given === undefined) return extension === undefined ? fallback : checkedFormat(extension);
  const format = checkedFormat(given);
  if (extension === format || !OTHER_DOCUMENTS.test(extension ?? "")) return format;
  checkedFormat(extension);
  const message = `A file named ".${extension!}" cannot be saved as ${format}: PowerPoint would refuse it. Change one of the two.`;
  throw new SlidewrightError("UNSUPPORTED_FORMAT", message);
}

/** Extensions that promise a format, unlike ".tmp" or ".bak". */
const OTHER_DOCUMENTS = /^(p(pt|ot|ps)[xm]?|odp|pdf|html?|svg|png|jpe?g|docx|xlsx)$/;

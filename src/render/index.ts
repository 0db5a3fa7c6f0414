/**
 * Renders slides to PNG, JPEG, SVG, PDF and HTML, with no office suite.
 * @packageDocumentation
 */
export { type JpegOptions, type RenderCanvas, renderJpeg, renderPng, renderToCanvas } from "./canvas/render-image.js";
export type { FontOptions } from "./fonts/font-library.js";
export type { DocumentOptions, ImageOptions, RenderOptions } from "./options.js";
export { type RasterizeOptions, rasterizeSvg } from "./pictures/svg.js";
export { splitTable, type SplitTableOptions } from "./tables/split.js";
export { type HtmlOptions, renderHtml } from "./html/render-html.js";
export { renderSvg } from "./svg/render-svg.js";
export { type PdfOptions, renderPdf } from "./pdf/render-pdf.js";
export { fitText } from "./text/fit.js";
export { measureText, type MeasureTextOptions, type TextMeasurement } from "./text/measure.js";

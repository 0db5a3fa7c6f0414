const OFFICE = "application/vnd.openxmlformats-officedocument.";
const PRESENTATION = `${OFFICE}presentationml.`;

/** The content types of the parts that the library makes. */
export const ContentType = {
  relationships: "application/vnd.openxmlformats-package.relationships+xml",
  coreProperties: "application/vnd.openxmlformats-package.core-properties+xml",
  extendedProperties: `${OFFICE}extended-properties+xml`,
  customProperties: `${OFFICE}custom-properties+xml`,
  slide: `${PRESENTATION}slide+xml`,
  slideLayout: `${PRESENTATION}slideLayout+xml`,
  slideMaster: `${PRESENTATION}slideMaster+xml`,
  notesSlide: `${PRESENTATION}notesSlide+xml`,
  notesMaster: `${PRESENTATION}notesMaster+xml`,
  comments: `${PRESENTATION}comments+xml`,
  commentAuthors: `${PRESENTATION}commentAuthors+xml`,
  modernComments: "application/vnd.ms-powerpoint.comments+xml",
  modernAuthors: "application/vnd.ms-powerpoint.authors+xml",
  tableStyles: `${PRESENTATION}tableStyles+xml`,
  theme: `${OFFICE}theme+xml`,
  chart: `${OFFICE}drawingml.chart+xml`,
  workbook: `${OFFICE}spreadsheetml.sheet`,
  binary: "application/octet-stream",
} as const;

/** Whether a content type is one of XML. */
export function isXmlType(contentType: string): boolean {
  return /[+/]xml$|\.vmlDrawing$/i.test(contentType);
}

/** Whether deflating content of this type would only cost time. */
export function isCompressedType(contentType: string): boolean {
  return /^(image\/(png|jpe?g|gif|webp|vnd\.ms-photo)|video\/|audio\/(mpeg|mp[34]|aac|ogg|x-m4a|x-ms-wma))|\.(sheet|document|presentation|macroEnabled\.12)$/i.test(
    contentType,
  );
}

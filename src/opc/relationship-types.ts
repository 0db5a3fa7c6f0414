import { transitionalUri } from "./strict-uris.js";

const STANDARD = "http://schemas.openxmlformats.org/officeDocument/2006/relationships/";
const PACKAGE = "http://schemas.openxmlformats.org/package/2006/relationships/";
const MICROSOFT = "http://schemas.microsoft.com/office/";

/** Relationship types, in their Transitional spelling. */
export const RelationshipType = {
  officeDocument: `${STANDARD}officeDocument`,
  coreProperties: `${PACKAGE}metadata/core-properties`,
  extendedProperties: `${STANDARD}extended-properties`,
  customProperties: `${STANDARD}custom-properties`,
  thumbnail: `${PACKAGE}metadata/thumbnail`,
  signatureOrigin: `${PACKAGE}digital-signature/origin`,
  signature: `${PACKAGE}digital-signature/signature`,

  slide: `${STANDARD}slide`,
  slideLayout: `${STANDARD}slideLayout`,
  slideMaster: `${STANDARD}slideMaster`,
  notesSlide: `${STANDARD}notesSlide`,
  notesMaster: `${STANDARD}notesMaster`,
  handoutMaster: `${STANDARD}handoutMaster`,
  theme: `${STANDARD}theme`,
  themeOverride: `${STANDARD}themeOverride`,
  tableStyles: `${STANDARD}tableStyles`,
  presProps: `${STANDARD}presProps`,
  viewProps: `${STANDARD}viewProps`,
  font: `${STANDARD}font`,
  tags: `${STANDARD}tags`,
  vbaProject: `${MICROSOFT}2006/relationships/vbaProject`,

  comments: `${STANDARD}comments`,
  commentAuthors: `${STANDARD}commentAuthors`,
  modernComments: `${MICROSOFT}2018/10/relationships/comments`,
  modernAuthors: `${MICROSOFT}2018/10/relationships/authors`,

  hyperlink: `${STANDARD}hyperlink`,
  image: `${STANDARD}image`,
  hdPhoto: `${MICROSOFT}2007/relationships/hdphoto`,
  audio: `${STANDARD}audio`,
  video: `${STANDARD}video`,
  media: `${MICROSOFT}2007/relationships/media`,
  oleObject: `${STANDARD}oleObject`,
  package: `${STANDARD}package`,
  control: `${STANDARD}control`,
  vmlDrawing: `${STANDARD}vmlDrawing`,

  chart: `${STANDARD}chart`,
  chartEx: `${MICROSOFT}2014/relationships/chartEx`,
  chartUserShapes: `${STANDARD}chartUserShapes`,
  diagramData: `${STANDARD}diagramData`,
  diagramDrawing: `${MICROSOFT}2007/relationships/diagramDrawing`,
} as const;

const SPELLINGS = new Map<string, string>(
  Object.values(RelationshipType).flatMap((type) => [
    [type, type],
    [type.toLowerCase(), type],
  ]),
);
// Office 2007 and some libraries write these two under the other prefix.
for (const type of [RelationshipType.coreProperties, RelationshipType.thumbnail]) {
  SPELLINGS.set(type.replace(PACKAGE, STANDARD).toLowerCase(), type);
}

/** A type as `RelationshipType` spells it. Types compare without regard to case, and Strict ones are aliases. */
export function usualSpelling(type: string): string {
  const known = SPELLINGS.get(type);
  if (known) return known;
  const transitional = transitionalUri(type.trim());
  return SPELLINGS.get(transitional.toLowerCase()) ?? transitional;
}

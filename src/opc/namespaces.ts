import { Scope } from "../xml/scope.js";
import { transitionalUri } from "./strict-uris.js";

const OPEN_XML = "http://schemas.openxmlformats.org/";
const MICROSOFT = "http://schemas.microsoft.com/office/";

/** The canonical prefixes by which the code names elements and attributes, whatever a file calls them. */
export const NAMESPACES = {
  a: `${OPEN_XML}drawingml/2006/main`,
  p: `${OPEN_XML}presentationml/2006/main`,
  r: `${OPEN_XML}officeDocument/2006/relationships`,
  c: `${OPEN_XML}drawingml/2006/chart`,
  cdr: `${OPEN_XML}drawingml/2006/chartDrawing`,
  dgm: `${OPEN_XML}drawingml/2006/diagram`,
  lc: `${OPEN_XML}drawingml/2006/lockedCanvas`,
  pic: `${OPEN_XML}drawingml/2006/picture`,
  m: `${OPEN_XML}officeDocument/2006/math`,
  mc: `${OPEN_XML}markup-compatibility/2006`,
  x: `${OPEN_XML}spreadsheetml/2006/main`,

  ct: `${OPEN_XML}package/2006/content-types`,
  pr: `${OPEN_XML}package/2006/relationships`,
  cp: `${OPEN_XML}package/2006/metadata/core-properties`,
  ep: `${OPEN_XML}officeDocument/2006/extended-properties`,
  op: `${OPEN_XML}officeDocument/2006/custom-properties`,
  vt: `${OPEN_XML}officeDocument/2006/docPropsVTypes`,
  dc: "http://purl.org/dc/elements/1.1/",
  dcterms: "http://purl.org/dc/terms/",
  xsi: "http://www.w3.org/2001/XMLSchema-instance",
  ds: "http://www.w3.org/2000/09/xmldsig#",
  v: "urn:schemas-microsoft-com:vml",
  o: "urn:schemas-microsoft-com:office:office",

  a14: `${MICROSOFT}drawing/2010/main`,
  a16: `${MICROSOFT}drawing/2014/main`,
  ac: `${MICROSOFT}drawing/2013/main/command`,
  adec: `${MICROSOFT}drawing/2017/decorative`,
  ahyp: `${MICROSOFT}drawing/2018/hyperlinkcolor`,
  asvg: `${MICROSOFT}drawing/2016/SVG/main`,
  c14: `${MICROSOFT}drawing/2007/8/2/chart`,
  c15: `${MICROSOFT}drawing/2012/chart`,
  c16: `${MICROSOFT}drawing/2014/chart`,
  cs: `${MICROSOFT}drawing/2012/chartStyle`,
  cx: `${MICROSOFT}drawing/2014/chartex`,
  cx1: `${MICROSOFT}drawing/2015/9/8/chartex`,
  cx2: `${MICROSOFT}drawing/2015/10/21/chartex`,
  cx4: `${MICROSOFT}drawing/2016/5/10/chartex`,
  dsp: `${MICROSOFT}drawing/2008/diagram`,
  p14: `${MICROSOFT}powerpoint/2010/main`,
  p15: `${MICROSOFT}powerpoint/2012/main`,
  p159: `${MICROSOFT}powerpoint/2015/09/main`,
  p188: `${MICROSOFT}powerpoint/2018/8/main`,
  pc: `${MICROSOFT}powerpoint/2013/main/command`,
} as const;

const URIS = new Map<string, string>(Object.entries(NAMESPACES));
const PREFIXES = new Map(Array.from(URIS, ([prefix, uri]) => [uri, prefix]));

/** The scope outside every root element. ISO Strict namespaces are aliases of the Transitional ones. */
export const DOCUMENT_SCOPE = new Scope({
  prefixOf: (uri) => PREFIXES.get(uri) ?? PREFIXES.get(transitionalUri(uri)),
  uriOf: (prefix) => URIS.get(prefix),
});

/** Whether a canonical prefix is one of `NAMESPACES`. */
export function isKnownPrefix(prefix: string): boolean {
  return URIS.has(prefix);
}

/** The attribute text that declares these canonical prefixes. */
export function declarations(prefixes: Iterable<string>): string {
  return Array.from(prefixes, (prefix) => ` xmlns:${prefix}="${URIS.get(prefix)!}"`).join("");
}

import { isXmlType } from "../opc/media-types.js";
import { DOCUMENT_SCOPE } from "../opc/namespaces.js";
import type { Part } from "../opc/part.js";
import { XmlDocument } from "../xml/document.js";
import { checkComments, checkContent } from "./content-rules.js";
import type { Finding } from "./finding.js";
import { checkPackage, isTrash } from "./package-rules.js";
import { Report } from "./report.js";
import { checkSchema } from "./schema-rules.js";
import { checkStructure } from "./structure-rules.js";
import { checkXml } from "./xml-rules.js";

/** The root element that goes with the last word of a content type. */
const ROOTS = new Map([
  ["slide", "p:sld"],
  ["slideLayout", "p:sldLayout"],
  ["slideMaster", "p:sldMaster"],
  ["notesSlide", "p:notes"],
  ["notesMaster", "p:notesMaster"],
  ["handoutMaster", "p:handoutMaster"],
  ["theme", "a:theme"],
  ["chart", "c:chartSpace"],
]);

/** The faults of the deck with this presentation part, errors first. `fileName` is judged by its extension. */
export function checkDeck(main: Part, fileName?: string): Finding[] {
  const report = new Report();
  checkPackage(report, main, fileName);
  checkStructure(report, main);
  checkComments(report, main);
  for (const part of [main.pkg.contentTypesPart, ...main.pkg.parts()]) if (!isTrash(part)) checkPart(report, part);
  return report.findings();
}

function checkPart(report: Report, part: Part): void {
  const { name, contentType } = part;
  // VML is not held to XML's rules: Office writes HTML's unclosed <br> in it.
  if (!/\.(xml|rels)$/i.test(name) && (!isXmlType(contentType) || /vmlDrawing$|^image/i.test(contentType))) {
    report.read(part, () => part.bytes());
    return;
  }
  const wanted = ROOTS.get(/\.(\w+)\+xml$/.exec(contentType)?.[1] ?? "");
  const text = report.read(part, () => part.text());
  if (text === undefined || (text === "" && !wanted)) return;
  // A document of its own, so that the trees of a large deck are not all kept.
  const root = report.read(part, () => new XmlDocument(text, name, DOCUMENT_SCOPE, part.pkg.limits).root);
  if (!root) return;
  if (wanted && root.name !== wanted)
    report.error("UNKNOWN_ELEMENT", name, `The part holds ${root.name} instead of ${wanted}.`);
  checkXml(report, part, text, root);
  checkSchema(report, name, root);
  checkContent(report, name, root);
}

// What XML forbids although the reader bears it, and the relationship ids that any element may hold.
import type { Part } from "../opc/part.js";
import { listAttributes } from "../xml/attributes.js";
import type { XmlElement } from "../xml/element.js";
import { dropForbidden, unescapeText } from "../xml/escape.js";
import { quote, repeats, type Report } from "./report.js";

const START_TAG = /^<([^\s/>]+)((?:[^>"']+|"[^"]*"|'[^']*')*)/;
const CHARACTER_REFERENCE = /<!--.*?-->|<!\[CDATA\[.*?\]\]>|<\?.*?\?>|(&#\w+;)/gs;

/** `root` must be unchanged since it was parsed from `text`. */
export function checkXml(report: Report, part: Part, text: string, root: XmlElement): void {
  const malformed = (message: string, element?: XmlElement): void => {
    report.error("MALFORMED_XML", part.name, message, element);
  };
  const hasForbidden =
    isForbidden(text) ||
    (text.includes("&#") &&
      [...text.matchAll(CHARACTER_REFERENCE)].some(([, reference = ""]) => isForbidden(unescapeText(reference))));
  let located = false as boolean;
  const links = report.linksOf(part.rels);

  const visit = (element: XmlElement): void => {
    const attributes = element.attributes();
    const { name, scope } = element;
    const names = attributes.map(([attribute]) => attribute);
    if (scope !== element.parent?.scope || name.startsWith("{}") || names.some((each) => each.startsWith("{}"))) {
      const [, spelling = "", tag = ""] = START_TAG.exec(element.toString()) ?? [];
      const spellings = listAttributes(tag).map(([attribute]) => attribute);
      names.push(...spellings.filter((each) => each.startsWith("xmlns")));
      const prefixes = [spelling, ...spellings].flatMap((each) => /^(?!xml(?:ns)?:).+(?=:)/.exec(each) ?? []);
      for (const prefix of prefixes)
        if (!scope.uriOf(prefix)) malformed(`The prefix ${quote(prefix)} is not declared.`, element);
    }
    if (names.length > 1)
      for (const twice of repeats(names)) malformed(`${name} has the attribute ${quote(twice)} twice.`, element);
    for (const [attribute, value] of attributes) {
      if (attribute.startsWith("r:") && value && links && !part.rels.get(value)) {
        report.error(
          "MISSING_RELATIONSHIP",
          part.name,
          `${name} refers to the relationship ${quote(value)}, which does not exist.`,
          element,
        );
      } else if (attribute === "mc:Ignorable" || (attribute === "Requires" && name === "mc:Choice")) {
        for (const prefix of value.match(/\S+/g) ?? []) {
          if (!scope.uriOf(prefix))
            report.error(
              "INVALID_VALUE",
              part.name,
              `${attribute} names the prefix ${quote(prefix)}, which is not declared.`,
              element,
            );
        }
      }
    }
    if (hasForbidden && isForbidden(element.text + attributes.join())) {
      located = true;
      malformed(`${name} holds a character that XML forbids, such as a control character.`, element);
    }
    element.children.forEach(visit);
  };
  visit(root);
  if (hasForbidden && !located) malformed("The part holds a character that XML forbids, such as a control character.");
}

function isForbidden(text: string): boolean {
  return dropForbidden(text).length < text.length;
}

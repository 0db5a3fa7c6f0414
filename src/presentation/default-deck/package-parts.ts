import { OFFICE_RELATIONSHIPS, XML_DECLARATION } from "./markup.js";

const PACKAGE = "http://schemas.openxmlformats.org/package/2006";
const OFFICE_TYPE = "application/vnd.openxmlformats-officedocument";

/** How a kind of part is declared in the package and how other parts refer to it. */
export interface PartKind {
  readonly contentType: string;
  readonly relationshipType: string;
}

/** A part, with the parts that it refers to as `rId1`, `rId2` and so on. */
export interface DeckPart {
  /** The ZIP entry's name. */
  readonly name: string;
  readonly kind: PartKind;
  readonly xml: string;
  readonly targets?: readonly DeckPart[];
}

export const CORE_PROPERTIES: PartKind = {
  contentType: "application/vnd.openxmlformats-package.core-properties+xml",
  relationshipType: `${PACKAGE}/relationships/metadata/core-properties`,
};

/** A kind of part in Office's own vocabulary, from the last words of its two types. */
export function officeKind(relationship: string, content = `presentationml.${relationship}`): PartKind {
  return { contentType: `${OFFICE_TYPE}.${content}+xml`, relationshipType: `${OFFICE_RELATIONSHIPS}/${relationship}` };
}

function contentTypesXml(parts: readonly DeckPart[]): string {
  const overrides = parts.map(({ name, kind }) => `<Override PartName="/${name}" ContentType="${kind.contentType}"/>`);
  return (
    `${XML_DECLARATION}<Types xmlns="${PACKAGE}/content-types">` +
    '<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>' +
    `<Default Extension="xml" ContentType="application/xml"/>${overrides.join("")}</Types>`
  );
}

function relativeName(folder: string, name: string): string {
  return name.startsWith(folder)
    ? name.slice(folder.length)
    : `../${relativeName(folder.replace(/[^/]+\/$/, ""), name)}`;
}

function relationshipsEntry(source: string, targets: readonly DeckPart[]): [name: string, xml: string] {
  const folder = source.slice(0, source.lastIndexOf("/") + 1);
  const items = targets.map(
    ({ name, kind }, i) =>
      `<Relationship Id="rId${i + 1}" Type="${kind.relationshipType}" Target="${relativeName(folder, name)}"/>`,
  );
  return [
    `${folder}_rels/${source.slice(folder.length)}.rels`,
    `${XML_DECLARATION}<Relationships xmlns="${PACKAGE}/relationships">${items.join("")}</Relationships>`,
  ];
}

/** The ZIP entries of a package that holds the given parts and all that they lead to. */
export function packageEntries(roots: readonly DeckPart[]): Map<string, string> {
  // Iterating a set also visits what is added on the way.
  const parts = new Set(roots);
  for (const part of parts) part.targets?.forEach((target) => parts.add(target));

  const entries = new Map([["[Content_Types].xml", contentTypesXml([...parts])], relationshipsEntry("", roots)]);
  for (const { name, xml, targets } of parts) {
    entries.set(name, xml);
    if (targets) entries.set(...relationshipsEntry(name, targets));
  }
  return entries;
}

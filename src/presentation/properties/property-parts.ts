// The three parts that hold a deck's properties. Each is made when it is first written to.
import { xml } from "../../opc/markup.js";
import { ContentType } from "../../opc/media-types.js";
import { NAMESPACES } from "../../opc/namespaces.js";
import type { Package } from "../../opc/package.js";
import { RelationshipType } from "../../opc/relationship-types.js";
import { Slot } from "../../schema/slot.js";
import type { XmlElement } from "../../xml/element.js";

/** The type that early versions of Office gave the core properties. */
const OLD_CORE_TYPE = "http://schemas.openxmlformats.org/officedocument/2006/relationships/metadata/core-properties";

export class PropertyPart {
  constructor(
    private readonly kind: "coreProperties" | "extendedProperties" | "customProperties",
    private readonly name: string,
    private readonly rootName: string,
    private readonly blank: () => string,
  ) {}

  find({ rels }: Package): XmlElement | undefined {
    const part = rels.related(RelationshipType[this.kind]) ?? (this === CORE ? rels.related(OLD_CORE_TYPE) : undefined);
    return part && Slot.root(part, this.rootName).find();
  }

  ensure(pkg: Package): XmlElement {
    const found = this.find(pkg);
    if (found) return found;
    const type = RelationshipType[this.kind];
    // A package may have only one relationship of each of these types, even if it leads nowhere.
    for (const dangling of pkg.rels.ofType(type)) pkg.rels.remove(dangling);
    const name = pkg.find(this.name) ? pkg.freeName(this.name) : this.name;
    const part = pkg.add(name, ContentType[this.kind], this.blank());
    pkg.rels.add(type, part);
    return part.root;
  }

  /** The text of a child of the root. */
  read(pkg: Package, name: string): string | undefined {
    const element = this.find(pkg)?.child(name);
    // Keywords may be listed by language, in children.
    return (
      element &&
      [element, ...element.children]
        .map(({ text }) => text)
        .filter((text) => element.children.length === 0 || text.trim())
        .join(", ")
    );
  }

  /** Sets the text of a child of the root or, for `undefined`, removes it. The children may be in any order. */
  write(pkg: Package, name: string, text: string | undefined): void {
    if (text === undefined) {
      for (const element of this.find(pkg)?.childrenNamed(name) ?? []) element.remove();
      return;
    }
    const root = this.ensure(pkg);
    (root.child(name) ?? root.append(newProperty(root, name))).text = text;
  }
}

function newProperty(root: XmlElement, name: string): XmlElement {
  return name.startsWith("dcterms:") ? xml`<${name} xsi:type="dcterms:W3CDTF"/>`.stamp() : root.create(name);
}

const officeBlank = (namespace: string) => (): string => xml`<Properties xmlns="${namespace}"/>`.toDocument(["vt"]);

export const CORE: PropertyPart = new PropertyPart("coreProperties", "/docProps/core.xml", "cp:coreProperties", () =>
  xml`<cp:coreProperties/>`.toDocument(["cp", "dc", "dcterms", "xsi"]),
);
export const APP: PropertyPart = new PropertyPart(
  "extendedProperties",
  "/docProps/app.xml",
  "ep:Properties",
  officeBlank(NAMESPACES.ep),
);
export const CUSTOM: PropertyPart = new PropertyPart(
  "customProperties",
  "/docProps/custom.xml",
  "op:Properties",
  officeBlank(NAMESPACES.op),
);

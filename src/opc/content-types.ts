import type { XmlElement } from "../xml/element.js";
import { xml } from "./markup.js";
import { ContentType, isXmlType } from "./media-types.js";
import { NAMESPACES } from "./namespaces.js";
import { extensionOf, keyOf, partNameOf, toUriPath } from "./part-names.js";
import type { Part } from "./part.js";

export const NO_CONTENT_TYPES: string = xml`<Types xmlns="${NAMESPACES.ct}"/>`.toDocument([]);

/** The package's table of content types. It is read once; parts carry their changes until the deck is saved. */
export class ContentTypes {
  private readonly defaults = new Map<string, string>();
  private readonly overrides = new Map<string, string>();

  constructor(private readonly root: XmlElement) {
    for (const entry of root.children) {
      const contentType = entry.attr("ContentType") ?? "";
      if (isOverride(entry)) this.overrides.set(overriddenKey(entry), contentType);
      else if (isDefault(entry)) this.defaults.set(extensionIn(entry), contentType);
    }
  }

  typeOf(name: string): string | undefined {
    return this.overrides.get(keyOf(name)) ?? this.defaults.get(extensionOf(name));
  }

  /** Makes the XML describe exactly these parts, and forget what only the lost ones needed. */
  update(parts: readonly Part[], lost: readonly Part[]): void {
    const unlisted = new Map(parts.map((part) => [keyOf(part.name), part]));
    for (const entry of this.root.children.filter(isOverride).reverse()) {
      const key = overriddenKey(entry);
      const part = unlisted.get(key);
      if (part?.newContentType) entry.setAttr("ContentType", part.newContentType);
      if (!unlisted.delete(key)) entry.remove();
    }
    const defaults = new Map(this.defaults);
    const obsolete = new Set(lost.map(({ name }) => extensionOf(name)));
    for (const extension of ["xml", "rels", ...Array.from(unlisted.keys(), extensionOf)]) obsolete.delete(extension);
    for (const entry of this.root.children.filter(isDefault)) {
      if (obsolete.has(extensionIn(entry)) && defaults.delete(extensionIn(entry))) entry.remove();
    }
    for (const { name, newContentType } of unlisted.values()) {
      const extension = extensionOf(name);
      if (!newContentType || defaults.get(extension) === newContentType) continue;
      if (defaults.has(extension) || !suitsDefault(extension, newContentType)) {
        const entry = this.root.create("ct:Override").setAttr("PartName", toUriPath(name));
        this.root.append(entry.setAttr("ContentType", newContentType));
      } else {
        const entry = this.root.create("ct:Default").setAttr("Extension", extension);
        this.root.insertAt(0, entry.setAttr("ContentType", newContentType));
        defaults.set(extension, newContentType);
      }
    }
  }
}

// Some producers leave out the namespace.
function isOverride({ name }: XmlElement): boolean {
  return name === "ct:Override" || name === "{}Override";
}

function isDefault({ name }: XmlElement): boolean {
  return name === "ct:Default" || name === "{}Default";
}

function extensionIn(entry: XmlElement): string {
  return entry.attr("Extension")?.replace(/^\./, "").toLowerCase() ?? "";
}

function overriddenKey(entry: XmlElement): string {
  const name = entry.attr("PartName") ?? "";
  return keyOf(name[0] === "/" ? name : partNameOf(name));
}

/** Office gives media and relationships a type by extension, and every other part one of its own. */
function suitsDefault(extension: string, contentType: string): boolean {
  if (extension === "" || extension === "xml" || extension === "bin") return false;
  return (
    contentType === ContentType.relationships || extension === "vml" || extension === "svg" || !isXmlType(contentType)
  );
}

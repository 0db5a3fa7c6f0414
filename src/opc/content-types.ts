import type { XmlElement } from "../xml/element.js";
import { xml } from "./markup.js";
import { ContentType, isXmlType } from "./media-types.js";
import { NAMESPACES } from "./namespaces.js";
import { extensionOf, keyOf, partNameOf, toUriPath } from "./part-names.js";
import type { Part } from "./part.js";
import { UsualList } from "./usual-list.js";

export const NO_CONTENT_TYPES: string = xml`<Types xmlns="${NAMESPACES.ct}"/>`.toDocument([]);

/** Searching the text is far quicker than reading every entry, until this many parts have been asked for. */
const MOST_SEARCHES = 8;
const USUAL = new UsualList(
  "Types",
  NAMESPACES.ct,
  /(?:Override PartName="([\w/.-]*)"|Default Extension="([\w/.-]*)") ContentType="([\w/.+-]*)"/,
);

interface Entries {
  readonly defaults: ReadonlyMap<string, string>;
  readonly overrides: ReadonlyMap<string, string>;
}

/** The package's table of content types. It is read once; parts carry their changes until the deck is saved. */
export class ContentTypes {
  private readonly searched = new Map<string, string>();
  private readonly usualText: string | undefined;
  private cached: Entries | undefined;

  constructor(private readonly part: Part) {
    this.usualText = USUAL.textOf(part);
  }

  typeOf(name: string): string | undefined {
    const found = this.cached ? undefined : (this.searched.get(name) ?? this.search(name));
    return found ?? this.entries.overrides.get(keyOf(name)) ?? this.entries.defaults.get(extensionOf(name));
  }

  /** Makes the XML describe exactly these parts, and forget what only the lost ones needed. */
  update(parts: readonly Part[], lost: readonly Part[]): void {
    const { root } = this.part;
    const defaults = new Map(this.entries.defaults);
    const unlisted = new Map(parts.map((part) => [keyOf(part.name), part]));
    for (const entry of root.children.filter(isOverride).reverse()) {
      const key = overriddenKey(entry);
      const part = unlisted.get(key);
      if (part?.newContentType) entry.setAttr("ContentType", part.newContentType);
      if (!unlisted.delete(key)) entry.remove();
    }
    const obsolete = new Set(lost.map(({ name }) => extensionOf(name)));
    for (const extension of ["xml", "rels", ...Array.from(unlisted.keys(), extensionOf)]) obsolete.delete(extension);
    for (const entry of root.children.filter(isDefault)) {
      if (obsolete.has(extensionIn(entry)) && defaults.delete(extensionIn(entry))) entry.remove();
    }
    for (const { name, newContentType } of unlisted.values()) {
      const extension = extensionOf(name);
      if (!newContentType || defaults.get(extension) === newContentType) continue;
      if (defaults.has(extension) || !suitsDefault(extension, newContentType)) {
        const entry = root.create("ct:Override").setAttr("PartName", toUriPath(name));
        root.append(entry.setAttr("ContentType", newContentType));
      } else {
        const entry = root.create("ct:Default").setAttr("Extension", extension);
        root.insertAt(0, entry.setAttr("ContentType", newContentType));
        defaults.set(extension, newContentType);
      }
    }
  }

  private get entries(): Entries {
    return (this.cached ??=
      this.usualText === undefined ? readEntries(this.part.root) : readUsualEntries(this.usualText));
  }

  /** The type of a part that has exactly one override. Anything else is left to the full reading. */
  private search(name: string): string | undefined {
    if (this.usualText === undefined || this.searched.size >= MOST_SEARCHES || /[^\w/.-]/.test(name)) return undefined;
    const override = new RegExp(`PartName="[./]*${name.slice(1).replaceAll(".", "\\.")}" ContentType="([^"]*)"`, "gi");
    const [first, second] = this.usualText.matchAll(override);
    if (second || !first?.[0].includes(`"${name}"`)) return undefined;
    this.searched.set(name, first[1]!);
    return first[1];
  }
}

function readEntries(root: XmlElement): Entries {
  const defaults = new Map<string, string>();
  const overrides = new Map<string, string>();
  for (const entry of root.children) {
    const contentType = entry.attr("ContentType") ?? "";
    if (isOverride(entry)) overrides.set(overriddenKey(entry), contentType);
    else if (isDefault(entry)) defaults.set(extensionIn(entry), contentType);
  }
  return { defaults, overrides };
}

function readUsualEntries(text: string): Entries {
  const defaults = new Map<string, string>();
  const overrides = new Map<string, string>();
  USUAL.forEachItem(text, (item) => {
    if (item[1] === undefined) defaults.set(asExtension(item[2]), item[3]!);
    else overrides.set(asKey(item[1]), item[3]!);
  });
  return { defaults, overrides };
}

// Some producers leave out the namespace.
function isOverride({ name }: XmlElement): boolean {
  return name === "ct:Override" || name === "{}Override";
}

function isDefault({ name }: XmlElement): boolean {
  return name === "ct:Default" || name === "{}Default";
}

function extensionIn(entry: XmlElement): string {
  return asExtension(entry.attr("Extension"));
}

function asExtension(written = ""): string {
  return written.replace(/^\./, "").toLowerCase();
}

function overriddenKey(entry: XmlElement): string {
  return asKey(entry.attr("PartName"));
}

function asKey(written = ""): string {
  return keyOf(written[0] === "/" ? written : partNameOf(written));
}

/** Office gives media and relationships a type by extension, and every other part one of its own. */
function suitsDefault(extension: string, contentType: string): boolean {
  if (extension === "" || extension === "xml" || extension === "bin") return false;
  return (
    contentType === ContentType.relationships || extension === "vml" || extension === "svg" || !isXmlType(contentType)
  );
}

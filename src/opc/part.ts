import { platform } from "#platform";
import { SlidewrightError } from "../errors.js";
import { XmlDocument } from "../xml/document.js";
import type { XmlElement } from "../xml/element.js";
import { decodeXml } from "../xml/encoding.js";
import type { XmlIndex } from "../xml/records.js";
import { onRollback } from "../xml/transaction.js";
import type { ZipEntry } from "../zip/entry.js";
import { DOCUMENT_SCOPE } from "./namespaces.js";
import type { Package } from "./package.js";
import { isRelationshipsName } from "./part-names.js";
import { Relationships } from "./relationships.js";

/** What a part holds: an entry of an archive, still compressed, or bytes, or XML text. */
export type PartContent = ZipEntry | Uint8Array | string;

/** Something that has read a part's text, and is to be given the elements once there are any. */
export interface ParseWatcher {
  partParsed(root: XmlElement): void;
}

/** One file of a package. It is inflated and parsed when first read. */
export class Part {
  /** The public object that stands for this part, kept here so that it is always the same one. */
  view: unknown = undefined;
  /** The slide on which a chart or diagram part was found, which gives it a theme. */
  host: Part | undefined = undefined;
  /** Whether the part was added after the package was opened. */
  readonly isNew: boolean;
  removed = false;
  /** Set only while the part is not parsed. */
  parseWatcher: ParseWatcher | undefined = undefined;
  private document: XmlDocument | undefined = undefined;
  /** A copy of the root from before any edit, which shares the document's index. */
  private pristine: XmlElement | undefined = undefined;
  private kept: string | undefined = undefined;
  private relationships: Relationships | undefined = undefined;
  /** Whether `replace` has put other content in place of what the part was opened or made with. */
  replaced = false;

  constructor(
    readonly pkg: Package,
    readonly name: string,
    private content: PartContent,
    /** A content type that the package's table does not hold yet. */
    public newContentType?: string,
  ) {
    this.isNew = newContentType !== undefined;
  }

  /** The content type, or "" where the package gives none. */
  get contentType(): string {
    return this.newContentType ?? this.pkg.contentTypes.typeOf(this.name) ?? "";
  }

  set contentType(contentType: string) {
    if (contentType === this.contentType) return;
    const old = this.newContentType;
    this.newContentType = contentType;
    this.pkg.touched.add(this);
    onRollback(() => (this.newContentType = old));
  }

  get rels(): Relationships {
    return (this.relationships ??= new Relationships(this.pkg, this.name));
  }

  /** The root element, parsed on first use. */
  get root(): XmlElement {
    return (this.document ?? this.parse()).root;
  }

  /** Parses the part with an index that other parts share, provided that it is of the same text. */
  parseWith(index: XmlIndex): void {
    if (!this.document) this.parse(index);
  }

  /** The root as it was opened, for reading, or `undefined` where the part is new or its bytes were replaced. */
  get originalRoot(): XmlElement | undefined {
    if (this.isNew || this.replaced) return undefined;
    return this.changed ? this.pristine?.clone() : this.root;
  }

  /** The document, only if something has parsed it already. */
  get parsed(): XmlDocument | undefined {
    return this.document;
  }

  /** Whether the content differs from what the part was opened or made with. */
  get changed(): boolean {
    return this.replaced || this.document?.changed === true;
  }

  /** The current content in its cheapest form. It never changes afterwards, so it can be saved or shared. */
  snapshot(): PartContent {
    return this.document?.changed ? this.document.toString() : this.content;
  }

  /** The current bytes. They may be shared, so copy them before handing them to a caller. */
  bytes(): Uint8Array {
    const content = this.snapshot();
    if (typeof content === "string") return platform.encodeUtf8(content);
    return isEntry(content) ? content.read() : content;
  }

  /** The current content as XML text. */
  text(): string {
    const content = this.snapshot();
    if (typeof content === "string") return content;
    const known = this.document?.source ?? this.kept;
    return (
      known ?? decodeXml(isEntry(content) ? content.readBriefly() : content, this.name, this.pkg.limits.maxXmlSize)
    );
  }

  /** The same as `text`, for a part that may be parsed later, which then does not inflate it again. */
  keptText(): string {
    return this.document ? this.text() : (this.kept ??= this.text());
  }

  /** Gives a new part that is not parsed other text, for its `parseWatcher`, which answers for undoing that. */
  restate(text: string): void {
    this.content = text;
    this.kept = undefined;
  }

  /** Replaces the content. Objects that stood for elements of the old content count as removed. */
  replace(content: PartContent): void {
    // A watcher belongs with the old content, and so it needs that content's elements.
    const document = this.parseWatcher ? this.root.document : this.document;
    const old = { content: this.content, document, replaced: this.replaced, kept: this.kept, parseWatcher: undefined };
    if (old.document) old.document.owner = undefined;
    this.content = content;
    this.document = this.kept = undefined;
    this.replaced = true;
    this.pkg.touched.add(this);
    if (isRelationshipsName(this.name)) this.pkg.referrers = undefined;
    onRollback(() => {
      Object.assign(this, old);
      if (old.document) old.document.owner = this;
    });
  }

  private parse(known?: XmlIndex): XmlDocument {
    const document = (this.document = new XmlDocument(this.text(), this.name, DOCUMENT_SCOPE, this.pkg.limits, known));
    document.owner = this;
    this.pkg.touched.add(this);
    if (!this.isNew && !this.replaced) this.pristine = document.root.clone();
    this.parseWatcher?.partParsed(document.root);
    this.parseWatcher = undefined;
    return document;
  }
}

export function isEntry(content: PartContent): content is ZipEntry {
  return typeof content === "object" && "crc" in content;
}

/** The part that holds an element, or `undefined` once the element or its part has been removed. */
export function livePartOf(element: XmlElement): Part | undefined {
  const part = element.ownerDocument?.owner as Part | undefined;
  return part?.removed ? undefined : part;
}

/** The part that holds an element. */
export function partOf(element: XmlElement): Part {
  const part = livePartOf(element);
  if (part) return part;
  throw removedError();
}

export function removedError(): SlidewrightError {
  return new SlidewrightError("OBJECT_REMOVED", "This object has been removed from its deck and cannot be used.");
}

import { XmlElement } from "./element.js";
import { declareUtf8 } from "./encoding.js";
import { END, START } from "./records.js";
import { scan } from "./scanner.js";
import type { Scope } from "./scope.js";

/** A parsed document. Unchanged, it is written back as the text that it came from. */
export class XmlDocument {
  readonly root: XmlElement;
  /** Whatever holds this document. It is cleared when the document is replaced or removed. */
  owner: unknown = undefined;
  /** Set once an element or a namespaced attribute has been removed or overwritten. */
  mayHaveLostReferences = false;
  private readonly rootStart: number;
  private readonly rootEnd: number;

  constructor(
    readonly source: string,
    origin: string,
    scope: Scope,
    limits: { readonly maxXmlDepth: number; readonly maxXmlElements: number },
  ) {
    const index = scan(source, origin, limits.maxXmlDepth, limits.maxXmlElements);
    this.rootStart = index.records[START]!;
    this.rootEnd = index.records[END]!;
    this.root = XmlElement.at(index, 0, scope);
    this.root.document = this;
  }

  get changed(): boolean {
    return this.root.changed;
  }

  /** The document's text, to be saved as UTF-8. */
  toString(): string {
    const prolog = declareUtf8(this.source.slice(0, this.rootStart));
    return prolog + this.root.toString() + this.source.slice(this.rootEnd).replaceAll("\0", "");
  }
}

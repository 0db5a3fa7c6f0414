import { XmlElement } from "./element.js";
import { declareUtf8 } from "./encoding.js";
import { END, START, type XmlIndex } from "./records.js";
import { scan } from "./scanner.js";
import type { Scope } from "./scope.js";

/** A parsed document. Unchanged, it is written back as the text that it came from. */
export class XmlDocument {
  readonly root: XmlElement;
  /** Whatever holds this document. It is cleared when the document is replaced or removed. */
  owner: unknown = undefined;
  /** Set once an element or a namespaced attribute has been removed or overwritten. */
  mayHaveLostReferences = false;
  readonly index: XmlIndex;

  /** `known` is an index that may be of the same text. */
  constructor(
    readonly source: string,
    origin: string,
    scope: Scope,
    limits: { readonly maxXmlDepth: number; readonly maxXmlElements: number },
    known?: XmlIndex,
  ) {
    this.index = known?.text === source ? known : scan(source, origin, limits.maxXmlDepth, limits.maxXmlElements);
    this.index.copies++;
    this.root = XmlElement.at(this.index, 0, scope);
    this.root.document = this;
  }

  get changed(): boolean {
    return this.root.changed;
  }

  /** The document's text, to be saved as UTF-8. */
  toString(): string {
    const { records } = this.index;
    const prolog = declareUtf8(this.source.slice(0, records[START]));
    return prolog + this.root.toString() + this.source.slice(records[END]).replaceAll("\0", "");
  }
}

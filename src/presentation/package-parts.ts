import { invalidArgument, SlidewrightError } from "../errors.js";
import { isXmlType } from "../opc/media-types.js";
import { onePer } from "../opc/one-per.js";
import type { Package } from "../opc/package.js";
import { isRelationshipsName, partNameOf } from "../opc/part-names.js";
import { type Part, removedError } from "../opc/part.js";
import { string } from "../schema/codecs.js";
import { Collection } from "../schema/collection.js";
import { Inspectable } from "../schema/inspectable.js";
import { atomically } from "../xml/transaction.js";

/** One file inside a deck. This is the way to reach what the object model lacks. */
export class PackagePart extends Inspectable {
  private readonly part: Part;

  /** @internal */
  constructor(part: Part) {
    super();
    this.part = part;
  }

  /** The name, such as `/ppt/slides/slide1.xml`. */
  get name(): string {
    return this.live().name;
  }

  /** The content type, or "" where the deck gives none. */
  get contentType(): string {
    return this.live().contentType;
  }

  /** A copy of the bytes as they are now, edits included. */
  getBytes(): Uint8Array<ArrayBuffer> {
    return new Uint8Array(this.live().bytes());
  }

  /**
   * Replaces the content with a copy of these bytes. XML must be well-formed; the rest is up to the caller. Shapes
   * and other objects from inside the old content count as removed.
   */
  setBytes(bytes: Uint8Array): void {
    const part = this.live();
    if (!ArrayBuffer.isView(bytes)) throw invalidArgument("bytes", bytes, "a Uint8Array");
    atomically(() => {
      part.replace(new Uint8Array(bytes.buffer, bytes.byteOffset, bytes.byteLength).slice());
      const rootName = isXmlType(part.contentType) && !part.name.endsWith(".vml") ? part.root.name : undefined;
      if (isRelationshipsName(part.name) && rootName !== "pr:Relationships") {
        throw new SlidewrightError("INVALID_PART", `${part.name} must hold relationships.`, { part: part.name });
      }
    });
  }

  /** @internal */
  protected summary(): object {
    return { name: this.name, contentType: this.contentType };
  }

  private live(): Part {
    if (this.part.removed) throw removedError();
    return this.part;
  }
}

const packagePartOf = onePer((part: Part) => new PackagePart(part));

/** The files inside a deck, relationships included. Those that edits have left unused go when the deck is saved. */
export class PartCollection extends Collection<PackagePart> {
  private readonly pkg: Package;

  /** @internal */
  constructor(pkg: Package) {
    super();
    this.pkg = pkg;
  }

  /** The part with a name, whatever its case, with or without the leading slash. */
  getByName(name: string): PackagePart | undefined {
    const part = this.pkg.find(partNameOf(string.write(name, "name")));
    return part && part !== this.pkg.contentTypesPart ? packagePartOf(part) : undefined;
  }

  /** @internal */
  protected count(): number {
    return this.pkg.parts().length;
  }

  /** @internal */
  protected itemAt(index: number): PackagePart {
    return packagePartOf(this.pkg.parts()[index]!);
  }
}

import { checkedImage, type Image } from "../drawing/image/image.js";
import { type Part, partOf } from "../opc/part.js";
import type { Relationship } from "../opc/relationships.js";
import { checkOptions } from "../schema/options.js";
import type { XmlElement } from "../xml/element.js";
import { atomically } from "../xml/transaction.js";
import { embed, type EmbeddingOptions } from "./ole/embedding.js";
import { type EmbeddedFile, extractFile } from "./ole/extraction.js";
import { readPreview, writePreview } from "./ole/preview.js";
import { Shape } from "./shape.js";
import { likeTwinsOf } from "./twins.js";

/** An embedded or linked document of another program. Nothing in it is ever run, and no link is followed. */
export class OleObjectFrame extends Shape {
  /** Which kind of shape this is. */
  readonly kind = "oleObject";

  /** The id of the program that opens the object, such as `Excel.Sheet.12`, or "" where the file gives none. */
  get progId(): string {
    return this.form.attr("progId") ?? "";
  }

  /** What PowerPoint calls the object's type, such as `Worksheet`, or "". */
  get objectName(): string {
    return this.form.attr("name") ?? "";
  }

  /** Whether the preview is an icon, and not a picture of the content. */
  get showAsIcon(): boolean {
    return ["1", "true"].includes(this.form.attr("showAsIcon") ?? "");
  }

  /** Whether the object is a link to a file outside the deck. */
  get isLinked(): boolean {
    return this.form.child("p:link") !== undefined;
  }

  /** Where a linked file is, as the deck spells it. A range or item may follow a `!`. */
  get linkPath(): string | undefined {
    const { relationship } = this;
    return relationship?.external ? relationship.target : undefined;
  }

  /** A copy of the object as the deck stores it, or `undefined` for a link. `getEmbeddedFile` unwraps it. */
  get binaryData(): Uint8Array<ArrayBuffer> | undefined {
    const stored = this.relationship?.part;
    return stored && new Uint8Array(stored.bytes());
  }

  /** The picture that the slide shows for the object, where the deck has one. */
  get preview(): Image | undefined {
    return readPreview(this.forms, this.owner);
  }

  /** The embedded file with its name, or `undefined` for a link. It throws where the object is damaged. */
  getEmbeddedFile(): EmbeddedFile | undefined {
    const stored = this.relationship?.part;
    return stored && extractFile(stored);
  }

  /** Embeds another file, of any kind, in place of the old file or link. The preview stays as it is. */
  replaceEmbeddedFile(bytes: Uint8Array | ArrayBuffer, options: EmbeddingOptions = {}): void {
    checkOptions(options, ["fileName", "progId"]);
    atomically(() => {
      embed(this.forms, this.owner, bytes, options);
    });
  }

  /** Shows another picture for this object alone. The image must be of this deck. */
  replacePreview(image: Image): void {
    const { forms, owner } = this;
    atomically(() => {
      writePreview(forms, owner, checkedImage(image, owner.pkg));
    });
  }

  private get owner(): Part {
    return partOf(this.element);
  }

  /** A file may hold the object twice: for readers that know VML, and for others. */
  private get forms(): XmlElement[] {
    return [this.element, ...likeTwinsOf(this.element)].flatMap((frame) => frame.descendants("p:oleObj"));
  }

  private get form(): XmlElement {
    return this.forms[0]!;
  }

  private get relationship(): Relationship | undefined {
    return this.owner.rels.get(this.form.attr("r:id"));
  }
}

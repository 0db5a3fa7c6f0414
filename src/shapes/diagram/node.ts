import { partOf } from "../../opc/part.js";
import { string } from "../../schema/codecs.js";
import { Collection } from "../../schema/collection.js";
import { Inspectable } from "../../schema/inspectable.js";
import { viewOf } from "../../schema/view.js";
import { bodyText } from "../../text/plain-text.js";
import type { XmlElement } from "../../xml/element.js";
import { atomically } from "../../xml/transaction.js";
import { writeNodeText } from "./node-text.js";
import type { Branch } from "./outline.js";

/** One item of a SmartArt diagram: a line of its text pane. */
export class SmartArtNode extends Inspectable {
  /** The nodes directly below this one. */
  readonly childNodes: SmartArtNodeCollection;
  private readonly frame: XmlElement;
  private readonly branch: Branch;

  /** @internal */
  constructor(frame: XmlElement, branch: Branch) {
    super();
    this.frame = frame;
    this.branch = branch;
    this.childNodes = new SmartArtNodeCollection(frame, () => branch.children);
  }

  /** The text. Assigning it changes the stored drawing too, keeping its formatting. The shapes keep their sizes. */
  get text(): string {
    return bodyText(this.point().child("dgm:t"));
  }

  set text(text: string) {
    string.write(text, "text");
    atomically(() => {
      writeNodeText(this.frame, this.point(), text);
    });
  }

  /** How deep the node is: 0 at the top. */
  get level(): number {
    return this.branch.level;
  }

  /** Whether the node is an assistant in an organisation chart. */
  get isAssistant(): boolean {
    return this.point().attr("type") === "asst";
  }

  /** The node directly above this one, or `undefined` at the top. */
  get parentNode(): SmartArtNode | undefined {
    return this.level > 0 ? nodeOf(this.frame, this.branch.parent!) : undefined;
  }

  /** @internal */
  protected summary(): object {
    return { text: this.text, childNodes: this.childNodes.length };
  }

  /** It throws once the diagram has been removed. */
  private point(): XmlElement {
    partOf(this.frame);
    return this.branch.point!;
  }
}

/** Nodes of a SmartArt diagram, in order. */
export class SmartArtNodeCollection extends Collection<SmartArtNode> {
  private readonly frame: XmlElement;
  private readonly branches: () => readonly Branch[];

  /** @internal */
  constructor(frame: XmlElement, branches: () => readonly Branch[]) {
    super();
    this.frame = frame;
    this.branches = branches;
  }

  /** @internal */
  protected count(): number {
    return this.branches().length;
  }

  /** @internal */
  protected itemAt(index: number): SmartArtNode {
    return nodeOf(this.frame, this.branches()[index]!);
  }
}

function nodeOf(frame: XmlElement, branch: Branch): SmartArtNode {
  return viewOf(branch.point!, () => new SmartArtNode(frame, branch));
}

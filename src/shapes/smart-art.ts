import { nested } from "../schema/property.js";
import type { XmlElement } from "../xml/element.js";
import { dataPartOf } from "./diagram/diagram.js";
import { SmartArtNodeCollection } from "./diagram/node.js";
import { type DiagramOutline, outlineOf } from "./diagram/outline.js";
import { Shape } from "./shape.js";

/** A SmartArt diagram. Its text can be changed; its nodes and layout stay as they are. */
export class SmartArt extends Shape {
  /** Which kind of shape this is. */
  readonly kind = "smartArt";

  /** The nodes at the top of the tree. */
  @nested(({ anchor }) => new SmartArtNodeCollection(anchor, () => outlineIn(anchor).root.children))
  declare readonly nodes: SmartArtNodeCollection;

  /** Every node, each before its children, as in PowerPoint's text pane. */
  @nested(({ anchor }) => new SmartArtNodeCollection(anchor, () => outlineIn(anchor).all))
  declare readonly allNodes: SmartArtNodeCollection;

  /** The layout's name in the file, such as `"orgChart1"`, or "" where it has none. */
  get layout(): string {
    const id = outlineIn(this.element).root.point?.child("dgm:prSet")?.attr("loTypeId") ?? "";
    return id.slice(id.lastIndexOf("/") + 1).replace(/#\d+$/, "");
  }
}

function outlineIn(frame: XmlElement): DiagramOutline {
  return outlineOf(dataPartOf(frame).root);
}

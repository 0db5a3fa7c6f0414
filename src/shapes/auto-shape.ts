import { boolean } from "../schema/codecs.js";
import { nested } from "../schema/property.js";
import { Slot } from "../schema/slot.js";
import { TextFrame } from "../text/text-frame.js";
import { DrawnShape } from "./drawn-shape.js";
import { twinsOf } from "./shape-elements.js";

/** A shape with an outline and text: a rectangle, an arrow, a text box or a text placeholder. */
export class AutoShape extends DrawnShape {
  /** Which kind of shape this is. */
  readonly kind = "autoShape";

  /** The shape's text. It is always there, and is stored once it is given something. */
  @nested(textFrameOf) declare readonly textFrame: TextFrame;

  /** Whether this is a text box, and not a shape that happens to hold text. */
  get isTextBox(): boolean {
    return boolean.read(this.element.find("p:nvSpPr", "p:cNvSpPr")?.attr("txBox")) ?? false;
  }

  /** Sets the text and returns the text frame. */
  addTextFrame(text: string): TextFrame {
    this.textFrame.text = text;
    return this.textFrame;
  }

  /** @internal */
  protected override summary(): object {
    return { ...super.summary(), text: this.textFrame.text };
  }
}

function textFrameOf(shape: Slot): TextFrame {
  const twins = twinsOf(shape.anchor).filter((twin) => twin.name === "p:sp");
  return new TextFrame(shape.withTwins(twins.map((twin) => Slot.of(twin))).child("p:txBody"));
}

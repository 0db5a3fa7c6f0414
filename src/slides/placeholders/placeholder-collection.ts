import type { PlaceholderType } from "../../drawing/placeholder-type.js";
import { placeholderOf, placeholderShapes, placeholderType } from "../../drawing/placeholders.js";
import { invalidArgument } from "../../errors.js";
import { Collection } from "../../schema/collection.js";
import { deckOf } from "../../schema/deck.js";
import type { Slot } from "../../schema/slot.js";
import type { AnyShape } from "../../shapes/any-shape.js";
import type { AutoShape } from "../../shapes/auto-shape.js";
import type { XmlElement } from "../../xml/element.js";
import { untilEdited } from "../../xml/transaction.js";

const TEXT_TYPES: readonly PlaceholderType[] = ["title", "ctrTitle", "subTitle", "body", "dt", "ftr", "hdr", "sldNum"];

/** The type that serves where a slide has none of the type asked for. */
const SUBSTITUTES: Partial<Record<PlaceholderType, PlaceholderType>> = {
  title: "ctrTitle",
  ctrTitle: "title",
  body: "obj",
};

/** The placeholders of a slide, layout, master or notes page, from back to front. */
export class PlaceholderCollection extends Collection<AnyShape> {
  private readonly root: Slot;
  private readonly elements = untilEdited((): readonly XmlElement[] => placeholderShapes(this.root.part));

  /** @internal */
  constructor(root: Slot) {
    super();
    this.root = root;
  }

  /**
   * The first placeholder of a type that holds text. Where there is none, `Title` and `CenteredTitle` find each other,
   * and `Body` finds an `Object` placeholder that is empty or holds text.
   */
  getByType(type: "title" | "ctrTitle" | "subTitle" | "body" | "dt" | "ftr" | "hdr" | "sldNum"): AutoShape | undefined;
  /** The first placeholder of a type. */
  getByType(type: PlaceholderType): AnyShape | undefined;
  getByType(type: PlaceholderType): AnyShape | undefined {
    placeholderType.write(type, "type");
    const shapes = this.elements().filter((shape) => shape.name === "p:sp" || !TEXT_TYPES.includes(type));
    const first = (wanted: PlaceholderType | undefined): XmlElement | undefined =>
      shapes.find((shape) => placeholderOf(shape)!.type === wanted);
    const found = first(type) ?? first(SUBSTITUTES[type]);
    return found && this.wrap(found);
  }

  /** The placeholder whose `placeholder.index` is this number, which it shares with its counterpart on the layout. */
  getByIndex(index: number): AnyShape | undefined {
    if (!Number.isInteger(index) || index < 0) throw invalidArgument("index", index, "a whole number from 0");
    const found = this.elements().find((shape) => placeholderOf(shape)!.index === index);
    return found && this.wrap(found);
  }

  /** The placeholders, in an array of the caller's own. */
  override toArray(): AnyShape[] {
    return this.elements().map((shape) => this.wrap(shape));
  }

  /** @internal */
  protected count(): number {
    return this.elements().length;
  }

  /** @internal */
  protected itemAt(index: number): AnyShape {
    return this.wrap(this.elements()[index]!);
  }

  /** @internal */
  protected override stillHolds(shape: AnyShape): boolean {
    return !shape.slot.isRemoved;
  }

  private wrap(shape: XmlElement): AnyShape {
    return deckOf(this.root.part).shapeOf(shape);
  }
}

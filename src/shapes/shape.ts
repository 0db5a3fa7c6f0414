import { type Placeholder, placeholderOf } from "../drawing/placeholders.js";
import { string } from "../schema/codecs.js";
import { deckOf } from "../schema/deck.js";
import { attributeStorage, definite, property, type Storage, within } from "../schema/property.js";
import { Slot } from "../schema/slot.js";
import { View } from "../schema/view.js";
import type { AnySlide } from "../slides/any-slide.js";
import type { XmlElement } from "../xml/element.js";
import { atomically } from "../xml/transaction.js";
import type { ShapeKind } from "./any-shape.js";
import { type Box, checkedFrame, FRAME_CODECS, readFrame, type ShapeFrame, writeFrame } from "./frame.js";
import type { GroupShape } from "./group-shape.js";
import { groupOf, identityPath, shapeIdOf, twinsOf } from "./shape-elements.js";

/** What every shape has, whatever its kind. */
export abstract class Shape extends View {
  /** Which kind of shape this is. Comparing it narrows `AnyShape`. */
  abstract readonly kind: ShapeKind;

  /** The name in PowerPoint's selection pane. It need not be unique. */
  @property(inIdentity(definite(attributeStorage("name", string), ""))) declare name: string;

  /** The left edge in points, before rotation. In a group, it is in the group's own space. */
  @property(frameValue("x")) declare x: number;

  /** The top edge in points, before rotation. In a group, it is in the group's own space. */
  @property(frameValue("y")) declare y: number;

  /** The width in points. */
  @property(frameValue("width")) declare width: number;

  /** The height in points. */
  @property(frameValue("height")) declare height: number;

  /** The clockwise rotation about the centre, in degrees. */
  @property(frameValue("rotation")) declare rotation: number;

  /** Whether left and right are swapped. */
  @property(frameValue("flipH")) declare flipH: boolean;

  /** Whether top and bottom are swapped. */
  @property(frameValue("flipV")) declare flipV: boolean;

  /** @internal */
  constructor(element: XmlElement) {
    super(Slot.of(element));
  }

  /** @internal The shape's element. It throws once the shape has been removed. */
  get element(): XmlElement {
    return this.slot.ensure();
  }

  /** The number by which animations and connectors name this shape. It is unique on its slide. */
  get id(): number {
    return shapeIdOf(this.element);
  }

  /** The position, size, rotation and flips at once. An assigned frame that omits rotation or flips keeps them. */
  get frame(): ShapeFrame {
    return Object.freeze(readFrame(this.element));
  }

  set frame(frame: Box & Partial<ShapeFrame>) {
    atomically(() => {
      this.reframe(checkedFrame(frame));
    });
  }

  /** What ties this shape to its layout, or `undefined` where it is no placeholder. */
  get placeholder(): Placeholder | undefined {
    return Object.freeze(placeholderOf(this.element));
  }

  /** The slide, layout, master or notes page that holds this shape. */
  get slide(): AnySlide {
    const { part } = this.slot;
    return deckOf(part).slideOf(part);
  }

  /** The group that directly holds this shape, if one does. */
  get parentGroup(): GroupShape | undefined {
    const group = groupOf(this.element);
    return group && (deckOf(this.slot.part).shapeOf(group) as GroupShape);
  }

  /** Whether this shape is in a group. */
  get isGrouped(): boolean {
    return groupOf(this.element) !== undefined;
  }

  /** @internal Every change that a caller makes to the frame comes through here, already checked. */
  reframe(changes: Partial<ShapeFrame>): void {
    writeFrame(this.element, changes);
  }

  /** @internal */
  protected override summary(): object {
    const { x, y, width, height } = this.frame;
    return { id: this.id, name: this.name, x, y, width, height };
  }
}

function frameValue<Name extends keyof ShapeFrame>(name: Name): Storage<ShapeFrame[Name]> {
  const codec = FRAME_CODECS[name];
  return {
    domain: codec.domain,
    clearable: false,
    get: (slot) => readFrame(slot.ensure())[name],
    set(slot, value) {
      codec.write(value, name);
      (slot.anchor.view as Shape).reframe({ [name]: value });
    },
  };
}

/** The slot of a shape's `cNvPr`, with those of its twins. */
export function identitySlot(shape: XmlElement): Slot {
  const locate = (each: XmlElement): Slot => identityPath(each).reduce((slot, name) => slot.child(name), Slot.of(each));
  return locate(shape).withTwins(twinsOf(shape).map(locate));
}

/** A storage on a shape's `cNvPr`. */
export function inIdentity<T>(storage: Storage<T>): Storage<T> {
  return within((slot) => identitySlot(slot.anchor), storage);
}

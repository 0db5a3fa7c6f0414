import type { ChartType } from "../charts/chart-type.js";
import type { ChartData } from "../charts/data.js";
import type { Hyperlink } from "../drawing/hyperlink/hyperlink.js";
import type { Image } from "../drawing/image/image.js";
import { type Placeholder, placeholderOf } from "../drawing/placeholders.js";
import { boolean } from "../schema/codecs.js";
import { wrapperOf } from "../schema/alternate-content.js";
import { deckOf } from "../schema/deck.js";
import { attributeStorage, definite, nested, property, requiredAttribute, type Storage } from "../schema/property.js";
import { Slot } from "../schema/slot.js";
import { View } from "../schema/view.js";
import type { AnySlide } from "../slides/any-slide.js";
import type { CellValue } from "../tables/table-data.js";
import { ChildList } from "../xml/child-list.js";
import type { XmlElement } from "../xml/element.js";
import { atomically } from "../xml/transaction.js";
import type { ShapeKind } from "./any-shape.js";
import { newChartFrame } from "./chart-frame.js";
import type { Chart } from "./chart.js";
import { connectionSiteCount } from "./connectors/sites.js";
import { frameChanged } from "./frame-changes.js";
import { type Box, checkedFrame, FRAME_CODECS, readFrame, type ShapeFrame, writeFrame } from "./frame.js";
import type { GroupShape } from "./group-shape.js";
import { decorative, inIdentity, optionalText, readShapeLink, writeShapeLink } from "./identity.js";
import { locksOf, type ShapeLocks } from "./locks.js";
import type { PictureOptions } from "./new-picture.js";
import type { PictureFrame } from "./picture-frame.js";
import { fillWithPicture, fillWithTable, replacePlaceholder } from "./placeholder-content.js";
import { removeShape } from "./remove-shape.js";
import { groupOf, isShapeMember, shapeIdOf } from "./shape-elements.js";
import { absoluteFrameOf } from "./spaces.js";
import type { Table } from "./table.js";

/** What every shape has, whatever its kind. */
export abstract class Shape extends View {
  /** Which kind of shape this is. Comparing it narrows `AnyShape`. */
  abstract readonly kind: ShapeKind;

  /** The name in PowerPoint's selection pane. It need not be unique. */
  @property(inIdentity(requiredAttribute("name"))) declare name: string;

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

  /** Whether the shape is left out when the slide is shown. */
  @property(inIdentity(definite(attributeStorage("hidden", boolean), false))) declare hidden: boolean;

  /** The description that a screen reader speaks, or "" where there is none. */
  @property(inIdentity(optionalText("descr"))) declare alternativeText: string;

  /** The title of the description, or "" where there is none. */
  @property(inIdentity(optionalText("title"))) declare alternativeTextTitle: string;

  /** Whether screen readers skip the shape. */
  @property(inIdentity(decorative)) declare isDecorative: boolean;

  /** What PowerPoint stops its user from doing to the shape. */
  @nested(locksOf) declare readonly locks: ShapeLocks;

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
      frameChanged(this.element);
    });
  }

  /** The frame on the slide, through the position, scale, rotation and flips of all the shape's groups. */
  get absoluteFrame(): ShapeFrame {
    return Object.freeze(absoluteFrameOf(this.element));
  }

  /** The index among the shapes of its slide or group: 0 is at the back. `shapes.reorder` changes it. */
  get zOrderPosition(): number {
    const member = wrapperOf(this.element);
    return ChildList.of(member.parent!, isShapeMember).indexOf(member);
  }

  /** The number of places where a connector can be glued. */
  get connectionSiteCount(): number {
    return connectionSiteCount(this.element);
  }

  /** What a click on the shape does in a slide show. A string stands for `{ url }`. */
  get hyperlinkClick(): Hyperlink | undefined {
    return readShapeLink(this.element, "a:hlinkClick");
  }

  set hyperlinkClick(link: Hyperlink | string | undefined) {
    writeShapeLink(this.element, "a:hlinkClick", link, "hyperlinkClick");
  }

  /** What pointing at the shape does in a slide show. A string stands for `{ url }`. */
  get hyperlinkMouseOver(): Hyperlink | undefined {
    return readShapeLink(this.element, "a:hlinkHover");
  }

  set hyperlinkMouseOver(link: Hyperlink | string | undefined) {
    writeShapeLink(this.element, "a:hlinkHover", link, "hyperlinkMouseOver");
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

  /**
   * Replaces this placeholder of a slide by a picture, which keeps its id, name, outline and place in the z-order. As in
   * PowerPoint, `fit` defaults to `cover` in a picture placeholder and to `contain` in any other.
   */
  insertPicture(image: Image, options?: PictureOptions): PictureFrame {
    return fillWithPicture(this.element, image, options);
  }

  /** Replaces this placeholder of a slide by an empty table of its width, which keeps its id, name and z-order. */
  insertTable(rows: number, columns: number): Table;
  /** Replaces this placeholder of a slide by a table of its width that holds these rows. */
  insertTable(rows: readonly (readonly CellValue[])[]): Table;
  /** Replaces this placeholder of a slide by an empty table at its position, with these sizes in points. */
  insertTable(columnWidths: readonly number[], rowHeights: readonly number[]): Table;
  insertTable(rows: unknown, columns?: unknown): Table {
    return fillWithTable(this.element, rows, columns);
  }

  /** Replaces this placeholder of a slide by a chart of its size, which keeps its id, name and z-order. */
  insertChart(type: ChartType, data: ChartData): Chart {
    return replacePlaceholder(this.element, (part, frame) => newChartFrame(part, type, frame, data)) as Chart;
  }

  /** Removes the shape, with its animations and the parts that only it used. Connectors glued to it stay, unglued. */
  remove(): void {
    atomically(() => {
      removeShape(this.element);
    });
  }

  /** @internal Stores checked values of the frame. The caller brings groups and connectors along. */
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
      frameChanged(slot.anchor);
    },
  };
}

import type { ChartType } from "../charts/chart-type.js";
import type { ChartData } from "../charts/data.js";
import type { ShapeType } from "../drawing/geometry/shape-type.js";
import type { Image } from "../drawing/image/image.js";
import { invalidArgument } from "../errors.js";
import type { Part } from "../opc/part.js";
import { unwrap, wrapperOf } from "../schema/alternate-content.js";
import { string } from "../schema/codecs.js";
import { deckOf } from "../schema/deck.js";
import { EditableCollection } from "../schema/element-collection.js";
import type { Slot } from "../schema/slot.js";
import { writeBodyText } from "../text/plain-text.js";
import { ChildList } from "../xml/child-list.js";
import type { XmlElement } from "../xml/element.js";
import { atomically } from "../xml/transaction.js";
import type { AnyShape } from "./any-shape.js";
import type { AudioFrame } from "./audio-frame.js";
import type { AutoShape } from "./auto-shape.js";
import { newChartFrame } from "./chart-frame.js";
import type { Chart } from "./chart.js";
import { cloneShape } from "./clone-shape.js";
import type { Connector } from "./connector.js";
import { newConnector } from "./connectors/new-connector.js";
import { growGroups, refitGroup } from "./group-bounds.js";
import type { Box } from "./frame.js";
import type { GroupShape } from "./group-shape.js";
import { moveIntoGroup, newGroup } from "./grouping.js";
import type { MediaInput } from "./media/media-file.js";
import { type AudioOptions, insertMedia, type VideoOptions } from "./media/new-media.js";
import { newPicture, type PictureOptions } from "./new-picture.js";
import { newAutoShape, newTextBox } from "./new-shapes.js";
import type { OleObjectFrame } from "./ole-object-frame.js";
import { newOleObject, type OleObjectOptions } from "./ole/new-object.js";
import type { PictureFrame } from "./picture-frame.js";
import { removeShape } from "./remove-shape.js";
import { isShapeMember, nextShapeId } from "./shape-elements.js";
import { Shape } from "./shape.js";
import { newTableFrame } from "./table-frame.js";
import type { Table } from "./table.js";
import type { VideoFrame } from "./video-frame.js";

/** The shapes of a slide or a group, from back to front. Positions and sizes are in points. */
export class ShapeCollection extends EditableCollection<AnyShape> {
  /** @internal */
  constructor(tree: Slot) {
    super(tree, isShapeMember);
  }

  /** Adds a preset shape in front of the others. It looks as one drawn in PowerPoint does, in the theme's colours. */
  addAutoShape(type: ShapeType, x: number, y: number, width: number, height: number): AutoShape {
    return this.insertAutoShape(this.length, type, x, y, width, height);
  }

  /** Inserts a preset shape at a place in the z-order. */
  insertAutoShape(index: number, type: ShapeType, x: number, y: number, width: number, height: number): AutoShape {
    return this.insertNew(index, (part) => newAutoShape(nextShapeId(part), type, { x, y, width, height })) as AutoShape;
  }

  /** Adds a text box, which has no fill or line and wraps its text, in front of the other shapes. */
  addTextBox(x: number, y: number, width: number, height: number, text?: string): AutoShape {
    return this.insertTextBox(this.length, x, y, width, height, text);
  }

  /** Inserts a text box at a place in the z-order. */
  insertTextBox(index: number, x: number, y: number, width: number, height: number, text = ""): AutoShape {
    return this.insertNew(index, (part) => {
      const box = newTextBox(nextShapeId(part), { x, y, width, height });
      writeBodyText(box.child("p:txBody")!, string.write(text, "text"));
      return box;
    }) as AutoShape;
  }

  /** Adds an empty table with a header row and banded rows in front of the other shapes. */
  addTable(x: number, y: number, columnWidths: readonly number[], rowHeights: readonly number[]): Table {
    return this.insertTable(this.length, x, y, columnWidths, rowHeights);
  }

  /** Inserts a table at a place in the z-order. */
  insertTable(
    index: number,
    x: number,
    y: number,
    columnWidths: readonly number[],
    rowHeights: readonly number[],
  ): Table {
    return this.insertNew(index, (part) => newTableFrame(part, x, y, columnWidths, rowHeights)) as Table;
  }

  /** Adds a chart in the theme's colours, with a workbook that holds its data, in front of the other shapes. */
  addChart(type: ChartType, x: number, y: number, width: number, height: number, data: ChartData): Chart {
    return this.insertChart(this.length, type, x, y, width, height, data);
  }

  /** Inserts a chart at a place in the z-order. */
  insertChart(
    index: number,
    type: ChartType,
    x: number,
    y: number,
    width: number,
    height: number,
    data: ChartData,
  ): Chart {
    return this.insertNew(index, (part) => newChartFrame(part, type, { x, y, width, height }, data)) as Chart;
  }

  /** Adds a line from the top left of a box to its bottom right. Gluing its ends then routes it. */
  addConnector(type: ShapeType, x: number, y: number, width: number, height: number): Connector {
    return this.insertConnector(this.length, type, x, y, width, height);
  }

  /** Inserts a connector at a place in the z-order. */
  insertConnector(index: number, type: ShapeType, x: number, y: number, width: number, height: number): Connector {
    return this.insertNew(index, (part) =>
      newConnector(nextShapeId(part), type, { x, y, width, height }).stamp(),
    ) as Connector;
  }

  /** Adds a picture, cut to a preset outline, in front of the other shapes. The image must be of this deck. */
  addPictureFrame(
    type: ShapeType,
    x: number,
    y: number,
    width: number,
    height: number,
    image: Image,
    options?: PictureOptions,
  ): PictureFrame {
    return this.insertPictureFrame(this.length, type, x, y, width, height, image, options);
  }

  /** Inserts a picture at a place in the z-order. */
  insertPictureFrame(
    index: number,
    type: ShapeType,
    x: number,
    y: number,
    width: number,
    height: number,
    image: Image,
    options?: PictureOptions,
  ): PictureFrame {
    return this.insertNew(index, (part) =>
      newPicture(part, type, { x, y, width, height }, image, options),
    ) as PictureFrame;
  }

  /** Adds a video in front of the other shapes. Bytes are embedded; a string is a URL or path to link to. */
  addVideoFrame(
    x: number,
    y: number,
    width: number,
    height: number,
    source: MediaInput,
    options?: VideoOptions,
  ): VideoFrame {
    return this.insertVideoFrame(this.length, x, y, width, height, source, options);
  }

  /** Inserts a video at a place in the z-order. */
  insertVideoFrame(
    index: number,
    x: number,
    y: number,
    width: number,
    height: number,
    source: MediaInput,
    options?: VideoOptions,
  ): VideoFrame {
    return insertMedia("video", { x, y, width, height }, source, options, (make) =>
      this.insertNew(index, make),
    ) as VideoFrame;
  }

  /** Adds a sound in front of the other shapes. Bytes are embedded; a string is a URL or path to link to. */
  addAudioFrame(
    x: number,
    y: number,
    width: number,
    height: number,
    source: MediaInput,
    options?: AudioOptions,
  ): AudioFrame {
    return this.insertAudioFrame(this.length, x, y, width, height, source, options);
  }

  /** Inserts a sound at a place in the z-order. */
  insertAudioFrame(
    index: number,
    x: number,
    y: number,
    width: number,
    height: number,
    source: MediaInput,
    options?: AudioOptions,
  ): AudioFrame {
    return insertMedia("audio", { x, y, width, height }, source, options, (make) =>
      this.insertNew(index, make),
    ) as AudioFrame;
  }

  /** Embeds a file, shown as a preview picture, in front of the other shapes. */
  addOleObjectFrame(
    x: number,
    y: number,
    width: number,
    height: number,
    bytes: Uint8Array | ArrayBuffer,
    options: OleObjectOptions,
  ): OleObjectFrame {
    return this.insertOleObjectFrame(this.length, x, y, width, height, bytes, options);
  }

  /** Embeds a file at a place in the z-order. */
  insertOleObjectFrame(
    index: number,
    x: number,
    y: number,
    width: number,
    height: number,
    bytes: Uint8Array | ArrayBuffer,
    options: OleObjectOptions,
  ): OleObjectFrame {
    return this.insertNew(index, (part) =>
      newOleObject(part, nextShapeId(part), { x, y, width, height }, bytes, options),
    ) as OleObjectFrame;
  }

  /** Groups shapes of this collection where the frontmost of them was, or adds an empty group in front. */
  addGroupShape(shapes: Iterable<AnyShape> = []): GroupShape {
    const members = this.checkedMembers(shapes);
    const frontmost = members.reduce((index, member) => Math.max(index, this.indexOf(member)), -1);
    return this.insertGroupShape(frontmost < 0 ? this.length : frontmost + 1, members);
  }

  /** Groups shapes of this collection, or makes an empty group. The index counts those shapes as still in place. */
  insertGroupShape(index: number, shapes: Iterable<AnyShape> = []): GroupShape {
    const members = new Set(this.checkedMembers(shapes).map((shape) => shape.element));
    return atomically(() => {
      const group = this.insertElement(index, newGroup(this.slot.part));
      moveIntoGroup(members, group);
      refitGroup(group);
      return this.wrap(group) as GroupShape;
    });
  }

  /**
   * Adds a copy of a shape of any deck, with its images, links and data. It keeps its place on the slide, unless a
   * position or size in points is given.
   */
  addClone<Kind extends AnyShape>(shape: Kind, x?: number, y?: number, width?: number, height?: number): Kind {
    return this.insertClone(this.length, shape, x, y, width, height);
  }

  /** Inserts a copy of a shape of any deck at a place in the z-order. */
  insertClone<Kind extends AnyShape>(
    index: number,
    shape: Kind,
    x?: number,
    y?: number,
    width?: number,
    height?: number,
  ): Kind {
    if (!((shape as unknown) instanceof Shape)) throw invalidArgument("shape", shape, "a shape");
    return atomically(() => {
      const member = cloneShape(shape.element, this.slot.part, (copy) => this.insertElement(index, copy));
      growGroups(unwrap(member));
      const clone = this.wrap(member) as Kind;
      for (const [name, value] of Object.entries({ x, y, width, height })) {
        if (value !== undefined) clone[name as keyof Box] = value;
      }
      return clone;
    });
  }

  /** The first shape with a name, looking inside groups too. */
  findByName(name: string): AnyShape | undefined {
    string.write(name, "name");
    return this.descendants().find((shape) => shape.name === name);
  }

  /** Every shape here and inside groups, each group before its members. */
  descendants(): AnyShape[] {
    return this.toArray().flatMap((shape) => (shape.kind === "group" ? [shape, ...shape.shapes.descendants()] : shape));
  }

  /** @internal Inserts the shape that `make` builds for this part. If anything fails, nothing has changed. */
  insertNew(index: number, make: (part: Part) => XmlElement): AnyShape {
    return atomically(() => {
      const member = this.insertElement(index, make(this.slot.part));
      growGroups(unwrap(member));
      return this.wrap(member);
    });
  }

  /** @internal Shapes are asked for so often that even a few are worth a list. */
  override get elements(): readonly XmlElement[] {
    const tree = this.slot.find();
    return tree ? ChildList.of(tree, isShapeMember).elements : [];
  }

  /** @internal */
  protected override removeElement(member: XmlElement): void {
    removeShape(unwrap(member));
  }

  /** @internal */
  protected wrap(element: XmlElement): AnyShape {
    return deckOf(this.slot.part).shapeOf(element);
  }

  /** @internal */
  protected override elementOf(shape: AnyShape): XmlElement | undefined {
    const element = super.elementOf(shape);
    return element && wrapperOf(element);
  }

  private checkedMembers(shapes: Iterable<AnyShape>): AnyShape[] {
    const allowed = "shapes of this slide or group";
    if (!(Symbol.iterator in Object(shapes))) throw invalidArgument("shapes", shapes, `an array of ${allowed}`);
    const members = [...shapes];
    for (const shape of members) if (this.indexOf(shape) < 0) throw invalidArgument("shapes", shape, allowed);
    return members;
  }
}

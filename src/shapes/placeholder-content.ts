// Puts a picture, a table or another graphic in the place of a placeholder.
import { ShapeType } from "../drawing/geometry/shape-type.js";
import type { Image } from "../drawing/image/image.js";
import { isTurned, reorient, UPRIGHT } from "../drawing/image/orientation.js";
import { familyOf, placeholderElement, placeholderOf } from "../drawing/placeholders.js";
import { invalidArgument, refusal } from "../errors.js";
import { type Part, partOf } from "../opc/part.js";
import { wrapperOf } from "../schema/alternate-content.js";
import { insertChild, removeChildren } from "../schema/children.js";
import { deckOf } from "../schema/deck.js";
import { checkOptions } from "../schema/options.js";
import { checkedData } from "../tables/table-data.js";
import type { XmlElement } from "../xml/element.js";
import { atomically } from "../xml/transaction.js";
import { removeAnimationsOf, timingsOf } from "./animation-targets.js";
import type { AnyShape } from "./any-shape.js";
import { releaseCompanions } from "./companions.js";
import { followOutline, indexConnectors } from "./connectors/glue.js";
import { frameChanged } from "./frame-changes.js";
import { readFrame, type ShapeFrame, transformOf, writeFrame } from "./frame.js";
import { newPicture, type PictureOptions } from "./new-picture.js";
import type { PictureFrame } from "./picture-frame.js";
import { identityPath, shapeIdOf } from "./shape-elements.js";
import { newTableFrame } from "./table-frame.js";
import type { Table } from "./table.js";

/** The height in points that PowerPoint gives the rows of a new table. */
const ROW_HEIGHT = 29.2;
const MOST_TRACKS = 10_000;
const LOOK = /^a:(prstGeom|custGeom|ln|effectLst|effectDag|scene3d|sp3d)$/;

/**
 * Replaces a placeholder of a slide by the shape that `make` builds for its frame. The new shape takes over its `p:ph`,
 * id, name, description, links and place in the z-order. If anything fails, nothing has changed.
 */
export function replacePlaceholder(old: XmlElement, make: (part: Part, frame: ShapeFrame) => XmlElement): AnyShape {
  const part = partOf(old);
  checkReplaceable(old, part);
  return atomically(() => {
    const shape = make(part, uprightFrame(old, part));
    const identity = shape.find(...identityPath(shape))!;
    const oldIdentity = old.find(...identityPath(old));
    if (oldIdentity) identity.replaceWith(oldIdentity.clone());
    const placeholder = placeholderElement(old)!.clone().setAttr("hasCustomPrompt", undefined);
    insertChild(shape.children[0]!.child("p:nvPr")!, placeholder);
    const member = wrapperOf(old);
    releaseCompanions(member, part);
    handOverAnimations(part, shapeIdOf(old));
    member.replaceWith(shape);
    indexConnectors(shape);
    followOutline(shape);
    frameChanged(shape);
    return deckOf(part).shapeOf(shape);
  });
}

export function fillWithPicture(old: XmlElement, image: Image, options: PictureOptions = {}): PictureFrame {
  const { fit = placeholderOf(old)?.type === "pic" ? "cover" : "contain" } = checkOptions(options, ["fit"]);
  return replacePlaceholder(old, (part, frame) => {
    const inherits = !transformOf(old) && frame.width + frame.height > 0;
    const picture = newPicture(part, ShapeType.Rectangle, frame, image, { fit });
    const orientation = image.orientationTag?.orientation ?? UPRIGHT;
    const properties = picture.child("p:spPr")!;
    // Without these, the picture has the layout's outline and follows the layout's frame.
    removeChildren(properties, "a:prstGeom");
    if (inherits && fit !== "contain" && orientation === UPRIGHT) removeChildren(properties, "a:xfrm");
    else turnLike(picture, frame, orientation);
    for (const own of old.child("p:spPr")?.children ?? [])
      if (LOOK.test(own.name)) insertChild(properties, own.clone());
    picture.find("p:nvPicPr", "p:cNvPicPr", "a:picLocks")!.setAttr("noGrp", "1");
    return picture;
  }) as PictureFrame;
}

export function fillWithTable(old: XmlElement, rowsOrData: unknown, columnCount: unknown): Table {
  if (Array.isArray(rowsOrData) && Array.isArray(columnCount)) {
    const [widths, heights] = [rowsOrData as number[], columnCount as number[]];
    return replacePlaceholder(old, (part, { x, y }) => newTableFrame(part, x, y, widths, heights)) as Table;
  }
  const data = Array.isArray(rowsOrData) ? checkedData(rowsOrData) : undefined;
  const rows = data?.length ?? checkedCount(rowsOrData, "rows");
  const columns = data?.[0]!.length ?? checkedCount(columnCount, "columns");
  return atomically(() => {
    const table = replacePlaceholder(old, (part, { x, y, width, height }) => {
      const heights = new Array<number>(rows).fill(Math.min(ROW_HEIGHT, height / rows));
      return newTableFrame(part, x, y, new Array<number>(columns).fill(width / columns), heights);
    }) as Table;
    if (data) table.setData(data);
    return table;
  });
}

function checkedCount(count: unknown, name: string): number {
  if (typeof count === "number" && Number.isInteger(count) && count >= 1 && count <= MOST_TRACKS) return count;
  throw invalidArgument(name, count, `a whole number from 1 to ${MOST_TRACKS}`);
}

function checkReplaceable(shape: XmlElement, part: Part): void {
  const placeholder = placeholderOf(shape);
  if (placeholder && part.root.name === "p:sld" && familyOf(shape) === "body") return;
  const reason = !placeholder
    ? "This shape is no placeholder"
    : part.root.name === "p:sld"
      ? `A placeholder of type "${placeholder.type}" holds only text`
      : "Only the placeholders of slides take content";
  throw refusal(`${reason}. Add the content through shapes instead.`);
}

/** The frame as it is seen, without the turn that made a photo upright. */
function uprightFrame(old: XmlElement, part: Part): ShapeFrame {
  const shape = deckOf(part).shapeOf(old);
  if (shape.kind === "picture" && isTurned(old)) {
    reorient(old, shape.pictureFormat.picture.image?.orientationTag?.orientation ?? UPRIGHT, UPRIGHT);
  }
  return readFrame(old);
}

function turnLike(picture: XmlElement, { rotation, flipH, flipV }: ShapeFrame, orientation: number): void {
  if (rotation === 0 && !flipH && !flipV) return;
  reorient(picture, orientation, UPRIGHT);
  writeFrame(picture, { rotation, flipH, flipV });
  reorient(picture, UPRIGHT, orientation);
}

/** Effects on the whole shape stay. Those that play its media or step through its parts have nothing left to act on. */
function handOverAnimations(part: Part, id: number): void {
  const isOurs = (element: XmlElement): boolean => Number(element.attr("spid")) === id;
  const timings = timingsOf(part);
  const targets = timings.flatMap((timing) => timing.descendants("p:spTgt", "p14:bmkTgt")).filter(isOurs);
  if (targets.some((target) => target.children.length > 0 || target.closest("p:cMediaNode"))) {
    removeAnimationsOf(part, (spid) => Number(spid) === id);
    return;
  }
  for (const target of targets) {
    for (let node = target.closest("p:cTn"); node; node = node.closest("p:cTn")) node.setAttr("grpId", undefined);
  }
  for (const list of timings.flatMap((timing) => timing.childrenNamed("p:bldLst"))) {
    for (const build of list.children.filter(isOurs)) build.remove();
    if (list.children.length === 0) list.remove();
  }
}

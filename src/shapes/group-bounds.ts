import { transformPoint } from "../drawing/matrix.js";
import { ensureChild } from "../schema/children.js";
import { coordinate, positiveCoordinate } from "../schema/codecs.js";
import { ChildList } from "../xml/child-list.js";
import type { XmlElement } from "../xml/element.js";
import { type Box, readFrame, transformOf, writeFrame } from "./frame.js";
import { groupOf, isShapeMember, membersOf } from "./shape-elements.js";
import { boundsOf, centerOf, groupSpace, union } from "./spaces.js";

/** Makes the groups around a shape hug their members again. No member moves on the slide. */
export function refitGroups(shape: XmlElement): void {
  for (let group = groupOf(shape); group; group = groupOf(group)) refitGroup(group);
}

/** As `refitGroups` for a shape that was only added, without looking at the other members. */
export function growGroups(shape: XmlElement): void {
  const group = groupOf(shape);
  if (!group) return;
  const bounds = boundsOf(readFrame(shape));
  const isAlone = ChildList.of(group, isShapeMember).elements.length === 1;
  setChildBox(group, isAlone ? bounds : union(groupSpace(group).childBox, bounds));
  refitGroups(group);
}

export function refitGroup(group: XmlElement): void {
  const members = membersOf(group).filter((member) => member.name !== "p:grpSp" || membersOf(member).length > 0);
  if (members.length > 0) setChildBox(group, members.map((member) => boundsOf(readFrame(member))).reduce(union));
}

function setChildBox(group: XmlElement, box: Box): void {
  const { scaleX, scaleY, matrix } = groupSpace(group);
  const center = transformPoint(matrix, centerOf(box));
  const [width, height] = [box.width * scaleX, box.height * scaleY];
  writeFrame(group, { x: center.x - width / 2, y: center.y - height / 2, width, height });
  writeChildBox(group, box);
}

/** Stores a group's child space, in a transform that exists. */
export function writeChildBox(group: XmlElement, { x, y, width, height }: Box): void {
  const transform = transformOf(group)!;
  ensureChild(transform, "a:chOff").setAttr("x", coordinate.write(x, "x")).setAttr("y", coordinate.write(y, "y"));
  ensureChild(transform, "a:chExt")
    .setAttr("cx", positiveCoordinate.write(width, "width"))
    .setAttr("cy", positiveCoordinate.write(height, "height"));
}

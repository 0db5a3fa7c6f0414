import { placeholderOf } from "../drawing/placeholders.js";
import { xml } from "../opc/markup.js";
import type { Part } from "../opc/part.js";
import { wrapperOf } from "../schema/alternate-content.js";
import { findChild, insertChild } from "../schema/children.js";
import { boolean } from "../schema/codecs.js";
import type { XmlElement } from "../xml/element.js";
import { readFrame, writeFrame } from "./frame.js";
import { placeShape } from "./frame-changes.js";
import { identityMarkup } from "./new-shapes.js";
import { removeShape } from "./remove-shape.js";
import { identityPath, membersOf, nextShapeId } from "./shape-elements.js";
import { frameOutside, groupSpace } from "./spaces.js";

const FILLS = ["a:noFill", "a:solidFill", "a:gradFill", "a:pattFill", "a:blipFill", "a:grpFill"];

/** An empty group whose child space is its parent's. */
export function newGroup(part: Part): XmlElement {
  return xml`
    <p:grpSp>
      <p:nvGrpSpPr>${identityMarkup(nextShapeId(part), "Group")}<p:cNvGrpSpPr/><p:nvPr/></p:nvGrpSpPr>
      <p:grpSpPr>
        <a:xfrm><a:off x="0" y="0"/><a:ext cx="0" cy="0"/><a:chOff x="0" y="0"/><a:chExt cx="0" cy="0"/></a:xfrm>
      </p:grpSpPr>
    </p:grpSp>`.stamp();
}

/** Moves siblings of a new group into it, keeping their order and their places. */
export function moveIntoGroup(shapes: ReadonlySet<XmlElement>, group: XmlElement): void {
  const members = membersOf(group.parent!).filter((member) => shapes.has(member));
  // A group's member cannot take its frame from a layout.
  for (const member of members) if (placeholderOf(member)) writeFrame(member, readFrame(member));
  for (const member of members.toReversed()) wrapperOf(member).remove();
  for (const member of members) insertChild(group, wrapperOf(member));
}

/** Puts a group's members in its place, where they were on the slide, and removes it. */
export function dissolveGroup(group: XmlElement): XmlElement[] {
  const space = groupSpace(group);
  const members = membersOf(group);
  const fill = group.child("p:grpSpPr")?.children.find((child) => FILLS.includes(child.name));
  const isHidden = boolean.read(group.find(...identityPath(group))?.attr("hidden"));
  const wrapper = wrapperOf(group);
  for (const member of members) {
    placeShape(member, frameOutside(readFrame(member), space));
    const groupFill = findChild(member.child("p:spPr") ?? member.child("p:grpSpPr"), "a:grpFill");
    groupFill?.replaceWith(fill?.clone() ?? groupFill.create("a:noFill"));
    if (isHidden) member.find(...identityPath(member))?.setAttr("hidden", 1);
    wrapper.parent!.insertAt(wrapper.position, wrapperOf(member));
  }
  removeShape(group);
  return members;
}

// A frame is given in its parent's space: the slide's, or the child space of a group.
import {
  compose,
  IDENTITY,
  invert,
  type Matrix,
  type Point,
  rotation,
  scaling,
  transformPoint,
  translation,
} from "../drawing/matrix.js";
import { coordinate } from "../schema/codecs.js";
import type { XmlElement } from "../xml/element.js";
import { type Box, readFrame, type ShapeFrame, transformOf } from "./frame.js";
import { groupOf } from "./shape-elements.js";

/** From a shape's own unrotated box, with its top left corner at 0, to its parent's space. */
export function frameMatrix({ x, y, width, height, rotation: degrees, flipH, flipV }: ShapeFrame): Matrix {
  return compose(
    translation(x + width / 2, y + height / 2),
    rotation(degrees),
    scaling(flipH ? -1 : 1, flipV ? -1 : 1),
    translation(-width / 2, -height / 2),
  );
}

/** How a group's child space lies in its frame. */
export interface GroupSpace {
  readonly frame: ShapeFrame;
  /** The part of the child space that the frame shows. */
  readonly childBox: Box;
  readonly scaleX: number;
  readonly scaleY: number;
  /** From the child space to the group's parent's. */
  readonly matrix: Matrix;
}

export function groupSpace(group: XmlElement): GroupSpace {
  const frame = readFrame(group);
  const [offset, extent] = ["a:chOff", "a:chExt"].map((name) => transformOf(group)?.child(name));
  const childBox = {
    x: coordinate.read(offset?.attr("x")) ?? frame.x,
    y: coordinate.read(offset?.attr("y")) ?? frame.y,
    width: coordinate.read(extent?.attr("cx")) ?? frame.width,
    height: coordinate.read(extent?.attr("cy")) ?? frame.height,
  };
  const scaleX = childBox.width > 0 ? frame.width / childBox.width : 1;
  const scaleY = childBox.height > 0 ? frame.height / childBox.height : 1;
  const matrix = compose(frameMatrix(frame), scaling(scaleX, scaleY), translation(-childBox.x, -childBox.y));
  return { frame, childBox, scaleX, scaleY, matrix };
}

/** From the space that a shape's frame is given in to the slide's. */
export function parentToSlide(shape: XmlElement): Matrix {
  const group = groupOf(shape);
  return group ? compose(parentToSlide(group), groupSpace(group).matrix) : IDENTITY;
}

/** A member's frame in the space around its group. A group stretches its members but never skews them. */
export function frameOutside(frame: ShapeFrame, { frame: outer, scaleX, scaleY, matrix }: GroupSpace): ShapeFrame {
  const width = frame.width * (isSideways(frame.rotation) ? scaleY : scaleX);
  const height = frame.height * (isSideways(frame.rotation) ? scaleX : scaleY);
  const turn = outer.rotation + (outer.flipH === outer.flipV ? frame.rotation : -frame.rotation);
  return turnedFrame(transformPoint(matrix, centerOf(frame)), width, height, turn, frame, outer);
}

function turnedFrame(
  center: Point,
  width: number,
  height: number,
  turn: number,
  member: ShapeFrame,
  group: ShapeFrame,
): ShapeFrame {
  return {
    x: center.x - width / 2,
    y: center.y - height / 2,
    width,
    height,
    rotation: ((turn % 360) + 360) % 360,
    flipH: member.flipH !== group.flipH,
    flipV: member.flipV !== group.flipV,
  };
}

function isSideways(degrees: number): boolean {
  return Math.round(degrees / 90) % 2 !== 0;
}

export function centerOf({ x, y, width, height }: Box): Point {
  return { x: x + width / 2, y: y + height / 2 };
}

/** A shape's frame on the slide, through all its groups. */
export function absoluteFrameOf(shape: XmlElement): ShapeFrame {
  let frame = readFrame(shape);
  for (let group = groupOf(shape); group; group = groupOf(group)) frame = frameOutside(frame, groupSpace(group));
  return frame;
}

/** The frame that puts a shape, in whatever groups it is, at a frame on the slide. */
export function frameInside(absolute: ShapeFrame, shape: XmlElement): ShapeFrame {
  const group = groupOf(shape);
  if (!group) return absolute;
  const frame = frameInside(absolute, group);
  const { frame: outer, scaleX, scaleY, matrix } = groupSpace(group);
  const center = transformPoint(invert(matrix), centerOf(frame));
  const turn = (frame.rotation - outer.rotation) * (outer.flipH === outer.flipV ? 1 : -1);
  const width = frame.width / ((isSideways(turn) ? scaleY : scaleX) || 1);
  const height = frame.height / ((isSideways(turn) ? scaleX : scaleY) || 1);
  return turnedFrame(center, width, height, turn, frame, outer);
}

/** The upright box around a frame. */
export function boundsOf(frame: ShapeFrame): Box {
  const [cos, sin] = rotation(frame.rotation);
  const width = Math.abs(frame.width * cos) + Math.abs(frame.height * sin);
  const height = Math.abs(frame.width * sin) + Math.abs(frame.height * cos);
  return { x: frame.x + (frame.width - width) / 2, y: frame.y + (frame.height - height) / 2, width, height };
}

export function union(a: Box, b: Box): Box {
  const [x, y] = [Math.min(a.x, b.x), Math.min(a.y, b.y)];
  return {
    x,
    y,
    width: Math.max(a.x + a.width, b.x + b.width) - x,
    height: Math.max(a.y + a.height, b.y + b.height) - y,
  };
}

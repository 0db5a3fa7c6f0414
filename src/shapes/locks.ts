import { refusal } from "../errors.js";
import { boolean } from "../schema/codecs.js";
import { definiteAttribute } from "../schema/property.js";
import type { Slot } from "../schema/slot.js";
import { View } from "../schema/view.js";
import { identityPath } from "./shape-elements.js";

/** What PowerPoint stops its user from doing to a shape. Locks do not bind this library. */
export class ShapeLocks extends View {
  /** Whether the shape cannot be put in a group. */
  @definiteAttribute("noGrp", boolean, false) declare groupingLocked: boolean;
  /** Whether the shape cannot be selected. */
  @definiteAttribute("noSelect", boolean, false) declare selectLocked: boolean;
  /** Whether resizing keeps the proportions. */
  @definiteAttribute("noChangeAspect", boolean, false) declare aspectRatioLocked: boolean;
  /** Whether the shape cannot be moved. */
  @definiteAttribute("noMove", boolean, false) declare positionLocked: boolean;
  /** Whether the shape cannot be resized. */
  @definiteAttribute("noResize", boolean, false) declare sizeLocked: boolean;
}

/** The locks of a group. */
export class GroupLocks extends ShapeLocks {
  /** Whether the group cannot be rotated. */
  @definiteAttribute("noRot", boolean, false) declare rotateLocked: boolean;
  /** Whether the group cannot be ungrouped. */
  @definiteAttribute("noUngrp", boolean, false) declare ungroupingLocked: boolean;
}

/** The locks of a shape that has an outline. */
export class DrawnShapeLocks extends ShapeLocks {
  /** Whether the shape cannot be rotated. */
  @definiteAttribute("noRot", boolean, false) declare rotateLocked: boolean;
  /** Whether the points of the outline cannot be edited. */
  @definiteAttribute("noEditPoints", boolean, false) declare editPointsLocked: boolean;
  /** Whether the adjustment handles are hidden. */
  @definiteAttribute("noAdjustHandles", boolean, false) declare adjustHandlesLocked: boolean;
  /** Whether the arrowheads cannot be changed. */
  @definiteAttribute("noChangeArrowheads", boolean, false) declare arrowheadsLocked: boolean;
  /** Whether the preset cannot be changed. */
  @definiteAttribute("noChangeShapeType", boolean, false) declare shapeTypeLocked: boolean;
}

/** The locks of an auto shape. */
export class AutoShapeLocks extends DrawnShapeLocks {
  /** Whether the text cannot be edited. */
  @definiteAttribute("noTextEdit", boolean, false) declare textLocked: boolean;
}

/** The locks of a picture. */
export class PictureLocks extends DrawnShapeLocks {
  /** Whether the picture cannot be cropped. */
  @definiteAttribute("noCrop", boolean, false) declare cropLocked: boolean;
}

const PLACES: Readonly<Record<string, readonly [holder: string, locks: string, Class: typeof ShapeLocks]>> = {
  "p:sp": ["p:cNvSpPr", "a:spLocks", AutoShapeLocks],
  "p:pic": ["p:cNvPicPr", "a:picLocks", PictureLocks],
  "p:cxnSp": ["p:cNvCxnSpPr", "a:cxnSpLocks", DrawnShapeLocks],
  "p:grpSp": ["p:cNvGrpSpPr", "a:grpSpLocks", GroupLocks],
  "p:graphicFrame": ["p:cNvGraphicFramePr", "a:graphicFrameLocks", ShapeLocks],
  "p:contentPart": ["p14:cNvContentPartPr", "a14:cpLocks", ShapeLocks],
};

/** The locks of a shape, in the class that has all those of its kind. */
export function locksOf(shape: Slot): ShapeLocks {
  const place = PLACES[shape.anchor.name];
  if (!place) throw refusal("This shape is of an unknown kind, which has no locks.");
  const [holder, locks, Class] = place;
  return new Class(shape.child(identityPath(shape.anchor)[0]).child(holder).child(locks));
}

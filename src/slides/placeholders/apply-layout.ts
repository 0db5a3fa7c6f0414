import { ORPHAN_INDEX, placeholderElement, placeholderShapes } from "../../drawing/placeholders.js";
import type { Part } from "../../opc/part.js";
import { RelationshipType } from "../../opc/relationship-types.js";
import { frameChanged } from "../../shapes/frame-changes.js";
import { readFrame, type ShapeFrame, transformOf, writeFrame } from "../../shapes/frame.js";
import { contained } from "../../shapes/new-picture.js";
import { removeShape } from "../../shapes/remove-shape.js";
import { shapeIdOf, twinsOf } from "../../shapes/shape-elements.js";
import type { XmlElement } from "../../xml/element.js";
import { atomically } from "../../xml/transaction.js";
import { isContentPlaceholder, pinIfAmbiguous } from "../new-slide.js";
import { addPlaceholderLike } from "./add-placeholder.js";
import { isFilled, pairPlaceholders } from "./pairing.js";

/** Proportions that differ by less than this part look the same. */
const TOLERANCE = 0.005;

/**
 * Makes a slide follow a layout of its deck. Its placeholders move to their counterparts, the layout's others are
 * added empty, and those without a counterpart go if empty and else stay where they were. `frames` says where that was,
 * by shape id, for a slide that no longer has its old layout.
 */
export function applyLayout(slide: Part, layout: Part, frames?: ReadonlyMap<number, ShapeFrame>): void {
  atomically(() => {
    const shapes = placeholderShapes(slide);
    const oldFrames = shapes.map((shape) => frames?.get(shapeIdOf(shape)) ?? readFrame(shape));
    const models = placeholderShapes(layout);
    const pairs = pairPlaceholders(shapes, models);
    relate(slide, layout);
    shapes.forEach((shape, index) => {
      const model = pairs.get(shape);
      if (model) follow(shape, model, oldFrames[index]!);
      else if (isFilled(shape)) orphan(shape, oldFrames[index]!);
      else removeShape(shape);
    });
    const taken = new Set(pairs.values());
    for (const model of models) {
      if (!taken.has(model) && isContentPlaceholder(model)) pinIfAmbiguous(addPlaceholderLike(slide, model), model);
    }
  });
}

function relate(slide: Part, layout: Part): void {
  const old = slide.rels.ofType(RelationshipType.slideLayout);
  if (old.length === 1 && old[0]!.part === layout) return;
  for (const relationship of old) slide.rels.remove(relationship);
  slide.rels.add(RelationshipType.slideLayout, layout, old[0]?.id);
}

function follow(shape: XmlElement, model: XmlElement, old: ShapeFrame): void {
  const wanted = placeholderElement(model)!;
  for (const name of ["type", "orient", "sz", "idx"]) setPlaceholderAttribute(shape, name, wanted.attr(name));
  const inheritsFrame = !transformOf(shape);
  pinIfAmbiguous(shape, model);
  if (shape.name === "p:pic" && inheritsFrame) keepProportions(shape, old);
  frameChanged(shape);
}

/** A picture that takes its frame from the layout would be distorted by a frame of other proportions. */
function keepProportions(picture: XmlElement, old: ShapeFrame): void {
  const box = readFrame(picture);
  const excess = old.width / old.height / (box.width / box.height);
  if (!(excess > 0 && Number.isFinite(excess)) || Math.abs(excess - 1) < TOLERANCE) return;
  writeFrame(picture, contained(box, excess));
}

function orphan(shape: XmlElement, old: ShapeFrame): void {
  setPlaceholderAttribute(shape, "idx", ORPHAN_INDEX);
  if (!transformOf(shape)?.child("a:ext") && old.width + old.height > 0) writeFrame(shape, old);
}

function setPlaceholderAttribute(shape: XmlElement, name: string, value: string | number | undefined): void {
  for (const each of [shape, ...twinsOf(shape)]) placeholderElement(each)?.setAttr(name, value);
}

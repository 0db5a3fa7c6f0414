import { placeholderShapes } from "../../drawing/placeholders.js";
import type { Part } from "../../opc/part.js";
import { RelationshipType } from "../../opc/relationship-types.js";
import { deckOf } from "../../schema/deck.js";
import { readFrame, type ShapeFrame } from "../../shapes/frame.js";
import { shapeIdOf } from "../../shapes/shape-elements.js";
import { copyComments } from "../comments/copy-comments.js";
import { applyLayout } from "../placeholders/apply-layout.js";
import { importLayout } from "./designs.js";
import { type Fit, fitBetween, fitPoint } from "./scaling.js";
import { slideLinksOf } from "./slide-links.js";
import { transfer } from "./transfer.js";

const MADE_ANEW = [RelationshipType.slideLayout, RelationshipType.comments, RelationshipType.modernComments];

export interface SlideTarget {
  readonly main: Part;
  readonly slideId: number;
  /** A layout of the target deck for the copy to follow in place of its own. */
  readonly layout: Part | undefined;
  readonly scale: boolean;
}

/** Copies a slide of any deck with all that it owns. The copy is not yet listed. */
export function cloneSlide(source: Part, { main, slideId, layout, scale }: SlideTarget): Part {
  const isForeign = source.pkg !== main.pkg;
  const misfit = isForeign ? fitBetween(deckOf(source).main, main) : undefined;
  const fit = scale ? misfit : undefined;
  const copy = transfer(source, main, { without: MADE_ANEW, fit, restyles: layout !== undefined });
  if (layout) {
    applyLayout(copy, layout, placeholderFrames(source, fit));
  } else {
    const ownLayout = source.rels.require(RelationshipType.slideLayout);
    copy.rels.add(RelationshipType.slideLayout, isForeign ? importLayout(ownLayout, main, fit) : ownLayout);
  }
  copyComments(source, copy, slideId, fit);
  if (isForeign) slideLinksOf(main.pkg).arrive(source, copy);
  if (misfit && !scale) {
    const message =
      "The slide comes from a deck of another size and has not been moved. Pass { scale: true } to fit it.";
    main.pkg.warn("SLIDE_SIZE_DIFFERS", message, copy.name);
  }
  return copy;
}

/** Where a slide's placeholders will be in the target deck, for those that the new layout has no place for. */
function placeholderFrames(slide: Part, fit: Fit | undefined): Map<number, ShapeFrame> {
  const factor = fit?.factor ?? 1;
  return new Map(
    placeholderShapes(slide).map((shape) => {
      const frame = readFrame(shape);
      const { x, y } = fitPoint(frame, fit);
      return [shapeIdOf(shape), { ...frame, x, y, width: frame.width * factor, height: frame.height * factor }];
    }),
  );
}

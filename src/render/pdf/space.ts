import { compose, IDENTITY, invert, type Matrix } from "../../drawing/matrix.js";
import type { Box } from "../../shapes/frame.js";
import { transformBox } from "../paint/extent.js";

/** The coordinates that a node is painted in. */
export class Space {
  constructor(
    /** To those that the page, form or tile began with, in which patterns are placed. */
    readonly toStream: Matrix,
    readonly toPage: Matrix,
    /** All that can be seen, in the stream's coordinates. */
    private readonly streamBox: Box,
  ) {}

  /** A box that holds all that can be seen. */
  get visible(): Box {
    return transformBox(invert(this.toStream), this.streamBox);
  }

  /** How many times as large the page shows a length, at most. */
  get magnification(): number {
    const [a, b, c, d] = this.toPage;
    return Math.max(Math.hypot(a, b), Math.hypot(c, d));
  }

  within(transform: Matrix): Space {
    return new Space(compose(this.toStream, transform), compose(this.toPage, transform), this.streamBox);
  }

  /** The space of a form or a tile that begins here. */
  nested(box = this.visible): Space {
    return new Space(IDENTITY, this.toPage, box);
  }
}

/** Whether a transform leaves nothing to see. Readers fail on such a one. */
export function isFlat([a, b, c, d]: Matrix): boolean {
  return !(Math.abs(a * d - b * c) > 1e-12);
}

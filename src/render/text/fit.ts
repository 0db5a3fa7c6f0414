import { rotation, transformPoint } from "../../drawing/matrix.js";
import { shapeChild } from "../../effective/shape.js";
import type { EffectiveTextFrameFormat } from "../../effective/text-values.js";
import { invalidArgument } from "../../errors.js";
import { partOf } from "../../opc/part.js";
import { findChild } from "../../schema/children.js";
import { checkOptions } from "../../schema/options.js";
import { AutoShape } from "../../shapes/auto-shape.js";
import type { Box } from "../../shapes/frame.js";
import { absoluteFrameOf } from "../../shapes/spaces.js";
import type { XmlElement } from "../../xml/element.js";
import { atomically } from "../../xml/transaction.js";
import { Job } from "../job.js";
import { RENDER_OPTIONS, type RenderOptions } from "../options.js";
import type { LayoutContext } from "../scene/context.js";
import { leftShare } from "./line-nodes.js";
import { measureShape } from "./measured-shape.js";
import { anchorShare } from "./text-body.js";

type Shrinking = Pick<EffectiveTextFrameFormat, "fontScale" | "lineSpacingReduction">;
type Size = Pick<Box, "width" | "height">;

/** The font scales and spacing reductions that PowerPoint tries in turn, in percent. */
const STEPS = [
  [100, 0],
  [100, 10],
  [92.5, 10],
  [92.5, 20],
  [85, 10],
  ...[85, 77.5, 70, 62.5, 55, 47.5, 40, 32.5, 25].map((scale) => [scale, 20] as const),
] as const;
/** A title first tries this, at its own spacing. */
const TITLE_STEP = [90, 0] as const;
const TOLERANCE = 0.05;
const MOST_ROUNDS = 30;

/**
 * Does what PowerPoint does only once text is edited, so that the file opens fitted. With the autofit type `Normal`
 * it shrinks the text, to no less than 25%; with `Shape` it resizes the shape; with `None` it changes nothing.
 * Returns whether the text then fits.
 */
export async function fitText(shape: AutoShape, options: RenderOptions = {}): Promise<boolean> {
  if (!(shape instanceof AutoShape)) throw invalidArgument("shape", shape, "a shape that can hold text");
  checkOptions(options, RENDER_OPTIONS);
  if (!shapeChild(shape.element, "txBody")) return true;
  const { fits, apply } = await new Job(options).layOut(partOf(shape.element), (context) => plan(context, shape));
  if (apply) atomically(apply);
  return fits;
}

function plan(context: LayoutContext, shape: AutoShape): { fits: boolean; apply?: () => void } {
  const { element } = shape;
  const size = absoluteFrameOf(element);
  const fitsWith = (shrinking?: Shrinking): boolean => {
    const { lines, length, inner, columnWidth } = measureShape(context, element, size, shrinking);
    // Empty lines at the end may overflow.
    const isInside = ({ line, baseline }: (typeof lines)[number]): boolean =>
      line.inked === 0 || baseline + line.below <= inner.height + TOLERANCE;
    return length <= columnWidth + TOLERANCE && lines.every(isInside);
  };
  const { frame, lines, turn } = measureShape(context, element, size);
  if (frame.autofitType === "none") return { fits: fitsWith() };
  if (frame.autofitType === "normal") {
    const isTitle = ["title", "ctrTitle"].includes(shape.placeholder?.type ?? "");
    const steps = (isTitle ? [STEPS[0], TITLE_STEP, ...STEPS.slice(4)] : STEPS).map(
      ([fontScale, lineSpacingReduction]) => ({ fontScale, lineSpacingReduction }),
    );
    const step = steps.find(fitsWith);
    return { fits: step !== undefined, apply: () => shrink(shape, frame, step ?? steps.at(-1)!) };
  }
  const along = frame.centerText ? 0.5 : lines[0] ? leftShare(lines[0].line) : 0;
  const across = anchorShare(frame);
  const fixed = turn === 0 ? [along, across] : turn > 0 ? [1 - across, along] : [across, 1 - along];
  const fitted = fittedSize(context, element, size);
  return { fits: true, apply: () => resize(shape, size, fitted, fixed[0]!, fixed[1]!) };
}

function shrink(shape: AutoShape, old: Shrinking, { fontScale, lineSpacingReduction }: Shrinking): void {
  if (old.fontScale === fontScale && old.lineSpacingReduction === lineSpacingReduction) return;
  const format = shape.textFrame.textFrameFormat;
  format.autofitType = "normal";
  for (const slot of [format.slot, ...format.slot.twins]) {
    findChild(slot.find(), "a:normAutofit")
      ?.setAttr("fontScale", fontScale === 100 ? undefined : fontScale * 1000)
      .setAttr("lnSpcReduction", lineSpacingReduction * 1000 || undefined);
  }
}

/** Most geometries give text only a share of the shape, so the size is approached in rounds. */
function fittedSize(context: LayoutContext, shape: XmlElement, size: Size): Size {
  for (let round = 0; round < MOST_ROUNDS; round++) {
    const { width, height, room, frame, turn } = measureShape(context, shape, size);
    const wider = turn !== 0 || !frame.wrapText ? width - room.width : 0;
    const taller = turn === 0 || !frame.wrapText ? height - room.height : 0;
    if (Math.abs(wider) + Math.abs(taller) < TOLERANCE / 5) break;
    size = { width: Math.max(0, size.width + wider), height: Math.max(0, size.height + taller) };
  }
  return size;
}

/** Keeps the point at these shares of the width and height where it is, so that the text does not move. */
function resize(shape: AutoShape, old: Size, size: Size, shareX: number, shareY: number): void {
  const { x, y, width, height, flipV } = shape.frame;
  // A group may stretch its members.
  const wider = (size.width - old.width) * (width / old.width || 1);
  const taller = (size.height - old.height) * (height / old.height || 1);
  if (wider === 0 && taller === 0) return;
  const turn = rotation(shape.rotation + (flipV ? 180 : 0));
  const shift = transformPoint(turn, { x: wider * (0.5 - shareX), y: taller * (0.5 - shareY) });
  const box = {
    x: x + shift.x - wider / 2,
    y: y + shift.y - taller / 2,
    width: width + wider,
    height: height + taller,
  };
  shape.frame = { ...shape.frame, ...box };
}

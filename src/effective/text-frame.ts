import { findChild } from "../schema/children.js";
import { boolean, percent } from "../schema/codecs.js";
import { TextFrameFormat } from "../text/text-frame-format.js";
import type { XmlElement } from "../xml/element.js";
import { overlay } from "./declared.js";
import type { EffectiveTextFrameFormat } from "./text-values.js";

const PLAIN_FRAME: EffectiveTextFrameFormat = {
  marginLeft: 7.2,
  marginTop: 3.6,
  marginRight: 7.2,
  marginBottom: 3.6,
  wrapText: true,
  anchoringType: "t",
  centerText: false,
  textVerticalType: "horz",
  autofitType: "none",
  columnCount: 1,
  columnSpacing: 0,
  rotationAngle: 0,
  transform: "textNoShape",
  keepTextFlat: false,
  fontScale: 100,
  lineSpacingReduction: 0,
  rightToLeftColumns: false,
  upright: false,
  spaceFirstAndLastParagraph: false,
};
const anyPercent = percent();

/** Merges `a:bodyPr` elements, nearest first. An `a:tc` stands for the margins and anchoring that it holds itself. */
export function resolveTextFrame(sources: readonly (XmlElement | undefined)[]): EffectiveTextFrameFormat {
  return Object.freeze(sources.reduceRight(withBodyProperties, { ...PLAIN_FRAME }));
}

function withBodyProperties(base: EffectiveTextFrameFormat, element: XmlElement | undefined): EffectiveTextFrameFormat {
  if (!element) return base;
  const frame = overlay(TextFrameFormat, base, element);
  frame.keepTextFlat ||= base.keepTextFlat && !findChild(element, "a:sp3d");
  frame.rightToLeftColumns = boolean.read(element.attr("rtlCol")) ?? base.rightToLeftColumns;
  frame.upright = boolean.read(element.attr("upright")) ?? base.upright;
  frame.spaceFirstAndLastParagraph = boolean.read(element.attr("spcFirstLastPara")) ?? base.spaceFirstAndLastParagraph;
  const shrink = findChild(element, "a:normAutofit");
  if (shrink || frame.autofitType !== "normal") {
    frame.fontScale = anyPercent.read(shrink?.attr("fontScale")) ?? 100;
    frame.lineSpacingReduction = anyPercent.read(shrink?.attr("lnSpcReduction")) ?? 0;
  }
  return frame;
}

import { readValue } from "../../../charts/format/values.js";
import { findChild } from "../../../schema/children.js";
import type { Box } from "../../../shapes/frame.js";
import { centerOf } from "../../../shapes/spaces.js";
import type { XmlElement } from "../../../xml/element.js";
import type { SceneNode } from "../../scene/scene.js";
import type { ChartContext } from "../chart-context.js";
import { beside, type Insets, type Side } from "../geometry.js";
import type { Block } from "../lettering.js";
import { EDGE_GAP, titleBlock, titleNode } from "../title.js";
import { type Axis, isShown } from "./axis.js";

/** The titles of axes and the names of their display units, which lie at the edges of the plot's room. */
export class AxisTitles {
  /** The room that they take. */
  readonly insets: Insets = { l: 0, t: 0, r: 0, b: 0 };
  private readonly items: { element: XmlElement; block: Block; side: Side; offset: number }[] = [];

  constructor(
    private readonly chart: ChartContext,
    axes: readonly { readonly axis: Axis; readonly side: Side }[],
  ) {
    for (const { axis, side } of axes) {
      const units = findChild(axis.element, "c:dispUnits");
      const unitName = readValue(units, "c:builtInUnit")
        ?.replace(/[A-Z]/, " $&")
        .replace(/^./, (first) => first.toUpperCase());
      if (isShown(axis))
        this.add(findChild(axis.element, "c:title") ?? findChild(axis.element, "cx:title"), "Axis Title", side);
      if (isShown(axis))
        this.add(findChild(units, "c:dispUnitsLbl"), unitName ?? `x ${readValue(units, "c:custUnit") ?? 1}`, side);
    }
  }

  /** `outer` is the box around the plot and its labels. */
  nodes(plot: Box, outer: Box): SceneNode[] {
    const center = centerOf(plot);
    return this.items.map(({ element, block, side, offset }) => {
      const edge = {
        x: side === "l" ? outer.x : side === "r" ? outer.x + outer.width : center.x,
        y: side === "t" ? outer.y : side === "b" ? outer.y + outer.height : center.y,
      };
      const box = beside(edge, block, side, this.insets[side] - offset + 1.5);
      const isUnit = element.name === "c:dispUnitsLbl";
      const end = side === "l" || side === "r" ? { y: plot.y } : { x: plot.x + plot.width - block.width };
      return titleNode(this.chart, element, block, isUnit ? { ...box, ...end } : box);
    });
  }

  private add(element: XmlElement | undefined, automatic: string, side: Side): void {
    if (!element) return;
    const isBeside = side === "l" || side === "r";
    const block = titleBlock(this.chart, element, automatic, isBeside ? -90 : 0);
    this.insets[side] += (isBeside ? block.width : block.height) + EDGE_GAP;
    this.items.push({ element, block, side, offset: this.insets[side] });
  }
}

import { readValue } from "../../charts/format/values.js";
import { cachedSource } from "../../charts/series-data/caches.js";
import type { Source } from "../../charts/series-data/sources.js";
import { GENERAL } from "../../charts/workbook/values.js";
import type { Point } from "../../drawing/matrix.js";
import { chartText } from "../../effective/text-sources.js";
import type { Box } from "../../shapes/frame.js";
import type { XmlElement } from "../../xml/element.js";
import { polyline } from "../scene/paths.js";
import type { SceneNode } from "../scene/scene.js";
import type { ChartContext } from "./chart-context.js";
import { beside, centered, clamp, type Size, sum } from "./geometry.js";
import { KEY_SIZE } from "./legend.js";
import { keyNodes, seriesEntry } from "./legend-entries.js";
import { type Block, blockAt, framed, Lettering, richBlock, textPropertiesOf, turned } from "./lettering.js";
import { manualBox } from "./manual-layout.js";
import { categoryText, isRound, ownFormat, type Series } from "./model.js";
import { byIndex, flagIn, isOn } from "./settings.js";
import { guideLook, lookOf, painted } from "./style.js";

/** Finds the box of a label of some size at one of the positions of `c:dLblPos`, or at the plot's usual one. */
export type LabelPlacer = (size: Size, position: string | undefined) => Box;

/** Between a label's box and its point. */
export const LABEL_GAP = 3;
const PADDING = { across: 3, down: 1.5 };
const WIDEST = 0.2;
const MOST_LABELS = 2000;

/** The data labels of one series. */
export class DataLabels {
  private readonly shared: XmlElement | undefined;
  private readonly own: Map<number, XmlElement>;
  private readonly font: Lettering;
  private readonly total: number;
  private readonly range: Source | undefined;

  constructor(
    private readonly chart: ChartContext,
    private readonly series: Series,
  ) {
    this.shared = series.element.child("c:dLbls") ?? series.plot.element.child("c:dLbls");
    this.own = byIndex(this.shared, "c:dLbl");
    this.font = new Lettering(chart, this.shared);
    this.total = sum(series.values.map((value) => Math.abs(value ?? 0)));
    const cache = series.element.child("c:extLst")?.descendants("c15:dlblRangeCache")[0];
    this.range = cache && cachedSource(cache);
  }

  positionOf(index: number): string | undefined {
    return readValue(this.own.get(index), "c:dLblPos") ?? readValue(this.shared, "c:dLblPos");
  }

  /** The label of a point. A leader line runs from `anchor` to one that was moved away. */
  nodes(index: number, place: LabelPlacer, anchor?: Point): SceneNode[] {
    const block = this.block(index);
    if (!block) return [];
    const { chart } = this;
    const automatic = place(block, this.positionOf(index));
    const moved = manualBox(chart, this.own.get(index), automatic);
    const box = {
      ...automatic,
      x: clamp(moved.x, 0, chart.box.width - block.width),
      y: clamp(moved.y, 0, chart.box.height - block.height),
    };
    const label = blockAt(block, box);
    if (!anchor || moved === automatic || !flagIn(this.shared, "c:showLeaderLines")) return [label];
    const end = { x: clamp(anchor.x, box.x, box.x + box.width), y: clamp(anchor.y, box.y, box.y + box.height) };
    if (Math.hypot(end.x - anchor.x, end.y - anchor.y) < this.font.size) return [label];
    return [...painted(chart, polyline([anchor, end]), guideLook(chart, this.shared?.child("c:leaderLines"))), label];
  }

  block(index: number): Block | undefined {
    const { chart, shared } = this;
    const own = this.own.get(index);
    if (!shared || flagIn(own ?? shared, "c:delete") || (this.series.values[index] ?? null) === null) return undefined;
    const fields = this.fields(index, own);
    const shown = fields.filter(({ isShown }) => isShown);
    const rich = own?.find("c:tx", "c:rich");
    if (shown.length === 0) return undefined;
    if (index >= MOST_LABELS) {
      chart.warn("NOT_DRAWN", `The data labels of a series after the first ${MOST_LABELS} are not drawn.`);
      return undefined;
    }
    const font = own ? new Lettering(chart, own, shared) : this.font;
    const maxWidth = Math.max(chart.box.width * WIDEST, 7 * font.size);
    const isNameAndShare = shown.map(({ type }) => type).join() === "CATEGORYNAME,PERCENTAGE";
    const separator =
      (own?.child("c:separator") ?? shared.child("c:separator"))?.text ?? (isNameAndShare ? "\n" : ", ");
    const text = rich
      ? richBlock(
          chart,
          filledIn(rich, fields),
          chartText(chart.surface, [rich, textPropertiesOf(own), textPropertiesOf(shared), chart.textProperties]),
          maxWidth,
        )
      : font.set(shown.map((field) => field.text()).join(separator), maxWidth);
    const keyed = flagIn(own ?? shared, "c:showLegendKey") ? this.withKey(text, index, font.size * KEY_SIZE) : text;
    return turned(
      framed(chart, keyed, lookOf(chart, own?.child("c:spPr") ? own : shared), PADDING.across, PADDING.down),
      font.angle ?? 0,
    );
  }

  private withKey(text: Block, index: number, size: number): Block {
    const key = keyNodes(this.chart, seriesEntry(this.chart, this.series, index), {
      x: 0,
      y: (text.height - size) / 2,
      width: size,
      height: size,
    });
    return {
      width: text.width + 1.5 * size,
      height: text.height,
      nodes: [...key, blockAt(text, { x: 1.5 * size, y: 0 })],
    };
  }

  private fields(index: number, own: XmlElement | undefined): Field[] {
    const { chart, series, shared } = this;
    const shows = (name: string): boolean => flagIn(own, name) ?? flagIn(shared, name) ?? false;
    const code = ownFormat(own) ?? ownFormat(shared);
    const value = series.values[index]!;
    const hasShare = isRound(series.plot) && shows("c:showPercent");
    const valueText = (): string =>
      chart.formatNumber(value, (hasShare && code?.includes("%") ? undefined : code) ?? series.format);
    const category = (): string => categoryText(chart, series.categories, index);
    const rangeFlag = this.range && (own ?? shared)?.child("c:extLst")?.descendants("c15:showDataLabelsRange")[0];
    return [
      {
        type: "CELLRANGE",
        isShown: isOn(rangeFlag?.attr("val")),
        text: () => String(this.range?.levels[0]?.[index] ?? ""),
      },
      { type: "SERIESNAME", isShown: shows("c:showSerName"), text: () => series.name },
      { type: series.xValues ? "XVALUE" : "CATEGORYNAME", isShown: shows("c:showCatName"), text: category },
      { type: series.xValues ? "YVALUE" : "VALUE", isShown: shows("c:showVal"), text: valueText },
      {
        type: "PERCENTAGE",
        isShown: hasShare,
        text: () => chart.formatNumber(Math.abs(value) / (this.total || 1), code?.includes("%") ? code : "0%"),
      },
      {
        type: "BUBBLESIZE",
        isShown: series.plot.kind === "bubble" && shows("c:showBubbleSize"),
        text: () => chart.formatNumber(series.sizes[index] ?? 0, code ?? GENERAL),
      },
    ];
  }
}

interface Field {
  /** As in the `type` of an `a:fld`. */
  readonly type: string;
  readonly isShown: boolean;
  text(): string;
}

/** A copy of a label's text in which the fields have their values. */
function filledIn(rich: XmlElement, fields: readonly Field[]): XmlElement {
  const copy = rich.clone();
  for (const element of copy.descendants("a:fld")) {
    const field = fields.find(({ type }) => type === element.attr("type"));
    const text = element.child("a:t");
    if (field && text) text.text = field.text();
  }
  return copy;
}

export function aroundPoint(point: Point, radius: number, usual: string): LabelPlacer {
  return (size, position) => beside(point, size, position ?? usual, radius);
}

/** For a bar that runs from the middle of its base to the middle of its end. */
export function alongBar(base: Point, end: Point, isHorizontal: boolean, usual: string): LabelPlacer {
  const [ahead, back] = isHorizontal ? (end.x >= base.x ? "rl" : "lr") : end.y <= base.y ? "tb" : "bt";
  return (size, chosen) => {
    const position = chosen ?? usual;
    if (position === "outEnd") return beside(end, size, ahead!, LABEL_GAP);
    if (position === "inEnd") return beside(end, size, back!, LABEL_GAP);
    if (position === "inBase") return beside(base, size, ahead!, LABEL_GAP);
    return centered({ x: (base.x + end.x) / 2, y: (base.y + end.y) / 2 }, size);
  };
}

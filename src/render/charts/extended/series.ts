import { type ExtendedSeries, levelsOf } from "../../../charts/extended/markup.js";
import { GENERAL } from "../../../charts/workbook/values.js";
import { solidFill } from "../../../effective/fill.js";
import { NO_LINE } from "../../../effective/line.js";
import type { XmlElement } from "../../../xml/element.js";
import type { SceneNode } from "../../scene/scene.js";
import type { ChartContext } from "../chart-context.js";
import type { LabelPlacer } from "../data-labels.js";
import type { LegendEntry } from "../legend-entries.js";
import { blockAt, Lettering } from "../lettering.js";
import type { Room } from "../manual-layout.js";
import { MOST_POINTS, ownFormat, plottable, type Values } from "../model.js";
import { isOn } from "../settings.js";
import { automaticColor, type Look, lookOf } from "../style.js";

/** A series of a chartEx part. */
export class ExtendedPlot {
  readonly name: string;
  readonly values: Values;
  /** The names of each point, for each level from the outermost. */
  readonly levels: readonly (readonly (string | undefined)[])[];
  readonly format: string;
  readonly options: XmlElement | undefined;
  readonly labelFont: Lettering;
  private readonly labels: XmlElement | undefined;
  private readonly points: Map<number, XmlElement>;
  private readonly hiddenLabels: Set<number>;

  constructor(
    private readonly chart: ChartContext,
    private readonly source: ExtendedSeries,
  ) {
    const { element, name, values, categories } = source;
    this.name = name?.child("cx:v")?.text ?? "";
    this.values = (levelsOf(values)[0] ?? []).slice(0, MOST_POINTS).map(plottable);
    this.levels = levelsOf(categories);
    const code = values?.child("cx:lvl")?.attr("formatCode") ?? "";
    // Office writes the local word for "General" here.
    this.format = /[0#]/.test(code) ? code : GENERAL;
    this.options = element.child("cx:layoutPr");
    this.labels = element.child("cx:dataLabels");
    this.labelFont = new Lettering(chart, this.labels);
    this.points = new Map(element.childrenNamed("cx:dataPt").map((point) => [Number(point.attr("idx")), point]));
    this.hiddenLabels = new Set(
      this.labels?.childrenNamed("cx:dataLabelHidden").map((label) => Number(label.attr("idx"))),
    );
  }

  get labelPosition(): string | undefined {
    return this.labels?.attr("pos");
  }

  category(index: number): string {
    return this.levels.at(-1)?.[index] ?? String(index + 1);
  }

  /** The look of a point that would automatically have the theme's colour of some number. */
  look(color: number, index = -1, line = NO_LINE): Look {
    const automatic = { fill: solidFill(automaticColor(this.chart, color, 1)), line };
    return lookOf(this.chart, this.points.get(index), lookOf(this.chart, this.source.element, automatic));
  }

  labelText(index: number, category: string, value: number): string {
    if (!this.labels || this.hiddenLabels.has(index)) return "";
    const shows = (name: string): boolean => isOn(this.labels!.child("cx:visibility")?.attr(name));
    return [
      shows("seriesName") && this.name,
      shows("categoryName") && category,
      shows("value") && this.chart.formatNumber(value, ownFormat(this.labels) ?? this.format),
    ]
      .filter(Boolean)
      .join(this.labels.child("cx:separator")?.text ?? ", ");
  }

  label(text: string, place: LabelPlacer): SceneNode[] {
    const block = this.labelFont.set(text);
    return text ? [blockAt(block, place(block, this.labelPosition))] : [];
  }
}

/** What a kind of chartEx chart draws, and what its legend lists. */
export interface ExtendedChart {
  readonly entries: readonly LegendEntry[];
  draw(room: Room): SceneNode[];
}

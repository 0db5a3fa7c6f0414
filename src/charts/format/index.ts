// The formatting members of a chart. Each takes the slot of the chart's frame.
import { tokens } from "../../schema/codecs.js";
import { type Storage, within } from "../../schema/property.js";
import type { Slot } from "../../schema/slot.js";
import { ChartArea, ChartPlotArea, DataTable, dataTableSlot, Rotation3D, viewSlot } from "./areas.js";
import { AxesManager } from "./axes.js";
import { DisplayBlanksAsType } from "./enums.js";
import { Legend, legendPresence, legendSlot } from "./legend.js";
import { ChartSeriesCollection } from "./series.js";
import { chartIn, plotIn, spaceIn } from "./slots.js";
import { ChartTextFormat } from "./text-format.js";
import { ChartTitle, titlePresence, titleSlot } from "./title.js";
import { presence, required } from "./values.js";

export { doughnutHoleSize, firstSliceAngle, gapWidth, overlap } from "./groups.js";
export type {
  AxesManager,
  ChartArea,
  ChartPlotArea,
  ChartSeriesCollection,
  ChartTextFormat,
  ChartTitle,
  DataTable,
  DisplayBlanksAsType,
  Legend,
  Rotation3D,
};

export const hasTitle: Storage<boolean> = within(chartIn, titlePresence);
export const hasLegend: Storage<boolean> = within(legendSlot, legendPresence);
export const hasDataTable: Storage<boolean> = within(dataTableSlot, presence);
export const displayBlanksAs: Storage<DisplayBlanksAsType> = within(
  chartIn,
  required("c:dispBlanksAs", tokens("DisplayBlanksAsType", DisplayBlanksAsType), "zero"),
);

export const titleOf = (frame: Slot): ChartTitle => new ChartTitle(titleSlot(chartIn(frame)));
export const legendOf = (frame: Slot): Legend => new Legend(legendSlot(frame));
export const axesOf = (frame: Slot): AxesManager => new AxesManager(plotIn(frame));
export const seriesOf = (frame: Slot): ChartSeriesCollection => new ChartSeriesCollection(plotIn(frame));
export const chartAreaOf = (frame: Slot): ChartArea => new ChartArea(spaceIn(frame));
export const plotAreaOf = (frame: Slot): ChartPlotArea => new ChartPlotArea(plotIn(frame));
export const textFormatOf = (frame: Slot): ChartTextFormat => new ChartTextFormat(spaceIn(frame));
export const dataTableOf = (frame: Slot): DataTable => new DataTable(dataTableSlot(frame));
export const rotation3DOf = (frame: Slot): Rotation3D => new Rotation3D(viewSlot(frame));

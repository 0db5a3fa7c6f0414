import { type ChartData, ChartType, type Presentation } from "slidewright";
import { addTitledSlide } from "./titled-slide.js";

const PER_PAGE = 15;
const QUARTERS = ["Q1", "Q2", "Q3", "Q4"];
const REGIONS = [
  { name: "North", values: [43, 25, 35, 45] },
  { name: "South", values: [24, 44, 18, 28] },
  { name: "West", values: [20, 20, 30, 50] },
];
const PRICES = [
  { name: "Volume", values: [700, 1200, 1500, 900] },
  { name: "Open", values: [44, 25, 38, 50] },
  { name: "High", values: [55, 57, 57, 58] },
  { name: "Low", values: [11, 12, 13, 21] },
  { name: "Close", values: [25, 38, 50, 34] },
];

function sampleFor(type: ChartType): ChartData {
  if (type.includes("Close")) return { categories: QUARTERS, series: PRICES.filter(({ name }) => type.includes(name)) };
  if (!/Scatter|Bubble/.test(type))
    return { categories: QUARTERS, series: type.includes("Pie") ? REGIONS.slice(0, 1) : REGIONS };
  const sizes = type.includes("Bubble") ? [4, 9, 6, 2] : undefined;
  return { series: REGIONS.map((series) => ({ ...series, xValues: [1, 2.5, 4, 6], sizes })) };
}

/** Adds pages that show every type of chart that can be created, combinations and the kinds of category. */
export function addChartPages(pres: Presentation): void {
  const all = Object.values(ChartType);
  const types = all.slice(0, all.indexOf(ChartType.SeriesOfMixedTypes));
  for (let first = 0; first < types.length; first += PER_PAGE) {
    const page = types.slice(first, first + PER_PAGE);
    const { shapes } = addTitledSlide(pres, `Chart types ${first + 1} to ${first + page.length}`);
    page.forEach((type, index) => {
      const [x, y] = [20 + (index % 5) * 184, 110 + Math.floor(index / 5) * 140];
      const chart = shapes.addChart(type, x, y, 182, 138, sampleFor(type));
      chart.hasLegend = false;
      chart.textFormat.portionFormat.fontHeight = 8;
      chart.chartTitle.set({ text: type, textFormat: { portionFormat: { fontHeight: 9 } } });
    });
  }
  addCombinations(pres);
}

function addCombinations(pres: Presentation): void {
  const { shapes } = addTitledSlide(pres, "Combinations, dates, levels and many series");
  const margin = { name: "Margin", values: [0.2, 0.25, 0.22, 0.3], numberFormat: "0%" };
  shapes.addChart(ChartType.ClusteredColumn, 30, 120, 440, 200, {
    categories: QUARTERS,
    series: [...REGIONS, { ...margin, type: ChartType.LineWithMarkers, plotOnSecondAxis: true }],
  });
  shapes.addChart(ChartType.LineWithMarkers, 490, 120, 440, 200, {
    categories: [0, 1, 2, 3, 4, 5].map((month) => new Date(Date.UTC(2025, month, 1))),
    series: [{ name: "Balance", values: [12, -5, null, 8, 15, 21] }],
  });
  shapes.addChart(ChartType.StackedColumn, 30, 325, 440, 200, {
    categories: ["2024", "2025"].flatMap((year) => ["H1", "H2"].map((half) => [year, half])),
    series: REGIONS,
  });
  shapes.addChart(ChartType.ClusteredColumn, 490, 325, 440, 200, {
    categories: ["Orders"],
    series: Array.from({ length: 14 }, (_, index) => ({ name: `W${index + 1}`, values: [20 + index] })),
  });
}

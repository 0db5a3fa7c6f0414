import { type Chart, type ChartCategory, type ChartData, type ChartType, SlidewrightError } from "../../index.js";

export interface ChartOutline extends ChartData {
  readonly type: ChartType;
  readonly title: string | undefined;
}

const DAMAGE = ["MISSING_PART", "INVALID_PART", "MALFORMED_XML", "CRC_MISMATCH", "ZIP_CORRUPT"];

/** What a chart shows, unless its part is damaged or lost. */
export function chartOutline(chart: Chart): ChartOutline | undefined {
  try {
    return { type: chart.type, title: (chart.hasTitle && chart.chartTitle.text) || undefined, ...chart.getData() };
  } catch (error) {
    if (error instanceof SlidewrightError && DAMAGE.includes(error.code)) return undefined;
    throw error;
  }
}

export function categoryText(category: ChartCategory): string {
  if (category instanceof Date) return category.toJSON().replace("T00:00:00.000Z", "");
  return typeof category === "object" ? category.filter(Boolean).join(" / ") : String(category);
}

/** The data as a table with a heading: a row for each point, and a column for each list of numbers. */
export function chartRows({ categories, series }: ChartData): string[][] {
  const columns: (readonly (string | number | null)[])[] = categories?.length
    ? [["", ...categories.map(categoryText)]]
    : [];
  for (const { name, xValues, values, sizes } of series) {
    if (xValues) columns.push([`${name} (x)`, ...xValues]);
    columns.push([xValues ? `${name} (y)` : name, ...values]);
    if (sizes) columns.push([`${name} (size)`, ...sizes]);
  }
  const length = Math.max(0, ...columns.map((column) => column.length));
  return Array.from({ length }, (_, row) => columns.map((column) => String(column[row] ?? "")));
}

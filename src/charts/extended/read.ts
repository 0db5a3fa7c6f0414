import type { XmlElement } from "../../xml/element.js";
import type { ChartCategory, ChartData, ChartSeriesData } from "../data.js";
import { bodyText } from "../../text/plain-text.js";
import { decodeText } from "../workbook/values.js";
import { levelsOf, seriesOf } from "./markup.js";

/** Office writes the general number format in the author's language. */
const GENERAL_FORMAT = /^(|General|Standard|Standaard|Estándar|Geral|Generale|G\/.*|Основной)$/i;

/** The data of a chartEx part, from its caches. */
export function readChartExData(root: XmlElement): ChartData {
  const all = seriesOf(root);
  const dimension = all.find(({ categories }) => categories)?.categories;
  const labels = levelsOf(dimension);
  const numbers = all.map(({ values }) => levelsOf(values)[0] ?? []);
  const count = [...labels, ...numbers].reduce((most, { length }) => Math.max(most, length), 0);
  const series = all.map(({ element, name, values }, index): ChartSeriesData => {
    const numberFormat = values?.child("cx:lvl")?.attr("formatCode") ?? "";
    const texts = numbers[index]!;
    return Object.freeze({
      name: name ? decodeText(name.child("cx:v")?.text ?? "") : bodyText(element.find("cx:tx", "cx:rich")),
      values: Object.freeze(
        Array.from(labels.length > 0 ? { length: count } : texts, (_, point) => numberOf(texts[point])),
      ),
      ...(!GENERAL_FORMAT.test(numberFormat) && { numberFormat }),
    });
  });
  if (labels.length === 0) return Object.freeze({ series: Object.freeze(series) });
  const categories = Array.from({ length: count }, (_, point): ChartCategory => {
    const path = labels.map((level) => level[point] ?? "");
    if (path.length > 1) return Object.freeze(path);
    return dimension!.name === "cx:numDim" ? (numberOf(path[0]) ?? "") : path[0]!;
  });
  return Object.freeze({ categories: Object.freeze(categories), series: Object.freeze(series) });
}

function numberOf(text: string | undefined): number | null {
  return text?.trim() && Number.isFinite(Number(text)) ? Number(text) : null;
}

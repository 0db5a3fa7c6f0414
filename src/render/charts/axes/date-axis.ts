import { readValue } from "../../../charts/format/values.js";
import { usesDate1904 } from "../../../charts/series-data/plots.js";
import { dateOf, GENERAL, serialOf } from "../../../charts/workbook/values.js";
import type { XmlElement } from "../../../xml/element.js";
import type { ChartContext } from "../chart-context.js";
import { clamp, sequence, smallest } from "../geometry.js";
import type { Lettering } from "../lettering.js";
import { numbersIn, ownFormat, type Series } from "../model.js";
import { amountIn } from "../settings.js";
import type { Axis, Span } from "./axis.js";

const MONTHS = { days: 0, months: 1, years: 12 };
type Unit = keyof typeof MONTHS;
type Step = readonly [count: number, unit: Unit];

const STEPS: readonly Step[] = [
  [1, "days"],
  [2, "days"],
  [7, "days"],
  [14, "days"],
  [1, "months"],
  [2, "months"],
  [3, "months"],
  [4, "months"],
  [6, "months"],
  ...[1, 2, 5, 10, 50, 100, 1000].map((count): Step => [count, "years"]),
];
const LAST_DAY = 2_957_000;
const MOST_TICKS = 1000;

const daysIn = ([count, unit]: Step): number => count * (MONTHS[unit] * 30.44 || 1);

function unitIn(element: XmlElement, name: string): Unit | undefined {
  const word = readValue(element, name);
  return word === "days" || word === "months" || word === "years" ? word : undefined;
}

/** An axis that counts in its base unit, or `undefined` where the categories are not dates. */
export function dateAxis(
  chart: ChartContext,
  element: XmlElement,
  font: Lettering,
  series: readonly Series[],
  isBetween: boolean,
  span: Span,
): Axis | undefined {
  const source = series.find(({ categories }) => categories)?.categories;
  const serials = source?.kind === "number" ? numbersIn(source) : [];
  const days = serials.filter((serial) => serial !== null).sort((a, b) => a - b);
  const scaling = element.child("c:scaling");
  const [first = -1, last = -1] = [amountIn(scaling, "c:min") ?? days[0], amountIn(scaling, "c:max") ?? days.at(-1)];
  if (days.length === 0 || first < 0 || last < first || last > LAST_DAY) return undefined;

  const closest = smallest(days.slice(1).map((day, index) => day - days[index]! || Infinity));
  const base = unitIn(element, "c:baseTimeUnit") ?? (closest >= 365 ? "years" : closest >= 28 ? "months" : "days");
  const is1904 = usesDate1904(chart.root);
  const counted = (serial: number): number => {
    if (base === "days") return Math.floor(serial);
    const date = dateOf(clamp(serial, 0, LAST_DAY), is1904);
    return Math.floor((date.getUTCFullYear() * 12 + date.getUTCMonth()) / MONTHS[base]);
  };
  const after = ([count, unit]: Step, times: number): number => {
    if (unit === "days") return first + count * times;
    const date = dateOf(first, is1904);
    const month = date.getUTCMonth() + count * times * MONTHS[unit];
    const monthEnd = new Date(Date.UTC(date.getUTCFullYear(), month + 1, 0));
    monthEnd.setUTCDate(Math.min(monthEnd.getUTCDate(), base === "days" ? date.getUTCDate() : 1));
    return serialOf(monthEnd, is1904);
  };
  const given = amountIn(element, "c:majorUnit");
  const fits = (step: Step): boolean =>
    MONTHS[step[1]] >= MONTHS[base] && (last - first) / daysIn(step) <= span.length / font.lineHeight;
  const step: Step = given
    ? [clamp(Math.round(given), 1, 9999), unitIn(element, "c:majorTimeUnit") ?? base]
    : (STEPS.find(fits) ?? STEPS.at(-1)!);
  const dates = sequence(Math.min(MOST_TICKS, Math.floor((last - first) / daysIn(step)) + 2))
    .map((times) => after(step, times))
    .filter((serial) => counted(serial) <= counted(last));
  const half = isBetween || counted(first) === counted(last) ? 0.5 : 0;
  const scale = { min: counted(first) - half, max: counted(last) + half, major: 1 };
  const code = ownFormat(element) ?? source?.format ?? GENERAL;
  return {
    element,
    kind: "date",
    font,
    scale,
    ticks: [...dates.map((serial) => counted(serial) - half), ...(half ? [scale.max] : [])],
    minorTicks: [],
    labels: dates.map((serial) => ({ value: counted(serial), text: chart.formatNumber(serial, code) })),
    places: serials.map((serial) => (serial === null ? null : counted(serial))),
  };
}

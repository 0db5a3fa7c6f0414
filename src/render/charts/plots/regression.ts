// Least squares fits, as Office's trend lines make them.
import type { Point } from "../../../drawing/matrix.js";
import { clamp, sequence, sum } from "../geometry.js";

export interface Fit {
  at(x: number): number;
  readonly equation: string;
  readonly rSquared: number;
}

const POWERS = ["", "x", "x²", "x³", "x⁴", "x⁵", "x⁶"];

/** `type` is a `c:trendlineType` other than the moving average. */
export function fitOf(
  type: string,
  data: readonly Point[],
  order: number,
  intercept: number | undefined,
): Fit | undefined {
  const [logsX, logsY] = [type === "log" || type === "power", type === "exp" || type === "power"];
  const points = data.map(({ x, y }) => ({ x: logsX ? Math.log(x) : x, y: logsY ? Math.log(y) : y }));
  const degree = type === "poly" ? Math.min(clamp(Math.round(order), 2, 6), points.length - 1) : 1;
  const fixed = intercept === undefined || logsX ? undefined : logsY ? Math.log(intercept) : intercept;
  const terms = polynomial(points, degree, fixed);
  if (points.length < 2 || !terms.every(Number.isFinite)) return undefined;
  const straight = (x: number): number => terms.reduceRight((total, term) => total * x + term, 0);
  const mean = sum(points.map(({ y }) => y)) / points.length;
  const rSquared =
    1 - sum(points.map(({ x, y }) => (y - straight(x)) ** 2)) / (sum(points.map(({ y }) => (y - mean) ** 2)) || 1);
  const [constant = 0, slope = 0] = terms;
  const written = terms
    .map((term, power) => shortNumber(term) + (power === 1 && logsX ? "ln(x)" : POWERS[power]!))
    .reverse();
  const right = logsY
    ? shortNumber(Math.exp(constant)) + (logsX ? `x^${shortNumber(slope)}` : `e^${shortNumber(slope)}x`)
    : written
        .join(" + ")
        .replaceAll("+ -", "- ")
        .replace(/ \+ 0$/, "");
  const at = (x: number): number => (logsY ? Math.exp : Number)(straight(logsX ? Math.log(x) : x));
  return { at, equation: `y = ${right}`, rSquared };
}

export function shortNumber(value: number): string {
  return String(Number(Math.abs(value) < 1 ? value.toFixed(4) : value.toPrecision(5)));
}

/** The coefficients from the constant up, by elimination on the normal equations. */
function polynomial(points: readonly Point[], degree: number, constant: number | undefined): number[] {
  const powers = sequence(degree + 1).slice(constant === undefined ? 0 : 1);
  const rows = powers.map((row) => [
    ...powers.map((column) => sum(points.map(({ x }) => x ** (row + column)))),
    sum(points.map(({ x, y }) => x ** row * (y - (constant ?? 0)))),
  ]);
  rows.forEach((_, pivot) => {
    const unit = rows[pivot]!.map((value) => value / rows[pivot]![pivot]!);
    rows.forEach(
      (row, index) =>
        (rows[index] = index === pivot ? unit : row.map((value, column) => value - row[pivot]! * unit[column]!)),
    );
  });
  return [...(constant === undefined ? [] : [constant]), ...rows.map((row) => row.at(-1)!)];
}

/** The standard deviation of a sample. */
export function deviationOf(values: readonly number[]): number {
  const mean = sum(values) / values.length;
  return Math.sqrt(sum(values.map((value) => (value - mean) ** 2)) / Math.max(1, values.length - 1));
}

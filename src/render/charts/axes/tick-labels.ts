import { readValue } from "../../../charts/format/values.js";
import type { Point } from "../../../drawing/matrix.js";
import { polyline } from "../../scene/paths.js";
import type { Path } from "../../scene/scene.js";
import { beside, clamp, largest, RADIANS, type Side } from "../geometry.js";
import { type Lettering, type Placed, turned } from "../lettering.js";
import { amountIn } from "../settings.js";
import { type Axis, isShown, type TickLabel } from "./axis.js";
import { shareOf } from "./scale.js";

/** Between an axis and its labels, in font sizes. */
const GAP_BESIDE = 0.927;
const GAP_BELOW = 0.634;
const MOST_LINES = 4;
const MOST_MEASURED = 200;

/** Where the labels of an axis go. */
export interface LabelLine {
  readonly side: Side;
  readonly length: number;
  /** How far from the line the labels may reach. */
  readonly depth: number;
  /** The angles that earlier tries at the layout chose, which are kept so that it settles. */
  readonly angles?: Map<Lettering, number>;
  at(value: number): Point;
}

export function hasLabels(axis: Axis): boolean {
  if (axis.element?.name === "cx:axis" && !axis.element.child("cx:tickLabels")) return false;
  return isShown(axis) && readValue(axis.element, "c:tickLblPos") !== "none";
}

/** Labels that are wrapped, turned or thinned out until they fit, and the lines between the groups of outer levels. */
export function tickLabels(axis: Axis, line: LabelLine): { labels: Placed[]; dividers: Path } {
  if (!hasLabels(axis)) return { labels: [], dividers: [] };
  const { font, scale } = axis;
  const isBeside = line.side === "l" || line.side === "r";
  const offset = clamp(amountIn(axis.element, "c:lblOffset") ?? 100, 0, 1000) / 100;
  const gap = font.size * (isBeside ? GAP_BESIDE : GAP_BELOW) * offset;
  const [first, second] = axis.labels;
  const pitch =
    first && second ? line.length * Math.abs(shareOf(scale, second.value) - shareOf(scale, first.value)) : line.length;
  const givenSkip = amountIn(axis.element, "c:tickLblSkip");
  const angle =
    font.angle ??
    (isBeside || axis.kind === "value"
      ? 0
      : automaticAngle(axis, pitch * (givenSkip ?? 1)) || (line.angles?.get(font) ?? 0));
  line.angles?.set(font, angle);
  const needed = isBeside
    ? font.size
    : angle === 0
      ? widestWord(axis)
      : Math.min(font.size / Math.abs(Math.sin(angle * RADIANS)), 4 * font.size);
  const fitting = axis.kind === "value" ? 1 : Math.ceil(needed / pitch - 0.01);
  const skip = Math.max(1, Math.round(givenSkip ?? fitting), Math.ceil(axis.labels.length / 1000));
  const labels = axis.labels
    .filter((_, index) => index % skip === 0)
    .map(({ value, text }): Placed => {
      const wrapped = axis.kind === "category" ? (isBeside ? line.depth : pitch * skip) : Infinity;
      const isOneLine = angle !== 0 || (isBeside && pitch * skip < 2 * font.size);
      const longest = isBeside ? line.depth : line.depth / Math.abs(Math.sin(angle * RADIANS));
      const upright = isOneLine ? font.shorten(text, longest) : font.set(text, wrapped);
      const block = turned(upright, angle);
      const box = beside(line.at(value), block, line.side, gap);
      if (isBeside || angle === 0) return { block, box };
      // Slanting text ends at its tick.
      const shift = (upright.width / 2) * Math.cos(angle * RADIANS) * Math.sign(angle) * (line.side === "b" ? 1 : -1);
      return { block, box: { ...box, x: box.x + shift } };
    });
  return withGroups(axis, line, labels, gap);
}

function widestWord({ labels, font, kind }: Axis): number {
  const words = labels
    .slice(0, MOST_MEASURED)
    .flatMap(({ text }) => (kind === "date" ? text : text.split(/\s+|(?<=[-\u3000-\u9fff])/)));
  return largest(words.map((word) => font.set(word).width));
}

function automaticAngle(axis: Axis, pitch: number): number {
  const { font, labels } = axis;
  const widest = widestWord(axis);
  const isLow = ({ text }: TickLabel): boolean => font.set(text, pitch).height <= (MOST_LINES + 0.5) * font.lineHeight;
  if (widest <= pitch - font.size * (axis.kind === "date" ? 0.5 : 0.1) && labels.slice(0, MOST_MEASURED).every(isLow))
    return 0;
  if (widest <= font.lineHeight * 1.3) return 0;
  return axis.groups || pitch < font.lineHeight * 1.2 ? -90 : -45;
}

function withGroups(axis: Axis, line: LabelLine, labels: Placed[], gap: number): { labels: Placed[]; dividers: Path } {
  const isBeside = line.side === "l" || line.side === "r";
  const depthOf = (items: readonly Placed[]): number =>
    gap + largest(items.map(({ box }) => (isBeside ? box.width : box.height)));
  const dividers: Path[] = [];
  let depth = depthOf(labels);
  const divide = (value: number): number =>
    dividers.push(polyline([line.at(value), beside(line.at(value), { width: 0, height: 0 }, line.side, depth)]));
  if (axis.groups) axis.ticks.forEach(divide);
  const outer = (axis.groups ?? []).flatMap((level) => {
    const row = level.map(({ from, to, text }): Placed => {
      const room = (line.length * (to - from)) / (axis.scale.max - axis.scale.min);
      const block = turned(axis.font.set(text, Math.max(room, 3 * axis.font.size)), isBeside ? -90 : 0);
      return { block, box: beside(line.at((from + to) / 2), block, line.side, depth + gap) };
    });
    depth += depthOf(row);
    for (const { from, to } of level) [from, to].forEach(divide);
    return row;
  });
  return { labels: [...labels, ...outer], dividers: dividers.flat() };
}

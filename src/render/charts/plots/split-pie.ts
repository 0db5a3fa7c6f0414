import { readValue } from "../../../charts/format/values.js";
import type { Box } from "../../../shapes/frame.js";
import { centerOf } from "../../../shapes/spaces.js";
import { polyline, rectangle } from "../../scene/paths.js";
import type { ChartContext } from "../chart-context.js";
import { DataLabels } from "../data-labels.js";
import type { Drawing } from "../flat-area.js";
import { centered, clamp, sum } from "../geometry.js";
import type { Series } from "../model.js";
import { seriesLook } from "../series-look.js";
import { amountIn } from "../settings.js";
import { guideLook, painted } from "../style.js";
import { rimPoint, sliceLabels, sliceNodes, slicesOf } from "./slices.js";

/** A pie, one slice of which is broken down in a second pie or a bar. */
export function drawSplitPie(chart: ChartContext, series: Series, box: Box): Drawing {
  const { element } = series.plot;
  const isSecond = splitOf(series);
  const isBar = readValue(element, "c:ofPieType") === "bar";
  const ratio = clamp(amountIn(element, "c:secondPieSize") ?? 75, 5, 200) / 100;
  const gap = clamp(amountIn(element, "c:gapWidth") ?? 100, 0, 500) / 100;
  const widthInRadii = 2 + ratio * (gap + (isBar ? 1 : 2));
  const radius = Math.min(box.width / widthInRadii, box.height / 2 / Math.max(1, ratio));
  const { x, y } = centerOf(box);
  const [left, right] = [x - (radius * widthInRadii) / 2, x + (radius * widthInRadii) / 2];
  const sizes = series.values.map((value) => Math.abs(value ?? 0));
  const seconds = sizes.map((size, index) => (isSecond(index) ? size : 0));
  const rest = sum(seconds);
  const half = (180 * rest) / (sum(sizes) || 1);
  const main = { center: { x: left + radius, y }, radius, squash: 1 };
  const second = { center: { x: right - radius * ratio, y }, radius: radius * ratio, squash: 1 };
  const slices = [
    ...slicesOf(main, [...sizes.map((size, index) => size - seconds[index]!), rest], 90 + half),
    ...(isBar ? [] : slicesOf(second, seconds, 90 + half)),
  ].filter(({ sweep }) => sweep > 0);
  let top = y - second.radius;
  const bars = seconds.flatMap((size, index) => {
    const height = (2 * second.radius * size) / rest;
    return isBar && size > 0
      ? { index, box: { x: second.center.x, y: (top += height) - height, width: second.radius, height } }
      : [];
  });
  const links = [-1, 1].flatMap((sign) =>
    polyline([rimPoint(main, 90 + sign * Math.min(half, 90)), { x: second.center.x, y: y + sign * second.radius }]),
  );
  const labels = new DataLabels(chart, series);
  const lines = element.child("c:serLines");
  return {
    marks: [
      ...slices.flatMap((slice) => sliceNodes(chart, slice, seriesLook(chart, series, slice.index))),
      ...bars.flatMap((bar) => painted(chart, rectangle(bar.box), seriesLook(chart, series, bar.index))),
      ...(lines ? painted(chart, links, guideLook(chart, lines)) : []),
    ],
    labels: [
      ...sliceLabels(labels, slices),
      ...bars.flatMap((bar) => labels.nodes(bar.index, (size) => centered(centerOf(bar.box), size))),
    ],
  };
}

function splitOf({ plot: { element }, values }: Series): (index: number) => boolean {
  const type = readValue(element, "c:splitType") ?? "auto";
  const limit = amountIn(element, "c:splitPos");
  const total = sum(values);
  const chosen = new Set(element.child("c:custSplit")?.children.map((point) => Number(point.attr("val"))));
  const last = (type === "pos" ? limit : undefined) ?? Math.ceil(values.length / 3);
  return (index) => {
    if (type === "cust") return chosen.has(index);
    if (type === "val" || type === "percent")
      return (values[index] ?? 0) * (type === "val" ? 1 : 100 / total) < (limit ?? 0);
    return index >= values.length - last;
  };
}

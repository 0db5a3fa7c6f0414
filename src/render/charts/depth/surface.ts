import { NO_FILL, solidFill } from "../../../effective/fill.js";
import { polygon } from "../../scene/paths.js";
import { axisMaker } from "../axes/plot-axes.js";
import type { ChartContext } from "../chart-context.js";
import type { Drawing } from "../flat-area.js";
import type { LegendEntry } from "../legend-entries.js";
import type { Plot } from "../model.js";
import { byIndex, flagIn } from "../settings.js";
import { automaticColor, lookOf, painted } from "../style.js";
import type { Projected } from "./camera.js";
import type { Stage } from "./deep-series.js";
import { seamless } from "./solids.js";

interface Corner {
  readonly place: number;
  readonly value: number;
  readonly row: number;
}

interface Band extends LegendEntry {
  readonly from: number;
  readonly to: number;
}

const MOST_CELLS = 10_000;

/** The ranges of values that share a colour. */
export function surfaceBands(chart: ChartContext, plot: Plot): Band[] {
  const { labels } = axisMaker(chart, [plot])({ width: chart.box.width, height: chart.box.height / 2 }).get(
    plot,
  )!.value;
  const formats = byIndex(plot.element.child("c:bandFmts"), "c:bandFmt");
  return labels.slice(1).map((upper, index) => ({
    from: labels[index]!.value,
    to: upper.value,
    text: `${labels[index]!.text}-${upper.text}`,
    look: lookOf(chart, formats.get(index), { fill: solidFill(automaticColor(chart, index, labels.length - 1)) }),
  }));
}

/** Each cell of the grid is two triangles, which are cut where the bands meet. */
export function drawSurface(chart: ChartContext, plot: Plot, { camera, locate }: Stage): Drawing {
  chart.warn("APPROXIMATED", "A surface chart is drawn without its lighting.");
  const bands = surfaceBands(chart, plot);
  const isWireframe = flagIn(plot.element, "c:wireframe");
  const corner = (place: number, row: number): Corner => ({ place, row, value: plot.series[row]!.values[place] ?? 0 });
  const project = ({ place, value, row }: Corner): Projected => camera(locate(place, value, row));
  const cells = plot.series
    .slice(1)
    .flatMap(({ values }, row) =>
      values
        .slice(1)
        .map(
          (_, place) =>
            [corner(place, row), corner(place + 1, row), corner(place + 1, row + 1), corner(place, row + 1)] as const,
        ),
    );
  if (cells.length > MOST_CELLS)
    chart.warn("NOT_DRAWN", `The cells of a surface chart after the first ${MOST_CELLS} are not drawn.`);
  const marks = cells
    .slice(0, MOST_CELLS)
    .map((cell) => ({ cell, distance: project({ ...cell[0], value: 0 }).distance }))
    .sort((a, b) => b.distance - a.distance)
    .flatMap(({ cell: [a, b, c, d] }) =>
      isWireframe
        ? [[a, b, c, d]]
        : [
            [a, c, d],
            [a, b, c],
          ],
    )
    .flatMap((face) =>
      bands.flatMap(({ from, to, look }) => {
        const piece = cut(cut(face, from, 1), to, -1);
        const { fill, line } = seamless(look);
        return piece.length < 3
          ? []
          : painted(
              chart,
              polygon(piece.map(project)),
              isWireframe ? { fill: NO_FILL, line: { ...line, width: 1 } } : { fill, line },
            );
      }),
    );
  return { marks, labels: [] };
}

/** The part of a face above a level, or below it where `sign` is negative. */
function cut(face: readonly Corner[], level: number, sign: number): Corner[] {
  const isKept = ({ value }: Corner): boolean => (value - level) * sign >= 0;
  return face.flatMap((from, index) => {
    const to = face[(index + 1) % face.length]!;
    const share = (level - from.value) / (to.value - from.value);
    const crossing = {
      place: from.place + (to.place - from.place) * share,
      value: level,
      row: from.row + (to.row - from.row) * share,
    };
    return [...(isKept(from) ? [from] : []), ...(isKept(from) === isKept(to) ? [] : [crossing])];
  });
}

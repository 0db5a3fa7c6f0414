import type { EffectiveLineFormat } from "../../effective/line.js";
import type { BorderName, TableLook } from "../../effective/table.js";
import { type Area, endOf } from "../../tables/areas.js";
import { across, AXES, type Axis, COLUMNS, pair, ROWS } from "../../tables/grid.js";
import type { Point } from "../../drawing/matrix.js";
import { figureNodes } from "../paint/figure.js";
import { NO_FILL } from "../../effective/fill.js";
import type { LayoutContext } from "../scene/context.js";
import { boxAround, polyline } from "../scene/paths.js";
import type { SceneNode } from "../scene/scene.js";
import type { MeasuredTable } from "./measure.js";

/** A stretch of one border along the grid line `edge` of an axis, between two grid lines across it. */
interface Run {
  readonly axis: Axis;
  readonly edge: number;
  readonly from: number;
  to: number;
  readonly line: EffectiveLineFormat;
}

const SIDES = [
  ["a:lnT", "a:lnB"],
  ["a:lnL", "a:lnR"],
] as const;

/** The borders of a table whose first column is on the left. */
export function borderNodes(context: LayoutContext, look: TableLook, table: MeasuredTable): SceneNode[] {
  const [rows, columns] = table.edges;
  const draw = (line: EffectiveLineFormat, ...ends: Point[]): SceneNode[] =>
    isVisible(line) ? figureNodes(context, polyline(ends), NO_FILL, line, boxAround(ends)) : [];

  const diagonals = table.cells.flatMap(({ area }) => {
    const [top, bottom] = [rows[area.start[ROWS]]!, rows[endOf(area, ROWS)]!];
    const [left, right] = [columns[area.start[COLUMNS]]!, columns[endOf(area, COLUMNS)]!];
    return [
      ...draw(look.border(area.start, "a:lnTlToBr"), { x: left, y: top }, { x: right, y: bottom }),
      ...draw(look.border(area.start, "a:lnBlToTr"), { x: left, y: bottom }, { x: right, y: top }),
    ];
  });

  const runs = AXES.flatMap((axis) => runsOf(look, table, axis));
  const crossings = new Map<string, number>();
  for (const { axis, edge, from, to, line } of runs) {
    for (const end of [from, to]) crossings.set([axis, edge, end].join(), line.width);
  }
  // Wider lines lie on top, and of equal ones the horizontal.
  runs.sort((one, other) => one.line.width - other.line.width || other.axis - one.axis);
  const sides = runs.flatMap(({ axis, edge, from, to, line }) => {
    const pointAt = (end: number, outward: number): Point => {
      // Two lines that end at one corner each go on to the far side of the other, which closes it.
      const reach = (crossings.get([across(axis), end, edge].join()) ?? 0) / 2;
      const [y, x] = pair(axis, table.edges[axis][edge]!, table.edges[across(axis)][end]! + outward * reach);
      return { x, y };
    };
    return draw(line, pointAt(from, -1), pointAt(to, 1));
  });
  return [...diagonals, ...sides];
}

/** Like borders of neighbouring cells are joined, so that dashes run on and no seams show. */
function runsOf(look: TableLook, { cells }: MeasuredTable, axis: Axis): Run[] {
  const runs: Run[] = [];
  const open = new Map<string, Run>();
  const add = (area: Area, edge: number, name: BorderName): void => {
    for (let from = area.start[across(axis)]; from < endOf(area, across(axis)); from++) {
      const line = look.border(pair(axis, area.start[axis], from), name);
      if (!isVisible(line)) continue;
      const key = `${edge}${JSON.stringify(line)}`;
      const last = open.get(key);
      if (last?.to === from) last.to++;
      else open.set(key, (runs[runs.length] = { axis, edge, from, to: from + 1, line }));
    }
  };
  // A shared border is drawn once, as the cell above it or to its left has it.
  for (const { area } of cells) {
    if (area.start[axis] === 0) add(area, 0, SIDES[axis][0]);
    add(area, endOf(area, axis), SIDES[axis][1]);
  }
  return runs;
}

function isVisible(line: EffectiveLineFormat): boolean {
  return line.fillFormat.fillType !== "noFill";
}

// Treemaps and sunbursts.
import { readValue } from "../../../charts/format/values.js";
import type { Point } from "../../../drawing/matrix.js";
import { solidFill } from "../../../effective/fill.js";
import { NO_LINE } from "../../../effective/line.js";
import { remembered } from "../../../effective/surface.js";
import type { Box } from "../../../shapes/frame.js";
import { centerOf } from "../../../shapes/spaces.js";
import { rectangle } from "../../scene/paths.js";
import type { SceneNode } from "../../scene/scene.js";
import type { ChartContext } from "../chart-context.js";
import { centered, inset, largest, polar, RADIANS, sum } from "../geometry.js";
import { blockAt, turned } from "../lettering.js";
import { sliceNodes } from "../plots/slices.js";
import { type Look, painted } from "../style.js";
import { EDGE_GAP } from "../title.js";
import type { ExtendedChart, ExtendedPlot } from "./series.js";

interface Branch {
  readonly name: string;
  /** The number of its point, which counts branches and leaves alike. */
  readonly index: number;
  readonly color: number;
  readonly children: Map<string, Branch>;
  value: number;
}

const DEEPEST = 16;
const TEXT_INSET = 4;

function treeOf(series: ExtendedPlot): Branch {
  const root: Branch = { name: "", index: -1, color: 0, children: new Map(), value: 0 };
  let count = 0;
  series.values.forEach((value, point) => {
    if (value === null || value <= 0) return;
    const path = series.levels.slice(0, DEEPEST).flatMap((level) => (level[point] ? [level[point]] : []));
    let branch = root;
    root.value += value;
    for (const name of path.length > 0 ? path : [String(point + 1)]) {
      const color = branch === root ? root.children.size : branch.color;
      branch = remembered(branch.children, name, () => ({
        name,
        index: count++,
        color,
        children: new Map<string, Branch>(),
        value: 0,
      }));
      branch.value += value;
    }
  });
  return root;
}

const sorted = ({ children }: Branch): Branch[] => [...children.values()].sort((a, b) => b.value - a.value);
const heightOf = (branch: Branch): number => largest(sorted(branch).map((child) => 1 + heightOf(child)));

export function hierarchy(chart: ChartContext, series: ExtendedPlot, isSunburst: boolean): ExtendedChart {
  const root = treeOf(series);
  const line = { ...NO_LINE, fillFormat: solidFill(chart.surface.schemeColor("lt1")) };
  const lookFor = ({ color, index }: Branch): Look => series.look(color, index, line);
  const textOf = ({ index, name, value }: Branch): string => series.labelText(index, name, value);
  const font = series.labelFont;

  const rings = (parent: Branch, center: Point, thickness: number, level: number, from: number): SceneNode[] => {
    let end = from;
    return sorted(parent).flatMap((branch) => {
      const sweep = (360 * branch.value) / root.value;
      const slice = {
        center,
        radius: thickness * (level + 1),
        squash: 1,
        index: branch.index,
        start: (end += sweep) - sweep,
        sweep,
      };
      const angle = slice.start + sweep / 2;
      const block = turned(font.shorten(textOf(branch), thickness), (angle % 180) - 90);
      const fits = sweep * RADIANS * thickness * (level + 0.5) >= font.size;
      return [
        ...sliceNodes(chart, slice, lookFor(branch), level / (level + 1)),
        ...(fits ? [blockAt(block, centered(polar(center, thickness * (level + 0.5), angle), block))] : []),
        ...rings(branch, center, thickness, level + 1, slice.start),
      ];
    });
  };
  const parentLabels = readValue(series.options, "cx:parentLabelLayout") ?? "overlapping";
  const tiles = (parent: Branch, area: Box): SceneNode[] =>
    squarified(sorted(parent), area).flatMap(([branch, box]) => {
      const isLeaf = branch.children.size === 0;
      const room = inset(box, TEXT_INSET);
      const block = font.set(isLeaf ? textOf(branch) : textOf(branch) && branch.name, room.width, "l");
      const isNamed = isLeaf || (parent === root && parentLabels !== "none");
      const label =
        isNamed && block.height <= room.height && room.width > 2 * font.size
          ? [blockAt(block, isLeaf ? { x: room.x, y: room.y + room.height - block.height } : room)]
          : [];
      const banner = !isLeaf && isNamed && parentLabels === "banner" ? font.lineHeight + 2 * TEXT_INSET : 0;
      return [
        ...(isLeaf || banner ? painted(chart, rectangle(box), lookFor(branch)) : []),
        ...tiles(branch, inset(box, { t: banner })),
        ...label,
      ];
    });
  return {
    entries: Array.from(root.children.values(), (branch) => ({ text: branch.name, look: lookFor(branch) })),
    draw: (room) => {
      const box = inset(room.box, EDGE_GAP);
      return isSunburst
        ? rings(root, centerOf(box), Math.min(box.width, box.height) / 2 / (heightOf(root) + 1), 1, 0)
        : tiles(root, box);
    },
  };
}

/** Lays branches, largest first, in strips along the shorter side for as long as that makes them more square. */
function squarified(branches: readonly Branch[], area: Box): [Branch, Box][] {
  const placed: [Branch, Box][] = [];
  let [box, rest] = [area, sum(branches.map(({ value }) => value))];
  for (let first = 0; first < branches.length;) {
    const isWide = box.width >= box.height;
    const [long, short] = isWide ? [box.width, box.height] : [box.height, box.width];
    const worst = (total: number, last: Branch): number => {
      const ratio = (value: number): number => (short * value * rest) / (long * total ** 2);
      return Math.max(ratio(branches[first]!.value), 1 / ratio(last.value));
    };
    let [end, total] = [first + 1, branches[first]!.value];
    while (
      end < branches.length &&
      worst(total + branches[end]!.value, branches[end]!) <= worst(total, branches[end - 1]!)
    )
      total += branches[end++]!.value;
    const thickness = (long * total) / Math.max(rest, total);
    let offset = 0;
    for (const branch of branches.slice(first, end)) {
      const length = (short * branch.value) / total;
      placed.push([
        branch,
        isWide
          ? { x: box.x, y: box.y + offset, width: thickness, height: length }
          : { x: box.x + offset, y: box.y, width: length, height: thickness },
      ]);
      offset += length;
    }
    [box, rest, first] = [inset(box, isWide ? { l: thickness } : { t: thickness }), rest - total, end];
  }
  return placed;
}

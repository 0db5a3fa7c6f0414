import type { TableLook } from "../../effective/table.js";
import { findChild } from "../../schema/children.js";
import { EMU_PER_POINT } from "../../schema/units.js";
import { type Area, claimedArea, endOf, isCovered, placesOf, single } from "../../tables/areas.js";
import { COLUMNS, Grid, type Pair, ROWS, type Tracks } from "../../tables/grid.js";
import type { XmlElement } from "../../xml/element.js";
import type { LayoutContext } from "../scene/context.js";
import type { SceneNode } from "../scene/scene.js";
import { type LaidOutText, layOutText } from "../text/text-body.js";

/** A table as it shows, in points from its first cell's corner. */
export interface MeasuredTable {
  /** Each merged cell once, in reading order. */
  readonly cells: readonly MeasuredCell[];
  /** The edges of the rows, grown to fit their text, and of the columns. */
  readonly edges: readonly [rows: readonly number[], columns: readonly number[]];
}

export interface MeasuredCell {
  readonly area: Area;
  /** The cell's text at its final size, from its own corner. */
  text(): readonly SceneNode[];
}

/** A small file can claim rows times columns of cells without storing them. */
const MOST_CELLS = 250_000;
/** The side of the largest slide, in points. */
const TALLEST_ROW = 4032;

export function measureTable(context: LayoutContext, table: XmlElement, look: TableLook): MeasuredTable {
  const grid = Grid.of(table);
  const columns = edgesOf(sizesOf(grid.columns));
  const heights = sizesOf(grid.rows);
  const heightOf = (area: Area): number =>
    heights.slice(area.start[ROWS], endOf(area, ROWS)).reduce((sum, height) => sum + height, 0);
  const emptyBody = table.create("a:txBody");
  emptyBody.append(table.create("a:p"));

  const cells = areasOf(grid).map((area) => {
    const stored = findChild(grid.cellAt(area.start), "a:txBody");
    const body = stored && findChild(stored, "a:p") ? stored : emptyBody;
    const style = look.text(area.start);
    const width = columns[endOf(area, COLUMNS)]! - columns[area.start[COLUMNS]]!;
    const layOut = (height: number): LaidOutText => layOutText(context, body, style, { x: 0, y: 0, width, height });
    const least = heightOf(area);
    const { anchoringType, textVerticalType, marginTop, marginBottom } = style.frame();
    // A row is never lower than its margins, which a lower box would squeeze.
    const first = layOut(Math.max(least, marginTop + marginBottom));
    const isUpright = textVerticalType === "horz";
    const text = (): readonly SceneNode[] =>
      heightOf(area) === least || (isUpright && anchoringType === "t") ? first.nodes : layOut(heightOf(area)).nodes;
    return { area, text, needed: isUpright || first.width <= width ? first.height : heightToFit(layOut, width, least) };
  });

  // A merged cell asks only for what its rows lack once they fit their own cells, and its last row gives that.
  const byLastRow = (one: Area, other: Area): number =>
    endOf(one, ROWS) - endOf(other, ROWS) || one.size[ROWS] - other.size[ROWS];
  for (const { area, needed } of [...cells].sort((one, other) => byLastRow(one.area, other.area))) {
    heights[endOf(area, ROWS) - 1]! += Math.max(0, needed - heightOf(area));
  }
  return { cells, edges: [edgesOf(heights), columns] };
}

/** Vertical lines wrap at the row's height. This is the least at which they fit the column, or else are all whole. */
function heightToFit(layOut: (height: number) => LaidOutText, width: number, least: number): number {
  let [low, high] = [least, layOut(TALLEST_ROW).height + 1];
  while (high - low > 1) {
    const middle = (low + high) / 2;
    if (layOut(middle).width <= width) high = middle;
    else low = middle;
  }
  return high;
}

/** Cells that cover the grid exactly once, whatever a damaged table claims. */
function areasOf(grid: Grid): Area[] {
  const size: Pair = [grid.count(ROWS), grid.count(COLUMNS)];
  if (size[ROWS] * size[COLUMNS] > MOST_CELLS) throw new RangeError(`The table has over ${MOST_CELLS} cells.`);
  const takenUntilRow = new Array<number>(size[COLUMNS]).fill(0);
  return placesOf({ start: [0, 0], size }).flatMap((place) => {
    const [row, column] = place;
    if (takenUntilRow[column]! > row) return [];
    const claimed = isCovered(grid.cellAt(place)) ? single(place) : claimedArea(grid, place);
    const overlaps = takenUntilRow.slice(column, endOf(claimed, COLUMNS)).some((until) => until > row);
    const area = overlaps ? single(place) : claimed;
    takenUntilRow.fill(endOf(area, ROWS), column, endOf(area, COLUMNS));
    return [area];
  });
}

function sizesOf(tracks: Tracks): number[] {
  return tracks.elements.map((track) => tracks.sizeOf(track) / EMU_PER_POINT);
}

function edgesOf(sizes: readonly number[]): number[] {
  let edge = 0;
  return [0, ...sizes.map((size) => (edge += size))];
}

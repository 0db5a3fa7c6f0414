import { TableLook } from "../../effective/table.js";
import { invalidArgument, refusal } from "../../errors.js";
import { checkOptions } from "../../schema/options.js";
import { Table } from "../../shapes/table.js";
import { Slide } from "../../slides/slide.js";
import { endOf } from "../../tables/areas.js";
import { ROWS } from "../../tables/grid.js";
import { atomically } from "../../xml/transaction.js";
import { Job } from "../job.js";
import { RENDER_OPTIONS, type RenderOptions } from "../options.js";
import { type MeasuredTable, measureTable } from "./measure.js";

/** How a table is continued. */
export interface SplitTableOptions extends RenderOptions {
  /**
   * How far down the table may reach, in points from the top of the slide. The default is just above what lies along
   * the foot of the slide or its layout, such as the footer, and at most 95% of the slide's height.
   */
  readonly bottom?: number | undefined;
  /**
   * How many rows start each part. The default is 1 where `firstRow` is on, and else 0. Rows that are merged with
   * these count too.
   */
  readonly headerRows?: number | undefined;
}

const KEPT_PLACEHOLDERS: readonly (string | undefined)[] = ["title", "ctrTitle", "dt", "ftr", "sldNum"];
/** Shares of the slide's height. */
const FOOT = 0.8;
const LOWEST = 0.95;
const GAP = 0.01;
const TOLERANCE = 0.01;

/**
 * Continues a table that is too long on new slides after its own, which have its layout, title and footers. Rows are
 * measured as they show and are never cut, nor are merged cells: one that is too tall gets a slide to itself. Returns
 * the table and its continuations, in order.
 */
export async function splitTable(table: Table, options: SplitTableOptions = {}): Promise<Table[]> {
  if (!(table instanceof Table)) throw invalidArgument("table", table, "a table");
  checkOptions(options, [...RENDER_OPTIONS, "bottom", "headerRows"]);
  const { slide, y } = table;
  if (!(slide instanceof Slide) || table.isGrouped) {
    throw refusal("Only a table on a slide, and in no group, can be split.");
  }
  const { bottom = defaultBottom(table, slide), headerRows = Number(table.firstRow) } = options;
  if (!Number.isFinite(bottom) || bottom <= y) throw invalidArgument("bottom", bottom, `below the table's top, ${y}`);
  if (!Number.isInteger(headerRows) || headerRows < 0 || headerRows > table.rows.length) {
    throw invalidArgument("headerRows", headerRows, `a whole number from 0 to ${table.rows.length}`);
  }
  const element = table.element.find("a:graphic", "a:graphicData", "a:tbl");
  if (!element) return [table];
  const measured = await new Job(options).layOut(slide.part, (context) =>
    measureTable(context, element, new TableLook(context.surface, element)),
  );
  const cuts = cutsOf(measured, headerRows, bottom - y);
  return atomically(() => distribute(table, cuts, cuts[0]!, true));
}

function defaultBottom(table: Table, slide: Slide): number {
  const { height } = slide.presentation.slideSize;
  const layout = slide.layoutSlide;
  const decorations = [...layout.masterSlide.shapes].filter((shape) => !shape.placeholder);
  return [...slide.shapes, ...layout.shapes, ...decorations]
    .filter(({ x, width, hidden }) => !hidden && x < table.x + table.width && x + width > table.x)
    .map(({ y }) => y - height * GAP)
    .filter((top) => top > Math.max(height * FOOT, table.y))
    .reduce((limit, top) => Math.min(limit, top), height * LOWEST);
}

/** The row at which each part's body starts, and then the number of rows. */
function cutsOf({ cells, edges: [edges] }: MeasuredTable, headerRows: number, room: number): number[] {
  const isInsideMerge = edges.map(() => false);
  for (const { area } of cells) isInsideMerge.fill(true, area.start[ROWS] + 1, endOf(area, ROWS));
  const allowed = [...edges.keys()].filter((row) => row >= headerRows && !isInsideMerge[row]);
  const cuts = [allowed[0]!];
  const bodyRoom = room - edges[allowed[0]!]! + TOLERANCE;
  for (let index = 1; index < allowed.length; index++) {
    const next = allowed[index + 1];
    if (next === undefined || edges[next]! - edges[cuts.at(-1)!]! > bodyRoom) cuts.push(allowed[index]!);
  }
  return cuts;
}

/** Halves the table until each part is alone. Copying all of it for each part would take quadratic time. */
function distribute(table: Table, cuts: readonly number[], header: number, isOriginal: boolean): Table[] {
  if (cuts.length <= 2) return [table];
  const middle = cuts.length >> 1;
  const cut = header + cuts[middle]! - cuts[0]!;
  const slide = table.slide as Slide;
  const { slides } = slide.presentation;
  const copy = slides.insertClone(slides.indexOf(slide) + 1, slide);
  const rest = copy.shapes.get(table.zOrderPosition) as Table;
  if (isOriginal) keepOnly(rest, copy);
  removeRows(table, cut, table.rows.length);
  removeRows(rest, header, cut);
  if (table.lastRow) table.lastRow = false;
  if (header === 0 && rest.firstRow) rest.firstRow = false;
  const later = distribute(rest, cuts.slice(middle), header, false);
  return [...distribute(table, cuts.slice(0, middle + 1), header, isOriginal), ...later];
}

function keepOnly(table: Table, slide: Slide): void {
  for (const shape of slide.shapes.toArray()) {
    if (shape !== table && !KEPT_PLACEHOLDERS.includes(shape.placeholder?.type)) shape.remove();
  }
  slide.notesSlideManager.removeNotesSlide();
  for (const comment of slide.getSlideComments().reverse()) comment.remove();
}

function removeRows(table: Table, from: number, to: number): void {
  table.editGrid((grid) => {
    for (const row of grid.rows.elements.slice(from, to).reverse()) row.remove();
  });
}

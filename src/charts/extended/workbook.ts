// Where the data of a chartEx part goes in its workbook.
import { xml } from "../../opc/markup.js";
import type { Part } from "../../opc/part.js";
import { cellsOf, placeInBlock, type Places } from "../series-data/layout.js";
import type { Sources } from "../series-data/sources.js";
import { editWorkbook } from "../workbook/chart-workbook.js";
import { DEFAULT_SHEET, newWorkbook } from "../workbook/new-workbook.js";
import { boundsOf, contains, parseRanges, type Range } from "../workbook/ranges.js";
import { fitTables } from "../workbook/tables.js";
import type { Cell } from "../workbook/values.js";
import type { Workbook } from "../workbook/workbook.js";
import type { ExtendedSeries } from "./markup.js";

const CORNER = { top: 0, left: 0, inRows: false };

/** Puts the new data where the old was, or on a sheet of its own where other cells are in the way. */
export function storeInWorkbook(part: Part, old: readonly ExtendedSeries[], all: readonly Sources[]): Places {
  const list = part.root.child("cx:chartData")!;
  const external = list.child("cx:externalData");
  let places: Places | undefined;
  const id = editWorkbook(
    part,
    external?.attr("r:id"),
    (book) => {
      places = storeInPlace(book, old, all);
      if (places) return;
      places = storeOnNewSheet(book, all);
      const message = `The data of ${part.name} is now on a new sheet of its workbook, so as not to overwrite other cells.`;
      part.pkg.warn("CHART_DATA_MOVED", message, part.name);
    },
    () => newWorkbook(cellsIn((places = placeInBlock(all, { ...CORNER, sheet: DEFAULT_SHEET })))),
  );
  (external ?? list.insertAt(0, xml`<cx:externalData/>`.stamp())).setAttr("r:id", id);
  return places!;
}

function cellsIn(places: Places): Cell[] {
  return [...places].flatMap(([source, place]) => cellsOf(source, place));
}

function storeOnNewSheet(book: Workbook, all: readonly Sources[]): Places {
  const sheet = book.addSheet();
  const places = placeInBlock(all, { ...CORNER, sheet: sheet.name });
  sheet.write(cellsIn(places));
  return places;
}

function storeInPlace(book: Workbook, old: readonly ExtendedSeries[], all: readonly Sources[]): Places | undefined {
  const rangesOf = (roles: readonly ("name" | "categories" | "values")[]): Range[] =>
    [...new Set(old.flatMap((series) => roles.flatMap((role) => series[role]?.child("cx:f")?.text ?? [])))].flatMap(
      (formula) => parseRanges(book.definedName(formula.replace(/^.*!/, "")) ?? formula),
    );
  const [points, names] = [rangesOf(["categories", "values"]), rangesOf(["name"])];
  const sheet = points[0] && book.sheet(points[0].sheet);
  if (!sheet || [...points, ...names].some((range) => book.sheet(range.sheet) !== sheet)) return undefined;

  const inRows = old[0]!.values?.child("cx:f")?.attr("dir") === "row";
  const body = boundsOf(points);
  const [top, left] = inRows ? [body.top, Math.max(body.left - 1, 0)] : [Math.max(body.top - 1, 0), body.left];
  const before = { ...body, top, left };
  const places = placeInBlock(all, { sheet: sheet.name, top, left, inRows });
  const after = boundsOf([{ top, left, bottom: top, right: left }, ...places.values()]);
  // The headings of the categories belong to the chart too, though no formula names them.
  const headings = rangesOf(["categories"]).map((range) => (inRows ? { ...range, left } : { ...range, top }));
  const own = [...points, ...names, ...headings];
  const isForeign = ({ row, column }: Cell): boolean => !own.some((range) => contains(range, row, column));
  const cells = cellsIn(places);
  if (!sheet.canShow(after, cells) || sheet.filledIn(after).some(isForeign)) return undefined;

  const written = new Set(cells.map(({ row, column }) => `${row} ${column}`));
  const stale = sheet.filledIn(before).filter((cell) => {
    const isHeading = contains(after, cell.row, cell.column) && (inRows ? cell.column === left : cell.row === top);
    return !isForeign(cell) && !isHeading && !written.has(`${cell.row} ${cell.column}`);
  });
  sheet.write([...cells, ...stale.map((cell) => ({ ...cell, value: null }))]);
  fitTables(book, sheet, [...points, ...names], [...places.values()]);
  return places;
}

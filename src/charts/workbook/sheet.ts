import type { Part } from "../../opc/part.js";
import type { XmlElement } from "../../xml/element.js";
import {
  type Area,
  areaName,
  boundsOf,
  cellName,
  COLUMN_COUNT,
  contains,
  overlaps,
  parseArea,
  ROW_COUNT,
} from "./ranges.js";
import { type Cell, dateFormatFor, decodeText, encodeText, GENERAL, serialOf } from "./values.js";
import type { Workbook } from "./workbook.js";

/** A row, and its cells by column. */
interface Row {
  readonly element: XmlElement;
  cells?: XmlElement[];
}

/** The text of a shared or inline string, without its phonetic hints. */
export function textOf(item: XmlElement | undefined): string {
  const runs = item?.children.map((child) =>
    child.name === "x:t" ? child : child.name === "x:r" && child.child("x:t"),
  );
  return decodeText(runs?.map((run) => (run ? run.text : "")).join("") ?? "");
}

/** One worksheet of an opened workbook. Rows and columns count from 0. */
export class Sheet {
  private readonly data: XmlElement;
  private readonly rows: (Row | undefined)[] = [];

  constructor(
    private readonly book: Workbook,
    readonly name: string,
    readonly part: Part,
  ) {
    this.data = part.root.child("x:sheetData")!;
    let index = -1;
    for (const element of this.data.children) {
      index = (Number(element.attr("r")) || index + 2) - 1;
      this.rows[index] = { element };
    }
  }

  /** What a cell holds. A date is its number, and a formula its last result. */
  read(row: number, column: number): string | number | null {
    const cell = this.cellAt(row, column);
    const type = cell?.attr("t") ?? "n";
    if (type === "inlineStr") return textOf(cell!.child("x:is"));
    const text = cell?.child("x:v")?.text;
    if (text === undefined) return null;
    if (type === "s") return this.book.sharedString(Number(text));
    return type !== "n" ? decodeText(text) : text === "" ? null : Number(text);
  }

  /** Whether a cell has a value or a formula. */
  holds(row: number, column: number): boolean {
    return this.cellAt(row, column)?.child("x:f") !== undefined || (this.read(row, column) ?? "") !== "";
  }

  /** The cells of an area that hold something. It takes no longer for an area far larger than the sheet's content. */
  filledIn({ top, left, bottom, right }: Area): Cell[] {
    const filled: Cell[] = [];
    for (let row = top; row <= bottom && row < this.rows.length; row++) {
      const end = Math.min(right + 1, this.cellsOf(row).length);
      for (let column = left; column < end; column++) {
        if (this.holds(row, column)) filled.push({ row, column, value: this.read(row, column) });
      }
    }
    return filled;
  }

  /** Whether cells of an area would be seen: none is off the sheet, hidden, or covered by a merged cell. */
  canShow(area: Area, cells: readonly Cell[]): boolean {
    const { root } = this.part;
    const { top, left, bottom, right } = area;
    if (bottom >= ROW_COUNT || right >= COLUMN_COUNT) return false;
    const isHidden = (element: XmlElement | undefined): boolean => /^(1|true)$/.test(element?.attr("hidden") ?? "");
    const hidden = root.child("x:cols")?.children.filter(isHidden) ?? [];
    if (hidden.some((each) => Number(each.attr("min")) <= right + 1 && Number(each.attr("max")) > left)) return false;
    if (this.rows.slice(top, bottom + 1).some((row) => isHidden(row?.element))) return false;
    const merged = root.child("x:mergeCells")?.children.flatMap((each) => parseArea(each.attr("ref")) ?? []) ?? [];
    const covers = (span: Area, { row, column, value }: Cell): boolean =>
      value !== null && contains(span, row, column) && (row !== span.top || column !== span.left);
    return !merged.some((span) => overlaps(span, area) && cells.some((cell) => covers(span, cell)));
  }

  /** Writes cells, each once. One that has its value already keeps its formula, and all keep their look. */
  write(cells: readonly Cell[]): void {
    const written: Area[] = [];
    for (const cell of cells.toSorted((a, b) => a.row - b.row || a.column - b.column)) {
      const { row, column } = cell;
      const value = cell.value instanceof Date ? serialOf(cell.value, this.book.date1904) : cell.value;
      const isSame = (this.read(row, column) ?? "") === (value ?? "");
      if (isSame && !this.holds(row, column)) continue;
      const element = this.cellAt(row, column) ?? this.addCell(row, column);
      if (typeof value === "number") this.setFormat(element, cell);
      if (isSame) continue;
      this.setValue(element, value);
      if (value !== null) written.push({ top: row, bottom: row, left: column, right: column });
    }
    const dimension = this.part.root.child("x:dimension");
    const used = parseArea(dimension?.attr("ref"));
    if (used && written.length > 0) dimension!.setAttr("ref", areaName(boundsOf([used, ...written])));
  }

  private setFormat(element: XmlElement, { value, format }: Cell): void {
    const style = Number(element.attr("s") ?? 0);
    if (format === undefined && !(value instanceof Date)) return;
    if (format === GENERAL && style === 0) return;
    const { styles } = this.book;
    if (value instanceof Date && styles.showsDates(style)) return;
    const wanted = styles.withFormat(style, format ?? dateFormatFor([value as Date]));
    if (wanted !== style) element.setAttr("s", wanted);
  }

  private setValue(cell: XmlElement, value: string | number | null): void {
    this.dropFormula(cell);
    cell.clear();
    cell.setAttr("cm", undefined).setAttr("vm", undefined);
    cell.setAttr("t", typeof value === "string" && value !== "" ? "inlineStr" : undefined);
    if (typeof value === "number") {
      cell.append(cell.create("x:v")).text = String(value);
    } else if (value) {
      const text = cell.append(cell.create("x:is")).append(cell.create("x:t"));
      text.setAttr("xml:space", "preserve").text = encodeText(value);
    }
  }

  /** Cells that borrow the formula of one that goes keep their values alone. */
  private dropFormula(cell: XmlElement): void {
    const formula = cell.child("x:f");
    if (!formula) return;
    this.book.dropCalculationChain();
    const [group, area] = [formula.attr("si"), parseArea(formula.attr("ref"))];
    if (group === undefined || !area) return;
    for (const { row, column } of this.filledIn(area)) {
      const borrowed = this.cellAt(row, column)!.child("x:f");
      if (borrowed?.attr("si") === group) borrowed.remove();
    }
  }

  private cellAt(row: number, column: number): XmlElement | undefined {
    return this.cellsOf(row)[column];
  }

  private cellsOf(index: number): XmlElement[] {
    const row = this.rows[index];
    if (!row || row.cells) return row?.cells ?? [];
    const cells: XmlElement[] = (row.cells = []);
    let column = -1;
    for (const cell of row.element.childrenNamed("x:c")) {
      column = parseArea(cell.attr("r"))?.left ?? column + 1;
      cells[column] = cell;
    }
    return cells;
  }

  private addCell(row: number, column: number): XmlElement {
    const { data } = this;
    const { element } = (this.rows[row] ??= {
      element: data.insertAt(
        positionAfter(row, this.rows.length, (index) => this.rows[index]?.element) ?? data.children.length,
        data.create("x:row").setAttr("r", row + 1),
      ),
    });
    const cells = this.cellsOf(row);
    const end = element.children.length - (element.children.at(-1)?.name === "x:extLst" ? 1 : 0);
    const position = positionAfter(column, cells.length, (index) => cells[index]) ?? end;
    element.setAttr("spans", undefined);
    return (cells[column] = element.insertAt(position, element.create("x:c").setAttr("r", cellName(row, column))));
  }
}

/** The position of the first element after a gap in a sparse list. */
function positionAfter(gap: number, length: number, at: (index: number) => XmlElement | undefined): number | undefined {
  for (let index = gap + 1; index < length; index++) {
    const element = at(index);
    if (element) return element.position;
  }
  return undefined;
}

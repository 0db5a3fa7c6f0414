import { NAMESPACES } from "../../opc/namespaces.js";
import type { XmlElement } from "../../xml/element.js";
import { type Area, areaName, boundsOf, contains, overlaps, parseArea } from "./ranges.js";
import type { Sheet } from "./sheet.js";
import { decodeText, encodeText } from "./values.js";
import type { Workbook } from "./workbook.js";

const LONGEST_NAME = 255;

/** Makes the tables around a chart's data follow it, once the cells are written. The areas are its old and new ones. */
export function fitTables(book: Workbook, sheet: Sheet, before: readonly Area[], after: readonly Area[]): void {
  const tables = sheet.part.rels.ofType(`${NAMESPACES.r}/table`).flatMap(({ part }) => {
    const area = parseArea(part?.root.attr("ref"));
    return area ? { root: part!.root, area } : [];
  });
  const touched = tables.filter(({ area }) => [...before, ...after].some((each) => overlaps(each, area)));
  for (const { root, area } of touched) {
    const hasHeader = root.attr("headerRowCount") !== "0";
    const filled = sheet
      .filledIn(area)
      .map(({ row, column }) => ({ top: row, bottom: row, left: column, right: column }));
    const { bottom, right } = boundsOf([...after, ...filled]);
    let now = { ...area, bottom: Math.max(bottom, area.top + Number(hasHeader)), right: Math.max(right, area.left) };
    if (Number(root.attr("totalsRowCount")) > 0) now.bottom = area.bottom;
    const holdsAll = before.every((each) => overlaps(each, area) || each.bottom < area.top);
    if (!holdsAll || tables.some((other) => other.root !== root && overlaps(other.area, now))) now = area;
    const columns = fitColumns(root, now.right - now.left + 1);
    if (hasHeader && !nameColumns(book, sheet, root, columns, now, after)) {
      // A header cell must be text, and unlike the others. The labels are the user's, so the table starts below them.
      now = { ...now, top: now.top + 1 };
      root.setAttr("headerRowCount", 0).child("x:autoFilter")?.remove();
    }
    if (areaName(now) === areaName(area)) continue;
    root.setAttr("ref", areaName(now)).child("x:sortState")?.remove();
    const filter = root.child("x:autoFilter");
    filter?.setAttr("ref", areaName({ ...now, bottom: now.bottom - Number(root.attr("totalsRowCount") ?? 0) })).clear();
  }
}

function fitColumns(table: XmlElement, count: number): readonly XmlElement[] {
  const list = table.child("x:tableColumns");
  if (!list) return [];
  for (const column of list.children.slice(count)) column.remove();
  const names = new Set(list.children.map((column) => column.attr("name")?.toLowerCase()));
  let id = Math.max(0, ...list.children.map((column) => Number(column.attr("id")) || 0));
  while (list.children.length < count) {
    do id++;
    while (names.has(`column${id}`));
    list.append(list.create("x:tableColumn").setAttr("id", id).setAttr("name", `Column${id}`));
  }
  return list.setAttr("count", count).children;
}

/** Names the columns after their header cells, unless those cannot be names. */
function nameColumns(
  book: Workbook,
  sheet: Sheet,
  table: XmlElement,
  columns: readonly XmlElement[],
  { top, left }: Area,
  data: readonly Area[],
): boolean {
  const old = columns.map((column) => decodeText(column.attr("name") ?? ""));
  const names = old.map((name, index) => {
    const isData = data.some((area) => contains(area, top, left + index));
    return isData || sheet.holds(top, left + index) ? sheet.read(top, left + index) : name;
  });
  if (!names.every((name): name is string => typeof name === "string" && name !== "" && name.length <= LONGEST_NAME))
    return false;
  if (new Set(names.map((name) => name.toLowerCase())).size < names.length) return false;
  sheet.write(names.map((value, index) => ({ row: top, column: left + index, value })));
  const renamed = new Map<string, string>();
  names.forEach((name, index) => {
    if (name === old[index]) return;
    columns[index]!.setAttr("name", encodeText(name).replaceAll("\n", "_x000a_"));
    renamed.set(specifier(old[index]!), specifier(name));
  });
  if (renamed.size > 0) renameInFormulas(book, table.attr("displayName") ?? "", renamed);
  return true;
}

function specifier(name: string): string {
  return `[${name.replace(/[[\]#']/g, "'$&")}]`;
}

/** Formulas such as `SUM(Table1[Sales])` name columns by their headers. */
function renameInFormulas(book: Workbook, table: string, renamed: ReadonlyMap<string, string>): void {
  const column = /\[(?:'.|[^[\]'])*\]/g;
  const reference = /([\p{L}\d_.\\]+)(\[(?:'.|[^[\]']|\[(?:'.|[^[\]'])*\])*\])/gu;
  for (const formula of book.formulasWith(`${table}[`)) {
    formula.text = formula.text.replace(reference, (whole, name: string, columns: string) =>
      name === table ? name + columns.replace(column, (each) => renamed.get(each) ?? each) : whole,
    );
  }
}

import type { Part } from "../opc/part.js";
import { EMU_PER_POINT, toEmu } from "../schema/units.js";
import { newTable } from "../tables/new-table.js";
import { DEFAULT_STYLE, embedBuiltInStyle } from "../tables/table-styles.js";
import type { XmlElement } from "../xml/element.js";
import { newGraphicFrame } from "./new-shapes.js";
import { nextShapeId } from "./shape-elements.js";

const TABLE_URI = "http://schemas.openxmlformats.org/drawingml/2006/table";

/** A new table for a part, in a frame of the size of its grid. */
export function newTableFrame(
  part: Part,
  x: number,
  y: number,
  columnWidths: readonly number[],
  rowHeights: readonly number[],
): XmlElement {
  const table = newTable(columnWidths, rowHeights);
  const box = { x, y, width: total(columnWidths), height: total(rowHeights) };
  const frame = newGraphicFrame(nextShapeId(part), "Table", box, TABLE_URI, table).stamp();
  embedBuiltInStyle(part, DEFAULT_STYLE);
  return frame;
}

function total(sizes: readonly number[]): number {
  return sizes.reduce((sum, size) => sum + toEmu(size), 0) / EMU_PER_POINT;
}

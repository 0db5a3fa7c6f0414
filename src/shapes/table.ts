import { checkIndex } from "../schema/collection.js";
import { nested } from "../schema/property.js";
import type { Slot } from "../schema/slot.js";
import type { Cell } from "../tables/cell.js";
import { RowCollection } from "../tables/rows.js";
import { Shape } from "./shape.js";

/** A table. */
export class Table extends Shape {
  /** Which kind of shape this is. */
  readonly kind = "table";

  /** The rows, from the top. */
  @nested((slot) => new RowCollection(tableSlot(slot))) declare readonly rows: RowCollection;

  /** The cell in a row and a column, both counted from 0. */
  cell(row: number, column: number): Cell {
    const cells = this.rows.get(checkIndex(row, this.rows.length, "row"));
    return cells.get(checkIndex(column, cells.length, "column"));
  }
}

function tableSlot(frame: Slot): Slot {
  return frame.child("a:graphic").child("a:graphicData").child("a:tbl");
}

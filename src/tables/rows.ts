import { ElementCollection } from "../schema/element-collection.js";
import { Slot } from "../schema/slot.js";
import { viewOf } from "../schema/view.js";
import { named } from "../xml/child-list.js";
import type { XmlElement } from "../xml/element.js";
import { type Cell, cellOf } from "./cell.js";

const isRow = named("a:tr");
const isCell = named("a:tc");

/** A row of a table, as the collection of its cells. */
export class Row extends ElementCollection<Cell> {
  /** @internal */
  constructor(row: Slot) {
    super(row, isCell);
  }

  /** @internal */
  protected wrap(element: XmlElement): Cell {
    return cellOf(element);
  }
}

/** The rows of a table. */
export class RowCollection extends ElementCollection<Row> {
  /** @internal */
  constructor(table: Slot) {
    super(table, isRow);
  }

  /** @internal */
  protected wrap(element: XmlElement): Row {
    return viewOf(element, () => new Row(Slot.of(element)));
  }

  /** @internal */
  protected override elementOf(row: Row): XmlElement | undefined {
    return row instanceof Row ? row.slot.anchor : undefined;
  }
}

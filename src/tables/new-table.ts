import { invalidArgument } from "../errors.js";
import { type Markup, xml } from "../opc/markup.js";
import { positiveCoordinate } from "../schema/codecs.js";
import { DEFAULT_STYLE } from "./table-styles.js";

export const EMPTY_CELL = xml`<a:tc><a:txBody><a:bodyPr/><a:lstStyle/><a:p/></a:txBody><a:tcPr/></a:tc>`;

/** An empty `a:tbl` with PowerPoint's default look. The sizes are in points. */
export function newTable(columnWidths: readonly number[], rowHeights: readonly number[]): Markup {
  const columns = sizes(columnWidths, "columnWidths");
  const cells = xml`${columns.map(() => EMPTY_CELL)}`;
  return xml`
    <a:tbl>
      <a:tblPr firstRow="1" bandRow="1"><a:tableStyleId>${DEFAULT_STYLE}</a:tableStyleId></a:tblPr>
      <a:tblGrid>${columns.map((width) => xml`<a:gridCol w="${width}"/>`)}</a:tblGrid>
      ${sizes(rowHeights, "rowHeights").map((height) => xml`<a:tr h="${height}">${cells}</a:tr>`)}
    </a:tbl>`;
}

function sizes(points: unknown, name: string): string[] {
  if (!Array.isArray(points) || points.length === 0)
    throw invalidArgument(name, points, "an array of at least one size");
  return Array.from(points, (size, index) => positiveCoordinate.write(size, `${name}[${index}]`));
}

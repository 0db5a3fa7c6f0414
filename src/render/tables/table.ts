import { translation } from "../../drawing/matrix.js";
import { TableLook } from "../../effective/table.js";
import { findChild } from "../../schema/children.js";
import { boolean } from "../../schema/codecs.js";
import type { Box } from "../../shapes/frame.js";
import { type Area, endOf } from "../../tables/areas.js";
import { COLUMNS, ROWS } from "../../tables/grid.js";
import type { XmlElement } from "../../xml/element.js";
import { withEffects } from "../paint/effects.js";
import { paintOf } from "../paint/fill.js";
import type { LayoutContext } from "../scene/context.js";
import { rectangle } from "../scene/paths.js";
import type { Paint, Path, SceneNode } from "../scene/scene.js";
import { borderNodes } from "./borders.js";
import { measureTable } from "./measure.js";

/** An `a:tbl` from the corner of `box`. As in PowerPoint, its size is that of its grid and text, not of its frame. */
export function tableNodes(context: LayoutContext, element: XmlElement, box: Box): SceneNode[] {
  const look = new TableLook(context.surface, element);
  const table = measureTable(context, element, look);
  const [rows, columns] = table.edges;
  const whole = { x: 0, y: 0, width: columns.at(-1)!, height: rows.at(-1)! };
  const isMirrored = boolean.read(findChild(element, "a:tblPr")?.attr("rtl")) === true;
  const boxOf = (area: Area): Box => {
    const [left, right, y] = [columns[area.start[COLUMNS]]!, columns[endOf(area, COLUMNS)]!, rows[area.start[ROWS]]!];
    return { x: isMirrored ? whole.width - right : left, y, width: right - left, height: rows[endOf(area, ROWS)]! - y };
  };

  const { fillFormat, effectFormat } = look.background();
  const background = fillNodes([[whole, paintOf(context, fillFormat, whole)]]);
  const fills = fillNodes(
    table.cells.map(({ area }) => [boxOf(area), paintOf(context, look.fill(area.start), boxOf(area))]),
  );
  const borders: SceneNode = {
    kind: "group",
    transform: isMirrored ? [-1, 0, 0, 1, whole.width, 0] : undefined,
    children: borderNodes(context, look, table),
  };
  const texts = table.cells.flatMap((cell): SceneNode[] => {
    const [children, { x, y }] = [cell.text(), boxOf(cell.area)];
    return children.length > 0 ? [{ kind: "group", transform: translation(x, y), children }] : [];
  });
  const body = withEffects(context, [...background, ...fills, borders], effectFormat, whole);
  return [{ kind: "group", transform: translation(box.x, box.y), children: [...body, ...texts] }];
}

/** Cells of one colour make one path, since separate ones would show seams where their edges are smoothed. */
function fillNodes(cells: readonly (readonly [Box, Paint | undefined])[]): SceneNode[] {
  const paths = new Map<Paint | string, { fill: Paint; parts: Path[] }>();
  for (const [box, fill] of cells) {
    if (!fill) continue;
    const key = fill.kind === "solid" ? fill.color.toHex() : fill;
    if (!paths.has(key)) paths.set(key, { fill, parts: [] });
    paths.get(key)!.parts.push(rectangle(box));
  }
  return [...paths.values()].map(({ fill, parts }) => ({
    kind: "path",
    path: parts.flat(),
    fill,
    fillRule: "nonzero",
  }));
}

import type { ChartType } from "../charts/chart-type.js";
import { newChartPart } from "../charts/create/new-chart.js";
import type { ChartData } from "../charts/data.js";
import { xml } from "../opc/markup.js";
import { NAMESPACES } from "../opc/namespaces.js";
import type { Part } from "../opc/part.js";
import { RelationshipType } from "../opc/relationship-types.js";
import type { XmlElement } from "../xml/element.js";
import type { Box } from "./frame.js";
import { newGraphicFrame } from "./new-shapes.js";
import { nextShapeId } from "./shape-elements.js";

/** A frame for a part, around a new chart. Call it inside `atomically`. */
export function newChartFrame(part: Part, type: ChartType, box: Box, data: ChartData): XmlElement {
  const id = part.rels.reference(RelationshipType.chart, newChartPart(part.pkg, type, data));
  const reference = xml`<c:chart xmlns:c="${NAMESPACES.c}" r:id="${id}"/>`;
  return newGraphicFrame(nextShapeId(part), "Chart", box, NAMESPACES.c, reference).stamp();
}

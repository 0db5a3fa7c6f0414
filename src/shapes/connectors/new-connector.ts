import { ShapeType } from "../../drawing/geometry/shape-type.js";
import { type Markup, xml } from "../../opc/markup.js";
import { checked, type Codec, tokens } from "../../schema/codecs.js";
import type { Box } from "../frame.js";
import { identityMarkup, outlineMarkup, STROKE_STYLE } from "../new-shapes.js";

/** The presets that run from one corner of their box to the opposite one. */
export const connectorType: Codec<ShapeType> = tokens(
  "connector's ShapeType",
  Object.fromEntries(Object.entries(ShapeType).filter(([, type]) => /^line$|Connector\d$/.test(type ?? ""))),
);

export function newConnector(id: number, type: ShapeType, box: Box): Markup {
  checked(connectorType, type, "type");
  const label = type.startsWith("bent") ? "Elbow" : type.startsWith("curved") ? "Curved" : "Straight";
  return xml`
    <p:cxnSp>
      <p:nvCxnSpPr>${identityMarkup(id, `${label} Connector`)}<p:cNvCxnSpPr/><p:nvPr/></p:nvCxnSpPr>
      <p:spPr>${outlineMarkup(type, box)}</p:spPr>
      ${STROKE_STYLE}
    </p:cxnSp>`;
}

export type { Adjustment, AdjustmentCollection } from "../drawing/geometry/adjustments.js";
export {
  type GeometryPath,
  type GeometryPathInput,
  type PathCommand,
  type PathCommandInput,
  PathFillMode,
} from "../drawing/geometry/geometry-path.js";
export { ShapeType } from "../drawing/geometry/shape-type.js";
export { Connector } from "../shapes/connector.js";

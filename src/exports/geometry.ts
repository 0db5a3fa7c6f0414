export { ShapeType } from "../drawing/geometry/shape-type.js";
export { Connector } from "../shapes/connector.js";

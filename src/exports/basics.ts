export { type ErrorCode, SlidewrightError, type Warning } from "../errors.js";
export type { Limits } from "../opc/limits.js";
export type { Collection } from "../schema/collection.js";
export { NullableBool } from "../schema/nullable-bool.js";
export { cm, inches } from "../schema/units.js";
export type { Settings } from "../schema/view.js";

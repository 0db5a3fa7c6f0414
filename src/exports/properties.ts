export type { CustomPropertyValue } from "../presentation/properties/custom-properties.js";
export type { DocumentProperties } from "../presentation/properties/document-properties.js";

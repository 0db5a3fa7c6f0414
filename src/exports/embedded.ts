export type { Macros } from "../presentation/macros.js";
export type { Signature, SignatureCollection } from "../presentation/signatures.js";
export type { EmbeddingOptions } from "../shapes/ole/embedding.js";
export type { EmbeddedFile } from "../shapes/ole/extraction.js";
export type { OleObjectOptions } from "../shapes/ole/new-object.js";

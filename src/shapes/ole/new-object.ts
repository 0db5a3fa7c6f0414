// ShapeCollection.addOleObjectFrame(x, y, width, height, bytes: Uint8Array, options: OleObjectOptions): OleObjectFrame
// inserts `newOleObject(part, id, box, bytes, options)`, a `p:graphicFrame`, inside `atomically`.
export {};

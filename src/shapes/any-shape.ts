import { unwrap } from "../schema/alternate-content.js";
import { findChild } from "../schema/children.js";
import { viewOf } from "../schema/view.js";
import type { XmlElement } from "../xml/element.js";
import { AudioFrame } from "./audio-frame.js";
import { AutoShape } from "./auto-shape.js";
import { Chart } from "./chart.js";
import { Connector } from "./connector.js";
import { GroupShape } from "./group-shape.js";
import { OleObjectFrame } from "./ole-object-frame.js";
import { OtherShape } from "./other-shape.js";
import { PictureFrame } from "./picture-frame.js";
import { SmartArt } from "./smart-art.js";
import { Table } from "./table.js";
import { VideoFrame } from "./video-frame.js";

/** A shape of any kind. Narrow it by `kind` or with `instanceof`. */
export type AnyShape =
  | AutoShape
  | Connector
  | GroupShape
  | PictureFrame
  | VideoFrame
  | AudioFrame
  | Table
  | Chart
  | SmartArt
  | OleObjectFrame
  | OtherShape;

/** The kinds of shape. */
export type ShapeKind =
  | "autoShape"
  | "connector"
  | "group"
  | "picture"
  | "video"
  | "audio"
  | "table"
  | "chart"
  | "smartArt"
  | "oleObject"
  | "other";

type ShapeClass = new (element: XmlElement) => AnyShape;

/** The object for a member of a shape tree. */
export function shapeOf(member: XmlElement): AnyShape {
  return viewOf(unwrap(member), (element) => new (classOf(element))(element));
}

function classOf(shape: XmlElement): ShapeClass {
  switch (shape.name) {
    case "p:sp":
      return AutoShape;
    case "p:cxnSp":
      return Connector;
    case "p:grpSp":
      return GroupShape;
    case "p:pic":
      return pictureClass(shape.find("p:nvPicPr", "p:nvPr"));
    case "p:graphicFrame":
      return frameClass(shape.find("a:graphic", "a:graphicData"));
    default:
      return OtherShape;
  }
}

function pictureClass(properties: XmlElement | undefined): ShapeClass {
  const has = (name: string): boolean => properties?.child(name) !== undefined;
  if (has("a:videoFile") || has("a:quickTimeFile")) return VideoFrame;
  return has("a:audioFile") || has("a:wavAudioFile") || has("a:audioCd") ? AudioFrame : PictureFrame;
}

function frameClass(data: XmlElement | undefined): ShapeClass {
  if (findChild(data, "a:tbl")) return Table;
  if (findChild(data, "c:chart") ?? findChild(data, "cx:chart")) return Chart;
  if (findChild(data, "dgm:relIds")) return SmartArt;
  return findChild(data, "p:oleObj") ? OleObjectFrame : OtherShape;
}

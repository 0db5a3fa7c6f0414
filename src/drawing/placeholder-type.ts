import type { ValueOf } from "../schema/codecs.js";

/** What a placeholder is meant to hold. `Object` takes any content. */
export const PlaceholderType = {
  NotDefined: undefined,
  Title: "title",
  Body: "body",
  CenteredTitle: "ctrTitle",
  Subtitle: "subTitle",
  DateAndTime: "dt",
  SlideNumber: "sldNum",
  Footer: "ftr",
  Header: "hdr",
  Object: "obj",
  Chart: "chart",
  Table: "tbl",
  ClipArt: "clipArt",
  Diagram: "dgm",
  Media: "media",
  SlideImage: "sldImg",
  Picture: "pic",
} as const;
/** What a placeholder is meant to hold. `Object` takes any content. */
export type PlaceholderType = ValueOf<typeof PlaceholderType>;

import type { Design, Placeholder } from "./shape-tree.js";
import type { TextLook } from "./text-styles.js";

/** A layout, with its `ST_SlideLayoutType` token. */
export interface Layout extends Design {
  readonly name: string;
  readonly type: string;
}

// The grid, in percent of the slide.
const LEFT = 6;
const RIGHT = 94;
const TOP = 5.5;
const BODY_TOP = 23;
const BOTTOM = 90;
const FOOTER_TOP = 92;
const FOOTER_BOTTOM = 97;

const SMALL_PRINT: TextLook = { sizes: [12], muted: true };
const COLUMN: TextLook = { sizes: [22, 18, 16, 14] };
const COLUMN_HEADING: TextLook = { sizes: [24, 20], bold: true, noBullets: true };
const LEAD: TextLook = { sizes: [24, 20], muted: true, noBullets: true };
const CAPTION: TextLook = { sizes: [16, 14], muted: true, noBullets: true };

export const MASTER: Design = {
  placeholders: [
    { type: "title", area: [LEFT, TOP, RIGHT, 21], anchor: "ctr" },
    { type: "body", index: 1, area: [LEFT, BODY_TOP, RIGHT, BOTTOM], anchor: "t" },
    {
      type: "dt",
      index: 2,
      size: "half",
      area: [LEFT, FOOTER_TOP, 26, FOOTER_BOTTOM],
      anchor: "ctr",
      text: SMALL_PRINT,
    },
    {
      type: "ftr",
      index: 3,
      size: "quarter",
      area: [28, FOOTER_TOP, 72, FOOTER_BOTTOM],
      anchor: "ctr",
      text: { ...SMALL_PRINT, align: "ctr" },
    },
    {
      type: "sldNum",
      index: 4,
      size: "quarter",
      area: [74, FOOTER_TOP, RIGHT, FOOTER_BOTTOM],
      anchor: "ctr",
      text: { ...SMALL_PRINT, align: "r" },
    },
  ],
};

// The indexes are the customary ones, so slides from other decks find their places.
const FOOTERS: readonly Placeholder[] = [
  { type: "dt", index: 10, size: "half" },
  { type: "ftr", index: 11, size: "quarter" },
  { type: "sldNum", index: 12, size: "quarter" },
];

const TITLE: Placeholder = { type: "title" };
const CAPTION_TITLE: Placeholder = { type: "title", area: [LEFT, 8, 37, 30], anchor: "b", text: { sizes: [28] } };
const CAPTION_TEXT: Placeholder = { type: "body", index: 2, size: "half", area: [LEFT, 31, 37, BOTTOM], text: CAPTION };

export const LAYOUTS: readonly Layout[] = [
  { name: "Blank", type: "blank", placeholders: FOOTERS },
  {
    name: "Title Slide",
    type: "title",
    accentBar: [0, 0, 2.5, 100],
    placeholders: [
      { type: "ctrTitle", area: [10, 20, 90, 55], anchor: "b", text: { sizes: [54] } },
      { type: "subTitle", index: 1, area: [10, 57, 90, 78], text: LEAD },
      ...FOOTERS,
    ],
  },
  { name: "Title and Content", type: "obj", placeholders: [TITLE, { type: "obj", index: 1 }, ...FOOTERS] },
  {
    name: "Section Header",
    type: "secHead",
    accentBar: [0, 59.6, 30, 60.4],
    placeholders: [
      { type: "title", area: [LEFT, 26, RIGHT, 57], anchor: "b", text: { sizes: [44] } },
      { type: "body", index: 1, area: [LEFT, 63, RIGHT, 82], text: LEAD },
      ...FOOTERS,
    ],
  },
  {
    name: "Two Content",
    type: "twoObj",
    placeholders: [
      TITLE,
      { type: "obj", index: 1, size: "half", area: [LEFT, BODY_TOP, 49, BOTTOM], text: COLUMN },
      { type: "obj", index: 2, size: "half", area: [51, BODY_TOP, RIGHT, BOTTOM], text: COLUMN },
      ...FOOTERS,
    ],
  },
  {
    name: "Comparison",
    type: "twoTxTwoObj",
    placeholders: [
      TITLE,
      { type: "body", index: 1, area: [LEFT, BODY_TOP, 49, 32], anchor: "b", text: COLUMN_HEADING },
      { type: "obj", index: 2, size: "half", area: [LEFT, 33, 49, BOTTOM], text: COLUMN },
      { type: "body", index: 3, size: "quarter", area: [51, BODY_TOP, RIGHT, 32], anchor: "b", text: COLUMN_HEADING },
      { type: "obj", index: 4, size: "quarter", area: [51, 33, RIGHT, BOTTOM], text: COLUMN },
      ...FOOTERS,
    ],
  },
  { name: "Title Only", type: "titleOnly", placeholders: [TITLE, ...FOOTERS] },
  {
    name: "Content with Caption",
    type: "objTx",
    placeholders: [CAPTION_TITLE, { type: "obj", index: 1, area: [40, 8, RIGHT, BOTTOM] }, CAPTION_TEXT, ...FOOTERS],
  },
  {
    name: "Picture with Caption",
    type: "picTx",
    placeholders: [
      CAPTION_TITLE,
      { type: "pic", index: 1, area: [40, 8, RIGHT, BOTTOM], text: LEAD },
      CAPTION_TEXT,
      ...FOOTERS,
    ],
  },
  {
    name: "Title and Vertical Text",
    type: "vertTx",
    placeholders: [TITLE, { type: "body", index: 1, vertical: true }, ...FOOTERS],
  },
  {
    name: "Vertical Title and Text",
    type: "vertTitleAndTx",
    placeholders: [
      { type: "title", vertical: true, area: [78, TOP, RIGHT, BOTTOM] },
      { type: "body", index: 1, vertical: true, area: [LEFT, TOP, 76, BOTTOM] },
      ...FOOTERS,
    ],
  },
];

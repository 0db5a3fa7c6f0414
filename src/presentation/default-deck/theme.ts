import { darker, lighter, partXml, schemeColor, schemeFill } from "./markup.js";

const NAME = "Slidewright";

// White text has a contrast of at least 4.5:1 on every accent but the gold, and neighbours differ in hue.
const COLORS = {
  dk1: "1B1F27",
  lt1: "FFFFFF",
  dk2: "1C3553",
  lt2: "EEF2F6",
  accent1: "2563A8",
  accent2: "C8501E",
  accent3: "2B7F6C",
  accent4: "D9A021",
  accent5: "7A52A3",
  accent6: "64748B",
  hlink: "1A5FB8",
  folHlink: "7A52A3",
};

// Every Office has Calibri, and the open font Carlito has the same metrics.
const LATIN_FONT = "Calibri";

/** Fonts for scripts that the Latin font lacks, by ISO 15924 code. */
const SCRIPT_FONTS = {
  Jpan: "Yu Gothic",
  Hang: "Malgun Gothic",
  Hans: "Microsoft YaHei",
  Hant: "Microsoft JhengHei",
  Arab: "Arial",
  Hebr: "Arial",
  Thai: "Leelawadee UI",
  Deva: "Nirmala UI",
  Beng: "Nirmala UI",
  Taml: "Nirmala UI",
};

/** Subtle, moderate and intense outlines, in EMU. */
const LINE_WIDTHS = [9525, 12700, 25400];

function colorScheme(): string {
  const slots = Object.entries(COLORS).map(([slot, rgb]) => `<a:${slot}><a:srgbClr val="${rgb}"/></a:${slot}>`);
  return `<a:clrScheme name="${NAME}">${slots.join("")}</a:clrScheme>`;
}

function fontScheme(): string {
  const scripts = Object.entries(SCRIPT_FONTS).map(([code, font]) => `<a:font script="${code}" typeface="${font}"/>`);
  const fonts = `<a:latin typeface="${LATIN_FONT}"/><a:ea typeface=""/><a:cs typeface=""/>${scripts.join("")}`;
  return `<a:fontScheme name="${NAME}"><a:majorFont>${fonts}</a:majorFont><a:minorFont>${fonts}</a:minorFont></a:fontScheme>`;
}

function verticalGradient(topTransforms: string, bottomTransforms: string): string {
  return (
    `<a:gradFill rotWithShape="1"><a:gsLst><a:gs pos="0">${schemeColor("phClr", topTransforms)}</a:gs>` +
    `<a:gs pos="100000">${schemeColor("phClr", bottomTransforms)}</a:gs></a:gsLst>` +
    `<a:lin ang="5400000" scaled="0"/></a:gradFill>`
  );
}

function line(width: number): string {
  return (
    `<a:ln w="${width}" cap="flat" cmpd="sng" algn="ctr">${schemeFill("phClr")}` +
    `<a:prstDash val="solid"/><a:miter lim="800000"/></a:ln>`
  );
}

function formatScheme(): string {
  const solid = schemeFill("phClr");
  const fills = solid + verticalGradient(lighter(75), lighter(55)) + verticalGradient(lighter(8), darker(15));
  const shadow =
    '<a:outerShdw blurRad="76200" dist="25400" dir="5400000" algn="t" rotWithShape="0">' +
    '<a:srgbClr val="000000"><a:alpha val="28000"/></a:srgbClr></a:outerShdw>';
  const effects = ["", "", shadow].map((list) => `<a:effectStyle><a:effectLst>${list}</a:effectLst></a:effectStyle>`);
  const backgrounds = solid + schemeFill("phClr", darker(4)) + verticalGradient("", darker(12));
  return (
    `<a:fmtScheme name="${NAME}"><a:fillStyleLst>${fills}</a:fillStyleLst>` +
    `<a:lnStyleLst>${LINE_WIDTHS.map(line).join("")}</a:lnStyleLst>` +
    `<a:effectStyleLst>${effects.join("")}</a:effectStyleLst>` +
    `<a:bgFillStyleLst>${backgrounds}</a:bgFillStyleLst></a:fmtScheme>`
  );
}

/** The text of a theme part that holds the Slidewright theme. */
export function themeXml(): string {
  const elements = `<a:themeElements>${colorScheme()}${fontScheme()}${formatScheme()}</a:themeElements>`;
  return partXml("a:theme", `name="${NAME}"`, `${elements}<a:objectDefaults/><a:extraClrSchemeLst/>`);
}

import { AutoShape, Presentation, Table } from "slidewright";
import type { Patch } from "../support/archive.js";
import { deckWithShapes } from "../support/decks.js";

export const rgb = (hex: string) => `<a:solidFill><a:srgbClr val="${hex}"/></a:solidFill>`;
export const scheme = (name: string) => `<a:solidFill><a:schemeClr val="${name}"/></a:solidFill>`;
export const run = (properties = "") => `<a:r>${properties}<a:t>x</a:t></a:r>`;

export function shape({
  name = "S",
  ph = "",
  attributes = "",
  spPr = "",
  style = "",
  bodyPr = "<a:bodyPr/>",
  list = "",
  text = `<a:p>${run()}</a:p>`,
}) {
  return (
    `<p:sp ${attributes}><p:nvSpPr><p:cNvPr id="7" name="${name}"/><p:cNvSpPr/><p:nvPr>${ph && `<p:ph ${ph}/>`}</p:nvPr></p:nvSpPr>` +
    `<p:spPr>${spPr}</p:spPr>${style}<p:txBody>${bodyPr}<a:lstStyle>${list}</a:lstStyle>${text}</p:txBody></p:sp>`
  );
}

/** Every reference names the first of the theme's styles. */
export const STYLE =
  "<p:style>" +
  ["ln", "fill", "effect"]
    .map((kind, index) => `<a:${kind}Ref idx="1"><a:srgbClr val="00000${index + 1}"/></a:${kind}Ref>`)
    .join("") +
  '<a:fontRef idx="major"><a:srgbClr val="000004"/></a:fontRef></p:style>';

const fonts = (name: string) =>
  `<a:latin typeface="${name}"/><a:ea typeface=""/><a:cs typeface=""/><a:font script="Jpan" typeface="${name} JP"/><a:font script="Arab" typeface="${name} AR"/>`;
const THEME =
  "<a:themeElements><a:clrScheme name='T'>" +
  Object.entries({ dk1: "111111", lt1: "EEEEEE", accent1: "AA0000", hlink: "0000FF" })
    .map(([name, hex]) => `<a:${name}><a:srgbClr val="${hex}"/></a:${name}>`)
    .join("") +
  `</a:clrScheme><a:fontScheme name="T"><a:majorFont>${fonts("Head")}</a:majorFont><a:minorFont>${fonts("Body")}</a:minorFont></a:fontScheme>` +
  '<a:fmtScheme><a:fillStyleLst><a:gradFill><a:gsLst><a:gs pos="100000"><a:schemeClr val="bg1"/></a:gs><a:gs pos="0"><a:schemeClr val="phClr"/></a:gs></a:gsLst><a:lin ang="5400000"/></a:gradFill></a:fillStyleLst>' +
  `<a:lnStyleLst><a:ln w="25400" cap="rnd">${scheme("phClr")}<a:prstDash val="dash"/></a:ln></a:lnStyleLst>` +
  '<a:effectStyleLst><a:effectStyle><a:effectLst><a:outerShdw dist="38100"><a:schemeClr val="phClr"/></a:outerShdw></a:effectLst><a:sp3d><a:bevelT w="12700"/></a:sp3d></a:effectStyle></a:effectStyleLst>' +
  `<a:bgFillStyleLst>${scheme("phClr")}</a:bgFillStyleLst></a:fmtScheme></a:themeElements>`;

interface Chain {
  layout?: string;
  master?: string;
  styles?: string;
  defaults?: string;
  slide?: (text: string) => string;
}

/** A deck with a known theme, whose layout, master and text styles hold only what is given. */
export async function open(
  shapes: string,
  { layout = "", master = "", styles = "", defaults = "", slide }: Chain = {},
) {
  const tree = (content: string) => (text: string) =>
    text.replace(/<p:sp>.*<\/p:sp>/s, "").replace("</p:spTree>", `${content} </p:spTree>`);
  const patches: Record<string, Patch> = {
    ...(slide && { "ppt/slides/slide1.xml": slide }),
    "ppt/theme/theme1.xml": (text) => text.replace(/<a:themeElements>.*<\/a:themeElements>/s, THEME),
    "ppt/slideMasters/slideMaster1.xml": (text) =>
      tree(master)(text).replace(/<p:txStyles>.*<\/p:txStyles>/s, `<p:txStyles>${styles}</p:txStyles>`),
    "ppt/presentation.xml": (text) =>
      text.replace(
        /<p:defaultTextStyle>.*<\/p:defaultTextStyle>/s,
        `<p:defaultTextStyle>${defaults}</p:defaultTextStyle>`,
      ),
  };
  for (let number = 1; number <= 11; number++) patches[`ppt/slideLayouts/slideLayout${number}.xml`] = tree(layout);
  const pres = await Presentation.open(await deckWithShapes(shapes, patches));
  const all = pres.slides.get(0).shapes.descendants();
  return {
    pres,
    shapes: all.filter((each) => each instanceof AutoShape),
    tables: all.filter((each) => each instanceof Table),
  };
}

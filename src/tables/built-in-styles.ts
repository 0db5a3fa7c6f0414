// The built-in styles are a few families in several colours. A part of a family is described by words:
//
//   bold          bold text
//   text=C        the text's colour
//   fill=C        a solid fill; `none` for no fill, and `C:@2` for the theme's second fill style
//   lrtbhv=C:W    borders (left, right, top, bottom, inside horizontal, inside vertical) of W points; `none` for no
//                 line, `C:@2` for the theme's second line style, and `C:W:dbl` for a double line
//
// A colour is a scheme colour, or A or B for the style's first or second one, with any transform: `A.tint.20`.
import { type Markup, xml } from "../opc/markup.js";
import { EMU_PER_POINT, PERCENT_UNIT } from "../schema/units.js";
import { TableStylePreset } from "./table-style-preset.js";

// prettier-ignore
const PARTS = [
  "wholeTbl", "band1H", "band2H", "band1V", "band2V", "lastCol", "firstCol", "lastRow", "seCell", "swCell", "firstRow",
  "neCell", "nwCell",
] as const;
const SIDES = { l: "left", r: "right", t: "top", b: "bottom", h: "insideH", v: "insideV" };

interface Family extends Partial<Record<(typeof PARTS)[number], string>> {
  /** The theme's fill style and effect style behind the whole table. */
  readonly background?: readonly [fill: number, effect: number];
}

const bands = (look: string): Family => ({ band1H: look, band1V: look });
const outerColumns = (look: string): Family => ({ firstCol: look, lastCol: look });
const SOLID = "bold text=lt1 fill=A";

const darkStyle1 = (body: string, band: string, column: string, total: string): Family => ({
  wholeTbl: `text=lt1 lrtbhv=none fill=${body}`,
  ...bands(`fill=${band}`),
  lastCol: `bold l=lt1:2 fill=${column}`,
  firstCol: `bold r=lt1:2 fill=${column}`,
  lastRow: `bold t=lt1:2 fill=${total}`,
  firstRow: "bold b=lt1:2 fill=dk1",
  seCell: "l=none",
  swCell: "r=none",
  neCell: "l=none",
  nwCell: "r=none",
});

const FAMILIES: Readonly<Record<string, (hasAccent: boolean) => Family>> = {
  NoStyleNoGrid: () => ({ wholeTbl: "text=tx1 lrtbhv=none fill=none" }),
  NoStyleTableGrid: () => ({ wholeTbl: "text=tx1 lrtbhv=tx1:1 fill=none" }),
  ThemedStyle1: () => ({
    background: [2, 1],
    wholeTbl: "text=dk1 lrtbhv=A:@1 fill=none",
    band1H: "fill=A.alpha.40",
    band1V: "tb=A:@1 fill=A.alpha.40",
    lastCol: "bold l=A:@2 rtbh=A:@1 v=none",
    firstCol: "bold r=A:@2 ltbh=A:@1 v=none",
    lastRow: "bold lr=A:@1 tb=A:@2 hv=none fill=none",
    firstRow: `${SOLID} lrt=A:@1 b=lt1:@2 hv=none`,
  }),
  ThemedStyle2: () => ({
    background: [3, 3],
    wholeTbl: "text=lt1 lrtb=A.tint.50:@1 hv=none fill=none",
    ...bands("fill=lt1.alpha.20"),
    lastCol: "bold l=lt1:@2",
    firstCol: "bold r=lt1:@2",
    lastRow: "bold t=lt1:@2 fill=none",
    firstRow: "bold b=lt1:@3 fill=none",
    seCell: "lt=none",
    swCell: "rt=none",
    neCell: "b=none",
  }),
  LightStyle1: () => ({
    wholeTbl: "text=tx1 lrhv=none tb=A:1 fill=none",
    ...bands("fill=A.alpha.20"),
    ...outerColumns("bold"),
    lastRow: "bold t=A:1 fill=none",
    firstRow: "bold b=A:1 fill=none",
  }),
  LightStyle2: () => ({
    wholeTbl: "text=tx1 lrtb=A:@1 hv=none fill=none",
    band1H: "tb=A:@1",
    band1V: "lr=A:@1",
    band2V: "lr=A:@1",
    ...outerColumns("bold"),
    lastRow: "bold t=A:4:dbl",
    firstRow: "bold text=bg1 fill=A:@1",
  }),
  LightStyle3: () => ({
    wholeTbl: "text=tx1 lrtbhv=A:1 fill=none",
    ...bands("fill=A.alpha.20"),
    ...outerColumns("bold"),
    lastRow: "bold t=A:4:dbl fill=none",
    firstRow: "bold b=A:2 fill=none",
  }),
  MediumStyle1: () => ({
    wholeTbl: "text=dk1 lrtbh=A:1 v=none fill=lt1",
    ...bands("fill=A.tint.20"),
    ...outerColumns("bold"),
    lastRow: "bold t=A:4:dbl fill=lt1",
    firstRow: SOLID,
  }),
  MediumStyle2: () => ({
    wholeTbl: "text=dk1 lrtbhv=lt1:1 fill=A.tint.20",
    ...bands("fill=A.tint.40"),
    ...outerColumns(SOLID),
    lastRow: `${SOLID} t=lt1:3`,
    firstRow: `${SOLID} b=lt1:3`,
  }),
  MediumStyle3: () => ({
    wholeTbl: "text=dk1 lrhv=none tb=dk1:2 fill=lt1",
    ...bands("fill=dk1.tint.20"),
    ...outerColumns(SOLID),
    lastRow: "bold t=dk1:4:dbl fill=lt1",
    firstRow: `${SOLID} b=dk1:2`,
    seCell: "bold text=dk1",
    swCell: "bold text=dk1",
  }),
  MediumStyle4: () => ({
    wholeTbl: "text=dk1 lrtbhv=A:1 fill=A.tint.20",
    ...bands("fill=A.tint.40"),
    ...outerColumns("bold"),
    lastRow: "bold t=A:2 fill=A.tint.20",
    firstRow: "bold fill=A.tint.20",
  }),
  DarkStyle1: (hasAccent) =>
    hasAccent
      ? darkStyle1("A", "A.shade.60", "A.shade.60", "A.shade.40")
      : darkStyle1("A.tint.20", "A.tint.40", "A.tint.60", "A.tint.60"),
  DarkStyle2: () => ({
    wholeTbl: "text=dk1 lrtbhv=none fill=A.tint.20",
    ...bands("fill=A.tint.40"),
    ...outerColumns("bold"),
    lastRow: "bold t=dk1:4:dbl fill=A.tint.20",
    firstRow: "bold text=lt1 fill=B",
  }),
};

/** The `a:tblStyle` of a built-in style, by its id in upper case. */
export function builtInStyle(id: string): Markup | undefined {
  const key = Object.entries(TableStylePreset).find(([, value]) => value === id)?.[0] ?? "";
  const [familyName = "", ...accents] = key.split("Accent");
  const family = FAMILIES[familyName]?.(accents.length > 0);
  if (!family) return undefined;

  const plain = familyName.startsWith("Light") ? "tx1" : "dk1";
  const [first = plain, second = first] = accents.map((number) => `accent${number}`);
  const parts = PARTS.map((name) => {
    const words = family[name]?.replaceAll("=A", `=${first}`).replaceAll("=B", `=${second}`);
    return words !== undefined && xml`<a:${name}>${part(words)}</a:${name}>`;
  });
  const background =
    family.background &&
    xml`<a:tblBg>
      ${reference("fillRef", family.background[0], first)}${reference("effectRef", family.background[1], first)}
    </a:tblBg>`;
  return xml`<a:tblStyle styleId="${id}" styleName="${styleName(familyName, accents)}">${background}${parts}</a:tblStyle>`;
}

function styleName(family: string, accents: readonly string[]): string {
  const name = family.replace(/\B[A-Z\d]/g, " $&").replace("No Style", "No Style,");
  return accents.length === 0 ? name : `${name} - Accent ${accents.join("/Accent ")}`;
}

function part(description: string): Markup {
  const words = description.split(" ").map((word) => word.split("=") as [string, string]);
  const valueOf = (key: string): string | undefined => words.find(([each]) => each === key)?.[1];
  const [text, paint] = [valueOf("text"), valueOf("fill")];
  const bold = description.startsWith("bold") && xml` b="on"`;
  const font = text && xml`<a:fontRef idx="minor"><a:prstClr val="black"/></a:fontRef>${color(text)}`;
  const borders = Object.entries(SIDES).map(([letter, side]) => {
    const border = words.find(([key]) => /^[lrtbhv]+$/.test(key) && key.includes(letter));
    return border && xml`<a:${side}>${line(border[1])}</a:${side}>`;
  });
  return xml`
    ${(bold || font) && xml`<a:tcTxStyle${bold}>${font}</a:tcTxStyle>`}
    <a:tcStyle><a:tcBdr>${borders}</a:tcBdr>${paint && fill(paint)}</a:tcStyle>`;
}

function line(description: string): Markup {
  if (description === "none") return xml`<a:ln><a:noFill/></a:ln>`;
  const [paint = "", width = "", compound = "sng"] = description.split(":");
  if (width.startsWith("@")) return reference("lnRef", width.slice(1), paint);
  return xml`<a:ln w="${Number(width) * EMU_PER_POINT}" cmpd="${compound}"><a:solidFill>${color(paint)}</a:solidFill></a:ln>`;
}

function fill(description: string): Markup {
  if (description === "none") return xml`<a:fill><a:noFill/></a:fill>`;
  const [paint = "", index] = description.split(":@");
  return index ? reference("fillRef", index, paint) : xml`<a:fill><a:solidFill>${color(paint)}</a:solidFill></a:fill>`;
}

function reference(name: string, index: string | number, paint: string): Markup {
  return xml`<a:${name} idx="${index}">${color(paint)}</a:${name}>`;
}

function color(description: string): Markup {
  const [name, transform, percent] = description.split(".");
  if (!transform) return xml`<a:schemeClr val="${name}"/>`;
  return xml`<a:schemeClr val="${name}"><a:${transform} val="${Number(percent) * PERCENT_UNIT}"/></a:schemeClr>`;
}
